package stats

import (
	"math"
	"math/rand/v2"
	"testing"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

var fits = map[string]func(Pairs) (Fit, error){
	"line":     Pairs.InterceptFirst,
	"quartic":  func(p Pairs) (Fit, error) { return p.Polynomial(4) },
	"power":    Pairs.Power,
	"logistic": Pairs.Logistic,
	"sine":     Pairs.Sine,
	"medians": func(p Pairs) (Fit, error) {
		fit, _, err := p.MedianMedian()
		return fit, err
	},
}

// noisy returns n points that suit the named fit.
func noisy(name string, n int) (xs, ys []num.Dec) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range n {
		x := 1 + 20*float64(i)/float64(n)
		y := 1 + 50/(1+30*math.Exp(-0.4*x))
		if name == "sine" {
			y = 9 + 5*math.Sin(1.3*x+1)
		}
		xs, ys = append(xs, num.FromFloat(x).Round(6)), append(ys, num.FromFloat(y+random.Float64()).Round(3))
	}
	return xs, ys
}

func fitted(tb testing.TB, name string, xs, ys, counts []num.Dec) Fit {
	tb.Helper()
	pairs, err := NewPairs(nil, xs, ys, counts)
	if err != nil {
		tb.Fatal(err)
	}
	fit, err := fits[name](pairs)
	if err != nil {
		tb.Fatalf("%s: %v", name, err)
	}
	return fit
}

func TestAFrequencyIsARepeat(t *testing.T) {
	for name := range fits {
		xs, ys := noisy(name, 30)
		var counts, allX, allY []num.Dec
		for i := range xs {
			counts = append(counts, num.Int(int64(i%4)))
			for range i % 4 {
				allX, allY = append(allX, xs[i]), append(allY, ys[i])
			}
		}
		want := fitted(t, name, allX, allY, nil).Coefficients
		for k, got := range fitted(t, name, xs, ys, counts).Coefficients {
			if got.RoundSig(28).Cmp(want[k].RoundSig(28)) != 0 {
				t.Errorf("%s: coefficient %d is %v with frequencies, and %v with repeats", name, k, got, want[k])
			}
		}
	}
}

func TestEveryFitBreaks(t *testing.T) {
	var stop fault.Breaker
	stop.Break()
	for name, fit := range fits {
		xs, ys := noisy(name, 30)
		pairs, _ := NewPairs(&stop, xs, ys, nil)
		if _, err := fit(pairs); !fault.Is(err, fault.Break) {
			t.Errorf("%s: got %v, want a break", name, err)
		}
	}
}

func TestLineSums(t *testing.T) {
	pairs, _ := NewPairs(nil, []num.Dec{num.Ten, num.Int(20), num.Int(30)}, []num.Dec{num.Half, num.New(4, -1), num.Zero}, nil)
	line, err := pairs.Line()
	if err != nil {
		t.Fatal(err)
	}
	for want, got := range map[string]num.Dec{"-0.025": line.Slope, "0.8": line.Intercept, "200": line.Sxx, "0.015": line.ResidualSquares} {
		if got.Cmp(num.MustParse(want)) != 0 {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func BenchmarkFit100000(b *testing.B) {
	for name := range fits {
		xs, ys := noisy(name, 100000)
		b.Run(name, func(b *testing.B) {
			for range b.N {
				fitted(b, name, xs, ys, nil)
			}
		})
	}
}
