package dist

import (
	"math/big"
	"sync"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/num/bigmath"
)

const (
	// gammaBits and stirlingTerms give ln Γ to 85 places from bigStirlingFrom
	// up, which leaves 40 digits beside its zeros.
	gammaBits       = 384
	stirlingTerms   = 30
	bigStirlingFrom = 100
	// stirlingFrom is where the series is as accurate as a Dec.
	stirlingFrom = 20
)

// Gamma returns Γ(x) to 40 digits. It is DOMAIN at 0 and the negative integers,
// and it saturates, for Limit to report.
func Gamma(x num.Dec) (num.Dec, error) {
	if n, ok := x.Int(); ok && x.IsInt() && n > 0 {
		return num.Factorial(n - 1), nil
	}
	log, err := bigLogGamma(x)
	if err != nil {
		return num.Zero, err
	}
	size := num.Exp(num.FromBigFloat(log))
	if max(size.Magnitude(), -size.Magnitude()) < infinity.Magnitude() && !size.IsZero() {
		size = num.FromBigFloat(bigmath.Exp(log, gammaBits))
	}
	if x.Sign() < 0 && less(x.Rem(num.Two).Abs(), one) {
		return size.Neg(), nil
	}
	return size, nil
}

func newFloat() *big.Float { return new(big.Float).SetPrec(gammaBits) }

func bigLogGamma(x num.Dec) (*big.Float, error) {
	if x.Sign() > 0 {
		return logGammaPositive(x.BigFloat(gammaBits)), nil
	}
	if x.IsInt() {
		return nil, fault.New(fault.Domain, "the gamma function has no value at 0 or a negative integer")
	}
	// Γ(x)Γ(1-x) = π/sin(πx).
	pi := bigmath.Pi(gammaBits)
	sin, _ := bigmath.SinCos(newFloat().Mul(pi, x.Rem(one).Abs().BigFloat(gammaBits)), gammaBits)
	log := bigmath.Log(newFloat().Quo(pi, sin), gammaBits)
	return newFloat().Sub(log, logGammaPositive(newFloat().Sub(big.NewFloat(1), x.BigFloat(gammaBits)))), nil
}

// logGammaPositive steps x up to where Stirling's series holds. It changes x.
func logGammaPositive(x *big.Float) *big.Float {
	steps, unit := newFloat().SetInt64(1), big.NewFloat(1)
	for from := big.NewFloat(bigStirlingFrom); x.Cmp(from) < 0; x.Add(x, unit) {
		steps.Mul(steps, x)
	}
	sum := newFloat().Sub(x, big.NewFloat(0.5))
	sum.Mul(sum, bigmath.Log(x, gammaBits)).Sub(sum, x)
	root := newFloat().Sqrt(newFloat().Mul(bigmath.Pi(gammaBits), big.NewFloat(2)))
	sum.Add(sum, bigmath.Log(root.Quo(root, steps), gammaBits))
	power, square := newFloat().Set(x), newFloat().Mul(x, x)
	for _, c := range bigStirlingSeries() {
		sum.Add(sum, newFloat().Quo(c, power))
		power.Mul(power, square)
	}
	return sum
}

// bigStirlingSeries holds B(2k)/(2k(2k-1)), with the Bernoulli numbers B made
// from the tangent numbers.
var bigStirlingSeries = sync.OnceValue(func() (series [stirlingTerms]*big.Float) {
	var tangent [stirlingTerms]big.Int
	for k := range tangent {
		tangent[k].MulRange(1, int64(k))
	}
	for k := range tangent {
		for j := k; k > 0 && j < stirlingTerms; j++ {
			carried := new(big.Int).Mul(&tangent[j-1], big.NewInt(int64(j-k)))
			tangent[j].Mul(&tangent[j], big.NewInt(int64(j-k+2))).Add(&tangent[j], carried)
		}
		power := newFloat().SetMantExp(newFloat().SetInt64(1), 2*k+2)
		divisor := newFloat().Sub(power, big.NewFloat(1))
		divisor.Mul(divisor, power).Mul(divisor, big.NewFloat(float64((2*k+1)*(1-k%2*2))))
		series[k] = newFloat().Quo(newFloat().SetInt(&tangent[k]), divisor)
	}
	return series
})

var stirlingSeries = sync.OnceValue(func() (series [stirlingTerms]num.Dec) {
	for k, c := range bigStirlingSeries() {
		series[k] = num.FromBigFloat(c)
	}
	return series
})

// stirlingError returns ln Γ(a) less Stirling's (a-½)ln a - a + ½ln 2π.
func stirlingError(a num.Dec) num.Dec {
	sum, x := num.Zero, a
	if from := whole(stirlingFrom); less(a, from) {
		steps := one
		for ; less(x, from); x = x.AddRaw(one) {
			steps = steps.Mul(x)
		}
		sum = x.SubRaw(num.Half).Mul(ln(x)).SubRaw(a.SubRaw(num.Half).Mul(ln(a))).SubRaw(x.SubRaw(a)).SubRaw(ln(steps))
	}
	power := one.Div(x)
	square := power.Mul(power)
	for _, c := range stirlingSeries() {
		term := c.Mul(power)
		if negligible(term, one) {
			break
		}
		sum, power = sum.AddRaw(term), power.Mul(square)
	}
	return sum
}
