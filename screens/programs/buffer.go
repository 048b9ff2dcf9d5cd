package programs

import (
	"slices"
	"strings"

	"zerocalc/interp/charset"
)

// buffer is a text and a cursor in it. Its methods return a new buffer, so an old one can be kept for undo.
type buffer struct {
	lines []string // at least one; never changed in place
	row   int
	at    int // the cursor's byte in its line, between two symbols
}

func (b buffer) text() string   { return strings.Join(b.lines, "\n") }
func (b buffer) line() string   { return b.lines[b.row] }
func (b buffer) before() string { return b.line()[:b.at] }
func (b buffer) after() string  { return b.line()[b.at:] }
func (b buffer) column() int    { return charset.Count(b.before()) }

// moved puts the cursor as near to a row and column as the text allows.
func (b buffer) moved(row, column int) buffer {
	b.row = max(0, min(row, len(b.lines)-1))
	rest, _ := charset.Skip(b.line(), column)
	b.at = len(b.line()) - len(rest)
	return b
}

func (b buffer) atLineEnd() buffer {
	b.at = len(b.line())
	return b
}

// left steps back one symbol, or to the end of the line above.
func (b buffer) left() buffer {
	switch {
	case b.at > 0:
		return b.moved(b.row, b.column()-1)
	case b.row > 0:
		return b.moved(b.row-1, 0).atLineEnd()
	}
	return b
}

// right steps over one symbol, or to the start of the line below.
func (b buffer) right() buffer {
	switch {
	case b.after() != "":
		b.at += len(charset.First(b.after()))
	case b.row < len(b.lines)-1:
		b.row, b.at = b.row+1, 0
	}
	return b
}

func (b buffer) samePlace(other buffer) bool { return b.row == other.row && b.at == other.at }

// replaced puts text between the cursor and that of end, and the cursor after it.
func (b buffer) replaced(end buffer, text string) buffer {
	middle := strings.Split(b.before()+text, "\n")
	last := len(middle) - 1
	at := len(middle[last])
	middle[last] += end.after()
	return buffer{slices.Concat(b.lines[:b.row], middle, b.lines[end.row+1:]), b.row + last, at}
}

func (b buffer) inserted(text string) buffer { return b.replaced(b, text) }
