package num

// Arg returns the angle of z, in (-π, π]. The angle of 0 is 0.
func (z Complex) Arg(a Angle) Dec { return Atan2(z.Im, z.Re, a) }

// Polar returns the number of modulus r and angle theta.
func Polar(r, theta Dec, a Angle) Complex { return polar(r.wide(), theta, a) }

func polar(r wide, theta Dec, a Angle) Complex {
	sin, cos := sinCos(a.reduce(theta))
	return wideComplex{cos, sin}.times(r).dec()
}

// Sqrt returns the principal square root. It never fails.
func (z Complex) Sqrt() (Complex, error) {
	switch {
	case !z.IsReal():
		return z.wide().sqrt().dec(), nil
	case z.Re.negative():
		return Complex{Im: z.Re.Neg().Sqrt()}, nil
	}
	return Real(z.Re.Sqrt()), nil
}

// Exp returns e^z. It saturates, and never fails.
func (z Complex) Exp() (Complex, error) { return polar(exp(z.Re.wide()), z.Im, Radian), nil }

// Ln returns the principal natural logarithm.
func (z Complex) Ln() (Complex, error) {
	if z.IsZero() {
		return Complex{}, errLogZero
	}
	return z.ln().dec(), nil
}

// Log10 returns the principal logarithm to base 10.
func (z Complex) Log10() (Complex, error) {
	if z.IsZero() {
		return Complex{}, errLogZero
	}
	return z.ln().times(perLn10).dec(), nil
}

// LogBase returns Ln(z)/Ln(b).
func (z Complex) LogBase(b Complex) (Complex, error) {
	z, b, err := limitBoth(z, b)
	if err == nil {
		err = checkLogBase(z, b)
	}
	if err != nil {
		return Complex{}, err
	}
	if b.IsReal() && !b.Re.negative() {
		return z.ln().times(wideOne.div(b.Re.ln())).dec(), nil
	}
	return bigLogBase(z, b), nil
}

// ln needs z ≠ 0.
func (z Complex) ln() wideComplex {
	w := z.wide()
	angle := atan2(w.im, w.re)
	if z.Re.IsZero() || z.Im.IsZero() {
		return wideComplex{z.Abs().ln(), angle}
	}
	if over := z.normLessOne(); over.below(-1) {
		return wideComplex{log1p(over).shift(-1), angle}
	}
	return wideComplex{ln(w.norm()).shift(-1), angle}
}

// normLessOne returns |z|²-1, accurately near the unit circle too. A point that
// is off the circle only by dust is on it.
func (z Complex) normLessOne() wide {
	if over := z.wide().norm().sub(wideOne); !over.below(seriesExp) {
		return over
	}
	x, y := z.sortedParts()
	short := x.SubRaw(One) // exact
	sum, exp := dot([]Dec{short, short, y}, []Dec{x, One, y})
	return sum.scale(exp)
}

// sortedParts returns the sizes of the two parts.
func (z Complex) sortedParts() (larger, smaller Dec) {
	x, y := z.Re.Abs(), z.Im.Abs()
	return Max(x, y), Min(x, y)
}
