package memory

import "zerocalc/graph"

// PlotKind is a type of stat plot.
type PlotKind uint8

// The types, in the order of the STAT PLOT screen.
const (
	Scatter PlotKind = iota
	XYLine
	Histogram
	ModifiedBox
	Box
	NormalProbability
)

// IsPaired reports whether the type plots one list against another.
func (k PlotKind) IsPaired() bool { return k <= XYLine }

// IsCounted reports whether the type takes frequencies.
func (k PlotKind) IsCounted() bool { return k >= Histogram && k <= Box }

// StatPlot holds the settings of one stat plot.
type StatPlot struct {
	On   bool
	Kind PlotKind
	// X, Y and Frequency are names of lists. With no Frequency each value counts once.
	X, Y, Frequency string
	Mark            graph.Mark
	Color           graph.Color
}

// Lists names the X list, and the Y list or the frequencies if the plot uses either.
func (p StatPlot) Lists() []string {
	switch {
	case p.Kind.IsPaired():
		return []string{p.X, p.Y}
	case p.Kind.IsCounted() && p.Frequency != "":
		return []string{p.X, p.Frequency}
	}
	return []string{p.X}
}

// DefaultPlots returns the stat plots of a new calculator.
func DefaultPlots() (plots [3]StatPlot) {
	for i := range plots {
		plots[i] = StatPlot{X: "L₁", Y: "L₂", Mark: graph.Box, Color: curveColors[i]}
	}
	return plots
}
