package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"zerocalc/keypad"
)

// arrowKey is a quarter of the round arrow pad.
type arrowKey struct {
	key    keypad.Key
	sector *canvas.Arc
	arrow  *canvas.Polygon
}

func newArrowKey(k keypad.Key) *arrowKey {
	const halfWidth = 43.5 // degrees; the rest of the quarter is the gap between keys
	p, bearing := plastics[keypad.GroupArrow], bearings[k]
	return &arrowKey{
		key:    k,
		sector: canvas.NewArc(bearing-halfWidth, bearing+halfWidth, padHub, p.face),
		arrow:  &canvas.Polygon{Sides: 3, Angle: bearing, FillColor: p.ink},
	}
}

func (a *arrowKey) objects() []fyne.CanvasObject { return []fyne.CanvasObject{a.sector, a.arrow} }

func (a *arrowKey) draw(l layout, s keyState) {
	u := l.unit()
	var sunk float32
	if s.pressed {
		sunk = u
	}
	l.pad().inset(3 * u).lowered(sunk).put(a.sector)
	centre := l.centre(a.key)
	box{centre.X, centre.Y + sunk, 0, 0}.inset(-8 * u).put(a.arrow)

	a.sector.CornerRadius, a.arrow.CornerRadius = 4*u, u
	a.sector.FillColor = plastics[keypad.GroupArrow].faceIn(s)
	a.sector.Refresh()
}
