package calculus

import (
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// stencil holds twelve times the weights of the one-sided difference of order 4.
var stencil = [...]num.Dec{num.Int(-25), num.Int(48), num.Int(-36), num.Int(16), num.Int(-3)}

var errNoSlope = fault.New(fault.Domain, "the function has no derivative there")

// slopes is what one size of step shows of a derivative.
type slopes struct {
	left, right num.Dec
	chord       num.Dec // the steepest over a single step
	noise       num.Dec // what rounding may have added to any of them
}

func (s slopes) mean() num.Dec { return midpoint(s.left, s.right) }

func (s slopes) size() num.Dec { return larger(s.left, s.right) }

// confirms reports whether both sides agree with each other and with a longer step.
func (s slopes) confirms(longer slopes) bool {
	spread := distance(s.left, s.right).AddRaw(distance(s.mean(), longer.mean()))
	return !s.size().IsZero() && negligible(spread, s.mean(), 13)
}

// Derivative returns the slope of f at x, to 13 digits at the least and usually
// over 20. At a corner, jump, pole or edge of the domain the error is DOMAIN.
func Derivative(f Func, x num.Dec) (num.Dec, error) {
	y, err := f(x)
	if err != nil {
		return num.Zero, err
	}
	s, centre := sampler{f: f}, point{x: x, y: y}
	var seen []slopes
	fading := true // the slopes have shrunk with every step
	for power := max(x.Magnitude(), 0) - 5; power >= x.Magnitude()-35; power -= 3 + max(0, -power-35)/4 {
		now, ok := s.slopes(centre, num.New(1, power))
		if !ok {
			continue
		}
		if len(seen) > 0 {
			longer := seen[len(seen)-1]
			if now.confirms(longer) {
				return roundAbove(now.mean(), larger(now.noise, now.mean().Scale(-26))), nil
			}
			halved := now.size().Cmp(longer.size().Mul(num.Half)) <= 0
			fading = fading && (halved || len(seen) == 1 && longer.size().Cmp(now.noise) <= 0)
			if fading && (now.size().Cmp(now.noise) <= 0 || negligible(now.size(), seen[0].chord, 20)) {
				return num.Zero, nil
			}
		}
		seen = append(seen, now)
	}
	switch {
	case s.err != nil:
		return num.Zero, s.err
	case fading && len(seen) > 2:
		return num.Zero, nil
	}
	return num.Zero, errNoSlope
}

// slopes fails if the function is undefined at one of its points.
func (s *sampler) slopes(centre point, step num.Dec) (found slopes, ok bool) {
	var sides [2]num.Dec
	for side, h := range [...]num.Dec{step.Neg(), step} {
		ys := [len(stencil)]num.Dec{centre.y}
		for k := 1; k < len(ys); k++ {
			p := s.at(centre.x.AddRaw(h.Mul(num.Int(int64(k)))))
			if p.hole != nil {
				return found, false
			}
			ys[k], found.noise = p.y, larger(found.noise, p.y.Div(step).Scale(-38))
		}
		sides[side] = num.Dot(stencil[:], ys[:]).Div(h.Mul(num.Int(12)))
		found.chord = larger(found.chord, distance(ys[1], centre.y).Div(step))
	}
	found.left, found.right = sides[0], sides[1]
	return found, true
}
