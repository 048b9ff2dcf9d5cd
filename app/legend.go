package app

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
)

// typeface is how a part of a label is set.
type typeface struct {
	style fyne.TextStyle
	size  float32 // relative to the label's
	rise  float32 // of the baseline, as a share of the label's size
}

var (
	upright     = typeface{fyne.TextStyle{Bold: true}, 1, 0}
	superscript = typeface{fyne.TextStyle{Bold: true}, 0.75, 0.33}
	subscript   = typeface{fyne.TextStyle{Bold: true}, 0.8, -0.12}
	symbolic    = typeface{fyne.TextStyle{Monospace: true}, 1.25, 0}
)

// run is a part of a label in one typeface.
type run struct {
	text string
	face typeface
}

// respelled are the characters that the bold font lacks, or draws too small to read on a key.
var respelled = map[rune]run{
	'⁻': {"-", superscript}, '¹': {"1", superscript}, '²': {"2", superscript}, 'ˣ': {"x", superscript},
	'₁': {"1", subscript}, '₂': {"2", subscript}, '₃': {"3", subscript},
	'₄': {"4", subscript}, '₅': {"5", subscript}, '₆': {"6", subscript},
	'√': {"√", symbolic}, '→': {"→", symbolic}, '␣': {"␣", typeface{symbolic.style, 1.25, 0.3}},
	'−': {"–", typeface{upright.style, 1, 0.08}},
}

func splitRuns(label string) []run {
	var runs []run
	for _, r := range label {
		next, ok := respelled[r]
		if !ok {
			next = run{string(r), upright}
		}
		if last := len(runs) - 1; last >= 0 && runs[last].face == next.face {
			runs[last].text += next.text
		} else {
			runs = append(runs, next)
		}
	}
	return runs
}

// legend is a label printed on the calculator.
type legend struct {
	runs  []run
	texts []*canvas.Text
}

func newLegend(label string, ink color.Color) legend {
	l := legend{runs: splitRuns(label)}
	for _, r := range l.runs {
		l.texts = append(l.texts, &canvas.Text{Text: r.text, TextStyle: r.face.style, Color: ink})
	}
	return l
}

func (l legend) objects() []fyne.CanvasObject {
	objects := make([]fyne.CanvasObject, len(l.texts))
	for i, t := range l.texts {
		objects[i] = t
	}
	return objects
}

// measure returns the size of a run in a label of the given size, and how far down its baseline is.
func (r run) measure(size float32) (fyne.Size, float32) {
	return fyne.CurrentApp().Driver().RenderedTextSize(r.text, size*r.face.size, r.face.style, nil)
}

func (l legend) width(size float32) float32 {
	var width float32
	for _, r := range l.runs {
		extent, _ := r.measure(size)
		width += extent.Width
	}
	return width
}

// place starts the label at x, with its letters centred on the height y. Fyne
// stretches and blurs text that does not start on a device pixel, hence scale.
func (l legend) place(x, y, size, scale float32) {
	for i, r := range l.runs {
		extent, baseline := r.measure(size)
		l.texts[i].TextSize = size * r.face.size
		l.texts[i].Move(fyne.NewPos(snap(x, scale), snap(y+size*(0.33-r.face.rise)-baseline, scale)))
		l.texts[i].Resize(extent)
		x += extent.Width
	}
}

func (l legend) placeCentred(p fyne.Position, size, scale float32) {
	l.place(p.X-l.width(size)/2, p.Y, size, scale)
}

func (l legend) setInk(ink color.Color) {
	for _, t := range l.texts {
		if t.Color != ink {
			t.Color = ink
			t.Refresh()
		}
	}
}

// textSize rounds a size to a half, so that dragging the window's edge reuses rendered text.
func textSize(size float32) float32 { return snap(size, 2) }
