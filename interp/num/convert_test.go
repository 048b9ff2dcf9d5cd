package num

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"
)

func TestConversionsReadBack(t *testing.T) {
	r := seeded()
	for range rounds / 4 {
		x := awkward(r)
		var text Dec
		if err := text.UnmarshalText(value(x.MarshalText())); err != nil {
			t.Fatal(err)
		}
		for i, back := range []Dec{text, FromRat(x.Rat()), FromBigFloat(x.BigFloat(200))} {
			if back.Cmp(x) != 0 {
				t.Fatalf("conversion %d turned %v into %v", i, x, back)
			}
		}
		if got, want := x.BigInt(), new(big.Int).Quo(x.Rat().Num(), x.Rat().Denom()); got.Cmp(want) != 0 {
			t.Fatalf("BigInt(%v) = %v", x, got)
		}
		f := value(strconv.ParseFloat(x.String(), 64))
		if math.Nextafter(x.Float(), f) != f || value(strconv.ParseFloat(FromFloat(f).String(), 64)) != f {
			t.Fatalf("%v: Float is %v, and FromFloat of that %v", x, x.Float(), FromFloat(f))
		}
	}
}

func TestLongNumbersRoundAsAPD(t *testing.T) {
	r := seeded()
	for range rounds / 4 {
		head, _ := awkward(r).Digits()
		tail, _ := awkward(r).Digits()
		want, _, err := reference(Precision).NewFromString(head + tail)
		if err != nil {
			t.Fatal(err)
		}
		n, _ := new(big.Int).SetString(head+tail, 10)
		agree(t, FromBig(n), want, "FromBig "+head+tail)
		agree(t, dec(head+"."+tail+"e"+strconv.Itoa(len(tail))), want, "Parse "+head+tail)
	}
}

func TestTextAndRange(t *testing.T) {
	checkShown(t, []shown{
		{dec("-12.5e-3"), "-0.0125"},
		{dec("+.5"), "0.5"},
		{dec("5.E2"), "500"},
		{dec("-0.0"), "0"},
		{dec("0." + strings.Repeat("0", 5000) + "15"), "1.5e-5001"},
		{dec("1e99999999999999999999999"), "1e+1000000000"},
		{dec("1e-99999999999999999999999"), "0"},
		{Int(math.MinInt64), "-9223372036854775808"},
		{FromFloat(0.1), "0.1"},
		{FromFloat(math.NaN()), "0"},
		{FromFloat(math.Inf(-1)), "-1e+1000000000"},
		{huge.Float(), "+Inf"},
		{dec("1e-400").Float(), "0"},
		{outcome(dec("9.99e32767").Limit()), "9.99e+32767"},
		{outcome(dec("-1e32768").Limit()), "OVERFLOW"},
		{outcome(Pi.Scale(32768).Limit()), "OVERFLOW"},
		{outcome(dec("1e-32767").Limit()), "1e-32767"},
		{outcome(dec("9.9e-32768").Limit()), "0"},
	})
	for _, s := range []string{"", ".", "-", "e5", "1e", "1e+", "1.2.3", "1 ", "--1", "0x1", "1e2.5", "NaN"} {
		if got := outcome(Parse(s)); got != "SYNTAX" {
			t.Errorf("Parse(%q) gave %s", s, got)
		}
	}
}
