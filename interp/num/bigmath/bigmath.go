// Package bigmath computes elementary functions of a big.Float at any precision.
//
// Each function takes its argument as exact, leaves it unchanged, and returns a
// new Float of prec bits that is right to about its last bit, however small the
// result. Arguments must be finite. Each reduces its argument and sums a Taylor
// series, which suits precisions up to some thousands of bits; Pi is fast far
// beyond that. All are safe for concurrent use.
package bigmath

import (
	"math"
	"math/big"
)

// guard is the number of extra bits that absorb rounding errors.
const guard = 64

func newFloat(prec uint) *big.Float { return new(big.Float).SetPrec(prec) }

func integer(n int) *big.Float { return new(big.Float).SetInt64(int64(n)) }

// Exponent returns the e for which 2^(e-1) ≤ |x| < 2^e, and a very low number for 0.
func Exponent(x *big.Float) int {
	if x.Sign() == 0 {
		return big.MinExp
	}
	return x.MantExp(nil)
}

// Nearest returns the integer n nearest to x, and x-n exactly.
func Nearest(x *big.Float) (n *big.Int, rest *big.Float) {
	n, _ = x.Int(nil)
	rest = newFloat(x.Prec()).Sub(x, new(big.Float).SetInt(n))
	if Exponent(rest) == 0 { // at least a half
		step := rest.Sign()
		n.Add(n, big.NewInt(int64(step)))
		rest.Sub(rest, integer(step))
	}
	return n, rest
}

// plusOne returns 1+x. Add alone would take time in proportion to x's exponent.
func plusOne(x *big.Float, prec uint) *big.Float {
	switch e := Exponent(x); {
	case e < -int(prec):
		return newFloat(prec).SetInt64(1)
	case e > int(prec):
		return newFloat(prec).Set(x)
	}
	return newFloat(prec).Add(x, integer(1))
}

// smallExponent is the exponent down to which an argument is worth reducing
// before a series takes over.
func smallExponent(prec uint) int { return -int(math.Sqrt(float64(prec))) / 3 }

// factorialSeries returns x·Σ z^k/(step·k+1)!, at x's precision, for a small z.
func factorialSeries(x, z *big.Float, step int) *big.Float {
	sum, term := new(big.Float).Set(x), new(big.Float).Set(x)
	for n := 1 + step; ; n += step {
		divisor := 1
		for k := range step {
			divisor *= n - k
		}
		if term.Quo(term.Mul(term, z), integer(divisor)); negligible(term, sum) {
			return sum
		}
		sum.Add(sum, term)
	}
}

// oddSeries returns x·Σ z^k/(2k+1), at x's precision, for a small z.
func oddSeries(x, z *big.Float) *big.Float {
	sum, power, term := new(big.Float).Set(x), new(big.Float).Set(x), newFloat(x.Prec())
	for n := 3; ; n += 2 {
		if term.Quo(power.Mul(power, z), integer(n)); negligible(term, sum) {
			return sum
		}
		sum.Add(sum, term)
	}
}

func negligible(term, sum *big.Float) bool {
	return term.Sign() == 0 || Exponent(term) < Exponent(sum)-int(sum.Prec())
}
