package app

import (
	"slices"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"zerocalc/keypad"
)

// keyState is all that changes how a key looks.
type keyState struct {
	hovered, pressed bool
	latched          bool         // it is the 2nd or alpha key, and in force
	shift            keypad.Shift // the keypad's
}

// keyView draws one key.
type keyView interface {
	objects() []fyne.CanvasObject
	draw(l layout, s keyState)
}

func newKeyView(k keypad.Key) keyView {
	if k.Group() == keypad.GroupArrow {
		return newArrowKey(k)
	}
	return newKeycap(k)
}

// keyTravel is how far a key sinks when pressed, in layout units.
const keyTravel = 2

// keycap is a rectangular key, with its 2nd and alpha labels above it.
type keycap struct {
	key                  keypad.Key
	plastic              plastic
	side, face           *canvas.Rectangle
	label, second, alpha legend
}

func newKeycap(k keypad.Key) *keycap {
	p := plastics[k.Group()]
	return &keycap{
		key:     k,
		plastic: p,
		side:    canvas.NewRectangle(p.side()),
		face:    canvas.NewRectangle(p.face),
		label:   newLegend(k.Label(keypad.Plain), p.ink),
		second:  newLegend(k.Label(keypad.Shifted2nd), shiftColours[keypad.Shifted2nd]),
		alpha:   newLegend(k.Label(keypad.ShiftedAlpha), shiftColours[keypad.ShiftedAlpha]),
	}
}

func (c *keycap) objects() []fyne.CanvasObject {
	return slices.Concat([]fyne.CanvasObject{c.side, c.face}, c.label.objects(), c.second.objects(), c.alpha.objects())
}

func (c *keycap) draw(l layout, s keyState) {
	u, face := l.unit(), l.keycap(c.key)
	c.drawShiftLabels(l, s.shift)

	c.face.CornerRadius = 6.5 * u
	if c.key.Group() == keypad.GroupGraph {
		c.face.CornerRadius = face.h / 2
	}
	c.side.CornerRadius = c.face.CornerRadius
	sunk := face.lowered(snap(keyTravel*u, l.scale))
	sunk.put(c.side)
	if s.pressed || s.latched {
		face = sunk
	}
	face.put(c.face)
	c.label.placeCentred(face.centre(), textSize(c.labelSize()*u), l.scale)

	c.face.FillColor = c.plastic.faceIn(s)
	c.face.StrokeColor, c.face.StrokeWidth = mix(c.plastic.faceIn(s), white, 0.1), 1
	if s.latched {
		c.face.StrokeColor, c.face.StrokeWidth = white, 2*u
	}
	c.face.Refresh()
}

// labelSize is in layout units: digits and signs are larger than words.
func (c *keycap) labelSize() float32 {
	switch {
	case c.key.Group() == keypad.GroupOperator:
		return 22
	case utf8.RuneCountInString(c.key.Label(keypad.Plain)) == 1:
		return 17
	}
	return 13
}

// drawShiftLabels sets the labels above the face, and dims the one that the shift in force rules out.
func (c *keycap) drawShiftLabels(l layout, shift keypad.Shift) {
	u, face := l.unit(), l.keycap(c.key)
	size := textSize(max(10*u, 9))
	spare := func() float32 { return face.w - c.second.width(size) - c.alpha.width(size) }
	for spare() < 7*u && size > 8 {
		size -= 0.5
	}
	y, pad := face.y-7*u, 2*u
	if c.key.Group() == keypad.GroupGraph {
		pad = face.h / 3
	}
	pad = min(pad, spare()/8)
	c.second.place(face.x+pad, y, size, l.scale)
	c.alpha.place(face.x+face.w-pad-c.alpha.width(size), y, size, l.scale)

	for own, label := range map[keypad.Shift]legend{keypad.Shifted2nd: c.second, keypad.ShiftedAlpha: c.alpha} {
		switch shift {
		case keypad.Plain:
			label.setInk(shiftColours[own])
		case own:
			label.setInk(mix(shiftColours[own], white, 0.45))
		default:
			label.setInk(mix(shiftColours[own], bodyColour, 0.6))
		}
	}
}
