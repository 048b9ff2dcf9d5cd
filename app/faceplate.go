package app

import (
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"zerocalc/keypad"
)

// faceplate draws a handheld: body, bezel, LCD and keys.
type faceplate struct {
	owner  *handheld
	layout layout

	body, bezel *canvas.Rectangle
	name, kind  legend
	lcd         *canvas.Image
	padWell     *canvas.Circle
	keypad      *fyne.Container
	keys        map[keypad.Key]keyView
	drawn       map[keypad.Key]keyState
	tooltip     tooltip
	all         []fyne.CanvasObject
}

func newFaceplate(owner *handheld) *faceplate {
	f := &faceplate{
		owner:   owner,
		body:    &canvas.Rectangle{FillColor: bodyColour, StrokeColor: bodyRimColour, StrokeWidth: 1.5, CornerRadius: 22},
		bezel:   &canvas.Rectangle{FillColor: glassColour, StrokeColor: bodyRimColour, StrokeWidth: 1, CornerRadius: 14},
		name:    newLegend("zerocalc", nameColour),
		kind:    newLegend("GRAPHING CALCULATOR", mix(nameColour, glassColour, 0.4)),
		lcd:     &canvas.Image{ScaleMode: canvas.ImageScalePixels},
		padWell: &canvas.Circle{FillColor: backdropColour, StrokeColor: bodyRimColour, StrokeWidth: 1},
		keys:    map[keypad.Key]keyView{},
		drawn:   map[keypad.Key]keyState{},
		tooltip: newTooltip(),
	}
	f.keypad = &fyne.Container{Objects: []fyne.CanvasObject{f.padWell}}
	for _, k := range keypad.All() {
		f.keys[k] = newKeyView(k)
		f.keypad.Objects = append(f.keypad.Objects, f.keys[k].objects()...)
	}
	f.all = slices.Concat([]fyne.CanvasObject{f.body, f.bezel, f.lcd, f.keypad},
		f.name.objects(), f.kind.objects(), f.tooltip.objects())
	return f
}

func (f *faceplate) Objects() []fyne.CanvasObject { return f.all }

func (f *faceplate) MinSize() fyne.Size { return minSize }

func (f *faceplate) Destroy() {}

// Refresh lays out again, since the window may have moved to a screen of another scale.
func (f *faceplate) Refresh() { f.Layout(f.owner.Size()) }

func (f *faceplate) Layout(size fyne.Size) {
	l := arrange(size.Max(minSize), f.owner.pixelScale())
	if l == f.layout {
		return
	}
	f.layout = l
	l.body.put(f.body)
	l.bezel.put(f.bezel)
	l.lcd.put(f.lcd)
	l.pad().put(f.padWell)
	f.keypad.Resize(size)
	f.keypad.Hidden = !l.hasKeys()

	const nameSize, kindSize = 15, 9
	y := l.lcd.y - bezelTop/2
	f.name.place(l.lcd.x, y, nameSize, l.scale)
	f.kind.place(l.lcd.x+l.lcd.w-f.kind.width(kindSize), y+1, kindSize, l.scale)

	clear(f.drawn)
	f.drawKeys()
	f.tooltip.hide()
}

// drawKeys redraws the keys whose state has changed.
func (f *faceplate) drawKeys() {
	if !f.layout.hasKeys() {
		return
	}
	for k, view := range f.keys {
		state := f.owner.stateOf(k)
		if was, ok := f.drawn[k]; !ok || was != state {
			f.drawn[k] = state
			view.draw(f.layout, state)
		}
	}
}

func (f *faceplate) showTooltip(k keypad.Key) {
	if !f.layout.hasKeys() {
		return
	}
	f.tooltip.show(f.layout, k)
	f.body.Refresh() // Fyne cannot find the canvas of an object that it has never drawn
}

func (f *faceplate) drawLCD(picture *image.RGBA) {
	f.lcd.Image = picture
	f.lcd.Refresh()
}
