package graph

import (
	"cmp"
	"math"
	"slices"
)

// Curve is something to trace.
type Curve struct {
	// At returns the point at t, and false where there is none.
	At func(t float64) (Point, bool)
	// End is the last t. The curve is sampled at 0, 1, 2 … End, and between
	// those wherever it bends, jumps or ends.
	End float64
	// Wanders is set unless t runs straight across the screen. Such a curve
	// may come into view between two samples that are both outside.
	Wanders bool
	// Discrete is set if it has points only at whole steps, which straight lines join.
	Discrete bool
	// Sideways is set if t runs up the screen, as for the inverse of a function.
	Sideways bool
	// Proceed, if set, is told at each step what part of the work is done. Tracing ends when it returns false.
	Proceed func(done float64) bool
}

// Path is the part of a curve that may be in view.
type Path struct {
	Segments [][2]Point
	// Samples are the points at whole steps.
	Samples []Point
}

const (
	// maxDepth is how often a step is split. A gap that is left then is a jump.
	maxDepth = 40
	// maxSplits bounds the work in one step. A curve that needs more is so
	// dense there that joining its points is the true picture.
	maxSplits = 160
	// splitAt is off centre, so that a jump through its own midpoint, as
	// sign(X) makes, does not pass for a straight line.
	splitAt = 0.46875
	// joinedWithin is the distance in pixels at which two points simply join.
	joinedWithin = 1.5
)

type sample struct {
	Point
	t       float64
	defined bool
}

type tracer struct {
	Curve
	path   Path
	splits int  // left in this step
	wary   bool // even samples that are side by side may have a swing between them
}

// Trace samples a curve until it is right to the pixel. It never joins the two
// sides of a pole or a jump, and it follows the curve to the end of its domain.
func Trace(curve Curve) Path {
	tr := tracer{Curve: curve, wary: curve.Wanders}
	samples := tr.survey()
	for i := 1; i < len(samples) && tr.proceed(1, samples[i].t); i++ {
		if !curve.Discrete {
			tr.splits = maxSplits
		}
		tr.join(samples[i-1], samples[i], 0)
	}
	return tr.path
}

// proceed reports progress in the first or the second pass over the curve, and whether to go on.
func (tr *tracer) proceed(pass, t float64) bool {
	return tr.Proceed == nil || tr.Proceed((pass+t/(tr.End+1))/2)
}

// survey returns the samples at whole steps and at a function's peaks, in order.
func (tr *tracer) survey() []sample {
	const spotCheck = 16 // steps
	var samples, peaks []sample
	for i := 0; float64(i) < tr.End+1 && tr.proceed(0, float64(i)); i++ {
		next := tr.sample(min(float64(i), tr.End))
		samples = append(samples, next)
		if next.defined && (!tr.Wanders || next.Visible()) {
			tr.path.Samples = append(tr.path.Samples, next.Point)
		}
		if tr.Wanders || tr.Discrete || i < 2 {
			continue
		}
		if tip, found := tr.peak(samples[i-2], samples[i-1], next); found {
			peaks = append(peaks, tip)
		}
		tr.wary = tr.wary || i%spotCheck == 2 && tr.swings(samples[i-1], next)
	}
	samples = append(samples, peaks...)
	slices.SortFunc(samples, func(a, b sample) int { return cmp.Compare(a.t, b.t) })
	return samples
}

func (tr *tracer) sample(t float64) sample {
	const limit = 1e150 // its square is still a float64
	p, defined := tr.At(t)
	return sample{Point{max(-limit, min(p.X, limit)), max(-limit, min(p.Y, limit))}, t, defined}
}

func (tr *tracer) join(a, b sample, depth int) {
	both := a.defined && b.defined
	switch {
	case !a.defined && !b.defined, both && tr.hidden(a.Point, b.Point, depth):
		return
	case both && (tr.splits == 0 || a.distance(b.Point) <= joinedWithin && (depth > 0 || !tr.wary)):
		tr.path.Segments = append(tr.path.Segments, [2]Point{a.Point, b.Point})
		return
	case depth == maxDepth || tr.splits == 0:
		return
	}
	tr.splits--
	middle := tr.sample(a.t + (b.t-a.t)*splitAt)
	if both && middle.defined && straight(a.Point, middle.Point, b.Point) {
		tr.path.Segments = append(tr.path.Segments, [2]Point{a.Point, b.Point})
		return
	}
	tr.join(a, middle, depth+1)
	tr.join(middle, b, depth+1)
}

// hidden reports whether the curve between two points is sure to be out of view.
func (tr *tracer) hidden(a, b Point, depth int) bool {
	const wanderingDepth = 12
	margin := 2.0
	if tr.Wanders && depth < wanderingDepth {
		margin += a.distance(b)
	}
	return max(a.X, b.X) < -margin || min(a.X, b.X) > Width+margin ||
		max(a.Y, b.Y) < -margin || min(a.Y, b.Y) > Height+margin
}

// straight reports whether middle is where a straight line from a to b would put it.
func straight(a, middle, b Point) bool {
	const aside, along = 0.2, 0.1 // in pixels, and as a part of the length
	dx, dy, length := b.X-a.X, b.Y-a.Y, a.distance(b)
	mx, my := middle.X-a.X, middle.Y-a.Y
	return length > 0 && math.Abs(mx*dy-my*dx) <= aside*length && math.Abs((mx*dx+my*dy)/length/length-splitAt) <= along
}
