package graph

import (
	"math"
	"math/rand/v2"
	"testing"
)

// Each field is 0 on a circle and nowhere else, or never.
func TestContourIsTheCircleAndNothingElse(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct {
		name  string
		of    func(outside float64) float64
		drawn bool
	}{
		{"crossing", func(d float64) float64 { return d }, true},
		{"steep crossing", math.Cbrt, true},
		{"touch", func(d float64) float64 { return d * d }, true},
		{"crease", func(d float64) float64 { return -math.Abs(d) }, true},
		{"end of the domain", math.Sqrt, true},
		{"near miss", func(d float64) float64 { return d*d + 1e-4 }, false},
		{"pole", func(d float64) float64 { return 1 / d }, false},
		{"jump", func(d float64) float64 { return d + math.Copysign(0.1, d) }, false},
	} {
		centre, radius := Point{150 + 20*random.Float64(), 90 + 10*random.Float64()}, 30+50*random.Float64()
		var fb Framebuffer
		NewSurvey(func(p Point) float64 { return c.of(p.distance(centre) - radius) }).Contour(&fb, 0, Blue)
		stray, missing := 0, 0
		eachPixel(func(x, y int) {
			off := math.Abs(centre.distance(Point{float64(x), float64(y)}) - radius)
			if painted := fb.At(x, y) == Blue; painted && (off > 1 || !c.drawn) {
				stray++
			} else if !painted && c.drawn && off < 0.3 && !math.IsNaN(c.of(centre.distance(Point{float64(x), float64(y)})-radius)) {
				missing++
			}
		})
		if stray+missing > 0 {
			t.Errorf("%s: %d stray pixels, and %d missing", c.name, stray, missing)
		}
	}
}
