// Package plot turns what is in memory into the picture of the graph screen.
// It joins the language's decimals to the pixels of package graph.
package plot

import (
	"zerocalc/graph"
	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

// Evaluator is the interpreter, as plotting needs it.
type Evaluator interface {
	// Apply returns the value of a Y-function at x.
	Apply(function *memory.Variable, x value.Value) (value.Value, error)
}

// Plotter draws the graph.
type Plotter struct {
	mem  *memory.Memory
	eval Evaluator
	stop *fault.Breaker
}

// New returns the plotter of a memory.
func New(mem *memory.Memory, eval Evaluator, stop *fault.Breaker) *Plotter {
	return &Plotter{mem, eval, stop}
}

// Render returns the axes and the functions that are on. With an error it
// returns what was drawn before it.
func (p *Plotter) Render() (*graph.Framebuffer, error) {
	fb := new(graph.Framebuffer)
	view, err := NewView(&p.mem.Graph.Window)
	if err != nil {
		return fb, err
	}
	drawAxes(fb, &view, &p.mem.Graph)
	for _, name := range memory.Func.FormulaNames() {
		function := p.mem.Var(name)
		if !function.Formula().On {
			continue
		}
		path := graph.Trace(graph.Curve{End: graph.Width - 1, Stop: func() bool { return err != nil }, At: func(t float64) (graph.Point, bool) {
			y, failure := p.eval.Apply(function, value.Real(view.X.At(t)))
			if failure != nil && !fault.IsHole(failure) {
				err = failure
			}
			return graph.Point{X: t, Y: view.Y.Pixel(y.Dec())}, failure == nil && y.Is(value.Dec)
		}})
		if fb.Stroke(path, graph.BoldLine, function.Formula().Color.Legible()); err != nil {
			return fb, err
		}
	}
	return fb, nil
}

func drawAxes(fb *graph.Framebuffer, view *View, g *memory.Graph) {
	origin := view.Point(num.Zero, num.Zero)
	fb.Fill(graph.Point{Y: origin.Y}, graph.Point{X: graph.Width, Y: origin.Y}, graph.Axis)
	fb.Fill(graph.Point{X: origin.X}, graph.Point{X: origin.X, Y: graph.Height}, graph.Axis)
	for _, x := range ticks(view.X, g.Window.Xscl) {
		at := view.X.Pixel(x)
		fb.Fill(graph.Point{X: at, Y: origin.Y - 2}, graph.Point{X: at, Y: origin.Y + 2}, graph.Axis)
	}
	for _, y := range ticks(view.Y, g.Window.Yscl) {
		at := view.Y.Pixel(y)
		fb.Fill(graph.Point{X: origin.X - 2, Y: at}, graph.Point{X: origin.X + 2, Y: at}, graph.Axis)
	}
}

// ticks returns the multiples of step along a scale, or none if they would run together.
func ticks(s Scale, step num.Dec) []num.Dec {
	const leastGap = 3 // pixels
	if step = step.Abs(); step.Cmp(s.Step().Mul(num.Int(leastGap))) < 0 {
		return nil
	}
	var marks []num.Dec
	last := num.Max(s.First, s.Last)
	for n := num.Min(s.First, s.Last).Div(step).Ceil(); n.Mul(step).CmpLoose(last) <= 0 && len(marks) < graph.Width; n = n.Add(num.One) {
		marks = append(marks, n.Mul(step))
	}
	return marks
}
