package app

import (
	"strings"

	"fyne.io/fyne/v2"
	"golang.org/x/text/unicode/norm"
)

// symbolStyle is for text with the calculator's symbols, most of which only Fyne's monospace font has.
var symbolStyle = fyne.TextStyle{Monospace: true}

// standIns are for the symbols that it lacks, and that are not just letters in another style.
var standIns = map[rune]string{'ᴇ': "E", '⏨': "10"}

// legible returns text with only characters that symbolStyle can show.
func legible(text string) string {
	const firstStyledLetter, lastStyledLetter = 0x1d400, 0x1d7ff
	var out strings.Builder
	for _, r := range text {
		if standIn, ok := standIns[r]; ok {
			out.WriteString(standIn)
		} else if r >= firstStyledLetter && r <= lastStyledLetter {
			out.WriteString(norm.NFKC.String(string(r)))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
