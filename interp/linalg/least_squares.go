package linalg

import (
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// LeastSquares returns the shortest x among those that bring a·x nearest to b.
// It is a complete orthogonal decomposition by modified Gram-Schmidt: first of
// the columns, which leaves independent equations, and then of those.
func LeastSquares(stop *fault.Breaker, a, b Matrix) (Matrix, error) {
	if err := a.needRightSide(b); err != nil {
		return Matrix{}, err
	}
	g := gramSchmidt{newTracker(bitsToSpan(a, span(a))), stop}
	both := Matrix{a.Columns + b.Columns, a.Rows, slices.Concat(a.Transpose().Elements, b.Transpose().Elements)}
	columns, err := g.trackRows(stop, both, Matrix{})
	if err != nil {
		return Matrix{}, err
	}
	equations, err := g.independentEquations(columns, a.Columns)
	if err != nil {
		return Matrix{}, err
	}
	x, err := g.shortestSolution(equations, a.Columns, b.Columns)
	return roundColumns(x, 0, b.Columns), err
}

// gramSchmidt orthogonalizes tracked vectors. It leaves their lengths as they
// fall, and so takes no square roots.
type gramSchmidt struct {
	*tracker
	stop *fault.Breaker
}

// inner returns the sum of conj(u[i])·v[i], over the length of u.
func (g gramSchmidt) inner(u, v []cell) (sum cell) {
	for i, a := range u {
		sum.re = g.accumulate(g.accumulate(sum.re, plus, a.re, v[i].re), plus, a.im, v[i].im)
		sum.im = g.accumulate(g.accumulate(sum.im, plus, a.re, v[i].im), minus, a.im, v[i].re)
	}
	return sum
}

// project takes from each of others the multiple of u that leaves their first n
// elements orthogonal. It returns the multiples and 1/|u|², which is 0 if u is
// only rounding error.
func (g gramSchmidt) project(u []cell, others [][]cell, n int) (multiples []cell, weight cell, err error) {
	square := g.settle(cell{re: g.inner(u[:n], u).re})
	if square.isZero() {
		return nil, cell{}, g.stop.Check()
	}
	weight = g.reciprocal(square)
	for _, v := range others {
		if err := g.stop.Check(); err != nil {
			return nil, cell{}, err
		}
		multiple := g.mul(g.inner(u[:n], v), weight)
		for i := range v {
			v[i] = g.subMul(v[i], multiple, u[i])
		}
		multiples = append(multiples, multiple)
	}
	return multiples, weight, nil
}

// independentEquations returns the rows of R, where columns = Q·R and Q spans
// the columns of the unknowns. Each row starts with zeros and a 1.
func (g gramSchmidt) independentEquations(columns [][]cell, unknowns int) ([][]cell, error) {
	var equations [][]cell
	for j := 0; j < unknowns && len(equations) < len(columns[j]); j++ {
		multiples, weight, err := g.project(columns[j], columns[j+1:], len(columns[j]))
		if err != nil {
			return nil, err
		}
		if !weight.isZero() {
			equations = append(equations, slices.Concat(make([]cell, j), []cell{g.track(num.Real(num.One))}, multiples))
		}
	}
	return equations, nil
}

// shortestSolution makes the equations orthogonal from the last one up, which
// at full rank is back substitution, and adds up their separate solutions.
func (g gramSchmidt) shortestSolution(equations [][]cell, unknowns, sides int) ([][]cell, error) {
	x := make([][]cell, unknowns)
	for i := range x {
		x[i] = make([]cell, sides)
	}
	for k, row := range slices.Backward(equations) {
		_, weight, err := g.project(row, equations[:k], unknowns)
		if err != nil {
			return nil, err
		}
		minusWeight := []cell{g.negative(weight)}
		for i := range x {
			share := g.inner(row[i:i+1], minusWeight)
			for j := range x[i] {
				x[i][j] = g.subMul(x[i][j], share, row[unknowns+j])
			}
		}
	}
	for _, row := range x {
		for j, z := range row {
			row[j] = g.settle(z)
		}
	}
	return x, nil
}

func (t *tracker) negative(z cell) cell { return t.subMul(cell{}, z, t.track(num.Real(num.One))) }
