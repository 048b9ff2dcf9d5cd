package widget

import (
	"image"
	"strconv"

	"zerocalc/interp/charset"
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
)

// GridRows is how many rows of a grid show when it has the screen to itself.
const GridRows = 9

// HeadingRow is the row of a grid's headings.
const HeadingRow = -1

const (
	gridLineHeight = lcd.CellHeight + 6
	cellPadding    = 3
)

// Sheet is what a Grid shows. Rows and columns count from 0.
type Sheet interface {
	Columns() int
	// Rows returns how many cells of a column the cursor can stand on.
	Rows(column int) int
	// Cell returns the text of a cell or a heading, for a width in characters.
	Cell(row, column, width int) string
	// Line returns the name and the full text of a cell or a heading, for the line under the grid.
	Line(row, column int) (label, text string)
}

// Grid is a table with a cursor, and a line below it on which a cell is read and edited.
type Grid struct {
	Sheet
	Across   int  // the most columns in view
	Frozen   int  // how many columns at the left never scroll away
	Numbered bool // rows show their numbers
	Headings bool // the cursor can stand on the headings
	RowWise  bool // enter goes along the row, and not down the column
	// Store keeps what was typed in a cell.
	Store   func(row, column int, text string) error
	OnError func(error)

	Row, Column int

	editor    Line
	editing   bool
	original  string
	top, left int
}

// Editing reports whether a cell is being typed in.
func (g *Grid) Editing() bool { return g.editing }

// BeforeCursor returns what is being typed, as far as the cursor.
func (g *Grid) BeforeCursor() string {
	if !g.editing {
		return ""
	}
	return g.editor.BeforeCursor()
}

// Edit starts to edit the current cell, from the given text.
func (g *Grid) Edit(text string) {
	g.editing, g.original = true, text
	g.editor.SetText(text)
}

// Commit stores what was typed. If it cannot, the text stays to be mended.
func (g *Grid) Commit() error {
	// A value that was only looked at keeps its hidden digits.
	if text := g.editor.Text(); g.editing && text != "" && text != g.original {
		if err := g.Store(g.Row, g.Column, g.editor.Text()); err != nil {
			PointAt(&g.editor, err)
			return err
		}
	}
	g.editing = false
	return nil
}

// Handle edits or moves. It passes up a move that would leave the sheet.
func (g *Grid) Handle(e Event) bool {
	if e.IsText() && !g.editing {
		g.Edit("")
	}
	if !g.editing {
		return g.move(e.Command)
	}
	switch e.Command {
	case keypad.CmdEnter, keypad.CmdUp, keypad.CmdDown:
		if err := g.Commit(); err != nil {
			g.OnError(err)
		} else if e.Command == keypad.CmdEnter {
			g.advance()
		} else {
			g.move(e.Command)
		}
		return true
	case keypad.CmdClear:
		g.editing = g.editor.Handle(e)
		return true
	case keypad.CmdLeft, keypad.CmdRight, keypad.CmdDelete, keypad.CmdBackspace:
		g.editor.Handle(e)
		return true
	}
	return g.editor.Handle(e)
}

func (g *Grid) advance() {
	switch {
	case !g.RowWise:
		g.MoveTo(g.Row+1, g.Column)
	case g.Column+1 < g.Columns():
		g.Column++
	case g.Row+1 < g.Rows(0):
		g.MoveTo(g.Row+1, 0)
	}
}

func (g *Grid) move(command keypad.Command) bool {
	const end = 1 << 30
	step, ok := map[keypad.Command]image.Point{
		keypad.CmdUp: {0, -1}, keypad.CmdDown: {0, 1}, keypad.CmdLeft: {-1, 0}, keypad.CmdRight: {1, 0}, keypad.CmdTab: {1, 0},
		keypad.CmdPageUp: {0, -GridRows}, keypad.CmdPageDown: {0, GridRows}, keypad.CmdHome: {0, -end}, keypad.CmdEnd: {0, end},
	}[command]
	if command == keypad.CmdEnter {
		_, text := g.Line(g.Row, g.Column)
		g.Edit(text)
		return true
	}
	row, column := g.Row, g.Column
	g.MoveTo(max(row+step.Y, min(0, row-1)), column+step.X)
	return ok && (g.Row != row || g.Column != column)
}

func (g *Grid) click(row, column int) {
	if err := g.Commit(); err != nil {
		g.OnError(err)
	} else {
		g.MoveTo(row, column)
	}
}

// MoveTo puts the cursor on the cell that is nearest the given one.
func (g *Grid) MoveTo(row, column int) {
	first := 0
	if g.Headings {
		first = HeadingRow
	}
	g.Column = max(0, min(column, g.Columns()-1))
	g.Row = max(first, min(row, g.Rows(g.Column)-1))
}

// Draw shows the cells around the cursor. Unless the grid has the focus it shows no cursor.
func (g *Grid) Draw(c *lcd.Canvas, r image.Rectangle, focused bool) {
	line := image.Rect(r.Min.X, r.Max.Y-gridLineHeight, r.Max.X, r.Max.Y)
	r.Max.Y = line.Min.Y
	rows, across := r.Dy()/itemHeight-1, min(g.Across, g.Columns())
	g.top = max(0, min(max(g.top, g.Row-rows+1), g.Row))
	g.left = max(0, min(max(g.left, g.Column-across+1), g.Columns()-across))
	if g.Column >= g.Frozen {
		g.left = min(g.left, g.Column-g.Frozen)
	}
	c.Fill(lcd.Box(r.Min.X, r.Min.Y, r.Dx(), itemHeight+1), c.Theme.Panel)
	if g.Numbered {
		r.Min.X = g.drawNumbers(c, r, rows)
	}
	for i := range across {
		column := i
		if i >= g.Frozen {
			column += g.left
		}
		box := image.Rect(r.Min.X+r.Dx()*i/across, r.Min.Y, r.Min.X+r.Dx()*(i+1)/across, r.Max.Y)
		g.drawColumn(c, box, column, rows, focused)
	}
	if g.left+across < g.Columns() {
		c.Small(r.Max.X-lcd.SmallWidth-1, r.Min.Y+4, "►", c.Theme.Faint)
	}
	c.Fill(line, c.Theme.Panel)
	if focused {
		g.drawLine(c, line)
	}
}

// drawNumbers returns where the numbers end.
func (g *Grid) drawNumbers(c *lcd.Canvas, r image.Rectangle, rows int) int {
	end := r.Min.X + len(strconv.Itoa(g.top+rows))*lcd.SmallWidth + 2*cellPadding
	c.Fill(image.Rect(r.Min.X, r.Min.Y, end, r.Max.Y), c.Theme.Panel)
	longest := 0
	for column := g.left; column < min(g.left+g.Across, g.Columns()); column++ {
		longest = max(longest, g.Rows(column))
	}
	for i := range min(rows, longest-g.top) {
		number := strconv.Itoa(g.top + i + 1)
		c.Small(end-cellPadding-len(number)*lcd.SmallWidth, r.Min.Y+(i+1)*itemHeight+5, number, c.Theme.Faint)
	}
	return end
}

func (g *Grid) drawColumn(c *lcd.Canvas, r image.Rectangle, column, rows int, focused bool) {
	width := (r.Dx() - cellPadding - 1) / lcd.CellWidth
	c.Fill(lcd.Box(r.Max.X-1, r.Min.Y, 1, r.Dy()), c.Theme.Rule)
	defer c.Button(r, func() { g.click(g.top+rows-1, column) }) // below the last cell
	for i := HeadingRow; i < min(rows, g.Rows(column)-g.top); i++ {
		row, ink, box := g.top+i, c.Theme.Ink, lcd.Box(r.Min.X, r.Min.Y+(i+1)*itemHeight+1, r.Dx()-1, itemHeight)
		if i == HeadingRow {
			row, ink = HeadingRow, c.Theme.Accent
		}
		if focused && row == g.Row && column == g.Column {
			c.Fill(box, c.Theme.Accent)
			ink = c.Theme.OnAccent
		}
		c.Button(box, func() { g.click(row, column) })
		text := lcd.Fit(g.Cell(row, column, width), width)
		room := box.Dx() - charset.Count(text)*lcd.CellWidth
		if row == HeadingRow {
			c.Text(box.Min.X+room/2, box.Min.Y+1, text, ink)
		} else {
			c.Text(box.Min.X+room-cellPadding, box.Min.Y+2, text, ink)
		}
	}
}

func (g *Grid) drawLine(c *lcd.Canvas, r image.Rectangle) {
	label, text := g.Line(g.Row, g.Column)
	r.Min.Y += cellPadding + 1
	r.Min.X = c.Text(r.Min.X+cellPadding, r.Min.Y, label, c.Theme.Faint)
	if g.editing {
		g.editor.Draw(c, r, true)
	} else {
		c.Text(r.Min.X, r.Min.Y, lcd.Fit(text, r.Dx()/lcd.CellWidth), c.Theme.Ink)
	}
}
