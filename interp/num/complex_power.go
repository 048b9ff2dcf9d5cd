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
// beside the other, because the angle is that near an axis, is 0. Like Root and
// LogBase, it applies Limit to its arguments.
func (z Complex) Pow(w Complex) (Complex, error) {
	z, w, err := limitBoth(z, w)
	switch {
	case err != nil:
		return Complex{}, err
	case z.IsZero():
		return zeroToComplex(w)
	case w.IsZero():
		return Real(One), nil
	case z == Real(E):
		return w.Exp()
	case w == Real(Two):
		return z.Mul(z), nil
	case w == Real(Half):
		return z.Sqrt()
	case z.IsReal() && w.IsReal():
		if p, err := Pow(z.Re, w.Re); err == nil {
			return Real(p), nil
		}
	}
	if n, ok := w.Re.Int(); ok && w.IsReal() && w.Re.IsInt() && -maxSquaredPower <= n && n <= maxSquaredPower {
		if p := z.wide().pow(n); p.isBalanced() || z.Re.IsZero() {
			return p.dec(), nil
		}
	}
	if p, ok := widePower(z, w.wide()); ok {
		return p, nil
	}
	return bigPower(z, w.Re.Rem(Int(4)).BigFloat(basePrec), w.big)
}

// widePower returns z^w for z ≠ 0, unless wide is too narrow for that.
func widePower(z Complex, w wideComplex) (Complex, bool) {
	const largestExp = 6 // an exponent magnifies the error of the logarithm
	log := z.ln()
	if !w.re.below(largestExp) || !w.im.below(largestExp) || log.re.isZero() { // which may hide dust
		return Complex{}, false
	}
	log = log.mul(w)
	quadrant, rest := log.im.mul(perRightAngle).nearest()
	sin, cos := sinCos(quadrant, rest.mul(rightAngle))
	p := wideComplex{cos, sin}.times(exp(log.re))
	return p.dec(), p.isBalanced()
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
	z, n, err := limitBoth(z, n)
	switch {
	case err != nil:
		return Complex{}, err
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
	if p, ok := widePower(z, n.wide().inverse()); ok {
		return p, nil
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
