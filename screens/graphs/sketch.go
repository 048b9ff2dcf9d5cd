package graphs

import (
	"zerocalc/graph"
	"zerocalc/interp/memory"
	"zerocalc/interp/num"
	"zerocalc/interp/plot"
)

// TakeCommand implements shell.CommandTaker: picked on the graph, a draw command asks for its places with the cursor.
func (s *screen) TakeCommand(name string) bool {
	if !s.usable || s.shell.Asking() {
		return false
	}
	atPoint := func(kind memory.ShapeKind, color graph.Color, numbers func(x, y num.Dec) []num.Dec) {
		s.point(name+" at?", func(x, y num.Dec) {
			s.sketch(memory.Shape{Kind: kind, Color: color, Mark: graph.BoldPoint, Numbers: numbers(x, y)})
		})
	}
	both := func(x, y num.Dec) []num.Dec { return []num.Dec{x, y} }
	switch name {
	case "ClrDraw":
		s.plotter.ClearDrawings()
		s.tool = nil
		s.refresh()
	case "Line":
		s.sketchLine()
	case "Circle":
		s.sketchCircle()
	case "Tangent":
		return s.sketchTangent()
	case "Horizontal":
		atPoint(plot.Horizontal, graph.Blue, func(_, y num.Dec) []num.Dec { return []num.Dec{y} })
	case "Vertical":
		atPoint(plot.Vertical, graph.Blue, func(x, _ num.Dec) []num.Dec { return []num.Dec{x} })
	case "Pt_On":
		atPoint(plot.Point, graph.Blue, both)
	case "Pt_Off":
		atPoint(plot.Point, graph.Erased, both)
	case "Pt_Change":
		atPoint(plot.PointChange, graph.Blue, both)
	default:
		return false
	}
	return true
}

func (s *screen) sketch(shape memory.Shape) bool {
	return s.succeeded(s.plotter.Draw(shape)) && s.refresh()
}

func previewLine(fb *graph.Framebuffer, a, b graph.Point) { fb.Line(a, b, graph.Ink, false) }

func (s *screen) sketchLine() {
	s.twoPoints([2]string{"Line from?", "Line to?"}, previewLine, func(x1, y1, x2, y2 num.Dec) {
		if s.sketch(memory.Shape{Kind: plot.Line, Color: graph.Blue, Numbers: []num.Dec{x1, y1, x2, y2}}) {
			s.sketchLine()
		}
	})
}

func (s *screen) sketchCircle() {
	s.twoPoints([2]string{"Centre?", "Point on the circle?"}, previewLine, func(x1, y1, x2, y2 num.Dec) {
		if s.sketch(memory.Shape{Kind: plot.Circle, Color: graph.Blue, Numbers: []num.Dec{x1, y1, num.Hypot(x2.Sub(x1), y2.Sub(y1))}}) {
			s.sketchCircle()
		}
	})
}

// sketchTangent draws the tangent at a traced point, and shows its equation.
func (s *screen) sketchTangent() bool {
	if s.shell.Interp.Mem.Modes.Graph == memory.Seq {
		return false
	}
	t := s.trace(nil, asking)
	if t == nil {
		return true
	}
	t.ask("Tangent at?", func(at num.Dec) {
		shape := memory.Shape{Kind: plot.Tangent, Color: graph.Ink, Numbers: []num.Dec{at, num.Int(int64(t.curve().Member))}}
		for _, f := range t.curve().Functions {
			shape.Expressions = append(shape.Expressions, memory.Expression{Text: f.Text})
		}
		if !s.sketch(shape) {
			return
		}
		if slope, err := slopeOf(t.curve(), at); err == nil {
			t.prompt = "y=" + plot.LineThrough(t.place.X, t.place.Y, slope)
		}
	})
	return true
}
