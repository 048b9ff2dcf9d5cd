package app

import (
	"testing"

	"zerocalc/keypad"
)

// A glyph that the bundled fonts lack would show as an empty box.
func TestBundledFontsHaveEveryLabel(t *testing.T) {
	for _, k := range keypad.All() {
		if k.Group() == keypad.GroupArrow {
			continue
		}
		for _, part := range splitRuns(k.Label(keypad.Plain) + k.Label(keypad.Shifted2nd) + k.Label(keypad.ShiftedAlpha)) {
			for _, r := range part.text {
				if glyph, err := part.face.font.GlyphIndex(nil, r); glyph == 0 || err != nil {
					t.Errorf("%v: no glyph for %q", k, r)
				}
			}
		}
	}
}
