package linalg

import (
	"errors"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

func (m Matrix) needSquare(lack string) error {
	if m.Rows != m.Columns {
		return fault.Newf(fault.InvalidDimension, "a %d×%d matrix is not square, so it has no %s", m.Rows, m.Columns, lack)
	}
	return nil
}

// Det returns the determinant of a square matrix. It is exactly 0 if the matrix
// is singular but for rounding, and exact for integers if 40 digits hold it.
func Det(stop *fault.Breaker, a Matrix) (num.Complex, error) {
	if err := a.needSquare("determinant"); err != nil {
		return num.Complex{}, err
	}
	switch c, err := newCrout(stop, a); {
	case err == nil:
		if det := c.determinant(); det.Magnitude() > num.Precision || !a.hasOnlyIntegers() {
			return num.Real(det), nil
		}
	case !errors.Is(err, errNeedsCare):
		return num.Complex{}, err
	}
	e, err := eliminate(stop, a, Matrix{})
	if err != nil {
		return num.Complex{}, err
	}
	return e.determinant(), nil
}

// Inverse returns the inverse of a square matrix, or SINGULAR MATR.
func Inverse(stop *fault.Breaker, a Matrix) (Matrix, error) {
	if err := a.needSquare("inverse"); err != nil {
		return Matrix{}, err
	}
	return Solve(stop, a, Identity(a.Rows))
}

// Solve returns the x for which a·x = b. It is SINGULAR MATR if the square
// matrix a is singular but for rounding, whatever the scale of its rows and columns.
func Solve(stop *fault.Breaker, a, b Matrix) (Matrix, error) {
	if err := a.needSquare("inverse"); err != nil {
		return Matrix{}, err
	}
	if a.Rows != b.Rows {
		return Matrix{}, fault.Newf(fault.DimMismatch, "%d equations cannot have %d right sides", a.Rows, b.Rows)
	}
	if x, err := solveQuickly(stop, a, b); !errors.Is(err, errNeedsCare) {
		return x, err
	}
	e, err := eliminate(stop, a, b)
	if err != nil {
		return Matrix{}, err
	}
	if len(e.pivots) < a.Rows {
		return Matrix{}, fault.New(fault.Singular, "the determinant is 0, so the matrix has no inverse")
	}
	if err := e.reduce(); err != nil {
		return Matrix{}, err
	}
	return roundColumns(e.rows, a.Columns, b.Columns), nil
}

func solveQuickly(stop *fault.Breaker, a, b Matrix) (Matrix, error) {
	if !b.IsReal() {
		return Matrix{}, errNeedsCare
	}
	c, err := newCrout(stop, a)
	if err != nil {
		return Matrix{}, err
	}
	return c.solve(b)
}
