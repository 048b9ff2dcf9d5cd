package graphs

import (
	"image"
	"strings"

	"zerocalc/graph"
	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// Formulas returns the Y= screen of the current graph mode.
func Formulas(sh *shell.Shell) shell.Screen {
	mem := sh.Interp.Mem
	var fields []widget.Field
	for _, name := range mem.Modes.Graph.FormulaNames() {
		variable := mem.Var(name)
		fields = append(fields, &formulaField{formula: variable.Formula(), Entry: widget.Entry{
			Label: name + "=", Editor: sh.NewEditor(),
			Get: func() string { return variable.Formula().Text },
			Set: func(text string) error { return variable.Store(value.String(strings.TrimSpace(text))) },
		}})
	}
	return formulasScreen{sh.NewForm("", fields...)}
}

// formulasScreen is the form with a line of help below it.
type formulasScreen struct{ shell.FormScreen }

func (s formulasScreen) Draw(c *lcd.Canvas) {
	area := lcd.Body()
	area.Min.Y += 2
	area = widget.DrawHint(c, area, hints[s.Current().(*formulaField).part])
	s.Form.Draw(c, area)
}

// part is where in a formula's row the cursor is.
type part uint8

const (
	inText part = iota
	onEquals
	onSwatch
)

var hints = [...]string{
	inText:   "Go left to = for on and off, and further for colour",
	onEquals: "enter turns this graph on or off",
	onSwatch: "enter changes the colour",
}

const swatchWidth = 20

// formulaField is a row of Y=: a colour swatch, the name, an equals sign that
// is lit while the formula is on, and the formula.
type formulaField struct {
	widget.Entry
	formula *memory.Formula
	part    part
}

func (f *formulaField) Reset() {
	f.Entry.Reset()
	f.part = inText
}

func (f *formulaField) Handle(e widget.Event) bool {
	if e.IsText() {
		f.part = inText
	}
	if f.part == inText && f.Entry.Handle(e) {
		return true
	}
	switch {
	case e.Command == keypad.CmdLeft:
		// The formula is stored first, since storing one turns it on.
		if f.part == inText && f.Commit() == nil {
			f.Entry.Reset()
			f.Editor.SetCursor(0)
		}
		f.part = min(f.part+1, onSwatch)
	case e.Command == keypad.CmdRight && f.part != inText:
		f.part--
	case e.Command == keypad.CmdEnter && f.part == onEquals:
		f.formula.On = !f.formula.On && f.formula.Text != ""
	case e.Command == keypad.CmdEnter && f.part == onSwatch:
		f.formula.Color = graph.Blue + (f.formula.Color-graph.Blue+1)%graph.Color(len(memory.ColorNames))
	default:
		// Clearing an empty formula does not leave the screen.
		return e.Command == keypad.CmdClear
	}
	return true
}

func (f *formulaField) Height(width int) int { return f.Entry.Height(width - swatchWidth) }

func (f *formulaField) Draw(c *lcd.Canvas, r image.Rectangle, focused bool) {
	theme := c.Theme
	swatch := lcd.Box(r.Min.X+5, r.Min.Y+widget.EntryPadding+1, 14, 14)
	if focused && f.part == onSwatch {
		c.Pill(swatch.Inset(-3), theme.Accent)
		c.Pill(swatch.Inset(-1), theme.Paper)
	}
	c.Pill(swatch, theme.Rule)
	c.Fill(swatch.Inset(1), palette(theme)[f.formula.Color])

	r.Min.X += swatchWidth
	f.Entry.Draw(c, r, focused && f.part == inText)

	equals := lcd.Box(r.Min.X+f.Indent()-lcd.CellWidth-widget.EntryGap, r.Min.Y+widget.EntryPadding, lcd.CellWidth, lcd.CellHeight-2)
	paper, ink := theme.Paper, theme.Faint
	if f.formula.On {
		paper, ink = theme.Ink, theme.OnAccent
	}
	if focused && f.part == onEquals {
		c.Pill(equals.Inset(-2), theme.Accent)
	}
	c.Fill(equals, paper)
	c.Text(equals.Min.X, equals.Min.Y-1, "=", ink)
}
