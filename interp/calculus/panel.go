package calculus

import "zerocalc/interp/num"

// estimate is what is known of an integral.
type estimate struct {
	value num.Dec
	doubt num.Dec // a generous bound on the error
	mass  num.Dec // roughly the integral of |f|
}

func (e estimate) plus(other estimate) estimate {
	return estimate{e.value.AddRaw(other.value), e.doubt.AddRaw(other.doubt), e.mass.AddRaw(other.mass)}
}

// panel is a part of the interval of integration.
type panel struct {
	ends [2]point
	estimate
}

// blindSpot is about the part of a panel between an end and the nearest node.
var blindSpot = num.New(4, -3)

// gaussSum applies the rule from a to b, and returns the values at the nodes
// too. A function that is undefined at a node ends the work.
func (q *quadrature) gaussSum(a, b num.Dec) (e estimate, ys row) {
	g, width := gauss(), b.SubRaw(a)
	for i, t := range &g.nodes {
		p := q.at(a.AddRaw(width.Mul(t)))
		if p.hole != nil {
			q.undefined(p, width)
			return e, ys
		}
		ys[i] = p.y
		e.mass = e.mass.AddRaw(p.y.Abs())
	}
	width = width.Abs()
	e.value = g.weights.dot(&ys).Mul(width)
	e.doubt = larger(g.highest[0].dot(&ys), g.highest[1].dot(&ys)).Mul(width)
	e.mass = e.mass.Mul(width).Div(num.Int(order))
	return e, ys
}

func (q *quadrature) undefined(p point, width num.Dec) {
	switch {
	case q.err != nil:
	case negligible(width, q.scale(p.x), 9): // the search has run into a pole
		q.err = errDiverges
	default:
		q.err = p.hole
	}
}

// measure integrates from a to b.
func (q *quadrature) measure(a, b point) panel {
	q.panels++
	e, ys := q.gaussSum(a.x, b.x)
	p, width := panel{[2]point{a, b}, e}, b.x.SubRaw(a.x)
	for side := range p.ends {
		p.doubt = p.doubt.AddRaw(q.misfit(&p, side, &ys).Mul(width).Mul(blindSpot))
	}
	for side, end := range p.ends {
		if end.hole == nil || !negligible(width, q.scale(end.x), 9) {
			continue
		}
		q.singular = true
		if tail, ok := q.tail(end.x, p.ends[1-side].x); ok && tail.doubt.Cmp(p.doubt) < 0 {
			p.estimate = tail
		}
	}
	return p
}

// misfit returns how far the function strays, at one end of a panel, from the
// polynomial through the nodes. It reveals a jump or a peak that they miss.
func (q *quadrature) misfit(p *panel, side int, ys *row) (misfit num.Dec) {
	g, end := gauss(), p.ends[side]
	inward := p.ends[1-side].x.SubRaw(end.x)
	if end.hole == nil {
		expected := g.ends[side].dot(ys)
		misfit = distance(end.y, expected)
		if gap := misfit.Mul(inward); negligible(p.doubt, gap, 6) && !negligible(gap, p.mass, 30) {
			// A jump exactly at the end does no harm.
			if inside := q.at(end.x.AddRaw(inward.Scale(-30))); inside.hole == nil {
				misfit = distance(inside.y, expected)
			}
		}
		if !end.x.IsZero() && end.x.Cmp(q.lo) != 0 && end.x.Cmp(q.hi) != 0 {
			return misfit
		}
	}
	// The value at the end may be missing, or be the foot of a narrow peak.
	t := num.Min(num.One, q.scale(end.x).Div(inward.Abs())).Scale(-9)
	near := q.at(end.x.AddRaw(inward.Mul(t)))
	if near.hole != nil {
		return misfit
	}
	if side == 1 {
		t = num.One.SubRaw(t)
	}
	weights := g.interpolation(t)
	return num.Max(misfit, distance(near.y, weights.dot(ys)))
}
