package graphs

import (
	"image"
	"math"

	"zerocalc/graph"
	"zerocalc/interp/memory"
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

var styleNames = [graph.StyleCount]string{
	"Thin line", "Bold line", "Thin dots", "Bold dots", "Points", "Points on line",
	"Fill below", "Fill above", "Below, dashed", "Above, dashed",
}

// drawSample shows what paint makes of the top left corner of a framebuffer.
func drawSample(c *lcd.Canvas, r image.Rectangle, paint func(*graph.Framebuffer)) {
	var fb graph.Framebuffer
	paint(&fb)
	c.Clip(r).Indexed(lcd.Box(r.Min.X, r.Min.Y, graph.Width, graph.Height), fb.Pixels[:], palette(c.Theme))
}

// drawStyle shows a short stretch of curve in a formula's colour and style.
func drawStyle(c *lcd.Canvas, r image.Rectangle, formula *memory.Formula) {
	width, height := float64(r.Dx()-5), float64(r.Dy()-6)
	path := graph.Trace(graph.Curve{End: width, At: func(t float64) (graph.Point, bool) {
		return graph.Point{X: t + 2, Y: 2 + height*(1+math.Cos(t/width*math.Pi))/2}, true
	}})
	drawSample(c, r, func(fb *graph.Framebuffer) {
		fb.Shade(path, formula.Style, formula.Color.Legible())
		fb.Stroke(path, formula.Style, formula.Color.Legible())
	})
}

func colorSpinner(setting *graph.Color) *widget.Spinner {
	return &widget.Spinner{
		Choice: widget.Choice{
			Label: "Color:", Options: memory.ColorNames,
			Get: func() int { return int(*setting - graph.Blue) },
			Set: func(option int) { *setting = graph.Blue + graph.Color(option) },
		},
		Sample: func(c *lcd.Canvas, r image.Rectangle) {
			c.Pill(r, c.Theme.Rule)
			c.Pill(r.Inset(1), palette(c.Theme)[setting.Legible()])
		},
	}
}

// looks is the screen of one formula's colour and line style. Enter on its last field closes it.
type looks struct {
	shell.FormScreen
	shell *shell.Shell
}

func newLooks(sh *shell.Shell, name string, formula *memory.Formula) looks {
	style := &widget.Spinner{
		Choice: *widget.Options("Line: ", &formula.Style, styleNames[:]...),
		Sample: func(c *lcd.Canvas, r image.Rectangle) { drawStyle(c, r, formula) },
	}
	form := sh.NewForm("LOOK OF "+name, colorSpinner(&formula.Color), style)
	form.Hint = func() string { return "Left and right choose; enter goes on" }
	return looks{form, sh}
}

func (l looks) Handle(e widget.Event) bool {
	if e.Command == keypad.CmdEnter && l.Current() == l.Fields[len(l.Fields)-1] {
		return l.shell.Close()
	}
	return l.Form.Handle(e)
}
