package num

import (
	"fmt"
	"testing"

	"zerocalc/interp/fault"
	"zerocalc/interp/num/bigmath"
)

// outcome shows a result, or the name of its error.
func outcome[T Dec | Complex](x T, err error) string {
	if err != nil {
		return string(fault.Of(err).Name)
	}
	return fmt.Sprint(x)
}

func TestConstants(t *testing.T) {
	one := One.BigFloat(64)
	checkShown(t, []shown{
		{widePi.sub(wideFromBig(bigmath.Pi(256))).below(-189), "true"},
		{wideLn2.sub(wideFromBig(bigmath.Log1p(one, 256))).below(-191), "true"},
		{wideOne.div(perLn10).sub(wideFromBig(bigmath.Log(Ten.BigFloat(64), 256))).below(-186), "true"},
		{widePi.dec() == Pi, "true"},
		{Exp(One) == E, "true"},
	})
}

func TestExactPowersAndLogarithms(t *testing.T) {
	checkShown(t, []shown{
		{outcome(Log10(Int(1000))), "3"},
		{outcome(Log10(dec("1e-32767"))), "-32767"},
		{outcome(LogBase(Int(8), Two)), "3"},
		{outcome(LogBase(Int(125), Int(5))), "3"},
		{outcome(Ln(One)), "0"},
		{outcome(Ln(E)), "1"},
		{Exp(Zero), "1"},
		{outcome(Pow(Int(4), Half)), "2"},
		{outcome(Pow(Int(16), dec("-0.75"))), "0.125"},
		{outcome(Pow(Int(26), Int(28))), "4161536836220038342098551818958537752576"},
		{outcome(Pow(Int(5), Int(58))), "3.469446951953614188823848962783813476563e+40"}, // a tie
		{outcome(Pow(Ten, Int(-30000))), "1e-30000"},
		{outcome(Pow(Int(-1), dec("1e39").Add(One))), "-1"},
		{outcome(Pow(Int(-1), dec("1e30000"))), "1"},
		{outcome(Pow(Int(-8), One.Div(Int(3)).Mul(Int(3)))), "-8"},
		{outcome(Pow(Zero, Half)), "0"},
		{outcome(Pow(Int(-7), Zero)), "1"},
		{outcome(Pow(Two, dec("-1e30"))), "0"},
		{outcome(Root(Int(-27), Int(3))), "-3"},
		{outcome(Root(Int(32), Int(-5))), "0.5"},
		{outcome(Root(Int(-3), Half)), "9"},
		{Exp(dec("-1e99")), "0"},
	})
}

func TestExactAngles(t *testing.T) {
	checkShown(t, []shown{
		{Sin(Int(30), Degree), "0.5"},
		{Cos(Int(-240), Degree), "-0.5"},
		{Sin(dec("9e300"), Degree), "0"},
		{Cos(One.Div(Int(3)).Mul(Int(270)), Degree), "0"},
		{Sin(Int(300), Grad), "-1"},
		{outcome(Tan(Int(45), Degree)), "1"},
		{Sin(Pi, Radian), "0"},
		{Cos(Pi.Div(Two), Radian), "0"},
		{Cos(Pi.Mul(Int(1000001)), Radian), "-1"},
		{Sin(dec("1e-30000"), Radian), "1e-30000"},
		{outcome(Acos(Half, Degree)), "60"},
		{outcome(Asin(One.Neg(), Degree)), "-90"},
		{outcome(Acos(One.AddRaw(dec("1e-39")), Radian)), "0"},
		{Atan2(One, One.Neg(), Degree), "135"},
		{Atan2(Zero, One.Neg(), Radian) == Pi, "true"},
		{Atan2(Zero, Zero, Radian), "0"},
		{ConvertAngle(Int(180), Degree, Radian) == Pi, "true"},
		{ConvertAngle(Pi, Radian, Degree), "180"},
		{ConvertAngle(Pi.Div(Two), Radian, Degree), "90"},
		{ConvertAngle(Int(50), Grad, Degree), "45"},
		{Polar(Two, Int(90), Degree), "{0 2}"},
		{Sin(dec("1e32767"), Radian), "0.5090018770201158995794766357265309820708"},
	})
}

func TestRealErrors(t *testing.T) {
	minusOne := One.Neg()
	checkShown(t, []shown{
		{outcome(Ln(Zero)), "DOMAIN"},
		{outcome(Ln(minusOne)), "NONREAL ANS"},
		{outcome(Log1p(minusOne)), "DOMAIN"},
		{outcome(Log10(minusOne)), "NONREAL ANS"},
		{outcome(LogBase(Two, One)), "DIVIDE BY 0"},
		{outcome(LogBase(Two, Zero)), "DOMAIN"},
		{outcome(LogBase(Two, minusOne)), "NONREAL ANS"},
		{outcome(Pow(Zero, Zero)), "DOMAIN"},
		{outcome(Pow(Zero, minusOne)), "DIVIDE BY 0"},
		{outcome(Pow(minusOne, Half)), "NONREAL ANS"},
		{outcome(value(Pow(Two, dec("1e30"))).Limit()), "OVERFLOW"},
		{outcome(Exp(dec("1e99")).Limit()), "OVERFLOW"},
		{outcome(Factorial(1 << 62).Limit()), "OVERFLOW"},
		{outcome(Root(Two, Zero)), "DOMAIN"},
		{outcome(Root(minusOne, Two)), "NONREAL ANS"},
		{outcome(Tan(Pi.Div(Two), Radian)), "DOMAIN"},
		{outcome(Tan(Int(-270), Degree)), "DOMAIN"},
		{outcome(Asin(Two, Radian)), "DOMAIN"},
		{outcome(Acos(Two.Neg(), Radian)), "DOMAIN"},
		{outcome(Acosh(Half)), "DOMAIN"},
		{outcome(Acosh(Two.Neg())), "DOMAIN"},
		{outcome(Atanh(One)), "DOMAIN"},
	})
}

func complexOf(re, im string) Complex { return Complex{dec(re), dec(im)} }

func TestExactComplex(t *testing.T) {
	i, piI := Complex{Im: One}, Complex{Im: Pi}
	power := func(z Complex, w string) string { return outcome(z.Pow(Real(dec(w)))) }
	cubeRoot := value(Real(Int(-8)).Pow(Real(One.Div(Int(3)))))
	checkShown(t, []shown{
		{outcome(complexOf("-3", "4").Sqrt()), "{1 2}"},
		{outcome(Real(Int(-4)).Sqrt()), "{0 2}"},
		{power(Real(Int(-4)), "0.5"), "{0 2}"},
		{power(Real(Int(-4)), "1.5"), "{0 -8}"},
		{power(Real(Int(-4)), "0.25"), "{1 1}"},
		{power(i, "2"), "{-1 0}"},
		{power(i, "-1"), "{0 -1}"},
		{power(i, "1e30000"), "{1 0}"},
		{power(i, "1000000000000000000000000000000000000003"), "{0 -1}"},
		{power(complexOf("1", "1"), "8"), "{16 0}"},
		{power(complexOf("0.1", "-0.1"), "6"), "{0 0.000008}"},
		{power(complexOf("2", "1"), "3"), "{2 11}"},
		{power(complexOf("-1", "1e-50"), "3"), "{-1 3e-50}"},
		{value(cubeRoot.Pow(Real(Int(3)))).IsReal(), "true"},
		{outcome(complexOf("2", "11").Root(Real(Int(3)))), "{2 1}"},
		{outcome(Real(Int(-8)).Root(Real(Int(3)))), "{-2 0}"},
		{outcome(Real(Int(-4)).Root(Real(Int(4)))), "{1 1}"},
		{outcome(piI.Exp()), "{-1 0}"},
		{outcome(Real(E).Pow(piI)), "{-1 0}"},
		{value(i.Pow(i)).IsReal(), "true"},
		{value(Real(One.Neg()).Ln()) == piI, "true"},
		{value(complexOf("0.6", "0.8").Ln()).Re, "0"},
		{value(complexOf("1", "1e-300").Ln()).Re, "5e-601"},
		{outcome(complexOf("0", "2").LogBase(complexOf("1", "1"))), "{2 0}"},
		{outcome(Real(One.Neg()).LogBase(i)), "{2 0}"},
		{outcome(piI.Cosh()), "{-1 0}"},
	})
}

func TestComplexErrors(t *testing.T) {
	i := Complex{Im: One}
	checkShown(t, []shown{
		{outcome(Complex{}.Ln()), "DOMAIN"},
		{outcome(Complex{}.Log10()), "DOMAIN"},
		{outcome(i.LogBase(Real(One))), "DIVIDE BY 0"},
		{outcome(Complex{}.Pow(i)), "DOMAIN"},
		{outcome(Complex{}.Pow(complexOf("-1", "1"))), "DIVIDE BY 0"},
		{outcome(Real(Two).Pow(complexOf("0", "1e5000"))), "DOMAIN"},
		{outcome(value(complexOf("1", "1").Pow(Real(dec("1e30000")))).Limit()), "OVERFLOW"},
		{outcome(i.Root(Complex{})), "DOMAIN"},
		{outcome(i.Atan()), "DOMAIN"},
		{outcome(Real(One).Atanh()), "DOMAIN"},
		{outcome(Real(Pi.Div(Two)).Tan()), "DOMAIN"},
		{outcome(Complex{Im: Pi.Div(Two)}.Tanh()), "DOMAIN"},
	})
}

// The ends of the range, and beyond, give a well-formed number or an error.
func TestExtremeArguments(t *testing.T) {
	extremes := []Dec{
		Zero, One, One.Neg(), Half, dec("0.6"), dec("0.8"), One.AddRaw(dec("1e-39")), dec("1e900"), dec("-1e9"),
		dec("-9.9e32767"), dec("1e-32767"), huge, One.Div(huge).Neg(),
	}
	r := seeded()
	pick := func() Dec { return extremes[r.IntN(len(extremes))] }
	check := func(name string, x Dec, err error) {
		if fault.Is(err, fault.Unknown) || !wellFormed(x) {
			t.Errorf("%s gave %v, %v", name, x, err)
		}
	}
	for range 100 {
		z, w := Complex{pick(), pick()}, Complex{pick(), pick()}
		for name, f := range realFunctions {
			x, err := f(z.Re, z.Im)
			check(fmt.Sprint(name, z), x, err)
		}
		for name, f := range complexFunctions {
			if name != "cdiv" || !w.IsZero() {
				p, err := f(z, w)
				check(fmt.Sprint(name, z, w), p.Re, err)
				check(fmt.Sprint(name, z, w), p.Im, err)
			}
		}
	}
}
