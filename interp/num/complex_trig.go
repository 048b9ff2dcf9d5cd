package num

import "zerocalc/interp/fault"

// The inverse functions follow Kahan's "Branch Cuts for Complex Elementary
// Functions", whose formulas do not cancel. On a cut they take the value that
// is continuous counter-clockwise: Asin(2) is π/2-1.317i.

var (
	errAtanPole  = fault.New(fault.Domain, "i and -i have no inverse tangent")
	errAtanhPole = fault.New(fault.Domain, "1 and -1 have no inverse hyperbolic tangent")
	errTanhPole  = fault.New(fault.Domain, "an odd multiple of πi/2 has no hyperbolic tangent")
)

func (z Complex) timesI() Complex { return Complex{z.Im.Neg(), z.Re} }

func (z Complex) overI() Complex { return Complex{z.Im, z.Re.Neg()} }

// Sin returns the sine. It saturates and never fails, like Cos, Sinh and Cosh.
func (z Complex) Sin() (Complex, error) {
	sin, cos := sinCos(reduceRadians(z.Re))
	sinh, cosh := sinhCosh(z.Im.wide())
	return wideComplex{sin.mul(cosh), cos.mul(sinh)}.dec(), nil
}

// Cos returns the cosine.
func (z Complex) Cos() (Complex, error) {
	sin, cos := sinCos(reduceRadians(z.Re))
	sinh, cosh := sinhCosh(z.Im.wide())
	return wideComplex{cos.mul(cosh), sin.mul(sinh).neg()}.dec(), nil
}

// Tan returns the tangent.
func (z Complex) Tan() (Complex, error) {
	sin, cos := sinCos(reduceRadians(z.Re))
	sinh, cosh := sinhCosh(z.Im.wide())
	norm := wideComplex{cos, sinh}.norm()
	if norm.isZero() {
		return Complex{}, errTanPole
	}
	return wideComplex{sin.mul(cos), sinh.mul(cosh)}.times(wideOne.div(norm)).dec(), nil
}

// Sinh returns the hyperbolic sine.
func (z Complex) Sinh() (Complex, error) {
	w, err := z.timesI().Sin()
	return w.overI(), err
}

// Cosh returns the hyperbolic cosine.
func (z Complex) Cosh() (Complex, error) { return z.timesI().Cos() }

// Tanh returns the hyperbolic tangent.
func (z Complex) Tanh() (Complex, error) {
	w, err := z.timesI().Tan()
	if err != nil {
		return Complex{}, errTanhPole
	}
	return w.overI(), nil
}

// arcRoots returns √(1-z) and √(1+z), and the imaginary part of Asin(z). As in
// the real functions, dust beyond ±1 is ignored.
func (z Complex) arcRoots() (minus, plus wideComplex, im wide) {
	x, y := z.Re, z.Im.wide()
	if size := x.Abs(); z.IsReal() && size.CmpLoose(One) == 0 {
		x = Min(size, One).negIf(x.negative())
	}
	minus = wideComplex{onePlus(x.Neg()), y.neg()}.sqrt()
	plus = wideComplex{onePlus(x), y}.sqrt()
	return minus, plus, asinh(minus.re.mul(plus.im).sub(minus.im.mul(plus.re)))
}

// Asin returns the inverse sine. It never fails, like Acos, Asinh and Acosh.
func (z Complex) Asin() (Complex, error) {
	minus, plus, im := z.arcRoots()
	return wideComplex{atan2(z.Re.wide(), minus.mul(plus).re), im}.dec(), nil
}

// Acos returns the inverse cosine.
func (z Complex) Acos() (Complex, error) {
	minus, plus, im := z.arcRoots()
	return wideComplex{atan2(minus.re, plus.re).shift(1), im.neg()}.dec(), nil
}

// Atan returns the inverse tangent.
func (z Complex) Atan() (Complex, error) {
	w, err := z.timesI().Atanh()
	if err != nil {
		return Complex{}, errAtanPole
	}
	return w.overI(), nil
}

// Asinh returns the inverse hyperbolic sine.
func (z Complex) Asinh() (Complex, error) {
	w, err := z.timesI().Asin()
	return w.overI(), err
}

// Acosh returns the inverse hyperbolic cosine.
func (z Complex) Acosh() (Complex, error) {
	if z.IsReal() {
		if x, err := Acosh(z.Re); err == nil {
			return Real(x), nil
		}
	}
	w, err := z.Acos()
	return Complex{w.Im.Abs(), w.Re.negIf(z.Im.negative())}, err
}

// Atanh returns the inverse hyperbolic tangent.
func (z Complex) Atanh() (Complex, error) {
	if z.Re.negative() {
		w, err := z.Neg().Atanh()
		return w.Neg(), err
	}
	w := z.wide()
	distance := wideComplex{onePlus(z.Re.Neg()), w.im}.norm()
	if distance.isZero() {
		return Complex{}, errAtanhPole
	}
	re := log1p(w.re.shift(2).div(distance)).shift(-2)
	im := atan2(w.im.shift(1), z.normLessOne().neg()).shift(-1)
	return wideComplex{re, im.negIf(z.IsReal())}.dec(), nil
}
