package app

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"zerocalc/interp/builtin"
	"zerocalc/interp/reference"
)

var update = flag.Bool("update", false, "rewrite docs/keyboard.md")

func keyboardPage() string {
	var page strings.Builder
	page.WriteString("# Keyboard map\n\n" +
		"<!-- Written by: go test -tags migrated_fynedo,no_emoji ./app -run TestKeyboardPage -update -->\n\n" +
		"Help > Keyboard map shows the same, and hovering a key shows its stroke.\n" +
		"On macOS, read Command for Ctrl, and Control for Alt.\n")
	for _, section := range keymap() {
		fmt.Fprintf(&page, "\n## %s\n\n%s\n\n| Press | For |\n|---|---|\n", section.title, section.note)
		for _, s := range section.strokes {
			fmt.Fprintf(&page, "| `%s` | %s |\n", s.keys, s.does)
		}
	}
	return page.String()
}

func TestKeyboardPageIsCurrent(t *testing.T) {
	const path = "../docs/keyboard.md"
	if *update {
		if err := os.WriteFile(path, []byte(keyboardPage()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if page, err := os.ReadFile(path); err != nil || string(page) != keyboardPage() {
		t.Errorf("%s is stale (%v); run this test with -update", path, err)
	}
}

func TestNoStrokeIsTakenTwice(t *testing.T) {
	taken := make(map[string]string)
	for _, s := range append(keypadStrokes(), menuStrokes()...) {
		if other, ok := taken[s.keys]; ok {
			t.Errorf("%s is both %s and %s", s.keys, other, s.does)
		}
		taken[s.keys] = s.does
	}
}

func TestHelpHasNoMissingGlyph(t *testing.T) {
	text := "√⁻¹𝐅𝑛ʟ►●" + keyboardPage()
	for _, b := range builtin.All() {
		text += b.Name + strings.Join(reference.Help(b), "")
	}
	seen := map[rune]bool{'\n': true}
	for _, r := range legible(text) {
		if glyph, err := monospaceFont.GlyphIndex(nil, r); !seen[r] && (glyph == 0 || err != nil) {
			t.Errorf("the font lacks %c (%U); give it a stand-in", r, r)
		}
		seen[r] = true
	}
}
