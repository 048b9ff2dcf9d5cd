package value

import "zerocalc/interp/fault"

// Offset returns the place in Elements that a list's index, or a matrix's row
// and column, point to. They count from 1.
func (v Value) Offset(index ...Value) (int, error) {
	if v.Is(List) {
		if len(index) != 1 {
			return 0, fault.New(fault.Argument, "a list takes one index")
		}
		return Position(index[0], "index", v.Len())
	}
	if len(index) != 2 {
		return 0, fault.New(fault.Argument, "a matrix takes a row and a column")
	}
	rows, columns := v.Size()
	row, err := Position(index[0], "row", rows)
	if err != nil {
		return 0, err
	}
	column, err := Position(index[1], "column", columns)
	return row*columns + column, err
}

// Position checks that x is an integer from 1 to count, and returns it counted
// from 0. What names x in an error.
func Position(x Value, what string, count int) (int, error) {
	if x.Is(Dec) {
		if i, ok := x.re.Int(); ok && i >= 1 && i <= count {
			return i - 1, nil
		}
	}
	if _, whole := x.re.NearInt(); !whole || !x.Is(Dec) {
		return 0, fault.Newf(fault.DataType, "the %s must be an integer", what)
	}
	if count == 0 {
		return 0, fault.New(fault.InvalidDimension, "there are no elements")
	}
	return 0, fault.Newf(fault.InvalidDimension, "the %s is %s, but must be from 1 to %d", what, x, count)
}
