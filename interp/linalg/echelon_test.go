package linalg

import (
	"testing"

	"zerocalc/interp/num"
)

func TestRrefIsExactForIntegers(t *testing.T) {
	r := seeded()
	for range 200 {
		inner := 1 + r.IntN(6)
		a := must(Mul(nil, integers(r, 1+r.IntN(7), inner, 2), integers(r, inner, 1+r.IntN(8), 2)))
		want, _ := exactRref(a, Matrix{}, 0)
		allAgree(t, must(Rref(nil, a)), want, exactly)
		allNear(t, must(Rref(nil, must(Ref(nil, a)))), want, 34)
	}
}

func TestLU(t *testing.T) {
	r := seeded()
	for i := range 100 {
		a := integers(r, 1+r.IntN(6), 1+r.IntN(6), 1)
		if i%2 == 0 {
			a = fractions(r, a.Rows, a.Columns, i%4 == 0)
		}
		l, u, p, err := LU(nil, a)
		if err != nil {
			t.Fatal(err)
		}
		allNear(t, must(Mul(nil, l, u)), must(Mul(nil, p, a)), 36)
		allAgree(t, must(Mul(nil, p, p.Transpose())), Identity(a.Rows), exactly)
		checkUpper(t, u)
		checkUpper(t, l.Transpose())
		for k := range l.Rows {
			agree(t, l.Row(k)[k], num.Real(num.One), exactly)
		}
	}
}

func checkUpper(t *testing.T, m Matrix) {
	t.Helper()
	for k, z := range m.Elements {
		if k%m.Columns < k/m.Columns && !z.IsZero() {
			t.Fatalf("%v lies below the diagonal", z)
		}
	}
}
