package lcd

import (
	"strings"

	"zerocalc/interp/charset"
)

// Slice returns up to n symbols of text from the one at index from, and
// whether more follow. Its cost does not depend on what follows.
func Slice(text string, from, n int) (part string, more bool) {
	text, _ = charset.Skip(text, from)
	rest, _ := charset.Skip(text, n)
	return text[:len(text)-len(rest)], rest != ""
}

// Fit shortens text to at most columns cells, ending in "…" if it was longer.
func Fit(text string, columns int) string {
	if _, more := Slice(text, 0, columns); !more {
		return text
	}
	part, _ := Slice(text, 0, columns-1)
	return part + "…"
}

// Wrap breaks prose into at most limit lines, at spaces or commas where it can. If that
// is too few, the last ends in "…".
func Wrap(text string, columns, limit int) []string {
	var lines []string
	for len(lines) < limit-1 {
		line, more := Slice(text, 0, columns)
		if !more {
			break
		}
		if space := strings.LastIndexByte(text[:len(line)+1], ' '); space > len(line)/3 {
			line = text[:space]
		} else if comma := strings.LastIndexByte(line, ','); comma > 0 {
			line = text[:comma+1]
		} else if space > 0 {
			line = text[:space]
		}
		lines = append(lines, line)
		text = strings.TrimLeft(text[len(line):], " ")
	}
	return append(lines, Fit(text, columns))
}

// Cut breaks text into at most limit lines of exactly columns cells, keeping
// every space. If that is too few, the last ends in "…".
func Cut(text string, columns, limit int) []string {
	var lines []string
	for len(lines) < limit-1 {
		line, more := Slice(text, 0, columns)
		if !more {
			break
		}
		lines, text = append(lines, line), text[len(line):]
	}
	return append(lines, Fit(text, columns))
}
