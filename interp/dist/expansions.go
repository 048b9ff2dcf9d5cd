package dist

import "zerocalc/interp/num"

// suitsSeries reports whether the terms of series soon fall by half or more.
func (p point) suitsSeries(l local) bool {
	return !less(num.Half, l.x) && less(l.n.Mul(l.x), num.Max(whole(12), half(p.a)))
}

// series returns the tail below the point as a hypergeometric series, whose
// terms are all positive.
func (p point) series(l local) num.Dec {
	sum, term := one, one
	for top, bottom := l.n, p.a; !negligible(term, sum); top = top.AddRaw(one) {
		bottom = bottom.AddRaw(one)
		term = term.Mul(top).Mul(l.x).Div(bottom)
		sum = sum.AddRaw(term)
	}
	return p.density().Mul(sum).Div(p.a)
}

// suitsFraction reports whether fraction ends within a few hundred terms. The
// point must be below the peak, by three deviations if the parameters are large.
func (l local) suitsFraction() bool {
	return l.slope.Sign() >= 0 && !less(l.n.Mul(l.y), num.Two) &&
		(less(l.bend, whole(2000)) || less(l.bend.Mul(whole(9)), l.slope.Mul(l.slope)))
}

// fraction returns the tail below the point by the continued fraction of
// DiDonato and Morris, which takes the slope whole and so cancels nothing. It is
// summed by Steed's method.
func (p point) fraction(l local) num.Dec {
	lead, stride := l.slope.AddRaw(one), one.AddRaw(l.y)
	sum := p.a.Mul(lead).Div(p.a.AddRaw(one))
	term, d := sum, num.Zero
	for k := 0; !negligible(term, sum); k++ {
		before, m := whole(k), whole(k+1)
		odd := p.a.AddRaw(whole(2*k + 1))
		xOdd := l.x.Div(odd)
		shared := m.Mul(p.b.SubRaw(m)).Mul(xOdd)
		top := p.a.AddRaw(before).Mul(l.n.AddRaw(before)).Mul(shared).Mul(xOdd)
		bottom := p.a.AddRaw(m).Mul(lead.AddRaw(m.Mul(stride))).Div(odd.AddRaw(num.Two)).AddRaw(m).AddRaw(shared)
		carried := top.Mul(d)
		d = one.Div(bottom.AddRaw(carried))
		if k == 0 {
			term = top.Mul(d)
		} else {
			term = term.Mul(carried).Mul(d).Neg()
		}
		sum = sum.AddRaw(term)
	}
	return p.density().Div(sum)
}
