package settings

import (
	"slices"

	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/keypad"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// category is a line of Mem Management.
type category uint8

const (
	all category = iota
	reals
	complexes
	lists
	matrices
	formulas
	programs
	pictures
	databases
	texts
)

var (
	categoryNames   = [...]string{"All", "Real", "Complex", "List", "Matrix", "Y-Vars", "Prgm", "Pic", "GDB", "String"}
	classCategories = map[memory.Class]category{
		memory.List: lists, memory.Matrix: matrices, memory.Function: formulas,
		memory.Picture: pictures, memory.Database: databases, memory.String: texts,
	}
	kindCategories = map[value.Kind]category{value.Dec: reals, value.Imag: complexes, value.Str: texts}
)

// holding is something that takes up memory.
type holding struct {
	name     string
	category category
	bytes    int
	remove   func() error
}

// everything returns the user's variables and programs, by category.
func everything(sh *shell.Shell) []holding {
	var found []holding
	mem := sh.Interp.Mem
	for _, v := range mem.Holdings() {
		kind, ok := classCategories[v.Class]
		if !ok {
			kind = kindCategories[v.Value().Kind()]
		}
		found = append(found, holding{v.Name, kind, v.Bytes(), func() error { return mem.Discard(v) }})
	}
	names, err := sh.Scripts.List()
	if err != nil {
		sh.Fail(err)
	}
	for _, name := range names {
		data, _ := sh.Scripts.Read(name) // one that cannot be read can still be deleted
		found = append(found, holding{name, programs, len(data), func() error { return sh.DeleteScript(name) }})
	}
	slices.SortStableFunc(found, func(a, b holding) int { return int(a.category) - int(b.category) })
	return found
}

func inCategory(holdings []holding, c category) []holding {
	return slices.DeleteFunc(slices.Clone(holdings), func(h holding) bool { return c != all && h.category != c })
}

// manager is a menu of what memory holds. It is listed anew when it is returned to.
type manager struct {
	shell.MenuScreen
	list func() widget.Tab
	// deletes is set if del picks the item, as enter does.
	deletes bool
}

func newManager(list func() widget.Tab, deletes bool) *manager {
	return &manager{shell.NewMenu(list()), list, deletes}
}

// Uncovered implements shell.Watcher.
func (m *manager) Uncovered() {
	m.Tabs[0] = m.list()
	m.Select(m.Cursor())
}

func (m *manager) Handle(e widget.Event) bool {
	if e.Command == keypad.CmdDelete && m.deletes {
		e.Command = keypad.CmdEnter
	}
	return m.Menu.Handle(e)
}

func categoryMenu(sh *shell.Shell) shell.Screen {
	return newManager(func() widget.Tab {
		tab, holdings := widget.Tab{Title: "MEMORY IN USE"}, everything(sh)
		for c, name := range categoryNames {
			bytes := 0
			for _, h := range inCategory(holdings, category(c)) {
				bytes += h.bytes
			}
			tab.Items = append(tab.Items, widget.Item{Label: name + "…", Detail: sizeText(bytes), Pick: func() { sh.Push(holdingMenu(sh, category(c))) }})
		}
		return tab
	}, false)
}

func holdingMenu(sh *shell.Shell, c category) shell.Screen {
	return newManager(func() widget.Tab {
		tab := widget.Tab{Title: categoryNames[c], Indexed: true, Empty: "There is nothing of this kind.", Hint: "del deletes; it asks first"}
		for _, h := range inCategory(everything(sh), c) {
			tab.Items = append(tab.Items, widget.Item{Label: h.name, Detail: categoryNames[h.category] + "  " + sizeText(h.bytes), Pick: func() {
				sh.Verify(h.name+" will be deleted. Undo in MEMORY can bring it back.", "Delete", h.remove)
			}})
		}
		return tab
	}, true)
}
