package calculus

import "zerocalc/interp/num"

// bisections is enough to pin down 40 digits at any magnitude.
const bisections = 200

// boundary closes in on the place where a property stops holding, between a
// point that has it and one that does not, and returns the last such pair.
func (s *sampler) boundary(with, without point, holds func(point) bool, steps int) (_, _ point) {
	for range steps {
		x := bisect(with.x, without.x)
		if s.err != nil || x.Cmp(with.x) == 0 || x.Cmp(without.x) == 0 {
			break
		}
		if p := s.at(x); holds(p) {
			with = p
		} else {
			without = p
		}
	}
	return with, without
}

// bisect returns a point between a and b. Toward 0 it doubles the exponent,
// down to the least that the language has.
func bisect(a, b num.Dec) num.Dec {
	if !a.IsZero() && !b.IsZero() {
		return cut(num.Min(a, b), num.Max(a, b))
	}
	x := a.Add(b)
	nearer, _ := x.Scale(min(x.Magnitude(), -1)).Limit() // it cannot overflow
	return nearer
}

// vanishes reports whether f is as near 0 at p as the digits of x allow: far
// nearer than a little way off. That is not so at a pole, a jump or a near miss.
// Nor is a hole in the curve a root, though an edge of the domain may be.
func (s *sampler) vanishes(p point) bool {
	defined := false
	for _, step := range []num.Dec{p.x.Neg(), p.x} {
		off := s.at(p.x.AddRaw(step.Scale(-17)))
		if off.hole != nil {
			continue
		}
		if !negligible(p.y, off.y, 2) || s.at(p.x.AddRaw(step.Scale(-38))).hole != nil {
			return false
		}
		defined = true
	}
	return defined && p.hole == nil
}

// centre returns the middle of the run of zeros around x. Rounding leaves such
// a run at a multiple root. If the run is a long one, it returns x.
func (s *sampler) centre(x num.Dec) num.Dec {
	zero, reach := point{x: x}, larger(x, num.One).Scale(-6)
	var edges [2]point
	for side, far := range []point{s.at(x.SubRaw(reach)), s.at(x.AddRaw(reach))} {
		if far.hole != nil || far.isZero() {
			return x
		}
		edges[side], _ = s.boundary(zero, far, point.isZero, bisections)
	}
	if middle := midpoint(edges[0].x, edges[1].x); s.at(middle).isZero() {
		return middle
	}
	return x
}
