package stats

import "zerocalc/interp/num"

// Point is a place in the plane.
type Point struct{ X, Y num.Dec }

// MedianMedian fits y = ax+b to the medians of the left, middle and right
// thirds of the points, and returns those three too. The outer thirds are of
// one size, and points with equal x stay in the order of the lists.
func (p Pairs) MedianMedian() (fit Fit, summary [3]Point, err error) {
	three := num.Int(3)
	switch {
	case !p.X.IsCounted():
		return fit, summary, degenerate("this fit needs frequencies that are integers")
	case p.X.n.Cmp(three) < 0:
		return fit, summary, degenerate("this fit needs at least 3 points")
	}
	order, err := p.X.order()
	if err != nil {
		return fit, summary, err
	}
	outer := p.X.n.Div(three).Round(0)
	cuts := [...]num.Dec{num.Zero, outer, p.X.n.Sub(outer), p.X.n}
	for k := range summary {
		if summary[k], err = p.medians(order, cuts[k], cuts[k+1]); err != nil {
			return fit, summary, err
		}
	}
	run := summary[2].X.Sub(summary[0].X)
	if run.IsZero() {
		return fit, summary, degenerate("the left and right thirds of the points have the same median X")
	}
	a := summary[2].Y.Sub(summary[0].Y).Div(run)
	var sumX, sumY num.Dec
	for _, point := range summary {
		sumX, sumY = sumX.Add(point.X), sumY.Add(point.Y)
	}
	b := sumY.Sub(a.Mul(sumX)).Div(three)
	fit.Coefficients = []num.Dec{a, b}
	for i, x := range p.X.values {
		fit.Residuals = append(fit.Residuals, num.Dot([]num.Dec{p.Y.values[i], a, b}, []num.Dec{num.One, x.Neg(), num.One.Neg()}))
	}
	return fit, summary, nil
}

// medians summarises the points between two ranks.
func (p Pairs) medians(order []int, from, to num.Dec) (point Point, err error) {
	weights := make([]num.Dec, len(p.X.weights))
	var passed num.Dec
	for _, i := range order {
		start := num.Max(passed, from)
		passed = passed.Add(p.X.weights[i])
		weights[i] = num.Max(num.Zero, num.Min(passed, to).Sub(start))
	}
	p.X.weights, p.X.n = weights, to.Sub(from)
	p.Y.weights, p.Y.n = weights, p.X.n
	if point.X, err = p.X.Median(); err != nil {
		return point, err
	}
	point.Y, err = p.Y.Median()
	return point, err
}
