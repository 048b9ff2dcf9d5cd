package app

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"zerocalc/keypad"
)

// tooltip names the binding of the key under the pointer.
type tooltip struct {
	paper *canvas.Rectangle
	point *canvas.Polygon
	text  *canvas.Text
}

func newTooltip() tooltip {
	return tooltip{
		paper: &canvas.Rectangle{FillColor: tooltipColour, CornerRadius: 5},
		point: &canvas.Polygon{FillColor: tooltipColour, Sides: 4},
		text:  &canvas.Text{Color: darkInk, TextStyle: fyne.TextStyle{Bold: true}, TextSize: 13},
	}
}

func (t tooltip) objects() []fyne.CanvasObject { return []fyne.CanvasObject{t.paper, t.point, t.text} }

// show puts k's binding under it, or above it at the bottom of the body.
func (t tooltip) show(l layout, k keypad.Key) {
	const padX, padY = 8, 4
	t.text.Text = bindingHint(k.Binding())
	size, centre, reach := t.text.MinSize().AddWidthHeight(2*padX, 2*padY), l.centre(k), 18*l.unit()
	b := box{centre.X - size.Width/2, centre.Y + reach, size.Width, size.Height}
	edge := b.y
	if b.y+b.h > l.body.y+l.body.h {
		edge = centre.Y - reach
		b.y = edge - b.h
	}
	box{centre.X, edge, 0, 0}.inset(-8).put(t.point)
	b.x = max(l.body.x, min(b.x, l.body.x+l.body.w-b.w))
	b.snapped(l.scale).put(t.paper)
	t.text.Move(fyne.NewPos(snap(b.x+padX, l.scale), snap(b.y+padY, l.scale)))
	t.text.Resize(t.text.MinSize())
	for _, o := range t.objects() {
		o.Show()
	}
}

func (t tooltip) hide() {
	for _, o := range t.objects() {
		if o.Visible() {
			o.Hide()
		}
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
