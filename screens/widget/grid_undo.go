package widget

import "zerocalc/keypad"

// moment is a grid's numbers and cursor as they once were.
type moment struct {
	restore     func()
	row, column int
}

func (g *Grid) now() moment { return moment{g.Snapshot(), g.Row, g.Column} }

// Remember lets undo come back to the sheet as it is now.
func (g *Grid) Remember() { g.undo.Record(g.now()) }

// store puts text in the current cell, in a way that can be undone.
func (g *Grid) store(text string) error {
	before := g.now()
	err := g.Store(g.Row, g.Column, text)
	if err == nil {
		g.undo.Record(before)
	}
	return err
}

func (g *Grid) travel(command keypad.Command) bool {
	if g.Snapshot == nil {
		return false
	}
	then, ok := g.undo.Travel(command, g.now())
	if ok {
		then.restore()
		g.MoveTo(then.row, then.column)
	}
	return ok
}
