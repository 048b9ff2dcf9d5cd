package stats

import (
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// trustedDigits is how many digits a coefficient keeps after logarithms or
// iteration. The rest are noise, without which an exact fit is exact.
const trustedDigits = 32

// InterceptFirst fits y = a+bx.
func (p Pairs) InterceptFirst() (Fit, error) {
	fit, err := p.Polynomial(1)
	slices.Reverse(fit.Coefficients)
	return fit, err
}

// Logarithmic fits y = a+b·ln(x).
func (p Pairs) Logarithmic() (fit Fit, err error) {
	if p.X, err = p.X.logarithms("X"); err != nil {
		return fit, err
	}
	fit, err = p.InterceptFirst()
	return fit.trusted(), err
}

// Exponential fits y = a·b^x, as a line through x and ln(y).
func (p Pairs) Exponential() (Fit, error) {
	fit, err := p.growth()
	if err != nil {
		return fit, err
	}
	fit.Coefficients[1], err = factor(fit.Coefficients[1])
	return fit.trusted(), err
}

// Power fits y = a·x^b, as a line through ln(x) and ln(y).
func (p Pairs) Power() (fit Fit, err error) {
	if p.X, err = p.X.logarithms("X"); err != nil {
		return fit, err
	}
	fit, err = p.growth()
	return fit.trusted(), err
}

// growth fits y = a·e^(bx).
func (p Pairs) growth() (fit Fit, err error) {
	ys := p.Y.values
	if p.Y, err = p.Y.logarithms("Y"); err != nil {
		return fit, err
	}
	if fit, err = p.InterceptFirst(); err != nil {
		return fit, err
	}
	for i, logRatio := range fit.Residuals {
		if err := p.X.stop.Check(); err != nil {
			return fit, err
		}
		fit.Residuals[i] = ys[i].Mul(num.Expm1(logRatio.Neg())).Neg()
	}
	fit.Coefficients[0], err = factor(fit.Coefficients[0])
	return fit, err
}

// factor returns e^x, if a variable can hold it.
func factor(x num.Dec) (num.Dec, error) {
	power, err := num.Exp(x).Limit()
	if err != nil || power.IsZero() {
		return power, degenerate("a coefficient is out of range; measure X from a nearer origin or in another unit")
	}
	return power, nil
}

func (s Sample) logarithms(list string) (Sample, error) {
	logs := make([]num.Dec, len(s.values))
	for i, x := range s.values {
		err := s.stop.Check()
		if err != nil {
			return s, err
		}
		if logs[i], err = num.Ln(x); err != nil {
			return s, fault.Newf(fault.Domain, "this fit takes the logarithm of %s, and element %d is not above 0", list, i+1)
		}
	}
	s.values = logs
	return s, nil
}

func (f Fit) trusted() Fit {
	for i, c := range f.Coefficients {
		f.Coefficients[i] = c.RoundSig(trustedDigits)
	}
	return f
}
