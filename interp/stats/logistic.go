package stats

import (
	"math"

	"zerocalc/interp/num"
)

// The logistic curves with a > 0, which are S-shaped, and those with a < 0.
var sigmoid, hyperbolic = logisticShape(1), logisticShape(-1)

// logisticShape returns 1/(1+sign·e^-z).
func logisticShape(sign int64) *shape {
	return &shape{
		free: level, pole: sign < 0,
		rough: func(z float64) (g, slope, bend float64) {
			e := float64(sign) * math.Exp(min(-z, 700))
			g = 1 / (1 + e)
			slope = e * g * g
			return g, slope, slope * (1 - 2*g)
		},
		precise: func(z num.Dec) (g, slope num.Dec) {
			e := num.Exp(z.Neg()).Mul(num.Int(sign))
			if below := num.One.AddRaw(e); !below.IsZero() {
				g = num.One.Div(below)
			}
			return g, e.Mul(g).Mul(g)
		},
	}
}

// Logistic fits y = c/(1+a·e^(-bx)) by least squares. It gives a < 0 if such a
// curve fits best and has no pole among the data.
func (p Pairs) Logistic() (Fit, error) {
	f, err := p.newCurveFit(sigmoid.free)
	if err != nil {
		return Fit{}, err
	}
	few := f.cloud.thinned(500)
	guesses := append(few.logisticStarts(sigmoid), few.logisticStarts(hyperbolic)...)
	if err := few.descendAll(p.X.stop, guesses); err != nil {
		return Fit{}, err
	}
	c, err := f.settle(best(guesses, 12), "the data do not level off as a logistic curve does")
	if err != nil {
		return Fit{}, err
	}
	a, err := factor(c.at[shift].Neg())
	if c.shape == hyperbolic {
		a = a.Neg()
	}
	return Fit{Coefficients: []num.Dec{a, c.at[rate], c.at[height]}, Residuals: c.residuals}.trusted(), err
}

// logisticStarts returns the best middle for each steepness, rising and
// falling. The middles tried are at the data, and to both sides of them.
func (c cloud) logisticStarts(s *shape) []guess {
	middles := []float64{-4, -2, -1.4, -1.1, -0.6, -0.3, 0, 0.3, 0.6, 1.1, 1.4, 2, 4}
	for _, d := range c.thinned(20) {
		middles = append(middles, d.x)
	}
	var starts []guess
	for steepness := 0.25; steepness < 300; steepness *= 2 {
		for _, b := range []float64{steepness, -steepness} {
			var row []guess
			for _, middle := range middles {
				row = append(row, c.project(s, b, -b*middle))
			}
			starts = append(starts, best(row, 1)...)
		}
	}
	return best(starts, 6)
}
