package linalg

import (
	"testing"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

func checkAgainstRationals(t *testing.T, a Matrix, digits int) {
	t.Helper()
	want, det := exactRref(a, Identity(a.Rows), a.Columns)
	if det.IsZero() {
		checkSingular(t, a)
		return
	}
	agree(t, must(Det(nil, a)), num.Real(det), digits)
	allAgree(t, must(Inverse(nil, a)), want, digits)
}

func checkSingular(t *testing.T, a Matrix) {
	t.Helper()
	agree(t, must(Det(nil, a)), num.Complex{}, exactly)
	if _, err := Inverse(nil, a); !fault.Is(err, fault.Singular) {
		t.Fatalf("the inverse of a singular matrix of order %d: %v", a.Rows, err)
	}
}

func TestIntegersAreExact(t *testing.T) {
	r := seeded()
	for i := range 200 {
		checkAgainstRationals(t, integers(r, 1+i%11, 1+i%11, 1+i%9), exactly)
	}
	a := integers(r, 26, 26, 9)
	_, det := exactRref(a, Matrix{}, 0)
	agree(t, must(Det(nil, a)), num.Real(det), exactly)
}

func TestLargerMatricesAgreeWithRationals(t *testing.T) {
	r := seeded()
	checkAgainstRationals(t, fractions(r, 9, 9, false), 33)
	checkAgainstRationals(t, integers(r, 24, 24, 9), 33)
}

func TestTrueZerosOfALargeInverse(t *testing.T) {
	const n = 30
	a := build(n, n, func(i, j int) num.Complex { return quotient((min(i, j)+1)*(n-max(i, j)), n+1) })
	want := build(n, n, func(i, j int) num.Complex { return quotient(map[int]int{-1: -1, 0: 2, 1: -1}[i-j], 1) })
	allAgree(t, must(Inverse(nil, a)), want, 30)
}

func TestHilbert(t *testing.T) {
	for n := 1; n <= 18; n++ {
		// A common multiple of the denominators makes the reference exact.
		multiple := num.Real(num.Int(144403552893600))
		whole := build(n, n, func(i, j int) num.Complex { return multiple.Div(quotient(i+j+1, 1)) })
		want, _ := exactRref(whole, build(n, n, func(i, j int) num.Complex { return Identity(n).Row(i)[j].Mul(multiple) }), n)
		hilbert := build(n, n, func(i, j int) num.Complex { return quotient(1, i+j+1) })
		allAgree(t, must(Inverse(nil, hilbert)), want, 39-3*n/2)
	}
}

func TestProducts(t *testing.T) {
	r := seeded()
	for i := range 28 {
		n := 1 + i/2
		a, b := fractions(r, n, n, i%2 == 1), fractions(r, n, n, i%3 == 1)
		product := must(Mul(nil, a, b))
		allNear(t, must(Mul(nil, a, must(Inverse(nil, a)))), Identity(n), 34)
		allNear(t, must(Solve(nil, a, product)), b, 34)
		agree(t, must(Det(nil, product)), must(Det(nil, a)).Mul(must(Det(nil, b))), 33)
	}
}

func TestScaleChangesNothing(t *testing.T) {
	r := seeded()
	for i := range 48 {
		n, step := 2+i%12, []int{60, 9000}[i/24]
		a, rows, columns := fractions(r, n, n, i%5 == 0), powers(r, n, step), powers(r, n, step)
		allAgree(t, rescale(must(Inverse(nil, rescale(a, rows, columns))), columns, rows), must(Inverse(nil, a)), 25)
	}
}

func TestElementsOfUnrelatedSizes(t *testing.T) {
	r := seeded()
	for i := range 40 {
		n := 2 + i%4
		checkAgainstRationals(t, build(n, n, func(_, _ int) num.Complex {
			return num.Real(num.New(r.Int64N(199)-99, 100*r.IntN(3)))
		}), 38)
	}
}

func TestRoundedProductsOfLowRank(t *testing.T) {
	r := seeded()
	for i := range 240 {
		n := 2 + i%11
		rank := 1 + r.IntN(n-1)
		a := must(Mul(nil, fractions(r, n, rank, i%5 == 0), fractions(r, rank, n, false)))
		a = rescale(a, powers(r, n, i%3*60), powers(r, n, i%2*60))
		checkSingular(t, a)
		if got := must(Rank(nil, a)); got != rank {
			t.Fatalf("matrix %d has rank %d, want %d", i, got, rank)
		}
	}
}

func TestSolveNeedsMatchingHeights(t *testing.T) {
	if _, err := Solve(nil, Identity(2), New(3, 1)); !fault.Is(err, fault.DimMismatch) {
		t.Errorf("got %v", err)
	}
}

func TestBreak(t *testing.T) {
	var stop fault.Breaker
	stop.Break()
	for _, n := range []int{3, 30} {
		a := fractions(seeded(), n, n, false)
		_, detErr := Det(&stop, a)
		_, inverseErr := Inverse(&stop, a)
		_, refErr := Ref(&stop, a)
		for _, err := range []error{detErr, inverseErr, refErr} {
			if !fault.Is(err, fault.Break) {
				t.Errorf("order %d: got %v", n, err)
			}
		}
	}
}

func TestSparseMatricesKeepTheirZeros(t *testing.T) {
	r := seeded()
	for i := range 200 {
		n := 3 + i%10
		a := build(n, n, func(_, _ int) num.Complex { return quotient((r.IntN(7)-3)*r.IntN(2), 1) })
		want, det := exactRref(a, Identity(n), n)
		divide := func(m Matrix) Matrix {
			return build(n, n, func(i, j int) num.Complex { return m.Row(i)[j].Div(quotient((i+3)*(j+3), 1)) })
		}
		rows, columns := powers(r, n, i%3*60), powers(r, n, i%3*60)
		if b := rescale(divide(a), rows, columns); det.IsZero() {
			checkSingular(t, b)
		} else {
			allAgree(t, divide(rescale(must(Inverse(nil, b)), columns, rows)), want, 25)
		}
	}
}

func TestAFewHugeElements(t *testing.T) {
	r := seeded()
	for range 6 {
		checkAgainstRationals(t, build(9, 9, func(_, _ int) num.Complex {
			return num.Real(num.New(r.Int64N(199)-99, r.IntN(12)/11*60-1))
		}), 25)
	}
}
