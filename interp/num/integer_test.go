package num

import (
	"fmt"
	"math"
	"testing"

	"github.com/cockroachdb/apd/v3"
)

func TestRoundingMatchesAPD(t *testing.T) {
	r, exact := seeded(), reference(1000)
	rounded := func(x Dec, places int, mode apd.Rounder) *apd.Decimal {
		c, d := *exact, new(apd.Decimal)
		c.Rounding = mode
		if _, err := c.Quantize(d, toAPD(x), int32(-places)); err != nil {
			t.Fatal(x, err)
		}
		return d
	}
	for range rounds {
		x, places := awkward(r), r.IntN(60)-15
		agree(t, x.Round(places), rounded(x, places, apd.RoundHalfUp), fmt.Sprint("Round ", places), x)

		// The near-integer rule, spelled out.
		nearest := x.Round(0)
		near := x.Rat().IsInt() || x.Magnitude() < 30 && x.Sub(nearest).IsZero()
		if n, ok := x.NearInt(); ok != near || ok && n.Cmp(nearest) != 0 || x.IsInt() != x.Rat().IsInt() {
			t.Fatalf("%v: NearInt is %v, %v, and IsInt is %v", x, n, ok, x.IsInt())
		}
		meant := x
		if near {
			meant = nearest
		}
		var floor, ceil, whole, frac apd.Decimal
		toAPD(meant).Modf(&whole, &frac)
		floor.Set(apply(t, exact.Add, &whole, apd.New(int64(min(frac.Sign(), 0)), 0)))
		ceil.Set(apply(t, exact.Add, &whole, apd.New(int64(max(frac.Sign(), 0)), 0)))
		agree(t, x.Floor(), &floor, "Floor", x)
		agree(t, x.Ceil(), &ceil, "Ceil", x)
		agree(t, x.Trunc(), &whole, "Trunc", x)
		agree(t, x.Frac(), &frac, "Frac", x)
	}
}

func TestIntegerExamples(t *testing.T) {
	asInt := func(s string) string { return fmt.Sprint(dec(s).Int()) }
	checkShown(t, []shown{
		{asInt("-12"), "-12 true"},
		{asInt("2.999999999999999999999999999999999999999"), "3 true"},
		{asInt("2.5"), "0 false"},
		{asInt("1e-50"), "0 false"},
		{asInt("1e30000"), "0 false"},
		{asInt("9223372036854775807"), "9223372036854775807 true"},
		{asInt("9223372036854775808"), "0 false"},
		{asInt("-9223372036854775808"), "-9223372036854775808 true"},
		{fmt.Sprint(Int(7).Scale(3).Int()), "7000 true"},
		{dec("1e39").Add(One).Div(Two).Frac(), "0.5"},
		{dec("-1e-50").Floor(), "-1"},
		{dec("1e50").Round(2), "1e+50"},
		{Pi.Round(math.MinInt), "0"},
		{dec("-99.95").RoundSig(3), "-100"},
		{Pi.RoundSig(10), "3.141592654"},
	})
}

func TestFraction(t *testing.T) {
	fraction := func(x Dec) string { return fmt.Sprint(x.Fraction()) }
	checkShown(t, []shown{
		{fraction(dec("0.156")), "39 250 true"},
		{fraction(Int(-7)), "-7 1 true"},
		{fraction(Zero), "0 1 true"},
		{fraction(dec("1e-12")), "1 1000000000000 true"},
		{fraction(dec("1e-13")), "0 0 false"},
		{fraction(dec("1e-30000")), "0 0 false"},
		{fraction(dec("0.3333333333")), "3333333333 10000000000 true"},
		{fraction(dec("0.33333333333333333333")), "0 0 false"},
		{fraction(dec("-0.33333333333333333333333333333333")), "-1 3 true"},
		{fraction(dec("1e39").Add(One).Div(Two)), "1000000000000000000000000000000000000001 2 true"},
		{fraction(Pi), "0 0 false"},
	})
	r := seeded()
	for range rounds / 10 {
		x := Int(r.Int64N(2e12) - 1e12).Div(Int(1 + r.Int64N(1e12)>>r.IntN(40)))
		if n, d, ok := x.Fraction(); !ok || n.Div(d).Cmp(x) != 0 {
			t.Fatalf("Fraction(%v) = %v/%v, %v", x, n, d, ok)
		}
	}
}
