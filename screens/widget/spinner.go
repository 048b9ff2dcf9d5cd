package widget

import (
	"image"

	"zerocalc/interp/charset"
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
)

const (
	spinnerColumns = 14
	sampleWidth    = 44
)

// Spinner is a field that shows one of many options. Left and right put the next one in force.
type Spinner struct {
	Choice
	// Sample, if set, draws what the option in force looks like.
	Sample func(c *lcd.Canvas, r image.Rectangle)
}

// Handle implements Field.
func (f *Spinner) Handle(e Event) bool {
	if e.Command != keypad.CmdLeft && e.Command != keypad.CmdRight {
		return false
	}
	f.cursor = f.Get()
	f.Choice.Handle(e)
	f.Set(f.cursor)
	return true
}

// Height implements Field.
func (f *Spinner) Height(int) int { return choiceHeight + 3 }

// Draw implements Field.
func (f *Spinner) Draw(c *lcd.Canvas, r image.Rectangle, focused bool) {
	y, paper, ink := r.Min.Y+3, c.Theme.Panel, c.Theme.Ink
	if focused {
		paper, ink = c.Theme.Accent, c.Theme.OnAccent
	}
	x := c.Text(r.Min.X+entryMargin, y, f.Label, c.Theme.Faint) + lcd.CellWidth
	box, option := lcd.Box(x, y-1, (spinnerColumns+2)*lcd.CellWidth+2*choicePadding, choiceHeight), f.Options[f.Get()]
	c.Pill(box, paper)
	c.OnClick(box, func(at image.Point) bool {
		command := keypad.CmdRight
		if at.X < box.Min.X+box.Dx()/3 {
			command = keypad.CmdLeft
		}
		return !f.Handle(Do(command))
	})
	c.Small(box.Min.X+choicePadding, y+2, "◄", ink)
	c.Text(box.Min.X+(box.Dx()-charset.Count(option)*lcd.CellWidth)/2, y, option, ink)
	c.Small(box.Max.X-choicePadding-lcd.SmallWidth, y+2, "►", ink)
	if f.Sample != nil {
		f.Sample(c, lcd.Box(box.Max.X+lcd.CellWidth, box.Min.Y, sampleWidth, box.Dy()))
	}
}
