package graph

import (
	"math"
	"slices"
)

// Field gives each place a number, or NaN where it has none.
type Field func(Point) float64

// A Survey runs past the framebuffer, so that every pixel has sampled neighbours on all sides.
const (
	surveyMargin = 4
	surveyWidth  = Width + 2*surveyMargin + 1
	surveyHeight = Height + 2*surveyMargin
)

// Survey holds a field's value at every pixel.
type Survey struct {
	field  Field
	values [surveyWidth * surveyHeight]float64
}

// heading is a step of one pixel along a row or a column.
type heading struct{ dx, dy int }

var across, down = heading{1, 0}, heading{0, 1}

// from returns the place so many steps from p.
func (h heading) from(p Point, steps float64) Point {
	return Point{p.X + steps*float64(h.dx), p.Y + steps*float64(h.dy)}
}

// NewSurvey samples a field at every other pixel. Between those it interpolates
// where the field runs straight, and samples where it bends, jumps or ends.
func NewSurvey(field Field) *Survey {
	const first, right, bottom = -surveyMargin, surveyWidth - surveyMargin, surveyHeight - surveyMargin
	s := &Survey{field: field}
	for y := first; y < bottom; y += 2 {
		for x := first; x < right; x += 2 {
			*s.cell(x, y) = field(Point{float64(x), float64(y)})
		}
		for x := -1; x <= Width+1; x += 2 {
			s.fillIn(x, y, across)
		}
	}
	for y := -1; y <= Height; y += 2 {
		for x := -2; x <= Width+1; x++ {
			s.fillIn(x, y, down)
		}
	}
	return s
}

func (s *Survey) cell(x, y int) *float64 {
	return &s.values[(y+surveyMargin)*surveyWidth+x+surveyMargin]
}

// near returns the value so many steps from a pixel.
func (s *Survey) near(x, y int, h heading, steps int) float64 {
	return *s.cell(x+steps*h.dx, y+steps*h.dy)
}

func (s *Survey) fillIn(x, y int, h heading) {
	a, b, c, d := s.near(x, y, h, -3), s.near(x, y, h, -1), s.near(x, y, h, 1), s.near(x, y, h, 3)
	switch {
	case math.IsNaN(a) && math.IsNaN(b) && math.IsNaN(c) && math.IsNaN(d):
		*s.cell(x, y) = math.NaN()
	case steady(a, b, c, d):
		*s.cell(x, y) = (b+c)/2 + ((b-a)-(d-c))/16
	default:
		*s.cell(x, y) = s.field(Point{float64(x), float64(y)})
	}
}

// steady reports whether four evenly spaced values change at nearly one rate.
func steady(a, b, c, d float64) bool {
	return max(math.Abs((c-b)-(b-a)), math.Abs((d-c)-(c-b))) <= math.Abs(c-b)/2
}

// eachPixel visits the framebuffer row by row.
func eachPixel(visit func(x, y int)) {
	for y := range Height {
		for x := range Width {
			visit(x, y)
		}
	}
}

// Range returns the least and the greatest value, leaving out those close to a
// pole. It reports false if the field has no value in view.
func (s *Survey) Range() (least, most float64, ok bool) {
	const stride, sharpest = 4, 0.05
	var sample []float64
	eachPixel(func(x, y int) {
		if v := *s.cell(x, y); x%stride == 0 && y%stride == 0 && !math.IsNaN(v) {
			sample = append(sample, v)
		}
	})
	if sample == nil {
		return 0, 0, false
	}
	slices.Sort(sample)
	tail, median := len(sample)/20, sample[len(sample)/2]
	least, most = sample[tail], sample[len(sample)-1-tail]
	eachPixel(func(x, y int) {
		v := *s.cell(x, y)
		bend := func(h heading) float64 { return math.Abs(s.near(x, y, h, -1) - 2*v + s.near(x, y, h, 1)) }
		if (v < least || v > most) && max(bend(across), bend(down)) <= sharpest*math.Abs(v-median) {
			least, most = min(least, v), max(most, v)
		}
	})
	return least, most, true
}

// Region paints a tint where the field is above 0, and a stronger one along the rim of that.
func (s *Survey) Region(on *Framebuffer, c Color) {
	const rimOpacity = 0.625
	fill, rim := c.Tint(FillOpacity), c.Tint(rimOpacity)
	eachPixel(func(x, y int) {
		switch {
		case min(*s.cell(x, y), *s.cell(x-1, y), *s.cell(x+1, y), *s.cell(x, y-1), *s.cell(x, y+1)) > 0:
			on.Set(x, y, fill)
		case *s.cell(x, y) > 0:
			on.Set(x, y, rim)
		}
	})
}

// Stamp paints the pixels of a picture that are not blank.
func (f *Framebuffer) Stamp(picture *Pixels) {
	eachPixel(func(x, y int) {
		if c := picture.At(x, y); c != Background {
			f.Set(x, y, c)
		}
	})
}
