package linalg

import (
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// Ref returns a row-echelon form with leading ones. Each pivot is the largest
// element that its column offers.
func Ref(stop *fault.Breaker, a Matrix) (Matrix, error) {
	e, err := eliminate(stop, a, Matrix{})
	for k := 0; err == nil && k < len(e.pivots); k++ {
		err = e.normalize(k)
	}
	if err != nil {
		return Matrix{}, err
	}
	return roundColumns(e.rows, 0, a.Columns), nil
}

// Rref returns the reduced row-echelon form.
func Rref(stop *fault.Breaker, a Matrix) (Matrix, error) {
	e, err := eliminate(stop, a, Matrix{})
	if err == nil {
		err = e.reduce()
	}
	if err != nil {
		return Matrix{}, err
	}
	return roundColumns(e.rows, 0, a.Columns), nil
}

// Rank returns the number of rows that are independent by more than rounding.
func Rank(stop *fault.Breaker, a Matrix) (int, error) {
	e, err := eliminate(stop, a, Matrix{})
	if err != nil {
		return 0, err
	}
	return len(e.pivots), nil
}

// LU factors any matrix as p·a = l·u. The permutation p and the unit lower
// triangle l are square, of a's height; u has a's shape, and is in echelon form.
func LU(stop *fault.Breaker, a Matrix) (l, u, p Matrix, err error) {
	e, err := eliminate(stop, a, Matrix{})
	if err != nil {
		return l, u, p, err
	}
	l, p = roundColumns(e.factors, 0, a.Rows), New(a.Rows, a.Rows)
	for i, origin := range e.origins {
		l.Row(i)[i], p.Row(i)[origin] = num.Real(num.One), num.Real(num.One)
	}
	return l, roundColumns(e.rows, 0, a.Columns), p, nil
}
