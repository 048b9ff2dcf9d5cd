package ops

import (
	"slices"

	"zerocalc/interp/value"
)

// The comparisons and the logical operators. Each gives 1 or 0, and values
// that differ by rounding dust are equal.
var (
	Equal        = equality("=", true)
	NotEqual     = equality("≠", false)
	Less         = ordering("<", func(order int) bool { return order < 0 })
	LessEqual    = ordering("≤", func(order int) bool { return order <= 0 })
	Greater      = ordering(">", func(order int) bool { return order > 0 })
	GreaterEqual = ordering("≥", func(order int) bool { return order >= 0 })

	And = logical("and", func(a, b bool) bool { return a && b })
	Or  = logical("or", func(a, b bool) bool { return a || b })
	Xor = logical("xor", func(a, b bool) bool { return a != b })
)

func same(a, b value.Value) bool {
	x, y := a.Complex(), b.Complex()
	return x.Re.CmpLoose(y.Re) == 0 && x.Im.CmpLoose(y.Im) == 0
}

func equality(symbol string, want bool) *Binary {
	return &Binary{
		symbol: symbol,
		numbers: func(_ *Context, a, b value.Value) (value.Value, error) {
			return value.Bool(same(a, b) == want), nil
		},
		strings: func(_ *Context, a, b value.Value) (value.Value, error) {
			return value.Bool((a.Text() == b.Text()) == want), nil
		},
		matrices: func(_ *Context, a, b value.Value) (value.Value, error) {
			return value.Bool(slices.EqualFunc(a.Elements(), b.Elements(), same) == want), value.SameShape(a, b)
		},
	}
}

func ordering(symbol string, holds func(order int) bool) *Binary {
	return &Binary{symbol: symbol, realOnly: true, numbers: func(_ *Context, a, b value.Value) (value.Value, error) {
		return value.Bool(holds(a.Dec().CmpLoose(b.Dec()))), nil
	}}
}

func logical(word string, holds func(a, b bool) bool) *Binary {
	return &Binary{symbol: word, realOnly: true, numbers: func(_ *Context, a, b value.Value) (value.Value, error) {
		return value.Bool(holds(a.IsTrue(), b.IsTrue())), nil
	}}
}
