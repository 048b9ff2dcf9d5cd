package natural

import (
	"strings"
	"unicode"
)

// EmptySlot stands in Classic text for a slot with nothing in it. It is a syntax error at that very place.
const EmptySlot = "□"

// writer turns rows into Classic text, with the brackets that keep the meaning of the picture.
type writer struct {
	strings.Builder
	// visit, if set, is told of each gap when the text has reached it. It must not keep the path.
	visit func(place)
	path  []step
}

func (r row) String() string {
	var w writer
	w.row(r)
	return w.String()
}

func (w *writer) row(r row) {
	start := w.Len()
	for i, it := range r {
		w.gap(i)
		if it.kind == symbol {
			w.WriteString(it.text)
			continue
		}
		w.path = append(w.path, step{item: i})
		w.template(it, w.String()[start:], r[i+1:].lead())
		w.path = w.path[:len(w.path)-1]
	}
	w.gap(len(r))
}

func (w *writer) gap(index int) {
	if w.visit != nil {
		w.visit(place{w.path, index})
	}
}

// lead returns enough of the start of r's text to tell how it joins what is before it.
func (r row) lead() (text string) {
	for _, it := range r {
		switch {
		case it.kind == power:
			return text + "^"
		case it.kind == matrix:
			return text + "["
		case it.isStacked():
			return text + "+" // it brings its own sign
		}
		if text += it.text; it.isCall() || len(strings.TrimLeft(text, " ")) > len("⁻") {
			break
		}
	}
	return text
}

// template writes an item that stands between two texts.
func (w *writer) template(it item, before, after string) {
	switch it.kind {
	case power:
		w.WriteString("^")
		r, from := it.slots[0].row, 0
		if r.is(0, signs) {
			from++
		}
		w.operand(it, 0, !r.is(len(r)-1, signs) && r.atomEnd(from) == len(r) && !bindsTightly(after) && !runsOn(r, after))
	case fraction, mixed:
		w.stacked(it, before, after)
	case matrix:
		w.WriteString("[[")
		for i := range it.slots {
			if i%it.columns > 0 {
				w.WriteString(",")
			} else if i > 0 {
				w.WriteString("][")
			}
			w.slot(it, i)
		}
		w.WriteString("]]")
	default:
		if it.text == "√(" && endsWith(before, "³ⁿ") {
			w.WriteString("*")
		}
		w.WriteString(it.text)
		for i := range it.slots {
			if i > 0 {
				w.WriteString(",")
			}
			w.slot(it, i)
		}
		w.WriteString(")")
	}
}

// stacked writes a fraction or a mixed number.
func (w *writer) stacked(it item, before, after string) {
	if before != "" && !endsWith(before, separators+"⁻^([{") {
		w.WriteString("*")
		before = ""
	}
	operator := strings.TrimRight(before, signs+"+ ")
	if bindsTightly(after) || endsWith(operator, "/÷⁄^‿ᴇeE") || strings.HasSuffix(operator, "**") {
		w.WriteString("(")
		defer w.WriteString(")")
		after = ""
	}
	last := len(it.slots) - 1
	if r := it.slots[last].row; it.kind == mixed && runsOn(r, after) {
		defer w.WriteString("*")
		after = ""
	}
	for i, s := range it.slots {
		if i == last {
			w.WriteString("⁄")
		} else if i > 0 {
			w.WriteString("‿")
		}
		w.operand(it, i, s.row.factorEnd(0) == len(s.row) && (i < last || !runsOn(s.row, after)))
	}
}

// runsOn reports whether text would be read as more of the number or name that ends r.
func runsOn(r row, text string) bool {
	if text == "" || startsWith(text, separators+")]}▶►") {
		return false
	}
	first := []rune(text)[0]
	startsFactor := unicode.IsLetter(first) && !startsWith(text, "eEᴇ") || startsWith(text, "(√")
	return !r.is(len(r)-1, digits) || !startsFactor
}

// operand writes a slot, in brackets unless it can do without.
func (w *writer) operand(it item, index int, bare bool) {
	if it.slots[index].bracketed || !bare {
		w.WriteString("(")
		defer w.WriteString(")")
	}
	w.slot(it, index)
}

// slot writes a slot with its brackets paired, so that none reaches out of it.
func (w *writer) slot(it item, index int) {
	r := it.slots[index].row
	stray, missing := r.unpaired()
	w.path[len(w.path)-1].slot = index
	w.WriteString(strings.Repeat("(", stray))
	w.row(r)
	if len(r) == 0 {
		w.WriteString(EmptySlot)
	}
	w.WriteString(missing)
}
