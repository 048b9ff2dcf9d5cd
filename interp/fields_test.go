package interp_test

import (
	"strings"
	"testing"

	"zerocalc/interp/fault"
)

func BenchmarkFields(b *testing.B) {
	for _, line := range []string{
		"DrawTruth(Y>X² and Y<X+6)", "DrawImplicit(X²+Y²=25)", "DrawImplicit((X-Y)²)", "DrawImplicit(Y=tan(X))",
		"DrawContour(sin(X)+cos(Y),10)", "DrawSlopes(X-Y)", "DrawODE(X-Y,0,1)", "DrawSurface(sin(X)cos(Y))",
	} {
		b.Run(line, func(b *testing.B) {
			in, _ := newInterp(nil)
			for b.Loop() {
				if _, err := in.Enter("ClrDraw:" + line); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestABrokenFieldDrawsNothing(t *testing.T) {
	for _, line := range []string{"DrawTruth(X)", "DrawImplicit(X)", "DrawContour(X,3)", "DrawSlopes(X)", "DrawODE(X,0,0)", "DrawSurface(X)"} {
		in, _ := newInterp(nil)
		y := in.Mem.Var("Y")
		in.Break.OnNudge = func() { // it breaks once the formula is being sampled
			if y.IsLent() {
				in.Break.Break()
			}
			in.Break.Nudge()
		}
		in.Break.Nudge()
		_, err := in.Enter(strings.Replace(line, "(X", "(Σ(X,I,1,2)", 1))
		if !fault.Is(err, fault.Break) || len(in.Mem.Drawings.Shapes) > 0 || y.IsLent() {
			t.Errorf("%s: got %v, with %d shapes", line, err, len(in.Mem.Drawings.Shapes))
		}
	}
}
