// Package sheet reads tables of numbers from CSV and TSV text, and writes them.
//
// Reading finds the delimiter and cuts the text into rows (rows.go), sets the
// title, header and footer aside (layout.go), and turns each column into
// numbers (columns.go, number.go). What it assumes or leaves out goes in a
// note, and what it cannot tell is an error with the row and the column.
package sheet

import (
	"fmt"
	"strings"

	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
	"zerocalc/interp/value"
)

// MaxBytes is the size of the largest table.
const MaxBytes = 64 << 20

// ErrTooLarge is the error of a table of more than MaxBytes.
var ErrTooLarge = fault.New(fault.Memory, "a CSV file holds at most 64 MB")

// Column is a column of numbers.
type Column struct {
	Place  int    // counted from 1, with the columns that were skipped
	Header string // empty if it has none
	Values []value.Value
	// List is the list that the header names, if all the headers name different lists.
	List string
}

// Table is what a file holds.
type Table struct {
	Columns []Column
	Notes   []string // sentences on what was assumed or skipped
}

// reader is one reading of a table.
type reader struct {
	stop      *fault.Breaker
	delimiter rune
	declared  bool // the delimiter is known, not detected
	header    row
	rows      []row
	notes     []string
}

// Read reads a file in any of the encodings.
func Read(data []byte, stop *fault.Breaker) (Table, error) {
	if len(data) > MaxBytes {
		return Table{}, ErrTooLarge
	}
	readings, err := charset.Readings(data)
	if err != nil {
		return Table{}, err
	}
	for _, reading := range readings {
		if reading.Encoding != charset.Device {
			return (&reader{stop: stop}).read(reading.Text)
		}
	}
	return Table{}, fault.New(fault.File, "this is not text in UTF-8, UTF-16 or Windows-1252")
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// ReadCells reads cells copied from a spreadsheet, which only tabs separate.
func ReadCells(text string, stop *fault.Breaker) (Table, error) {
	if len(text) > MaxBytes {
		return Table{}, ErrTooLarge
	}
	return (&reader{stop: stop, delimiter: '\t', declared: true}).read(lineEnds.Replace(text))
}

// IsCells reports whether pasted text is cells of a spreadsheet, rather than
// an expression or a script: numbers beside tabs, or a column of numbers.
func IsCells(text string) bool {
	rows := sample(lineEnds.Replace(text[:min(len(text), sampleBytes)]), '\t')
	numeric := 0
	for _, row := range rows {
		if row.hasNumber() {
			if numeric++; row.filled() > 1 {
				return true
			}
		}
	}
	return numeric > 1 && 2*numeric > len(rows) && rows[len(rows)/2].hasNumber()
}

func (r *reader) read(text string) (Table, error) {
	if err := r.split(text); err != nil {
		return Table{}, err
	}
	if err := r.findBody(); err != nil {
		return Table{}, err
	}
	columns, err := r.columns()
	if err != nil {
		return Table{}, err
	}
	return Table{columns, r.notes}, nil
}

func (r *reader) note(format string, args ...any) {
	r.notes = append(r.notes, fmt.Sprintf(format, args...))
}

// refuse returns the error of a cell. Columns count from 0 here, and from 1 in the message.
func refuse(line, column int, format string, args ...any) error {
	return fault.Newf(fault.File, "row %d, column %d: %s", line, column+1, fmt.Sprintf(format, args...))
}

// quote returns a cell as a message shows it: short, and on one line.
func quote(text string) string {
	const longest = 30
	if rest, _ := charset.Skip(text, longest); rest != "" {
		text = text[:len(text)-len(rest)] + "..."
	}
	return `"` + strings.Join(strings.Fields(text), " ") + `"`
}
