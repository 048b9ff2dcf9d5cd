package num

import (
	"math/bits"

	"zerocalc/interp/fault"
)

var (
	errZeroToZero     = fault.New(fault.Domain, "0 to the power 0 has no value")
	errZeroToNegative = fault.New(fault.DivideByZero, "0 to a negative power divides by 0")
	errFractionalPow  = fault.New(fault.NonReal, "a negative number to a fractional power is not real")
	errZerothRoot     = fault.New(fault.Domain, "there is no 0th root")
	errEvenRoot       = fault.New(fault.NonReal, "only an odd root of a negative number is real")
)

// maxSquaredPower bounds the powers that are taken by repeated squaring.
const maxSquaredPower = 1 << 12

// Pow returns x^y. It saturates, for Limit to report. It takes E to be e, so
// Pow(E, y) is Exp(y).
func Pow(x, y Dec) (Dec, error) {
	switch {
	case x.IsZero():
		return zeroTo(y)
	case x == E:
		return Exp(y), nil
	case y.mid|y.top&^signBit == 0 && y.lo <= maxSquaredPower:
		return x.powInt(int(y.lo) * y.Sign()), nil
	case x.negative():
		n, ok := y.NearInt()
		if !ok {
			return Dec{}, errFractionalPow
		}
		return exp(x.Abs().ln().mul(n.wide())).dec().negIf(n.isOdd()), nil
	case y == Half:
		return x.Sqrt(), nil
	}
	return exp(x.ln().mul(y.wide())).dec(), nil
}

func zeroTo(y Dec) (Dec, error) {
	switch {
	case y.IsZero():
		return Dec{}, errZeroToZero
	case y.negative():
		return Dec{}, errZeroToNegative
	}
	return Dec{}, nil
}

// isOdd needs an integer.
func (x Dec) isOdd() bool { return x.exp() <= 0 && !x.Rem(Two).IsZero() }

// powInt needs x ≠ 0.
func (x Dec) powInt(n int) Dec {
	negative := x.negative() && n&1 != 0
	switch {
	case n == 2:
		return x.Mul(x)
	case n >= 0 && x.isWord() && bits.Len64(x.lo)*n <= 192:
		p := u192{w0: 1}
		for range n {
			p = p.mul64(x.lo)
		}
		return fit(p, x.exp()*n, negative)
	}
	return x.coef().wide().pow(n).negIf(negative).decScaled(x.exp() * n)
}

// Root returns the nth root of x. An odd root of a negative number is real.
func Root(x, n Dec) (Dec, error) {
	switch {
	case n.IsZero():
		return Dec{}, errZerothRoot
	case x.IsZero():
		return zeroTo(n)
	case !x.negative():
		return exp(x.ln().div(n.wide())).dec(), nil
	}
	if whole, ok := n.NearInt(); ok && whole.isOdd() {
		return exp(x.Abs().ln().div(whole.wide())).dec().Neg(), nil
	}
	if power, ok := One.Div(n).NearInt(); ok { // a half root is a square
		return Pow(x, power)
	}
	return Dec{}, errEvenRoot
}
