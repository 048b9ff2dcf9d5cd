package app

import (
	"runtime"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"zerocalc/keypad"
)

// lightTime is how long a key looks pressed after a stroke on the keyboard.
const lightTime = 140 * time.Millisecond

var (
	_ desktop.Keyable   = (*handheld)(nil)
	_ fyne.Shortcutable = (*handheld)(nil)
	_ fyne.Tabbable     = (*handheld)(nil)
)

// bindingNames holds the keys that Fyne and package keypad name differently.
var bindingNames = map[fyne.KeyName]string{
	fyne.KeyReturn:    "Enter",
	fyne.KeyEnter:     "Enter",
	fyne.KeyEscape:    "Esc",
	fyne.KeyBackspace: "Backspace",
	fyne.KeyPageUp:    "PageUp",
	fyne.KeyPageDown:  "PageDown",
}

// altModifier is what a binding's Alt means here. On macOS, Option types characters.
func altModifier() fyne.KeyModifier {
	if runtime.GOOS == "darwin" {
		return fyne.KeyModifierControl
	}
	return fyne.KeyModifierAlt
}

// TypedRune is the only source of characters, so that they are right on any layout.
// After 2nd, a character stands for its key, so that F6 ^ gives π.
func (h *handheld) TypedRune(r rune) {
	if k, ok := keypad.Bound(keypad.Binding{Char: r}); ok && h.afterSecond {
		h.press(k)
	} else {
		h.typeText(string(r))
	}
	k, _ := keypad.Carrying(r)
	h.light(k)
}

// TypedKey takes the named keys. Printable keys come here too, but match no binding.
func (h *handheld) TypedKey(e *fyne.KeyEvent) {
	if action, ok := h.menuKeys[e.Name]; ok && h.struckNow {
		h.struckNow = false
		action()
		return
	}
	name, ok := bindingNames[e.Name]
	if !ok {
		name = string(e.Name)
	}
	h.strike(keypad.Binding{Name: name})
}

// TypedShortcut gets the shortcuts that no menu has.
func (h *handheld) TypedShortcut(s fyne.Shortcut) {
	if s, ok := s.(*desktop.CustomShortcut); ok {
		switch {
		case s.Modifier == altModifier():
			h.strike(keypad.Binding{Name: string(s.KeyName), Alt: true})
		case s.Modifier == fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift && s.KeyName == fyne.KeyZ:
			h.do(keypad.CmdRedo)
		}
	}
}

// strike does what a stroke is bound to. Auto-repeat reaches only the keys that repeat on the keypad.
func (h *handheld) strike(b keypad.Binding) {
	struckNow := h.struckNow
	h.struckNow = false
	k, isKey := keypad.Bound(b)
	if isKey && !struckNow && !k.Repeats() {
		return
	}
	if command, ok := keypad.BoundCommand(b); ok {
		h.do(command)
	} else if isKey {
		h.press(k)
	}
	h.light(k)
}

// light shows k pressed for a moment.
func (h *handheld) light(k keypad.Key) {
	h.hideTooltip()
	h.setLit(k)
	if k != keypad.None {
		h.unlight.start(lightTime, func() { h.setLit(keypad.None) })
	}
}

func (h *handheld) setLit(k keypad.Key) {
	h.lit = k
	h.plate.drawKeys()
}

// KeyDown comes before TypedKey or TypedShortcut, except on an auto-repeat.
func (h *handheld) KeyDown(*fyne.KeyEvent) { h.struckNow = true }

func (h *handheld) KeyUp(*fyne.KeyEvent) {}

// AcceptsTab keeps Tab for completion; otherwise it would move the focus away.
func (h *handheld) AcceptsTab() bool { return true }

func (h *handheld) FocusGained() {}

func (h *handheld) FocusLost() {
	h.struckNow = false
	h.MouseOut()
}
