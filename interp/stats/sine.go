package stats

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

var wave = &shape{
	free: parameters,
	rough: func(z float64) (g, slope, bend float64) {
		sin, cos := math.Sincos(z)
		return sin, cos, -sin
	},
	precise: func(z num.Dec) (g, slope num.Dec) { return num.Sin(z, num.Radian), num.Cos(z, num.Radian) },
}

// Sine fits y = a·sin(bx+c)+d by least squares, in radians, with a > 0, b > 0
// and c in (-π, π]. It needs two points to a cycle, and of curves that fit
// alike it gives the slowest.
func (p Pairs) Sine() (Fit, error) {
	f, err := p.newCurveFit(wave.free)
	if err != nil {
		return Fit{}, err
	}
	guesses, err := f.cloud.sineGuesses(p.X.stop)
	if err != nil {
		return Fit{}, err
	}
	c, err := f.settle(guesses, "the data show no wave with more than two points to a cycle")
	if err != nil {
		return Fit{}, err
	}
	a, b, phase := c.at[height], c.at[rate], c.at[shift]
	if isNegative(b) {
		a, b, phase = a.Neg(), b.Neg(), phase.Neg()
	}
	if isNegative(a) {
		a, phase = a.Neg(), phase.Add(num.Pi)
	}
	phase = principal(phase, num.One.Add(b.Mul(p.X.size())))
	return Fit{Coefficients: []num.Dec{a, b, phase, c.at[level]}, Residuals: c.residuals}.trusted(), nil
}

// principal brings an angle into (-π, π]. Its rounding is that of a number as
// large as scale.
func principal(angle, scale num.Dec) num.Dec {
	turn := num.Pi.Mul(num.Two)
	angle = angle.Sub(angle.Div(turn).Round(0).Mul(turn))
	if dropDust(angle.Abs().Sub(num.Pi), scale, trustedDigits).IsZero() {
		return num.Pi
	}
	return dropDust(angle, scale, trustedDigits)
}

// sineGuesses returns the likely waves, the likeliest first.
func (c cloud) sineGuesses(stop *fault.Breaker) ([]guess, error) {
	const searchWork = 3e7 // rates times dots
	even, fastest := c.rateLimits()
	step := min(0.5, max(0.05, fastest/2000))
	few := c.thinned(max(200, int(searchWork*step/fastest)))
	guesses, err := few.scan(stop, step, fastest)
	if err != nil {
		return nil, err
	}
	guesses = best(guesses, 16)
	if err := few.descendAll(stop, guesses); err != nil {
		return nil, err
	}
	guesses = slices.DeleteFunc(guesses, func(g guess) bool { return math.Abs(g.at[rate]) > fastest })
	// A wave that only the closer points can resolve must fit better by a
	// margin, because a few points match some fast wave by chance.
	margin := 1 + 400/math.Pow(float64(len(c)), 2)
	score := func(g guess) float64 {
		if math.Abs(g.at[rate]) > even {
			return margin * max(g.misfit, 1e-20)
		}
		return max(g.misfit, 1e-20)
	}
	slices.SortFunc(guesses, func(a, b guess) int {
		return cmp.Or(cmp.Compare(float32(score(a)), float32(score(b))), cmp.Compare(math.Abs(a.at[rate]), math.Abs(b.at[rate])))
	})
	return guesses, nil
}

// rateLimits returns the rate that has two points to a cycle at the mean gap,
// and the fastest to try, which allows for points in clusters.
func (c cloud) rateLimits() (even, fastest float64) {
	var gaps []float64
	for i, d := range c[1:] {
		if gap := d.x - c[i].x; gap > 0 {
			gaps = append(gaps, gap)
		}
	}
	slices.Sort(gaps)
	even = math.Pi * float64(len(gaps)) / 2
	return even, min(max(even, math.Pi/gaps[len(gaps)/2]), even+2000)
}

// scan fits a wave at each multiple of step, and returns those that fit better
// than their neighbours.
func (c cloud) scan(stop *fault.Breaker, step, fastest float64) ([]guess, error) {
	turns := make([]complex128, len(c))
	for i, d := range c {
		turns[i] = cmplx.Rect(1, step*d.x)
	}
	phasors := slices.Clone(turns)
	var dips []guess
	last, falling := guess{misfit: math.Inf(1)}, false
	for b := step; b < fastest; b += step {
		if err := stop.Check(); err != nil {
			return nil, err
		}
		next := c.waveAt(b, phasors)
		if falling && next.misfit >= last.misfit {
			dips = append(dips, last)
		}
		last, falling = next, next.misfit < last.misfit
		for i := range phasors {
			phasors[i] *= turns[i]
		}
	}
	if falling {
		dips = append(dips, last)
	}
	return dips, nil
}

// waveAt fits a sine, a cosine and a level, given e^(ibx) at each dot.
func (c cloud) waveAt(b float64, phasors []complex128) guess {
	var n, sumS, sumC, sumY, ss, sc, sy, cy, yy float64
	for i, d := range c {
		sin, cos := imag(phasors[i]), real(phasors[i])
		ws, wc, wy := d.weight*sin, d.weight*cos, d.weight*d.y
		n, sumS, sumC, sumY = n+d.weight, sumS+ws, sumC+wc, sumY+wy
		ss, sc, sy, cy, yy = ss+ws*sin, sc+ws*cos, sy+wy*sin, cy+wy*cos, yy+wy*d.y
	}
	k, ok := matrix{{n}, {sumS, ss}, {sumC, sc, n - ss}}.solve(3, vector{sumY, sy, cy})
	if !ok {
		return guess{misfit: math.Inf(1)}
	}
	at := vector{math.Hypot(k[1], k[2]), b, math.Atan2(k[2], k[1]), k[0]}
	return guess{wave, at, (yy - k[0]*sumY - k[1]*sy - k[2]*cy) / n}
}
