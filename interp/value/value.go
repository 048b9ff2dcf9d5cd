// Package value holds ZeroBasic's values: the five types, how an operation on
// numbers spreads over lists and matrices, and how a value is written as text.
//
// A Value is immutable to everyone but the variable that holds it; see Own.
package value

import (
	"strings"
	"unsafe"

	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// Limits on one value. Past them the error is MEMORY.
const (
	MaxElements   = 1_000_000
	MaxCharacters = 1_000_000
)

// Kind is the type of a value. Kinds combine with | into sets.
type Kind uint8

// The kinds. An Imag always has an imaginary part that is not 0.
const (
	Dec Kind = 1 << iota
	Imag
	Str
	List
	Matr
	// Nothing is the kind of Done, the result of a command.
	Nothing

	Number = Dec | Imag
	Any    = Number | Str | List | Matr
)

// String describes a kind or a set of kinds, for an error's detail.
func (k Kind) String() string {
	var words []string
	for _, named := range []struct {
		kind Kind
		word string
	}{
		{Number, "a number"}, {Dec, "a real number"}, {Imag, "a complex number"},
		{Str, "a string"}, {List, "a list"}, {Matr, "a matrix"}, {Nothing, "Done"},
	} {
		if k&named.kind == named.kind {
			words = append(words, named.word)
			k &^= named.kind
		}
	}
	return strings.Join(words, " or ")
}

// Value is a ZeroBasic value. The zero Value is the number 0. A plain real
// number has no box, so arithmetic on it never allocates.
type Value struct {
	re  num.Dec
	box *box
}

type box struct {
	kind    Kind
	form    Form
	owned   bool // one variable alone refers to elems, and may change them
	im      num.Dec
	text    string
	elems   []Value // numbers; a matrix's row by row
	columns int
}

// Done is the result of a command.
var Done = Value{box: &box{kind: Nothing}}

// Real returns a real number.
func Real(d num.Dec) Value { return Value{re: d} }

// Int returns an integer.
func Int(n int) Value { return Value{re: num.Int(int64(n))} }

// Bool returns 1 for true and 0 for false.
func Bool(b bool) Value {
	if b {
		return Value{re: num.One}
	}
	return Value{}
}

// Complex returns z, which is a Dec if its imaginary part is 0.
func Complex(z num.Complex) Value {
	if z.Im.IsZero() {
		return Value{re: z.Re}
	}
	return Value{re: z.Re, box: &box{kind: Imag, im: z.Im}}
}

// String returns a string.
func String(text string) Value { return Value{box: &box{kind: Str, text: text}} }

// Kind returns the type of v.
func (v Value) Kind() Kind {
	if v.box == nil {
		return Dec
	}
	return v.box.kind
}

// Is reports whether v is of one of the kinds.
func (v Value) Is(kinds Kind) bool { return v.Kind()&kinds != 0 }

// IsPlain reports whether v is a real number with no display form.
func (v Value) IsPlain() bool { return v.box == nil }

// Dec returns the real part of a number.
func (v Value) Dec() num.Dec { return v.re }

// SetDec changes a plain real number in place. It is quicker than assignment, which has a pointer to store.
func (v *Value) SetDec(x num.Dec) { v.re = x }

// Complex returns a number with both its parts.
func (v Value) Complex() num.Complex {
	if v.box == nil {
		return num.Complex{Re: v.re}
	}
	return num.Complex{Re: v.re, Im: v.box.im}
}

// Text returns the characters of a string.
func (v Value) Text() string {
	if v.box == nil {
		return ""
	}
	return v.box.text
}

// IsTrue reports whether a number is other than 0.
func (v Value) IsTrue() bool { return !v.re.IsZero() || v.Kind() == Imag }

// Bytes returns roughly how much memory v takes.
func (v Value) Bytes() int {
	const size = int(unsafe.Sizeof(v))
	return size*(1+v.Len()) + len(v.Text())
}

// Limit brings v into the language's range: a number too small becomes 0, one
// too large is OVERFLOW, and a value too long is MEMORY.
func (v Value) Limit() (Value, error) {
	switch v.Kind() {
	case Dec:
		re, err := v.re.Limit()
		return Value{re, v.box}, err
	case Imag:
		z, err := v.Complex().Limit()
		if err != nil || z == v.Complex() {
			return v, err
		}
		return Complex(z).WithForm(v.Form()), nil
	case Str:
		if text := v.Text(); len(text) > MaxCharacters && charset.Count(text) > MaxCharacters {
			return Value{}, fault.New(fault.Memory, "a string holds at most 1,000,000 characters")
		}
		return v, checkHeap(len(v.Text()))
	case List, Matr:
		return v.limitElements()
	}
	return v, nil
}

func (v Value) limitElements() (Value, error) {
	if err := CheckSize(v.Len(), 1); err != nil {
		return Value{}, err
	}
	if err := checkHeap(v.Bytes()); err != nil {
		return Value{}, err
	}
	for _, x := range v.Elements() {
		if limited, err := x.Limit(); err != nil || limited != x {
			return Map(v, Value.Limit)
		}
	}
	return v, nil
}
