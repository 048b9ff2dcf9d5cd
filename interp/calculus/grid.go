package calculus

import (
	"slices"

	"zerocalc/interp/num"
)

// grid returns the ends of so many equal parts of lo..hi, together with 0 and
// the extra points if they lie within, in order.
func grid(lo, hi num.Dec, parts int, extra []num.Dec) []num.Dec {
	xs := append(make([]num.Dec, 0, parts+2+len(extra)), lo, hi)
	step := hi.SubRaw(lo).Div(num.Int(int64(parts)))
	add := func(x num.Dec) {
		if x.CmpLoose(lo) > 0 && x.CmpLoose(hi) < 0 {
			xs = append(xs, x)
		}
	}
	add(num.Zero)
	for k := 1; k < parts; k++ {
		add(lo.Add(step.Mul(num.Int(int64(k)))))
	}
	for _, x := range extra {
		add(x)
	}
	slices.SortFunc(xs, num.Dec.Cmp)
	return slices.CompactFunc(xs, func(a, b num.Dec) bool { return a.CmpLoose(b) == 0 })
}

// ladder returns points on both sides of centre, at distances from 10^first to
// reach. They are perDecade to a power of ten up to 1e12, and thin out beyond.
func ladder(centre num.Dec, first int, reach num.Dec, perDecade int) []num.Dec {
	var xs []num.Dec
	for power := first; ; power += max(1, power/6-1) {
		rungs := perDecade
		if power > 12 || power < -3 {
			rungs = min(rungs, 3)
		}
		for k := range rungs {
			offset := num.New(int64(1000+9000*k/rungs), power-3)
			if offset.Cmp(reach) > 0 {
				return xs
			}
			xs = append(xs, centre.Add(offset), centre.Sub(offset))
		}
	}
}

// cut returns a short decimal near the middle of a..b, where a < b. Corners,
// jumps and poles tend to lie at short decimals. If the ends differ by orders
// of magnitude, it is the middle of those.
func cut(a, b num.Dec) num.Dec {
	if a.Sign() == b.Sign() && max(a.Magnitude()-b.Magnitude(), b.Magnitude()-a.Magnitude()) > 3 {
		return num.New(int64(a.Sign()), (a.Magnitude()+b.Magnitude())/2)
	}
	middle, width := midpoint(a, b), b.SubRaw(a)
	slack := width.Mul(num.New(2, -1))
	for places := -width.Magnitude() - 1; ; places++ {
		if x := middle.Round(places); distance(x, middle).Cmp(slack) <= 0 {
			return x
		}
	}
}
