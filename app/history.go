package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"zerocalc/emulator/keylog"
	"zerocalc/keypad"
)

const historyHeight = 36

// history is the strip that shows the latest keys. It keeps them while it is hidden too.
type history struct {
	widget.BaseWidget
	log keylog.Log
}

func newHistory() *history {
	h := &history{}
	h.Hidden = true // or its first layout would wait for the fonts
	h.ExtendBaseWidget(h)
	return h
}

func (h *history) height() float32 {
	if h.Hidden {
		return 0
	}
	return historyHeight
}

func (h *history) clear() {
	h.log.Clear()
	h.changed()
}

func (h *history) changed() {
	if !h.Hidden {
		h.Refresh()
	}
}

func (h *history) CreateRenderer() fyne.WidgetRenderer {
	return &historyRenderer{history: h, paper: canvas.NewRectangle(backdropColour)}
}

type historyRenderer struct {
	history *history
	paper   *canvas.Rectangle
	objects []fyne.CanvasObject
}

func (r *historyRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *historyRenderer) MinSize() fyne.Size { return fyne.NewSize(0, historyHeight) }

func (r *historyRenderer) Destroy() {}

func (r *historyRenderer) Refresh() {
	r.Layout(r.history.Size())
	canvas.Refresh(r.history)
}

// Layout shows as many of the latest steps as fit, oldest first.
func (r *historyRenderer) Layout(size fyne.Size) {
	const gap, padding, textSize = 5, 8, 15
	r.paper.Resize(size)
	r.objects = []fyne.CanvasObject{r.paper}
	if r.history.Hidden {
		return
	}
	steps := r.history.log.Steps()
	if len(steps) == 0 {
		steps = []keylog.Step{{Label: "The keys that you press show here."}}
	}
	x := size.Width
	for _, step := range slices.Backward(steps) {
		colours := plastic{glassColour, nameColour}
		if step.Key != keypad.None {
			colours = plastics[step.Key.Group()]
		}
		text := &canvas.Text{Text: legible(step.Label), Color: colours.ink, TextSize: textSize, TextStyle: symbolStyle, Alignment: fyne.TextAlignCenter}
		width := snap(text.MinSize().Width+2*padding, 1)
		if x-width-gap < gap {
			break
		}
		x -= width + gap
		face := &canvas.Rectangle{FillColor: colours.face, StrokeColor: bodyRimColour, StrokeWidth: 1, CornerRadius: 5}
		place := box{x, 3, width, historyHeight - 8}
		place.put(face)
		place.put(text)
		r.objects = append(r.objects, face, text)
	}
	for _, o := range r.objects[1:] {
		o.Move(o.Position().SubtractXY(x-gap, 0))
	}
}
