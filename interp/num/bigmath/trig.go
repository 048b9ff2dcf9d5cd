package bigmath

import "math/big"

// SinCos returns the sine and cosine of x radians.
func SinCos(x *big.Float, prec uint) (sin, cos *big.Float) {
	work := prec + guard
	quadrant, r := Reduce(x, work)
	// Third the angle, sum the series, and come back by sin 3a = 3s - 4s³.
	thirds := 0
	for ; Exponent(r) > 2*smallExponent(work); thirds++ {
		r.Quo(r, integer(3))
	}
	t := newFloat(work).Mul(r, r)
	sin = factorialSeries(r, t.Neg(t), 2)
	for range thirds {
		t.SetMantExp(t.Mul(sin, sin), 2)
		sin.Mul(sin, t.Sub(integer(3), t))
	}
	cos = plusOne(t.Neg(t.Mul(sin, sin)), work)
	cos.Sqrt(cos)
	for range quadrant {
		sin, cos = cos, sin.Neg(sin)
	}
	return sin.SetPrec(prec), cos.SetPrec(prec)
}

// Reduce writes x as r plus a number of right angles, with |r| ≤ π/4. It
// returns that number modulo 4, and r to prec bits.
func Reduce(x *big.Float, prec uint) (quadrant int, r *big.Float) {
	if Exponent(x) < 0 {
		return 0, newFloat(prec).Set(x)
	}
	for spare := 2 * guard; ; spare *= 2 {
		work := prec + uint(Exponent(x)+spare)
		right := Pi(work)
		right.SetMantExp(right, -1)
		n, rest := Nearest(newFloat(work).Quo(x, right))
		if Exponent(rest) > guard-spare { // else too much has cancelled
			return int(n.And(n, big.NewInt(3)).Int64()), newFloat(prec).Mul(rest, right.SetPrec(prec+guard))
		}
	}
}

// Atan returns the arctangent of x, in radians.
func Atan(x *big.Float, prec uint) *big.Float {
	work := prec + guard
	u, halvings := newFloat(work).Set(x), 0
	if Exponent(u) > int(work) { // as good as infinite, and its square could overflow
		u.SetMantExp(u, int(work)-Exponent(u))
	}
	for ; Exponent(u) > smallExponent(work); halvings++ {
		t := plusOne(newFloat(work).Mul(u, u), work)
		u.Quo(u, plusOne(t.Sqrt(t), work))
	}
	z := newFloat(work).Mul(u, u)
	y := oddSeries(u, z.Neg(z))
	return y.SetMantExp(y, halvings).SetPrec(prec)
}
