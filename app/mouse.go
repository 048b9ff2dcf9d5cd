package app

import (
	"time"

	"fyne.io/fyne/v2/driver/desktop"

	"zerocalc/keypad"
)

const (
	repeatDelay    = 400 * time.Millisecond
	repeatInterval = 60 * time.Millisecond
	tooltipDelay   = 500 * time.Millisecond
)

var (
	_ desktop.Mouseable = (*handheld)(nil)
	_ desktop.Hoverable = (*handheld)(nil)
)

// MouseDown presses a key at once, as a real one does, without waiting for the release.
func (h *handheld) MouseDown(e *desktop.MouseEvent) {
	h.canvas.Focus(h)
	if e.Button != desktop.MouseButtonPrimary {
		return
	}
	h.grip = nil
	if h.plate.layout.lcd.contains(e.Position) {
		h.grip = &grip{at: e.Position}
	}
	k := h.plate.layout.keyAt(e.Position)
	if k == keypad.None {
		return
	}
	h.hideTooltip()
	h.held = k
	h.pressHeld(repeatDelay)
	h.plate.drawKeys()
}

// pressHeld presses the held key, and again after wait if it is one that repeats.
func (h *handheld) pressHeld(wait time.Duration) {
	h.press(h.held)
	if h.held.Repeats() {
		h.repeat.start(wait, func() { h.pressHeld(repeatInterval) })
	}
}

func (h *handheld) MouseUp(*desktop.MouseEvent) {
	h.letGo()
	h.release()
}

func (h *handheld) MouseIn(e *desktop.MouseEvent) { h.MouseMoved(e) }

func (h *handheld) MouseMoved(e *desktop.MouseEvent) {
	if h.grip != nil && e.Button == desktop.MouseButtonPrimary {
		h.dragTo(e.Position)
		return
	}
	h.grip = nil // it was released elsewhere
	h.hover(h.plate.layout.keyAt(e.Position))
}

func (h *handheld) MouseOut() { h.hover(keypad.None) }

// hover moves the pointer to k. Leaving a key releases it, because MouseUp may go elsewhere.
func (h *handheld) hover(k keypad.Key) {
	if k == h.hovered {
		return
	}
	h.hovered = k
	h.release()
	h.hideTooltip()
	if k != keypad.None {
		h.hint.start(tooltipDelay, func() { h.plate.showTooltip(k) })
	}
}

func (h *handheld) release() {
	h.held = keypad.None
	h.repeat.stop()
	h.plate.drawKeys()
}

func (h *handheld) hideTooltip() {
	h.hint.stop()
	h.plate.tooltip.hide()
}
