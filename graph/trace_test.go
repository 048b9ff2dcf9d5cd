package graph

import (
	"math"
	"testing"
)

// plotted strokes y = f(x) in a window of ±10, and counts the calls of f.
func plotted(f func(x float64) float64) (fb *Framebuffer, calls int) {
	fb = new(Framebuffer)
	fb.Stroke(Trace(Curve{End: Width - 1, At: func(t float64) (Point, bool) {
		calls++
		y := f(t*20/(Width-1) - 10)
		return Point{t, (10 - y) * (Height - 1) / 20}, !math.IsNaN(y)
	}}), ThinLine, Blue)
	return fb, calls
}

func rowOf(y float64) int { return Pixel((10 - y) * (Height - 1) / 20) }

func paintedInRow(fb *Framebuffer, row int) (count int) {
	for x := range Width {
		if fb.At(x, row) != Background {
			count++
		}
	}
	return count
}

func TestNoStrokeCrossesAJump(t *testing.T) {
	for name, c := range map[string]struct {
		f   func(float64) float64
		gap float64 // a y that the curve never takes
	}{
		"pole":  {func(x float64) float64 { return 1 / (x - 1) }, 0},
		"floor": {math.Floor, 2.5},
		"sign":  {func(x float64) float64 { return 5 * x / max(math.Abs(x), 1e-300) }, 2},
		"sec":   {func(x float64) float64 { return 3 / math.Cos(x) }, 1},
	} {
		fb, _ := plotted(c.f)
		if row := rowOf(c.gap); name == "pole" && fb.At(175, row) != Background || name != "pole" && paintedInRow(fb, row) > 0 {
			t.Errorf("%s: a stroke crosses y = %v", name, c.gap)
		}
	}
}

func TestSteepCurvesHaveNoGap(t *testing.T) {
	for name, c := range map[string]struct {
		f         func(float64) float64
		low, high float64
	}{
		"line":        {func(x float64) float64 { return 1e9 * (x - 1) }, -10, 10},
		"cube root":   {func(x float64) float64 { return 9 * math.Cbrt(x) }, -10, 10},
		"tanh":        {func(x float64) float64 { return 8 * math.Tanh(1e5*(x-1)) }, -8, 8},
		"half circle": {func(x float64) float64 { return math.Sqrt(49 - x*x) }, 0, 7},
		"logarithm":   {math.Log, -10, 2},
		"tangent":     {math.Tan, -10, 10},
	} {
		fb, _ := plotted(c.f)
		for row := rowOf(c.high); row <= rowOf(c.low); row++ {
			if paintedInRow(fb, row) == 0 {
				t.Errorf("%s: row %d is empty", name, row)
				break
			}
		}
	}
}

func TestFarValuesCostNothing(t *testing.T) {
	if _, calls := plotted(func(x float64) float64 { return 1e100 * (2 + math.Sin(99*x)) }); calls != Width {
		t.Errorf("%d calls for %d columns", calls, Width)
	}
}

func TestLineIsClipped(t *testing.T) {
	var fb Framebuffer
	fb.Line(Point{-1e12, -1e12}, Point{1e12, 1e12}, Red, false)
	for y := range Height {
		if fb.At(y, y) != Red || paintedInRow(&fb, y) != 1 {
			t.Fatalf("row %d is not the diagonal's", y)
		}
	}
}

func TestNarrowFeaturesAreFound(t *testing.T) {
	for name, c := range map[string]struct {
		f    func(float64) float64
		x, y float64 // a point that the curve passes within a column of
	}{
		"valley":          {func(x float64) float64 { return 1e6*x*x - 6 }, 0, -6},
		"spike":           {func(x float64) float64 { return 8 * math.Exp(-1e4*(x-3)*(x-3)) }, 3, 7.9},
		"weak pole above": {func(x float64) float64 { return 0.001 / x }, 0, 9},
		"weak pole below": {func(x float64) float64 { return 0.001 / x }, 0, -9},
		"logarithm":       {func(x float64) float64 { return math.Log(math.Abs(x + 5)) }, -5, -9},
	} {
		fb, _ := plotted(c.f)
		x, y := Pixel((c.x+10)*(Width-1)/20), rowOf(c.y)
		if fb.At(x-1, y) != Blue && fb.At(x, y) != Blue && fb.At(x+1, y) != Blue {
			t.Errorf("%s: nothing is drawn at %v, %v", name, c.x, c.y)
		}
	}
}

func TestFastWaveIsNotAliased(t *testing.T) {
	fb, _ := plotted(func(x float64) float64 { return 5 * math.Sin(99*x) })
	if painted := paintedInRow(fb, rowOf(0)); painted < Width*9/10 {
		t.Errorf("a wave that crosses the axis twice in each column does so in %d columns", painted)
	}
}
