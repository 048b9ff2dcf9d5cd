package linalg

import (
	"slices"

	"zerocalc/interp/fault"
)

// Inverse returns the inverse of a square matrix, by Gauss–Jordan elimination.
func Inverse(stop *fault.Breaker, a Matrix) (Matrix, error) {
	a.Elements = slices.Clone(a.Elements)
	inverse := Identity(a.Rows)
	for k := range a.Rows {
		best := k
		for i := k; i < a.Rows; i++ {
			if a.Row(i)[k].Abs().Cmp(a.Row(best)[k].Abs()) > 0 {
				best = i
			}
		}
		pivot := a.Row(best)[k]
		if pivot.IsZero() {
			return Matrix{}, fault.New(fault.Singular, "the matrix has no inverse")
		}
		for _, m := range [...]Matrix{a, inverse} {
			for j, z := range m.Row(best) {
				m.Row(best)[j], m.Row(k)[j] = m.Row(k)[j], z.Div(pivot)
			}
		}
		for i := range a.Rows {
			if err := stop.Check(); err != nil {
				return Matrix{}, err
			}
			if factor := a.Row(i)[k]; i != k {
				for _, m := range [...]Matrix{a, inverse} {
					for j, z := range m.Row(k) {
						m.Row(i)[j] = m.Row(i)[j].Sub(factor.Mul(z))
					}
				}
			}
		}
	}
	return inverse, nil
}
