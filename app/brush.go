package app

import (
	"bytes"
	"image"
	"image/color"
)

// brush paints on a picture in software. Its lengths are in Fyne's units.
type brush struct {
	picture *image.RGBA // its bounds clip
	scale   float32     // pixels in one unit
	faces   faces
}

// within returns a brush that paints only inside area.
func (b brush) within(area box) brush {
	b.picture = b.picture.SubImage(area.pixels(b.scale)).(*image.RGBA)
	return b
}

func (b brush) reaches(area box) bool { return area.pixels(b.scale).Overlaps(b.picture.Rect) }

// fill paints s in an opaque colour, with smooth edges. The distance to the
// outline tells how many pixels ahead are alike, so only edges cost time.
func (b brush) fill(s shape, c color.NRGBA) {
	area := s.bounds.pixels(b.scale).Intersect(b.picture.Rect)
	solid := solidRow(c, area.Dx())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := b.picture.Pix[b.picture.PixOffset(area.Min.X, y):][:len(solid)]
		for x := 0; x < area.Dx(); {
			d := b.scale * s.distance((float32(area.Min.X+x)+0.5)/b.scale, (float32(y)+0.5)/b.scale)
			alike := min(max(1, int(abs(d)+0.5)), area.Dx()-x)
			if d <= -0.5 {
				copy(row[4*x:], solid[:4*alike])
			} else if d < 0.5 {
				for i, channel := range solid[:4] {
					row[4*x+i] = blend(row[4*x+i], channel, 0.5-d)
				}
			}
			x += alike
		}
	}
}

// rimmed paints s with a rim of the given width inside its outline.
func (b brush) rimmed(s shape, inside, rim color.NRGBA, width float32) {
	b.fill(s, rim)
	b.fill(s.inset(width), inside)
}

// flood paints all that the brush reaches.
func (b brush) flood(c color.NRGBA) {
	area := b.picture.Rect
	solid := solidRow(c, area.Dx())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		copy(b.picture.Pix[b.picture.PixOffset(area.Min.X, y):], solid)
	}
}

func solidRow(c color.NRGBA, pixels int) []byte {
	return bytes.Repeat([]byte{c.R, c.G, c.B, c.A}, pixels)
}
