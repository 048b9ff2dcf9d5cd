package natural

import (
	"image"
	"image/color"

	"zerocalc/screens/lcd"
)

// Picture is a typeset expression to look at.
type Picture struct{ *box }

// Typeset returns the picture of Classic text, or nil if nothing in it has a natural form.
func Typeset(text string) *Picture {
	if len(text) > 4*maxTypeset {
		return nil
	}
	r := read(text)
	if r.depth() == 0 {
		return nil
	}
	return &Picture{layOut(r).box}
}

// Size returns the picture's width and height.
func (p *Picture) Size() image.Point { return p.bounds().Size() }

// Rise returns how far the picture reaches above a line of plain text on its baseline.
func (p *Picture) Rise() int { return p.up - large.up }

// Draw shows the part of the picture that fits in r when it is scrolled by an
// offset. Marks at the sides say where there is more. Nothing of it is read back.
func (p *Picture) Draw(c *lcd.Canvas, r image.Rectangle, scrolled image.Point, ink color.RGBA) {
	c = c.Clip(r)
	origin := r.Min.Add(image.Pt(0, p.up)).Sub(scrolled)
	markTop := max(r.Min.Y, min(origin.Y-large.up, r.Max.Y-lcd.CellHeight))
	shown := r
	if scrolled.X > 0 {
		shown.Min.X += lcd.CellWidth
		c.Icon(large.font(), r.Min.X, markTop, "…", ink)
	}
	if origin.X+p.width > r.Max.X {
		shown.Max.X -= lcd.CellWidth
		c.Icon(large.font(), shown.Max.X, markTop, "…", ink)
	}
	p.draw(c.Clip(shown), origin, ink)
}
