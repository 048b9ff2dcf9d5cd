package bigmath

import "math/big"

// Exp returns e^x: +Inf or 0 if that is beyond a Float's range.
func Exp(x *big.Float, prec uint) *big.Float {
	if Exponent(x) > 31 {
		return newFloat(prec).SetMantExp(newFloat(prec).SetInt64(1), x.Sign()*2*big.MaxExp)
	}
	work := prec + guard
	log2 := ln2.at(work)
	n, r := Nearest(newFloat(work).Quo(x, log2))
	y := plusOne(expm1NearZero(r.Mul(r, log2), work), prec)
	return y.SetMantExp(y, int(n.Int64()))
}

// expm1NearZero halves x, sums the series, and doubles back.
func expm1NearZero(x *big.Float, prec uint) *big.Float {
	halvings := max(0, Exponent(x)-3*smallExponent(prec))
	h := newFloat(prec).Set(x)
	h.SetMantExp(h, -halvings)
	y, t, two := factorialSeries(h, h, 1), newFloat(prec), integer(2)
	for range halvings {
		y.Mul(y, t.Add(y, two))
	}
	return y
}

// Log returns the natural logarithm of x > 0.
func Log(x *big.Float, prec uint) *big.Float {
	work := prec + guard
	m := new(big.Float)
	exp := x.MantExp(m)
	if m.Cmp(big.NewFloat(0.75)) < 0 { // keep m near 1, so that nothing cancels
		m.SetMantExp(m, 1)
		exp--
	}
	y, twos := logNearOne(m.Sub(m, integer(1)), work), ln2.at(work)
	return newFloat(prec).Add(y, twos.Mul(twos, integer(exp)))
}

// Log1p returns ln(1+x), for x > -1.
func Log1p(x *big.Float, prec uint) *big.Float {
	if Exponent(x) < 0 {
		return logNearOne(x, prec+guard).SetPrec(prec)
	}
	return Log(plusOne(x, prec+guard), prec)
}

// logNearOne returns ln(1+x): it takes square roots of 1+x, and then uses
// ln(1+x) = 2·atanh(x/(2+x)).
func logNearOne(x *big.Float, prec uint) *big.Float {
	u, roots := newFloat(prec).Set(x), 0
	for ; Exponent(u) > smallExponent(prec); roots++ {
		t := plusOne(u, prec)
		u.Quo(u, plusOne(t.Sqrt(t), prec))
	}
	u.SetMantExp(u, -1)
	u.Quo(u, plusOne(u, prec))
	y := oddSeries(u, newFloat(prec).Mul(u, u))
	return y.SetMantExp(y, roots+1)
}
