package calculus

import (
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

const (
	rootCells      = 640
	rungsPerDecade = 90
)

// Root returns the root of f in lo..hi that is nearest the guess. It finds
// roots where f only touches 0, passes over points where f is undefined, and
// never takes a pole or a jump for a root. With none, the error is NO SIGN CHANGE.
func Root(f Func, lo, hi, guess num.Dec) (num.Dec, error) {
	if err := checkBounds(lo, hi); err != nil {
		return num.Zero, err
	}
	guess = num.Max(lo, num.Min(guess, hi))
	span := hi.SubRaw(lo)
	first := min(span.Magnitude(), 0) - 9
	extra := slices.Concat([]num.Dec{guess}, ladder(guess, first, span, rungsPerDecade), ladder(num.Zero, first, span, 9))
	scan := rootScan{sampler: sampler{f: f}, xs: grid(lo, hi, rootCells, extra), guess: guess}
	scan.points = make([]*point, len(scan.xs))
	scan.run()
	switch {
	case scan.err != nil:
		return num.Zero, scan.err
	case scan.best == nil:
		return num.Zero, fault.New(fault.NoSignChange, "no root was found; try other bounds or another guess")
	}
	return *scan.best, nil
}

// RootNear is Root with no bounds. It searches outward from the guess to 1e99
// or more.
func RootNear(f Func, guess num.Dec) (num.Dec, error) {
	reach := larger(guess, num.New(1, 90)).Scale(9)
	return Root(f, reach.Neg(), reach, guess)
}

// rootScan looks through the cells between xs, outward from the guess.
type rootScan struct {
	sampler
	xs     []num.Dec
	points []*point // the samples at xs, taken as they are needed
	guess  num.Dec
	best   *num.Dec
}

func (r *rootScan) point(i int) point {
	i = max(0, min(i, len(r.xs)-1))
	if r.points[i] == nil {
		p := r.at(r.xs[i])
		r.points[i] = &p
	}
	return *r.points[i]
}

func (r *rootScan) away(x num.Dec) num.Dec { return distance(x, r.guess) }

func (r *rootScan) run() {
	if r.at(r.guess).isZero() {
		r.offer(r.guess)
		return
	}
	right, _ := slices.BinarySearchFunc(r.xs, r.guess, num.Dec.CmpLoose)
	right = min(right, len(r.xs)-1)
	r.inspect(right)
	// left and right are the outermost points inspected.
	for left := right; r.err == nil && (left > 0 || right < len(r.xs)-1); {
		edge, step := &right, 1
		if right == len(r.xs)-1 || left > 0 && r.away(r.xs[left]).Cmp(r.away(r.xs[right])) < 0 {
			edge, step = &left, -1
		}
		if r.best != nil && r.away(*r.best).Cmp(r.away(r.xs[*edge])) <= 0 {
			return
		}
		*edge += step
		r.inspect(*edge)
		r.between(r.point(*edge-step), r.point(*edge))
	}
}

// offer notes a root, as a short decimal if that is one too.
func (r *rootScan) offer(root num.Dec) {
	x := shortest(root, func(x num.Dec) bool {
		// A run of zeros holds long decimals by chance, so the longer, the nearer it must be.
		digits, _ := x.Digits()
		near := negligible(distance(x, root), larger(root, num.One), min(len(digits)+6, 38))
		return near && x.Cmp(r.xs[0]) >= 0 && x.Cmp(r.xs[len(r.xs)-1]) <= 0 &&
			r.at(x).isZero() && r.at(midpoint(x, root)).isZero()
	})
	if r.best == nil || r.away(x).Cmp(r.away(*r.best)) < 0 {
		r.best = &x
	}
}

// inspect looks for a root at a point of the scan, or in a dip around it.
func (r *rootScan) inspect(i int) {
	before, p, after := r.point(i-1), r.point(i), r.point(i+1)
	switch {
	case p.hole != nil:
	case p.y.IsZero():
		if r.reachesZero(before, p) || r.reachesZero(after, p) {
			r.offer(p.x)
		}
	case p.dipsFrom(before) && p.dipsFrom(after) && (before.y.CmpLoose(p.y) != 0 || after.y.CmpLoose(p.y) != 0):
		r.dip(before, p, after)
	}
}

// reachesZero tells a true zero from a value that has only faded, as e^-x does
// into underflow and 1-tanh(x) into dust, on the way from another point.
func (r *rootScan) reachesZero(from, zero point) bool {
	if from.hole != nil || from.y.IsZero() {
		return false
	}
	if beyond := r.at(zero.x.Add(zero.x.Sub(from.x))); beyond.hole == nil && !beyond.y.IsZero() {
		return true
	}
	_, last := r.boundary(zero, from, point.isZero, 12)
	return last.hole == nil && (last.y.Magnitude() > -34 || last.x.Magnitude() < -3)
}

func (p point) dipsFrom(q point) bool {
	return q.hole != nil || q.y.Sign() == p.y.Sign() && p.y.Abs().CmpLoose(q.y.Abs()) <= 0
}

// dip follows f toward 0 from p, which is nearer to it than a and b.
func (r *rootScan) dip(a, p, b point) {
	toward := sampler{f: r.f}
	if p.y.Sign() < 0 {
		toward.f = r.f.negated()
	}
	bottom := toward.descend(a.x, point{x: p.x, y: p.y.Abs()}, b.x)
	if toward.err != nil {
		r.err = toward.err
		return
	}
	switch low := r.at(bottom.x); {
	case bottom.y.Sign() < 0:
		r.between(a, low)
		r.between(low, b)
	case low.isZero():
		r.offer(r.centre(low.x))
	case r.vanishes(low):
		r.offer(low.x)
	}
}

// between looks for a root where f changes sign, or stops being defined.
func (r *rootScan) between(a, b point) {
	if a.hole != nil {
		a, b = b, a
	}
	if a.hole != nil || a.y.IsZero() {
		return
	}
	if b.hole == nil && b.y.Sign() != -a.y.Sign() {
		return
	}
	sign := a.y.Sign()
	inner, outer := r.boundary(a, b, func(p point) bool { return p.hole == nil && p.y.Sign() == sign }, bisections)
	switch {
	case outer.isZero() && (b.hole == nil || !outer.x.IsZero() || r.reachesZero(a, outer)):
		r.offer(r.centre(outer.x))
	case r.vanishes(inner):
		r.offer(inner.x)
	}
}
