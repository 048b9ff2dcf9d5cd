package value

import (
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// CheckSize is MEMORY if a list or matrix of that size would be too large.
// Call it before allocating.
func CheckSize(rows, columns int) error {
	if rows > MaxElements || columns > MaxElements || int64(rows)*int64(columns) > MaxElements {
		return fault.New(fault.Memory, "a list or matrix holds at most 1,000,000 elements")
	}
	return nil
}

// NewList returns a list that takes over elems, which must be numbers.
func NewList(elems []Value) Value {
	return Value{box: &box{kind: List, elems: elems}}
}

// NewMatrix returns a matrix that takes over elems: numbers, row by row.
func NewMatrix(columns int, elems []Value) Value {
	return Value{box: &box{kind: Matr, elems: elems, columns: columns}}
}

// RealList returns a list of real numbers.
func RealList(xs ...num.Dec) Value { return NewList(convert(xs, Real)) }

// IntList returns a list of integers.
func IntList(ns ...int) Value { return NewList(convert(ns, Int)) }

// ComplexList returns a list of numbers.
func ComplexList(zs []num.Complex) Value { return NewList(convert(zs, Complex)) }

// ComplexMatrix returns a matrix of the numbers zs, given row by row.
func ComplexMatrix(columns int, zs []num.Complex) Value {
	return NewMatrix(columns, convert(zs, Complex))
}

func convert[From, To any](from []From, f func(From) To) []To {
	to := make([]To, len(from))
	for i, x := range from {
		to[i] = f(x)
	}
	return to
}

// Elements returns the numbers of a list, or of a matrix row by row. The
// caller must not change them.
func (v Value) Elements() []Value {
	if v.box == nil {
		return nil
	}
	return v.box.elems
}

// Len returns the number of elements in a list or matrix.
func (v Value) Len() int { return len(v.Elements()) }

// Size returns the height and width of a matrix.
func (v Value) Size() (rows, columns int) {
	if v.box == nil || v.box.columns == 0 {
		return 0, 0
	}
	return len(v.box.elems) / v.box.columns, v.box.columns
}

// Row returns a row of a matrix, counted from 0. The caller must not change it.
func (v Value) Row(row int) []Value {
	return v.box.elems[row*v.box.columns : (row+1)*v.box.columns]
}

// Complexes returns a copy of the elements of a list or matrix.
func (v Value) Complexes() []num.Complex { return convert(v.Elements(), Value.Complex) }

// Decs returns a copy of the elements, or DATA TYPE if one is not real.
func (v Value) Decs() ([]num.Dec, error) {
	if i := slices.IndexFunc(v.Elements(), func(x Value) bool { return x.Is(Imag) }); i >= 0 {
		return nil, fault.Newf(fault.DataType, "element %d is complex, and only real numbers will do", i+1)
	}
	return convert(v.Elements(), Value.Dec), nil
}

// Like returns a list or matrix of v's shape that takes over elems.
func (v Value) Like(elems []Value) Value {
	return Value{box: &box{kind: v.box.kind, elems: elems, columns: v.box.columns}}
}

// ResizeList returns the list cut, or filled out with zeros, to n elements.
func (v Value) ResizeList(n int) Value {
	elems := make([]Value, n)
	copy(elems, v.Elements())
	return NewList(elems)
}

// ResizeMatrix returns the matrix cut, or filled out with zeros, to that size.
func (v Value) ResizeMatrix(rows, columns int) Value {
	elems := make([]Value, rows*columns)
	oldRows, _ := v.Size()
	for row := range min(rows, oldRows) {
		copy(elems[row*columns:(row+1)*columns], v.Row(row))
	}
	return NewMatrix(columns, elems)
}

// Own returns a list or matrix equal to v that Put may change. It copies v
// unless v came from Own and was not shared since, so a run of stores into one
// variable costs one copy.
func (v Value) Own() Value {
	if v.box.owned {
		return v
	}
	own := v.Like(slices.Clone(v.box.elems))
	own.box.owned = true
	return own
}

// Share returns v, and makes the next Own copy it. A variable calls it
// whenever it hands out its value.
func (v Value) Share() Value {
	if v.box != nil && v.box.owned {
		v.box.owned = false
	}
	return v
}

// Put sets element i, counted from 0, of a value that Own returned. The index
// just past the end of a list appends.
func (v Value) Put(i int, x Value) {
	if i == len(v.box.elems) {
		v.box.elems = append(v.box.elems, x)
	} else {
		v.box.elems[i] = x
	}
}
