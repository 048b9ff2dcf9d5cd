package sheet

import (
	"fmt"
	"regexp"
	"strings"

	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/value"
)

// survey is what a first pass finds in a column.
type survey struct {
	numbers, words int
	length         int   // rows down to its last cell
	shown          marks // the decimal marks that some cell demands
}

func (s survey) isNumeric() bool { return s.numbers > 0 && s.numbers >= s.words }

func (r *reader) survey() ([]survey, error) {
	surveys := make([]survey, len(r.header.cells))
	for i, row := range r.rows {
		if err := r.stop.Check(); err != nil {
			return nil, err
		}
		for j, cell := range row.cells {
			if cell == "" {
				continue
			}
			if r.header.cells != nil && j >= len(r.header.cells) {
				return nil, refuse(row.line, j, "%s is past the end of the header; quote a cell that holds %q", quote(cell), r.delimiter)
			}
			surveys = append(surveys, make([]survey, max(0, j+1-len(surveys)))...)
			s := &surveys[j]
			s.length = i + 1
			if fits := parseNumber(cell).marks(); fits != 0 {
				s.numbers++
				if fits != either {
					s.shown |= fits
				}
			} else if !isMissing(cell) {
				s.words++
			}
		}
		if summary.MatchString(row.label()) {
			return nil, refuse(row.line, 0, "%s stands among the data; delete the row, or rename it", quote(row.label()))
		}
	}
	return surveys, nil
}

func (r *reader) columns() (columns []Column, err error) {
	if err := value.CheckSize(len(r.rows), 1); err != nil {
		return nil, err
	}
	surveys, err := r.survey()
	if err != nil {
		return nil, err
	}
	var shown marks
	for _, s := range surveys {
		if s.isNumeric() {
			shown |= s.shown
		}
	}
	lists := listNames(r.header.cells)
	for j, s := range surveys {
		column := Column{Place: j + 1, Header: r.header.cell(j)}
		if lists != nil {
			column.List = lists[j]
		}
		switch {
		case s.isNumeric():
			c := conversion{reader: r, column: j, own: s.shown, others: shown, alone: len(surveys) == 1}
			if column.Values, err = c.run(s.length); err != nil {
				return nil, err
			}
			columns = append(columns, column)
			r.notes = append(r.notes, c.remarks(column)...)
		case s.numbers > 0:
			r.note("Skipped %s: it is mostly text.", column)
		case s.length > 0:
			r.note("Skipped %s: it holds text or dates.", column)
		case lists != nil:
			columns = append(columns, column)
		case column.Header != "":
			r.note("Skipped %s: it is empty.", column)
		}
	}
	if columns == nil {
		return nil, errNoNumbers
	}
	return columns, nil
}

// String names the column in a message.
func (c Column) String() string {
	if c.Header == "" {
		return fmt.Sprintf("column %d", c.Place)
	}
	return fmt.Sprintf("column %d %s", c.Place, quote(c.Header))
}

var listName = regexp.MustCompile(`^(?:L([1-6])|(L[₁-₆])|[_ʟ]([A-Za-z]{1,7}))$`)

// listNames returns the lists that the headers name, or nil unless each names a different one.
func listNames(headers []string) (names []string) {
	seen := make(map[string]bool)
	for _, header := range headers {
		match := listName.FindStringSubmatch(header)
		if match == nil {
			return nil
		}
		name := match[2]
		if match[1] != "" {
			name = "L" + charset.Subscript(int(match[1][0]-'0'))
		} else if match[3] != "" {
			name = memory.ListPrefix + match[3]
		}
		if seen[name] {
			return nil
		}
		names, seen[name] = append(names, name), true
	}
	return names
}

// conversion turns one column into numbers.
type conversion struct {
	*reader
	column      int
	own, others marks // the decimal marks that this column, and all columns, demand
	alone       bool

	assumed                      string // how its first ambiguous number was read
	percent, bracketed, currency bool
}

func (c *conversion) run(length int) ([]value.Value, error) {
	values := make([]value.Value, length)
	for i, row := range c.rows[:length] {
		if err := c.stop.Check(); err != nil {
			return nil, err
		}
		var err error
		if values[i], err = c.convert(row); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (c *conversion) convert(row row) (value.Value, error) {
	cell := row.cell(c.column)
	fail := func(problem string) (value.Value, error) {
		return value.Value{}, refuse(row.line, c.column, "%s %s", quote(cell), problem)
	}
	n := parseNumber(cell)
	mark := n.marks()
	switch {
	case cell == "":
		return value.Value{}, refuse(row.line, c.column, "the cell is empty, but the column goes on; fill it, or delete the row")
	case mark == 0:
		return fail("is not a number")
	case c.own == either && mark == comma:
		return fail("has a decimal comma, but the column has decimal points too")
	case c.alone && !c.declared && !n.currency && !n.percent && strings.Contains(cell, " "):
		return fail("may be one number or several; separate cells with commas, or make the first line sep=;")
	case n.isAmbiguous():
		if mark = c.settle(cell); mark == 0 {
			return fail("may have decimals or thousands; save it with no thousands separator, or with one more decimal")
		}
	}
	x, err := n.value(mark)
	if err != nil {
		return fail(fault.Of(err).Detail)
	}
	if c.assumed == "" && n.isAmbiguous() && (mark == comma || strings.Contains(cell, ",") || c.own|c.others == 0 && c.delimiter != ',') {
		c.assumed = fmt.Sprintf("%s is read as %s", quote(cell), x.Dec())
	}
	c.percent, c.bracketed, c.currency = c.percent || n.percent, c.bracketed || n.bracketed, c.currency || n.currency
	return x, nil
}

// settle returns the decimal mark of a cell such as 1,234, or 0 if nothing tells.
// The column decides first, then the other columns, then the delimiter.
func (c *conversion) settle(cell string) marks {
	hasComma := strings.Contains(cell, ",")
	switch {
	case c.own == point, c.own == comma:
		return c.own
	case c.others == point, c.others == comma && (hasComma || c.delimiter != ','):
		return c.others
	case c.others != 0:
		return 0
	case strings.ContainsAny(cell, "$£") && hasComma:
		return point
	case c.delimiter == ';' && hasComma:
		return comma
	case c.delimiter != ';' && !hasComma, c.delimiter == ',' && !c.alone:
		return point
	}
	return 0
}

// remarks says how the column's signs were read.
func (c *conversion) remarks(column Column) (notes []string) {
	for _, remark := range []struct {
		applies bool
		text    string
	}{
		{c.assumed != "", c.assumed},
		{c.own == comma, "the comma is the decimal mark"},
		{c.percent, "% divides by 100: 50% is 0.5"},
		{c.bracketed, "brackets mean negative: (5) is -5"},
		{c.currency, "currency signs are dropped"},
	} {
		if remark.applies {
			notes = append(notes, fmt.Sprintf("In %s, %s.", column, remark.text))
		}
	}
	return notes
}
