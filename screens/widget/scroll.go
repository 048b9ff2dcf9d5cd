package widget

import (
	"image"

	"zerocalc/screens/lcd"
)

// ScrollbarWidth is the room that DrawScrollbar takes at the right edge.
const ScrollbarWidth = 4

// Scroll is how far something taller than its view has been moved up, in pixels.
type Scroll int

// Reveal scrolls as little as it can to bring top..bottom into view, and
// leaves no empty room after the content.
func (s *Scroll) Reveal(top, bottom, view, content int) {
	offset := min(max(int(*s), bottom-view), top)
	*s = Scroll(max(0, min(offset, content-view)))
}

// DrawScrollbar shows which part of the content is in r, unless all of it is.
func (s *Scroll) DrawScrollbar(c *lcd.Canvas, r image.Rectangle, content int) {
	view := r.Dy()
	if content <= view {
		return
	}
	length := max(12, view*view/content)
	x := r.Max.X - ScrollbarWidth + 1
	c.Fill(lcd.Box(x, r.Min.Y, ScrollbarWidth-1, view), c.Theme.Panel)
	c.Fill(lcd.Box(x, r.Min.Y+int(*s)*(view-length)/(content-view), ScrollbarWidth-1, length), c.Theme.Faint)
}
