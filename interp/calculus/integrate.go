package calculus

import (
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

const (
	firstPanels = 8
	// emptyPanels puts the nodes under 1/1000 of the interval apart.
	emptyPanels = 80
	maxPanels   = 40_000
	maxRounds   = 1000

	// Refinement ends when the doubt is so many digits below the value or,
	// where the value cancels, below the mass. On a smooth function the
	// true error is about the square of the doubt.
	valueDigits, massDigits = 14, 26
	// leastDigits will do when refinement can go no further.
	leastDigits = 11
)

var errDiverges = fault.New(fault.Tolerance, "the integral does not converge")

// quadrature is one integration, from lo up to hi.
type quadrature struct {
	sampler
	lo, hi num.Dec
	panels int // how many have been measured
}

// Integrate returns the integral of f from a to b, by adaptive Gauss–Legendre
// quadrature. f may be undefined at single points, but not along a stretch.
// The error is TOL NOT MET if 10 digits cannot be had.
func Integrate(f Func, a, b num.Dec) (num.Dec, error) {
	switch a.CmpLoose(b) {
	case 0:
		return num.Zero, nil
	case 1:
		area, err := Integrate(f, b, a)
		return area.Neg(), err
	}
	q := quadrature{sampler: sampler{f: f}, lo: a, hi: b}
	total := q.refine(q.survey())
	switch {
	case q.err != nil:
		return num.Zero, q.err
	case negligible(total.doubt, total.value, leastDigits):
		return tidy(total), nil
	case negligible(total.doubt, total.mass, valueDigits) && negligible(total.value, total.doubt, -1):
		return num.Zero, nil
	case negligible(total.doubt, total.mass, massDigits):
		return tidy(total), nil
	}
	return num.Zero, errDiverges
}

// tidy returns the value without rounding dust, and as a short decimal if it
// is one for all that can be told.
func tidy(e estimate) num.Dec {
	value := roundAbove(e.value, e.mass.Scale(-36))
	if short := value.RoundSig(8); distance(short, value).Cmp(e.doubt) <= 0 {
		return short
	}
	return value
}

// scale is the distance over which the function may be expected to change near x.
func (q *quadrature) scale(x num.Dec) num.Dec {
	return num.Min(q.hi.SubRaw(q.lo), larger(x, num.One))
}

// survey returns the first panels. They lie close enough for the flank of a
// narrow peak to show: at all beside an exact fit, and plainly otherwise.
func (q *quadrature) survey() []panel {
	panels := q.cover(firstPanels)
	total := sum(panels)
	if total.mass.IsZero() {
		return q.cover(emptyPanels)
	}
	return q.split(panels, total.mass.Scale(-33))
}

func (q *quadrature) cover(parts int) []panel {
	xs := grid(q.lo, q.hi, parts, ladder(num.Zero, 1, q.hi.SubRaw(q.lo).Scale(-2), 1))
	panels := make([]panel, 0, len(xs))
	left := q.at(q.lo)
	for _, x := range xs[1:] {
		right := q.at(x)
		panels, left = append(panels, q.measure(left, right)), right
	}
	return panels
}

// refine splits the worst panels until the total is good, or cannot get better.
func (q *quadrature) refine(panels []panel) estimate {
	for range maxRounds {
		total := sum(panels)
		var worst, open num.Dec
		for i := range panels {
			if p := &panels[i]; q.divisible(p) {
				worst, open = num.Max(worst, p.doubt), open.AddRaw(p.doubt)
			}
		}
		goal := larger(total.value.Scale(-valueDigits), total.mass.Scale(-massDigits))
		if q.err != nil || q.panels >= maxPanels || total.doubt.Cmp(goal) <= 0 || negligible(open, total.doubt, 1) {
			break
		}
		panels = q.split(panels, worst.Scale(-1))
	}
	return sum(panels)
}

// split cuts in two each panel whose doubt is above a level.
func (q *quadrature) split(panels []panel, level num.Dec) []panel {
	for i := range panels {
		if p := &panels[i]; p.doubt.Cmp(level) > 0 && q.divisible(p) {
			a, b := p.ends[0], p.ends[1]
			middle := q.at(cut(a.x, b.x))
			*p = q.measure(a, middle)
			panels = append(panels, q.measure(middle, b))
		}
	}
	return panels
}

// divisible reports whether a panel's halves would still have distinct nodes
// and, beside a singular point at 0, whether going on could help.
func (q *quadrature) divisible(p *panel) bool {
	a, b := p.ends[0], p.ends[1]
	width := b.x.SubRaw(a.x)
	if a.hole != nil || b.hole != nil {
		return !negligible(width, a.x, 28) && !negligible(width, q.scale(a.x), 40)
	}
	return !negligible(width, a.x, 32)
}

func sum(panels []panel) (total estimate) {
	for i := range panels {
		total = total.plus(panels[i].estimate)
	}
	return total
}
