package app

import (
	"image"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"zerocalc/keypad"
)

// tooltip names the binding of the key under the pointer.
type tooltip struct{ view *canvas.Image }

func newTooltip() tooltip {
	t := tooltip{&canvas.Image{ScaleMode: canvas.ImageScalePixels}}
	t.view.Hidden = true
	return t
}

// show puts k's binding under it, or above it at the bottom of the body.
func (t tooltip) show(l layout, k keypad.Key) {
	const padX, height, point = 8, 26, 8
	b, text := brush{scale: l.scale, faces: faces{}}, legend{bindingHint(k.Binding()), 13}
	width, centre, reach := b.width(text)+2*padX, l.centre(k), 18*l.unit()
	paper := box{centre.X - width/2, centre.Y + reach, width, height}
	edge, bearing := paper.y, bearings[keypad.Up]
	if paper.y+paper.h > l.body.y+l.body.h {
		edge, bearing = centre.Y-reach, bearings[keypad.Down]
		paper.y = edge - paper.h
	}
	paper.x = max(l.body.x, min(paper.x, l.body.x+l.body.w-paper.w))

	b.picture = image.NewRGBA(paper.inset(-point).pixels(l.scale))
	b.fill(paper.snapped(l.scale).rounded(5), tooltipColour)
	b.fill(triangle(fyne.NewPos(centre.X, edge), point, bearing), tooltipColour)
	b.writeCentred(text, paper.centre(), darkInk)

	boxOf(b.picture.Rect, l.scale).put(t.view)
	t.view.Image = b.picture
	t.view.Show()
	t.view.Refresh()
}

func (t tooltip) hide() {
	if t.view.Visible() {
		t.view.Hide()
	}
}

func bindingHint(b keypad.Binding) string {
	switch {
	case b.Char != 0:
		return "Type  " + b.String()
	case runtime.GOOS == "darwin":
		return "Press  " + strings.Replace(b.String(), "Alt", "Control", 1)
	}
	return "Press  " + b.String()
}
