package num

import "zerocalc/interp/fault"

var (
	errAcoshDomain = fault.New(fault.Domain, "an inverse hyperbolic cosine needs a number of at least 1")
	errAtanhDomain = fault.New(fault.Domain, "an inverse hyperbolic tangent needs a number strictly between -1 and 1")
)

// Sinh returns the hyperbolic sine. It saturates, as Cosh does.
func Sinh(x Dec) Dec {
	sinh, _ := sinhCosh(x.wide())
	return sinh.dec()
}

// Cosh returns the hyperbolic cosine.
func Cosh(x Dec) Dec {
	_, cosh := sinhCosh(x.wide())
	return cosh.dec()
}

// Tanh returns the hyperbolic tangent.
func Tanh(x Dec) Dec {
	m := expm1(x.Abs().wide().shift(1))
	return m.div(m.add(wideOne.shift(1))).negIf(x.negative()).dec()
}

// Asinh returns the inverse hyperbolic sine.
func Asinh(x Dec) Dec { return asinh(x.wide()).dec() }

// Acosh returns the inverse hyperbolic cosine. Dust below 1 is ignored.
func Acosh(x Dec) (Dec, error) {
	over := onePlus(x.Neg()).neg()
	switch {
	case !over.negative():
		return log1p(over.add(over.mul(onePlus(x)).sqrt())).dec(), nil
	case x.CmpLoose(One) == 0:
		return Dec{}, nil
	}
	return Dec{}, errAcoshDomain
}

// Atanh returns the inverse hyperbolic tangent.
func Atanh(x Dec) (Dec, error) {
	size := x.Abs()
	if size.Cmp(One) >= 0 {
		return Dec{}, errAtanhDomain
	}
	return log1p(size.wide().shift(1).div(onePlus(size.Neg()))).shift(-1).negIf(x.negative()).dec(), nil
}

func sinhCosh(x wide) (sinh, cosh wide) {
	m := expm1(x.abs())
	rising := m.add(wideOne)
	falling := wideOne.div(rising)
	return m.add(m.mul(falling)).shift(-1).negIf(x.negative()), rising.add(falling).shift(-1)
}

func asinh(x wide) wide {
	square := x.square()
	return log1p(x.abs().add(square.div(wideOne.add(wideOne.add(square).sqrt())))).negIf(x.negative())
}
