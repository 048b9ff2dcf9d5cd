package graphs

import (
	"image"
	"strings"

	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// part is where in a formula's row the cursor is.
type part uint8

const (
	inText part = iota
	onEquals
	onSample
)

var hints = [...]string{
	inText:   "Left of the formula: on or off, colour and line",
	onEquals: "enter turns this graph on or off",
	onSample: "enter chooses the colour and the line",
}

const sampleWidth = 26

// formulaField is a row of Y=: a sample of the line, the name, an equals sign
// that is lit while the formula is on, and the formula.
type formulaField struct {
	widget.Entry
	shell    *shell.Shell
	variable *memory.Variable
	part     part
}

func newFormulaField(sh *shell.Shell, v *memory.Variable) *formulaField {
	label := v.Name + "="
	if v.Mode == memory.Seq {
		label = v.Name + "(𝑛)="
	}
	return &formulaField{shell: sh, variable: v, Entry: widget.Entry{
		Label: label, Editor: sh.NewEditor(),
		Get: func() string { return v.Formula().Text },
		Set: func(text string) error {
			err := v.Store(value.String(strings.TrimSpace(text)))
			sh.Interp.Mem.Switch(v.Index, true)
			return err
		},
	}}
}

// look returns the formula whose colour and style hold for this one.
func (f *formulaField) look() *memory.Formula { return &f.shell.Interp.Mem.Curve(f.variable.Index)[0] }

func (f *formulaField) Reset() {
	f.Entry.Reset()
	f.part = inText
}

func (f *formulaField) Handle(e widget.Event) bool {
	if e.Types() {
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
		f.part = min(f.part+1, onSample)
	case e.Command == keypad.CmdRight && f.part != inText:
		f.part--
	case e.Command == keypad.CmdEnter && f.part == onEquals:
		f.shell.Interp.Mem.Switch(f.variable.Index, !f.variable.Formula().On)
	case e.Command == keypad.CmdEnter && f.part == onSample:
		f.shell.Push(newLooks(f.shell, f.variable.Name, f.look()))
	default:
		// Clearing an empty formula does not leave the screen.
		return e.Command == keypad.CmdClear
	}
	return true
}

// press is enter on a part of the row.
func (f *formulaField) press(p part) {
	if f.Commit() == nil {
		f.Entry.Reset()
		f.part = p
		f.Handle(widget.Do(keypad.CmdEnter))
	}
}

func (f *formulaField) Height(width int) int { return f.Entry.Height(width - sampleWidth) }

func (f *formulaField) Draw(c *lcd.Canvas, r image.Rectangle, focused bool) {
	theme, top := c.Theme, r.Min.Y+f.LabelTop()
	sample := lcd.Box(r.Min.X+3, top, sampleWidth-3, lcd.CellHeight-2)
	if focused && f.part == onSample {
		c.Pill(sample.Inset(-2), theme.Accent)
	}
	drawStyle(c, sample, f.look())
	c.Button(sample, func() { f.press(onSample) })

	r.Min.X += sampleWidth
	f.Entry.Draw(c, r, focused && f.part == inText)

	equals := lcd.Box(r.Min.X+f.Indent()-lcd.CellWidth-widget.EntryGap, top, lcd.CellWidth, lcd.CellHeight-2)
	paper, ink := theme.Paper, theme.Faint
	if f.variable.Formula().On {
		paper, ink = theme.Ink, theme.OnAccent
	}
	if focused && f.part == onEquals {
		c.Pill(equals.Inset(-2), theme.Accent)
	}
	c.Button(equals.Inset(-2), func() { f.press(onEquals) })
	c.Fill(equals, paper)
	c.Text(equals.Min.X, equals.Min.Y-1, "=", ink)
}
