package num

import (
	"math/big"

	"zerocalc/interp/fault"
	"zerocalc/interp/num/bigmath"
)

var (
	errZeroToImaginary = fault.New(fault.Domain, "0 to an imaginary power has no value")
	errPowerAngle      = fault.New(fault.Domain, "the exponent is too large to find the angle of the result")
)

// Pow returns the principal value of z^w. It saturates. A part that is dust
// beside the other, because the angle is that near an axis, is 0.
func (z Complex) Pow(w Complex) (Complex, error) {
	switch {
	case z.IsZero():
		return zeroToComplex(w)
	case w.IsZero():
		return Real(One), nil
	case z == Real(E):
		return w.Exp()
	case w == Real(Two):
		return z.Mul(z), nil
	case z.IsReal() && w.IsReal():
		if p, err := Pow(z.Re, w.Re); err == nil {
			return Real(p), nil
		}
	}
	if w == Real(Half) {
		return z.Sqrt()
	}
	if n, ok := w.Re.Int(); ok && w.IsReal() && w.Re.IsInt() && -maxSquaredPower <= n && n <= maxSquaredPower {
		if p := z.wide().pow(n); p.isBalanced() || z.Re.IsZero() {
			return p.dec(), nil
		}
	}
	return bigPower(z, w.Re.Rem(Int(4)).BigFloat(basePrec), w.big)
}

// isBalanced reports whether neither part can have lost much by cancellation.
func (z wideComplex) isBalanced() bool {
	const loss = affordableLoss / 2 // the rest is for the squarings
	return !z.re.below(z.im.exp()-loss) && !z.im.below(z.re.exp()-loss)
}

func zeroToComplex(w Complex) (Complex, error) {
	if w.Re.IsZero() && !w.IsReal() {
		return Complex{}, errZeroToImaginary
	}
	_, err := zeroTo(w.Re)
	return Complex{}, err
}

// Root returns the principal nth root, except that an odd root of a negative
// number is real.
func (z Complex) Root(n Complex) (Complex, error) {
	switch {
	case n.IsZero():
		return Complex{}, errZerothRoot
	case z.IsZero():
		return zeroToComplex(n)
	case n == Real(Two):
		return z.Sqrt()
	case n.IsReal() && z.IsReal():
		if root, err := Root(z.Re, n.Re); err == nil {
			return Real(root), nil
		}
	}
	if w := Real(One).Div(n); w.Re.Magnitude() >= Precision && n.IsReal() {
		return z.Pow(w) // an integer, which only Pow can reduce
	}
	inverse := func(prec uint) bigComplex { return Real(One).big(prec).quo(n.big(prec)) }
	return bigPower(z, inverse(maxPrec).re, inverse)
}

const (
	// basePrec leaves a wide's worth of bits after any cancellation that is not dust.
	basePrec = 448
	// maxPrec bounds the time of a power. It allows angles of over 1e1000.
	maxPrec = 4096
)

// bigPower returns z^w for z ≠ 0. exponent gives w at any precision, and
// residue is its real part modulo 4.
//
// With ln z = L + i(δ + qπ/2), the angle of the result in right angles is
// q·Re w + (δ·Re w + L·Im w)/(π/2). The first term is reduced on its own, so
// that a tiny δ survives: (-1+1e-50i)^3 keeps its imaginary part.
func bigPower(z Complex, residue *big.Float, exponent func(prec uint) bigComplex) (Complex, error) {
	for prec := uint(basePrec); ; {
		w, log := exponent(prec), z.bigLn(prec)
		growth, decay := product(w.re, log.modulus), product(w.im, log.angle())
		logSize := wideFromBig(sumOf(growth, new(big.Float).Neg(decay)))
		if !logSize.below(saturatedExp) {
			return Real(exp(logSize).dec()), nil
		}
		byOffset, byModulus := product(w.re, log.offset), product(w.im, log.modulus)
		needed := uint(basePrec - 64 + max(0, largestExponent(growth, decay, byOffset, byModulus)))
		switch {
		case needed > maxPrec:
			return Complex{}, errPowerAngle
		case needed > prec:
			prec = needed + 1
			continue
		}
		right := bigRightAngle(prec)
		axis, lean := nearestAxis(product(residue, big.NewFloat(float64(log.quadrant))))
		quadrant, rest := nearestAxis(lean, byOffset.Quo(byOffset, right), byModulus.Quo(byModulus, right))
		sin, cos := sinCos(axis+quadrant, wideFromBig(rest).mul(rightAngle))
		return wideComplex{cos, sin}.times(exp(logSize)).dec(), nil
	}
}

// nearestAxis adds up angles, given in right angles, and splits the sum into a
// whole number modulo 4 and a rest. A rest that is dust or noise is 0.
func nearestAxis(angles ...*big.Float) (quadrant int, rest *big.Float) {
	const snapExp, noiseExp = 40, 192 - basePrec - 64 // 2^40 is about 1e12
	n, rest := bigmath.Nearest(sumOf(angles...))
	if size := largestExponent(angles...); bigmath.Exponent(rest) < min(size, 0)+noiseExp ||
		size <= snapExp && isBigDust(rest, angles...) {
		rest.SetInt64(0)
	}
	return int(n.And(n, big.NewInt(3)).Int64()), rest
}
