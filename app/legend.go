package app

import (
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

var (
	boldFont      = bundledFont(theme.DefaultTextBoldFont())
	monospaceFont = bundledFont(theme.DefaultTextMonospaceFont())
)

// bundledFont opens one of Fyne's fonts. Glyphs are read only when they are used.
func bundledFont(file fyne.Resource) *opentype.Font {
	f, err := opentype.Parse(file.Content())
	if err != nil {
		panic(err) // the file is part of the program
	}
	return f
}

// typeface is how a part of a label is set.
type typeface struct {
	font *opentype.Font
	size float32 // relative to the label's
	rise float32 // of the baseline, as a share of the label's size
}

var (
	upright     = typeface{boldFont, 1, 0}
	superscript = typeface{boldFont, 0.75, 0.33}
	subscript   = typeface{boldFont, 0.8, -0.12}
	symbolic    = typeface{monospaceFont, 1.25, 0}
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
	'√': {"√", symbolic}, '→': {"→", symbolic}, '␣': {"␣", typeface{monospaceFont, 1.25, 0.3}},
	'−': {"–", typeface{boldFont, 1, 0.08}},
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
	text string
	size float32
}

// faces holds fonts at the sizes in use.
type faces map[sizedFont]font.Face

type sizedFont struct {
	font   *opentype.Font
	pixels float32
}

// face returns the font of a run in a label of the given size.
func (b brush) face(r run, size float32) font.Face {
	key := sizedFont{r.face.font, size * r.face.size * b.scale}
	if b.faces[key] == nil {
		b.faces[key], _ = opentype.NewFace(key.font, &opentype.FaceOptions{Size: float64(key.pixels), DPI: 72}) // it never fails
	}
	return b.faces[key]
}

func (b brush) runWidth(r run, size float32) float32 {
	return float32(font.MeasureString(b.face(r, size), r.text)) / 64 / b.scale
}

func (b brush) width(l legend) float32 {
	var width float32
	for _, r := range splitRuns(l.text) {
		width += b.runWidth(r, l.size)
	}
	return width
}

// write starts a label at x, with its letters centred on the height y. Runs start on whole pixels, to be sharp.
func (b brush) write(l legend, x, y float32, ink color.NRGBA) {
	pixel := func(v float32) int { return int(math.Round(float64(v * b.scale))) }
	pen := font.Drawer{Dst: b.picture, Src: image.NewUniform(ink)}
	for _, r := range splitRuns(l.text) {
		pen.Face, pen.Dot = b.face(r, l.size), fixed.P(pixel(x), pixel(y+l.size*(0.35-r.face.rise)))
		pen.DrawString(r.text)
		x += b.runWidth(r, l.size)
	}
}

func (b brush) writeCentred(l legend, p fyne.Position, ink color.NRGBA) {
	b.write(l, p.X-b.width(l)/2, p.Y, ink)
}
