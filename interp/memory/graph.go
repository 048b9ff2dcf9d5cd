package memory

import (
	"zerocalc/graph"
	"zerocalc/interp/charset"
	"zerocalc/interp/num"
)

// Graph holds the formulas and the window that they are plotted in. It is a
// plain value: assignment copies it, and == compares it.
type Graph struct {
	Window Window
	// Formulas holds each mode's formulas, in the order of FormulaNames.
	Formulas [graphModes][10]Formula
}

// Formula is one line of the Y= screen.
type Formula struct {
	Text  string
	On    bool
	Color graph.Color
}

// Window holds the settings of the WINDOW screen. Each is also a variable.
type Window struct {
	Xmin, Xmax, Xscl, Ymin, Ymax, Yscl, Xres num.Dec
	Tmin, Tmax, Tstep                        num.Dec
	ThetaMin, ThetaMax, ThetaStep            num.Dec
	NMin, NMax, PlotStart, PlotStep          num.Dec
}

// Table holds the settings of the TBLSET screen.
type Table struct {
	Start, Step num.Dec
}

// DefaultTable returns the table settings of a new calculator.
func DefaultTable() Table { return Table{Step: num.One} }

// StandardWindow returns the window that ZStandard sets, in radians.
func StandardWindow() Window {
	one, ten, turn, step := num.One, num.Ten, num.Pi.Mul(num.Two), num.Pi.Div(num.Int(24))
	return Window{
		Xmin: ten.Neg(), Xmax: ten, Xscl: one, Ymin: ten.Neg(), Ymax: ten, Yscl: one, Xres: one,
		Tmax: turn, Tstep: step, ThetaMax: turn, ThetaStep: step,
		NMin: one, NMax: ten, PlotStart: one, PlotStep: one,
	}
}

// curveColors are the colours that formulas start with, in order.
var curveColors = [...]graph.Color{
	graph.Blue, graph.Red, graph.Black, graph.Magenta, graph.Green,
	graph.Orange, graph.Brown, graph.Navy, graph.LightBlue, graph.Gray,
}

// DefaultGraph returns the graph settings of a new calculator.
func DefaultGraph() Graph {
	g := Graph{Window: StandardWindow()}
	for mode := range graphModes {
		for i := range mode.FormulaNames() {
			curve := i
			if mode == Par {
				curve = i / 2
			}
			g.Formulas[mode][i].Color = curveColors[curve]
		}
	}
	return g
}

var formulaNames = [graphModes][]string{
	Func: numbered("Y", 9, charset.Subscript),
	Par:  {"X₁ₜ", "Y₁ₜ", "X₂ₜ", "Y₂ₜ", "X₃ₜ", "Y₃ₜ", "X₄ₜ", "Y₄ₜ", "X₀ₜ", "Y₀ₜ"},
	Pol:  numbered("r", 9, charset.Subscript),
	Seq:  {"u", "v", "w"},
}

// FormulaNames returns the mode's formula variables, in the order of Y=.
func (m GraphMode) FormulaNames() []string { return formulaNames[m] }

// Argument returns the name of the variable that the mode's formulas depend on.
func (m GraphMode) Argument() string { return [...]string{"X", "T", "θ", "𝑛"}[m] }
