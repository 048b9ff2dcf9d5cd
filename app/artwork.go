package app

import (
	"image"
	"slices"
	"sync"

	"zerocalc/keypad"
)

// keyStates holds the state of every key.
type keyStates map[keypad.Key]keyState

// artwork is the picture of all but the LCD, at the screen's own pixels. As one
// image it is far quicker for Fyne to show than as hundreds of shapes and texts.
// Any goroutine may use it.
type artwork struct {
	mu     sync.Mutex
	brush  brush
	layout layout
	keys   keyStates
}

// window returns all the room that the layout was made for.
func (l layout) window() box { return l.body.inset(-bodyInset) }

// update returns the picture, after painting what differs from the last call. It keeps keys.
func (a *artwork) update(l layout, keys keyStates) *image.RGBA {
	a.mu.Lock()
	defer a.mu.Unlock()
	was, resized := a.keys, l != a.layout
	a.layout, a.keys = l, keys
	if resized {
		a.resize()
	}
	if resized || keys[keypad.Second].shift != was[keypad.Second].shift {
		a.paint(a.brush)
		return a.brush.picture
	}
	for k, state := range keys {
		if state != was[k] && l.hasKeys() {
			a.paint(a.brush.within(l.travel(k)))
		}
	}
	return a.brush.picture
}

// resize reuses the picture's memory, since dragging the window's edge calls it for every frame.
func (a *artwork) resize() {
	var pix []byte
	if a.brush.picture != nil {
		pix = a.brush.picture.Pix[:0]
	}
	area := a.layout.window().pixels(a.layout.scale)
	size := 4 * area.Dx() * area.Dy()
	picture := &image.RGBA{Pix: slices.Grow(pix, size)[:size], Stride: 4 * area.Dx(), Rect: area}
	a.brush = brush{picture, a.layout.scale, faces{}}
}

func (a *artwork) paint(b brush) {
	l := a.layout
	if l.bare {
		b.flood(black)
		return
	}
	b.flood(backdropColour)
	b.rimmed(l.body.snapped(l.scale).rounded(22), bodyColour, bodyRimColour, 1.5)
	if b.reaches(l.bezel.inset(-1)) {
		paintBezel(b, l)
	}
	if !l.hasKeys() {
		return
	}
	b.rimmed(l.pad().rounded(l.pad().w/2), backdropColour, bodyRimColour, 1)
	for _, k := range keypad.All() {
		if k.Group() == keypad.GroupArrow {
			paintArrow(b, l, k, a.keys[k])
		} else if b.reaches(l.cell(k).inset(-2 * l.unit())) {
			paintKeycap(b, l, k, a.keys[k])
		}
	}
}

func paintBezel(b brush, l layout) {
	b.rimmed(l.bezel.snapped(l.scale).rounded(14), glassColour, bodyRimColour, 1)
	y := l.lcd.y - bezelTop/2
	b.write(legend{appName, 15}, l.lcd.x, y, nameColour)
	kind := legend{"GRAPHING CALCULATOR", 9}
	b.write(kind, l.lcd.x+l.lcd.w-b.width(kind), y+1, mix(nameColour, glassColour, 0.4))
}

// travel returns all that a key covers, up or down.
func (l layout) travel(k keypad.Key) box {
	if k.Group() == keypad.GroupArrow {
		return l.pad()
	}
	face := l.keycap(k)
	face.h += keyTravel * l.unit()
	return face.inset(-1)
}
