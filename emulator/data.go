package emulator

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"zerocalc/emulator/sheet"
	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/screens/widget"
)

const standardLists = 6

var (
	tableExtensions    = []string{".csv", ".tsv", ".txt"}
	workbookExtensions = []string{".xlsx", ".xlsm", ".xls", ".ods", ".numbers"}
)

func hasExtension(path string, extensions []string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

// isData reports whether a file is meant as a table, rather than as a script.
func isData(path string) bool {
	return hasExtension(path, tableExtensions) || hasExtension(path, workbookExtensions)
}

// showImport opens a page, since a toast is too small for either outcome.
func (c *Calculator) showImport(notes []string, err error) {
	page := &widget.Page{Title: "DATA LOADED", Lines: notes}
	if err != nil {
		e := fault.Of(err)
		page = &widget.Page{Title: "ERROR: " + string(e.Name), Lines: []string{e.Detail, "Nothing was changed."}}
	}
	c.engine.shell.PushOverlay(c.engine.shell.NewPage(page))
}

// importData fills lists from a file. Its notes say what went where.
func (c *Calculator) importData(path string) (notes []string, err error) {
	data, err := readDataFile(path)
	if err == nil {
		notes, err = c.fillLists(sheet.Read(data, c.engine.breaker))
	}
	if err != nil {
		e := fault.Of(err)
		return nil, fault.Newf(e.Name, "%s: %s", filepath.Base(path), e.Detail)
	}
	return notes, nil
}

func readDataFile(path string) (data []byte, err error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
	case hasExtension(path, workbookExtensions):
		return nil, fault.New(fault.File, "this is a workbook; save it as CSV, or copy its cells and paste them")
	case !info.Mode().IsRegular():
		return nil, fault.New(fault.File, "this is not a file")
	case info.Size() > sheet.MaxBytes:
		return nil, sheet.ErrTooLarge
	default:
		data, err = os.ReadFile(path)
	}
	if failure, ok := errors.AsType[*os.PathError](err); ok {
		return nil, fault.New(fault.File, failure.Err.Error())
	}
	return data, err
}

// fillLists stores the outcome of a reading, unless that failed.
func (c *Calculator) fillLists(table sheet.Table, err error) (notes []string, _ error) {
	if err != nil {
		return nil, err
	}
	in := c.engine.shell.Interp
	lists := chooseLists(in.Mem, table.Columns)
	var replaced []string
	for _, list := range lists {
		if holdsData(list) || list.Link != "" {
			replaced = append(replaced, list.Name)
		}
	}
	trash := in.Mem.Trash
	in.Mem.Keep("the lists from before the import", lists...)
	for i, column := range table.Columns {
		if err := lists[i].Store(value.NewList(column.Values)); err != nil {
			in.Mem.Undo()
			in.Mem.Trash = trash
			return nil, err
		}
		count := fmt.Sprintf("%d values", len(column.Values))
		if len(column.Values) == 1 {
			count = "1 value"
		}
		notes = append(notes, fmt.Sprintf("%s: %s, %s", lists[i].Name, column, count))
	}
	in.UpdateLinks()
	notes = append(notes, table.Notes...)
	if replaced == nil {
		in.Mem.Trash = trash // nothing was lost, so an earlier deletion can still be undone
	} else {
		notes = append(notes, "MEMORY > Undo brings back the old "+strings.Join(replaced, ", ")+".")
	}
	return notes, nil
}

func holdsData(v *memory.Variable) bool { return v.IsSet() && v.Value().Len() > 0 }

// chooseLists gives each column a list. Past L₆ it takes only names that are not in use.
func chooseLists(mem *memory.Memory, columns []sheet.Column) (lists []*memory.Variable) {
	taken := make(map[*memory.Variable]bool)
	generated := standardLists
	for i, column := range columns {
		var list *memory.Variable
		switch {
		case column.List != "":
			list = mem.Var(column.List)
		case i < standardLists:
			list = mem.Var("L" + charset.Subscript(i+1))
		default:
			list = headerList(mem, column.Header)
			for generated = max(generated, i); list == nil || list.IsSet() || taken[list]; generated++ {
				list = mem.Var(memory.ListPrefix + "COL" + columnLetters(generated))
			}
		}
		lists, taken[list] = append(lists, list), true
	}
	return lists
}

// headerList returns the list named as the header in capitals, or nil if that is no valid name.
func headerList(mem *memory.Memory, header string) *memory.Variable {
	name := strings.ToUpper(header)
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return r < 'A' || r > 'Z' }) {
		return nil
	}
	if list := mem.Var(memory.ListPrefix + name); list.CheckName() == nil {
		return list
	}
	return nil
}

// columnLetters counts from 0 as a spreadsheet does: A to Z, then AA.
func columnLetters(n int) (letters string) {
	for ; n >= 0; n = n/26 - 1 {
		letters = string(rune('A'+n%26)) + letters
	}
	return letters
}

// Exportable returns the names of the lists and matrices that hold data.
func (c *Calculator) Exportable() []string {
	var names []string
	err := c.wait(func() error {
		mem := c.engine.shell.Interp.Mem
		for _, v := range slices.Concat(mem.Variables(memory.List), mem.Variables(memory.Matrix)) {
			if holdsData(v) && !memory.IsSettingList(v.Name) {
				names = append(names, v.Name)
			}
		}
		return nil
	})
	if err != nil {
		return nil
	}
	return names
}

// Export writes lists side by side, or one matrix, as CSV. Names are spelled as on the home screen.
func (c *Calculator) Export(names ...string) (data []byte, err error) {
	err = c.wait(func() (err error) {
		data, err = c.export(names)
		return err
	})
	return data, err
}

func (c *Calculator) export(names []string) ([]byte, error) {
	if len(names) == 0 {
		return nil, fault.New(fault.Argument, "name the lists, or the matrix, to export")
	}
	in := c.engine.shell.Interp
	var columns []sheet.Column
	for _, name := range names {
		v, err := in.Named(name, memory.Matrix)
		if list, listErr := in.Named(name, memory.List); err != nil || listErr == nil && (list.IsSet() || !holdsData(v)) {
			v, err = list, listErr
		}
		if err == nil {
			err = v.CheckExists()
		}
		switch {
		case err != nil:
			return nil, err
		case v.Class == memory.List:
			columns = append(columns, sheet.Column{List: v.Name, Values: v.Value().Elements()})
		case len(names) > 1:
			return nil, fault.Newf(fault.Argument, "%s is a matrix, so export it alone", v.Name)
		case !holdsData(v):
			return nil, fault.Newf(fault.InvalidDimension, "%s is empty", v.Name)
		default:
			return sheet.WriteMatrix(v.Value(), in.Break)
		}
	}
	return sheet.WriteLists(columns, in.Break)
}
