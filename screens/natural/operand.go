package natural

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Sets of symbols, by what they do in Classic text.
const (
	digits       = "0123456789."
	signs        = "-−–⁻"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	postfixes    = superscripts + "!°'’‘′″ʳ"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉ₜ"
	quotes       = "\"“”„"
	// separators end an operand, and another may follow them.
	separators = "+-−–*×·⋅/÷⁄,=≠<>≤≥→: "
)

func startsWith(text, set string) bool {
	r, size := utf8.DecodeRuneInString(text)
	return size > 0 && strings.ContainsRune(set, r)
}

func endsWith(text, set string) bool {
	r, size := utf8.DecodeLastRuneInString(text)
	return size > 0 && strings.ContainsRune(set, r)
}

// bindsTightly reports whether text starts with an operator that takes only the last factor before it.
func bindsTightly(text string) bool {
	text = strings.TrimLeft(text, " ")
	return startsWith(text, postfixes+"^") && !strings.HasPrefix(text, "!=") && !strings.HasPrefix(text, "³√") ||
		strings.HasPrefix(text, "**") || strings.HasPrefix(text, "⁻¹")
}

// isRaised reports whether the item is an exponent of some kind.
func (it item) isRaised() bool {
	return it.kind == power || it.kind == symbol && (it.text == "⁻¹" || strings.Contains(superscripts, it.text))
}

// isName reports whether the item is a name, or part of one.
func (it item) isName() bool {
	r, _ := utf8.DecodeRuneInString(it.text)
	return it.kind == symbol && it.nesting() == 0 && !endsWith(it.text, " ʳᴇ√") &&
		(unicode.IsLetter(r) || startsWith(it.text, subscripts+"⏨["))
}

// atomEnd returns where the number, one-letter name or call ends that starts at from. It is from if there is none.
func (r row) atomEnd(from int) int {
	end := from
	for r.is(end, digits) {
		end++
	}
	if end == from && from < len(r) {
		if it := r[from]; it.isCall() || it.isName() && utf8.RuneCountInString(it.text) == 1 {
			end++
		}
	}
	return end
}

// factorEnd is atomEnd with the atom's exponents.
func (r row) factorEnd(from int) int {
	end := r.atomEnd(from)
	for end > from && end < len(r) && r[end].isRaised() {
		end++
	}
	return end
}

// operandStart returns where the operand starts that ends r. It is len(r) if there is none.
func (r row) operandStart() int {
	end := len(r)
	for end > 0 && (r[end-1].isRaised() || r.is(end-1, postfixes)) {
		end--
	}
	switch {
	case end == 0:
		return len(r)
	case r[end-1].kind != symbol:
		return end - 1
	case r[end-1].nesting() < 0:
		open := r.partner(end - 1)
		if open < 0 {
			return len(r)
		}
		if r.is(open, "(") {
			return r.nameStart(open)
		}
		return open
	case r.is(end-1, digits):
		return r.numberStart(end)
	case r[end-1].isName():
		return r.nameStart(end)
	}
	return len(r)
}

func (r row) nameStart(end int) int {
	for end > 0 && (r[end-1].isName() || r[end-1].text == "⁻¹" && end > 1 && r[end-2].isName()) {
		end--
	}
	return end
}

func (r row) numberStart(end int) int {
	for r.is(end-1, digits+"ᴇ") || r.is(end-1, signs+"+") && r.is(end-2, "ᴇ") {
		end--
	}
	return end
}

// ungrouped returns r without the round brackets that hold all of it, if it has them.
func (r row) ungrouped() (inner row, was bool) {
	if last := len(r) - 1; r.is(0, "(") && r.is(last, ")") && r.partner(0) == last {
		return r[1:last], true
	}
	return r, false
}

// stringEnd returns where the string ends that opens at from, and whether anything ends it.
func (r row) stringEnd(from int) (end int, closed bool) {
	for end = from + 1; end < len(r); end++ {
		if r.is(end, quotes+"→") {
			return end + 1, true
		}
	}
	return end, false
}

// endsInString reports whether r stops within a string.
func (r row) endsInString() bool {
	for i := 0; i < len(r); i++ {
		if r.is(i, quotes) {
			end, closed := r.stringEnd(i)
			if !closed {
				return true
			}
			i = end - 1
		}
	}
	return false
}
