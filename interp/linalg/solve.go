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

func (m Matrix) needRightSide(b Matrix) error {
	if m.Rows != b.Rows {
		return fault.Newf(fault.DimMismatch, "%d equations cannot have %d right sides", m.Rows, b.Rows)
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
	x, err := SolveSystem(stop, a, b)
	if fault.Is(err, fault.Singular) {
		err = fault.New(fault.Singular, "the determinant is 0, so the matrix has no inverse")
	}
	return x, err
}

// SolveSystem is Solve for any number of equations. Unless they have just one
// solution it is SINGULAR MATR, and says whether they have none or many.
func SolveSystem(stop *fault.Breaker, a, b Matrix) (Matrix, error) {
	if err := a.needRightSide(b); err != nil {
		return Matrix{}, err
	}
	if x, err := solveQuickly(stop, a, b); !errors.Is(err, errNeedsCare) {
		return x, err
	}
	e, err := eliminate(stop, a, b)
	if err != nil {
		return Matrix{}, err
	}
	for j := range b.Columns {
		if _, found := e.largest(a.Columns + j); found {
			return Matrix{}, fault.New(fault.Singular, "the equations contradict each other, so there is no solution")
		}
	}
	if len(e.pivots) < a.Columns {
		return Matrix{}, fault.New(fault.Singular, "too few equations are independent, so there are infinitely many solutions")
	}
	if err := e.reduce(); err != nil {
		return Matrix{}, err
	}
	return roundColumns(e.rows[:a.Columns], a.Columns, b.Columns), nil
}

func solveQuickly(stop *fault.Breaker, a, b Matrix) (Matrix, error) {
	if !b.IsReal() || a.Rows != a.Columns {
		return Matrix{}, errNeedsCare
	}
	c, err := newCrout(stop, a)
	if err != nil {
		return Matrix{}, err
	}
	return c.solve(b)
}
