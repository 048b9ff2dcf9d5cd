package num

// Complex is a complex number. Its zero value is 0.
type Complex struct{ Re, Im Dec }

// Real returns x as a Complex.
func Real(x Dec) Complex { return Complex{Re: x} }

// IsZero reports whether z is 0.
func (z Complex) IsZero() bool { return z.Re.IsZero() && z.Im.IsZero() }

// IsReal reports whether the imaginary part is 0.
func (z Complex) IsReal() bool { return z.Im.IsZero() }

// Neg returns -z.
func (z Complex) Neg() Complex { return Complex{z.Re.Neg(), z.Im.Neg()} }

// Conj returns the conjugate.
func (z Complex) Conj() Complex { return Complex{z.Re, z.Im.Neg()} }

// Add returns z+w.
func (z Complex) Add(w Complex) Complex { return Complex{z.Re.Add(w.Re), z.Im.Add(w.Im)} }

// Sub returns z-w.
func (z Complex) Sub(w Complex) Complex { return Complex{z.Re.Sub(w.Re), z.Im.Sub(w.Im)} }

// Mul returns z·w. Each part is a Dot: rounded once, and 0 if it cancels to dust.
func (z Complex) Mul(w Complex) Complex {
	switch {
	case w.IsReal():
		return Complex{z.Re.Mul(w.Re), z.Im.Mul(w.Re)}
	case z.IsReal():
		return Complex{z.Re.Mul(w.Re), z.Re.Mul(w.Im)}
	}
	parts := []Dec{z.Re, z.Im}
	return Complex{Dot(parts, []Dec{w.Re, w.Im.Neg()}), Dot(parts, []Dec{w.Im, w.Re})}
}

// Div returns z/w, as accurately as Mul. It panics if w is 0.
func (z Complex) Div(w Complex) Complex {
	if w.IsReal() {
		return Complex{z.Re.Div(w.Re), z.Im.Div(w.Re)}
	}
	parts, divisor := []Dec{z.Re, z.Im}, []Dec{w.Re, w.Im}
	norm, normExp := dot(divisor, divisor)
	re, reExp := dot(parts, divisor)
	im, imExp := dot(parts, []Dec{w.Im.Neg(), w.Re})
	return Complex{re.div(norm).decScaled(reExp - normExp), im.div(norm).decScaled(imExp - normExp)}
}

// Abs returns |z|.
func (z Complex) Abs() Dec { return Hypot(z.Re, z.Im) }

// Hypot returns √(x²+y²).
func Hypot(x, y Dec) Dec {
	switch {
	case y.IsZero():
		return x.Abs()
	case x.IsZero():
		return y.Abs()
	}
	return Complex{x, y}.wide().norm().sqrt().dec()
}

// Limit applies the language's range to each part.
func (z Complex) Limit() (Complex, error) {
	re, err := z.Re.Limit()
	if err != nil {
		return Complex{}, err
	}
	im, err := z.Im.Limit()
	if err != nil {
		return Complex{}, err
	}
	return Complex{re, im}, nil
}
