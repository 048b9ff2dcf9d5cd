package linalg

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"zerocalc/interp/num"
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(3, 12)) }

func build(rows, columns int, element func(i, j int) num.Complex) Matrix {
	m := New(rows, columns)
	for k := range m.Elements {
		m.Elements[k] = element(k/columns, k%columns)
	}
	return m
}

func quotient(n, d int) num.Complex { return num.Real(num.Int(int64(n)).Div(num.Int(int64(d)))) }

// integers returns a matrix of integers from -most to most.
func integers(r *rand.Rand, rows, columns, most int) Matrix {
	return build(rows, columns, func(_, _ int) num.Complex { return quotient(r.IntN(2*most+1)-most, 1) })
}

// fractions returns a matrix whose elements are rounded to 40 digits.
func fractions(r *rand.Rand, rows, columns int, withImaginary bool) Matrix {
	part := func() num.Dec { return quotient(r.IntN(2e6)-1e6, 1e5+r.IntN(1e6)).Re }
	return build(rows, columns, func(_, _ int) num.Complex {
		if withImaginary {
			return num.Complex{Re: part(), Im: part()}
		}
		return num.Real(part())
	})
}

// rescale multiplies row i by 10^rows[i], and column j by 10^columns[j].
func rescale(m Matrix, rows, columns []int) Matrix {
	return build(m.Rows, m.Columns, func(i, j int) num.Complex {
		return m.Row(i)[j].Mul(num.Real(num.One.Scale(rows[i] + columns[j])))
	})
}

func powers(r *rand.Rand, n, step int) []int {
	exponents := make([]int, n)
	for i := range exponents {
		exponents[i] = (r.IntN(3) - 1) * step
	}
	return exponents
}

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

// exactRref reduces the real matrix [a b] in rational numbers. It returns the
// columns from first on, and the determinant of a if that is square.
func exactRref(a, b Matrix, first int) (Matrix, num.Dec) {
	rows := make([][]*big.Rat, a.Rows)
	for i := range rows {
		for _, z := range slices.Concat(a.Row(i), b.Row(i)) {
			rows[i] = append(rows[i], z.Re.Rat())
		}
	}
	det, k := big.NewRat(1, 1), 0
	for column := range a.Columns {
		offset := slices.IndexFunc(rows[k:], func(row []*big.Rat) bool { return row[column].Sign() != 0 })
		if offset < 0 {
			det.SetInt64(0)
			continue
		}
		if offset > 0 {
			swap(rows, k, k+offset)
			det.Neg(det)
		}
		det.Mul(det, rows[k][column])
		exactPivot(rows, k, column)
		k++
	}
	return build(a.Rows, len(rows[0])-first, func(i, j int) num.Complex { return num.Real(num.FromRat(rows[i][first+j])) }), num.FromRat(det)
}

func exactPivot(rows [][]*big.Rat, k, column int) {
	reciprocal := new(big.Rat).Inv(rows[k][column])
	for _, x := range rows[k] {
		x.Mul(x, reciprocal)
	}
	for i, row := range rows {
		if factor := new(big.Rat).Set(row[column]); i != k {
			for j, x := range row {
				x.Sub(x, new(big.Rat).Mul(factor, rows[k][j]))
			}
		}
	}
}

// exactly is more digits than a number has.
const exactly = 100

// agree fails unless got has so many digits of want. A wanted 0 must be 0.
func agree(t *testing.T, got, want num.Complex, digits int) {
	t.Helper()
	if num.Hypot(got.Re.SubRaw(want.Re), got.Im.SubRaw(want.Im)).Cmp(want.Abs().Scale(-digits)) > 0 {
		t.Fatalf("got %v, want %v to %d digits", got, want, digits)
	}
}

func allAgree(t *testing.T, got, want Matrix, digits int) {
	t.Helper()
	if got.Rows != want.Rows || got.Columns != want.Columns {
		t.Fatalf("got %d×%d, want %d×%d", got.Rows, got.Columns, want.Rows, want.Columns)
	}
	for i, z := range want.Elements {
		agree(t, got.Elements[i], z, digits)
	}
}

// allNear fails unless got has so many decimal places of want.
func allNear(t *testing.T, got, want Matrix, places int) {
	t.Helper()
	for i, z := range want.Elements {
		if got.Elements[i].Sub(z).Abs().Cmp(num.One.Scale(-places)) > 0 {
			t.Fatalf("element %d is %v, want %v", i, got.Elements[i], z)
		}
	}
}
