package value

import "zerocalc/interp/num"

// Notation says when a number is shown with an exponent.
type Notation uint8

// The notations.
const (
	Normal Notation = iota
	Sci
	Eng
)

// ComplexMode says whether real arguments may have complex results, and how
// those are shown.
type ComplexMode uint8

// The complex modes.
const (
	RealOnly ComplexMode = iota
	Rectangular
	Polar
)

// Answers says which results are shown as fractions.
type Answers uint8

// The answer modes.
const (
	AutoAnswers Answers = iota
	DecimalAnswers
	FractionAnswers
)

// Float as Style.Places shows as many decimal places as a number needs.
const Float = -1

// Style holds the modes that decide how a value is written.
type Style struct {
	Notation Notation
	Places   int // 0 to 9, or Float
	Digits   int // the most significant digits that are shown, 1 to 40
	Angle    num.Angle
	Complex  ComplexMode
	Mixed    bool // fractions are Un/d rather than n/d
	Answers  Answers
	// Symbols writes 𝑖, 𝑒, ᴇ and the fraction bar rather than their plain
	// spellings, for text that must read back in at either language level.
	Symbols bool
}

// DefaultStyle returns the style of a new calculator.
func DefaultStyle() Style { return Style{Places: Float, Digits: 10} }

// Exact returns a style that writes all 40 digits, in text that reads back in.
func Exact() Style {
	return Style{Places: Float, Digits: 40, Answers: DecimalAnswers, Symbols: true}
}

// ShownAs returns the form in which the style shows a number's parts:
// AsFraction, AsMixed or AsDecimal.
func (s Style) ShownAs(v Value) Form {
	switch form := v.Form(); {
	case form == AsFraction, form == AsMixed, form == AsDecimal:
		return form
	case s.Answers == DecimalAnswers, s.Answers == AutoAnswers && !form.IsFraction():
		return AsDecimal
	case s.Mixed:
		return AsMixed
	}
	return AsFraction
}

func (s Style) spell(plain, symbol string) string {
	if s.Symbols {
		return symbol
	}
	return plain
}
