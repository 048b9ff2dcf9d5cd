package shell

import (
	"image"
	"math"

	"zerocalc/keypad"
	"zerocalc/screens/widget"
)

// Gesture is what the mouse did.
type Gesture uint8

// The gestures.
const (
	NoGesture Gesture = iota
	Click
	Drag
	Wheel
)

// Mouse is a gesture on the LCD, in its pixels.
type Mouse struct {
	Gesture Gesture
	At      image.Point
	Moved   image.Point // by a Drag
	Notches float64     // that the Wheel turned; away from the user is positive
}

// Merged returns one gesture that does what m and then next do, if there is one.
func (m Mouse) Merged(next Mouse) (Mouse, bool) {
	ok := m.Gesture == next.Gesture && (m.Gesture == Drag || m.Gesture == Wheel && m.At == next.At)
	return Mouse{m.Gesture, next.At, m.Moved.Add(next.Moved), m.Notches + next.Notches}, ok
}

// Mouser is a screen with its own use for the mouse. Other screens mark what can be clicked as they draw.
type Mouser interface{ Point(Mouse) }

func (s *Shell) point(m Mouse) {
	if mouser, ok := s.Top().(Mouser); ok {
		mouser.Point(m)
		return
	}
	switch m.Gesture {
	case Click:
		s.Draw(false).Click(m.At) // a new picture, since keys may have come after the last one
	case Wheel:
		const mostRows = 100
		var rows float64
		rows, s.wheel = math.Modf(s.wheel + m.Notches)
		event := widget.Event{Action: keypad.Action{Command: keypad.CmdDown}, Source: widget.FromWheel}
		if rows > 0 {
			event.Command = keypad.CmdUp
		}
		for range int(min(math.Abs(rows), mostRows)) {
			s.Top().Handle(event)
		}
	}
}
