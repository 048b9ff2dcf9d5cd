package app

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font/sfnt"

	"zerocalc/keypad"
)

// A glyph that the bundled fonts lack would depend on the fonts of the user's system.
func TestBundledFontsHaveEveryLabel(t *testing.T) {
	fonts := map[fyne.TextStyle]*sfnt.Font{}
	for _, face := range []typeface{upright, symbolic} {
		font, err := sfnt.Parse(theme.DefaultTheme().Font(face.style).Content())
		if err != nil {
			t.Fatal(err)
		}
		fonts[face.style] = font
	}
	for _, k := range keypad.All() {
		if k.Group() == keypad.GroupArrow {
			continue
		}
		for _, part := range splitRuns(k.Label(keypad.Plain) + k.Label(keypad.Shifted2nd) + k.Label(keypad.ShiftedAlpha)) {
			for _, r := range part.text {
				if glyph, err := fonts[part.face.style].GlyphIndex(nil, r); glyph == 0 || err != nil {
					t.Errorf("%v: no glyph for %q", k, r)
				}
			}
		}
	}
}
