package app

import (
	"image"
	"math"
	"runtime"

	"fyne.io/fyne/v2"

	"zerocalc/screens/shell"
)

// dragSlack is how far the pointer may slip during a click, in Fyne's units.
const dragSlack = 4

var _ fyne.Scrollable = (*handheld)(nil)

// grip is a press on the LCD that has not been released.
type grip struct {
	at       fyne.Position // of the press, and then of the last drag
	dragging bool
}

// dragTo follows the pointer while it has a grip.
func (h *handheld) dragTo(p fyne.Position) {
	d := p.Subtract(h.grip.at)
	if !h.grip.dragging && math.Hypot(float64(d.X), float64(d.Y)) <= dragSlack {
		return
	}
	from, to := h.plate.layout.lcdPixel(h.grip.at), h.plate.layout.lcdPixel(p)
	h.grip = &grip{at: p, dragging: true}
	if to != from {
		h.point(shell.Mouse{Gesture: shell.Drag, At: to, Moved: to.Sub(from)})
	}
}

// letGo ends a grip, which was a click if it never dragged.
func (h *handheld) letGo() {
	if h.grip != nil && !h.grip.dragging {
		h.point(shell.Mouse{Gesture: shell.Click, At: h.plate.layout.lcdPixel(h.grip.at)})
	}
	h.grip = nil
}

// Scrolled passes on fractions of a notch too, so that a touchpad is smooth.
func (h *handheld) Scrolled(e *fyne.ScrollEvent) {
	if l := h.plate.layout; l.lcd.contains(e.Position) && e.Scrolled.DY != 0 {
		h.point(shell.Mouse{Gesture: shell.Wheel, At: l.lcdPixel(e.Position), Notches: notches(e.Scrolled.DY)})
	}
}

// notches undoes what Fyne multiplies a turn of the wheel by, and its boost to a fast one.
func notches(scrolled float32) float64 {
	const perNotch, perNotchOnMac, boost, boostedFrom = 25, 10, 125, 10
	if runtime.GOOS == "darwin" {
		return float64(scrolled) / perNotchOnMac
	}
	n := float64(scrolled) / perNotch
	if math.Abs(n) >= boost*boostedFrom {
		return n / boost
	}
	return n
}

func (h *handheld) point(m shell.Mouse) {
	h.missed()
	h.calc.Point(m)
}

// lcdPixel returns the LCD's pixel under the middle of the device pixel at p. It may lie beyond its edge.
func (l layout) lcdPixel(p fyne.Position) image.Point {
	pixel := func(offset float32) int { return int(math.Floor(float64(offset*l.scale+0.5) / float64(l.zoom))) }
	return image.Pt(pixel(p.X-l.lcd.x), pixel(p.Y-l.lcd.y))
}
