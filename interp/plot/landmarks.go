package plot

import (
	"slices"
	"time"

	"zerocalc/graph"
	"zerocalc/interp/calculus"
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

// LandmarkKind says what is special about a point of a function.
type LandmarkKind string

// The kinds of landmark.
const (
	Zero         LandmarkKind = "Zero"
	Minimum      LandmarkKind = "Minimum"
	Maximum      LandmarkKind = "Maximum"
	Intersection LandmarkKind = "Intersection"
)

// Landmark is a point of a function that is worth stopping at.
type Landmark struct {
	Kind LandmarkKind
	X, Y num.Dec
}

const (
	// surveyStride is the pixels between two samples of the search.
	surveyStride = 2
	// A function with more of one kind than this is too dense for marks.
	maxLandmarks = 30
	// A search of a slow formula is given up after this long, so that the cursor stays quick.
	surveyTime = 400 * time.Millisecond
)

var errTooSlow = fault.New(fault.Break, "the search takes too long")

// Height returns a curve of Func mode as a function.
func (c *Curve) Height() calculus.Func {
	return func(x num.Dec) (num.Dec, error) { return c.Functions[0].At(x, c.Member) }
}

// Gap returns how far one curve of Func mode is above another.
func Gap(a, b *Curve) calculus.Func {
	return func(x num.Dec) (num.Dec, error) {
		above, err := a.Height()(x)
		if err != nil {
			return above, err
		}
		below, err := b.Height()(x)
		return above.Sub(below), err
	}
}

// Level returns y, or 0 if it is only what the last digits of a search leave of 0.
func (v *View) Level(y num.Dec) num.Dec {
	const dust = -25
	if y.Abs().Cmp(v.Y.Step().Scale(dust)) < 0 {
		return num.Zero
	}
	return y
}

// Landmarks returns, from left to right, the zeros and extrema in view of one of the curves, and where it meets the others.
func Landmarks(view *View, curves []Curve, index int) []Landmark {
	s := survey{view: view, curve: &curves[index], deadline: time.Now().Add(surveyTime)}
	s.search(s.curve.Height(), Zero)
	for i := range curves {
		if i != index {
			s.search(Gap(s.curve, &curves[i]), Intersection)
		}
	}
	slices.SortStableFunc(s.found, func(a, b Landmark) int { return a.X.Cmp(b.X) })
	return slices.CompactFunc(s.found, func(a, b Landmark) bool { return a.X.Sub(b.X).Abs().Cmp(view.X.Step().Scale(-6)) < 0 })
}

type survey struct {
	view     *View
	curve    *Curve
	deadline time.Time
	found    []Landmark
	err      error // that ended it
}

type sample struct{ x, y num.Dec }

// bounded returns f, but failing once the survey has failed or its time is up.
func (s *survey) bounded(f calculus.Func) calculus.Func {
	return func(x num.Dec) (y num.Dec, err error) {
		if s.err == nil && time.Now().After(s.deadline) {
			s.err = errTooSlow
		}
		if s.err != nil {
			return y, s.err
		}
		y, err = f(x)
		s.err = unlessHole(err)
		return y, err
	}
}

// search finds the roots of f, as landmarks of a kind. If f is the curve itself, its extrema are landmarks too.
func (s *survey) search(f calculus.Func, root LandmarkKind) {
	f = s.bounded(f)
	var run []sample // since the last hole
	var crossings, turns [][3]sample
	for column := -surveyStride; column < graph.Width+surveyStride; column += surveyStride {
		x := s.view.X.At(float64(column))
		y, err := f(x)
		if err != nil {
			run = nil
			continue
		}
		run = append(run, sample{x, y})
		if len(run) < 3 {
			continue
		}
		a, b, c := run[len(run)-3], run[len(run)-2], run[len(run)-1]
		if rise := b.y.CmpLoose(a.y); rise != 0 && rise != c.y.CmpLoose(b.y) {
			turns = append(turns, [3]sample{a, b, c})
		}
		if b.y.Sign()*c.y.Sign() < 0 || b.y.IsZero() && a.y.Sign()*c.y.Sign() < 0 {
			crossings = append(crossings, [3]sample{b, b, c})
		}
	}
	if len(turns) <= maxLandmarks {
		for _, around := range turns {
			s.turn(f, around, root)
		}
	}
	if len(crossings) <= maxLandmarks {
		for _, around := range crossings {
			x, err := calculus.Root(f, around[0].x, around[2].x, around[1].x)
			s.add(root, x, err)
		}
	}
}

// turn adds what lies where f stops rising or falling: an extremum, or a root at which it only touches 0.
func (s *survey) turn(f calculus.Func, around [3]sample, root LandmarkKind) {
	find, kind := calculus.Minimum, Minimum
	if around[1].y.Cmp(around[0].y) > 0 {
		find, kind = calculus.Maximum, Maximum
	}
	x, err := find(f, around[0].x, around[2].x)
	if err != nil {
		return
	}
	// At a jump or the edge of a plateau, one side does not come back the way that the other went.
	y, _ := f(x)
	for _, side := range [...]num.Dec{s.view.X.Step().Scale(-4), s.view.X.Step().Scale(-4).Neg()} {
		beside, err := f(x.Add(side))
		if gap := beside.Sub(y).Abs(); err != nil || gap.IsZero() || gap.Cmp(s.view.Y.Step()) > 0 {
			return
		}
	}
	switch {
	case root == Zero:
		s.add(kind, x, nil)
	case s.view.Level(y).IsZero():
		s.add(root, x, nil)
	}
}

func (s *survey) add(kind LandmarkKind, x num.Dec, err error) {
	if err != nil {
		return
	}
	y, err := s.curve.Height()(x)
	if y = s.view.Level(y); kind == Zero {
		y = num.Zero
	}
	if err == nil && s.view.Point(x, y).Visible() {
		s.found = append(s.found, Landmark{kind, x, y})
	}
}
