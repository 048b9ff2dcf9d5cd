package graphs

import (
	"fmt"
	"strings"

	"zerocalc/graph"
	"zerocalc/interp/memory"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

var plotKinds = []string{"Scatter", "xyLine", "Hist", "ModBox", "Box", "NormProb"}

// StatPlots returns the STAT PLOT menu.
func StatPlots(sh *shell.Shell) shell.Screen {
	tab, plots := widget.Tab{Title: "STAT PLOTS"}, &sh.Interp.Mem.Plots
	for i, p := range plots {
		state := map[bool]string{false: "Off", true: "On "}[p.On]
		tab.Items = append(tab.Items, widget.Item{
			Label: fmt.Sprintf("Plot%d %s %s %s", i+1, state, plotKinds[p.Kind], strings.Join(p.Lists(), ",")),
			Pick:  func() { shell.Page(func(sh *shell.Shell) shell.Screen { return plotForm(sh, i) })(sh) },
		})
	}
	for _, name := range []string{"PlotsOff", "PlotsOn"} {
		tab.Items = append(tab.Items, widget.Item{Label: name, Pick: func() { sh.PasteCommand(name, name+" ") }})
	}
	return shell.NewMenu(tab)
}

// plotForm returns the settings of one stat plot. The fields under its type depend on the type.
func plotForm(sh *shell.Shell, number int) shell.Screen {
	p := &sh.Interp.Mem.Plots[number]
	state := &widget.Choice{
		Options: []string{"On", "Off"},
		Get:     func() int { return map[bool]int{true: 0, false: 1}[p.On] },
		Set:     func(option int) { p.On = option == 0 },
	}
	kind := widget.Options("Type:", &p.Kind, plotKinds...)
	form := sh.NewForm(fmt.Sprint("Plot", number+1), append([]widget.Field{state, kind}, dataFields(sh, p)...)...)
	kind.Set = func(option int) {
		p.Kind = memory.PlotKind(option)
		form.Replace(2, dataFields(sh, p)...)
	}
	return form
}

func dataFields(sh *shell.Shell, p *memory.StatPlot) []widget.Field {
	fields := []widget.Field{sh.ListName("Xlist:", &p.X, "")}
	switch {
	case p.Kind.IsPaired():
		fields = append(fields, sh.ListName("Ylist:", &p.Y, ""))
	case p.Kind.IsCounted():
		fields = append(fields, sh.ListName("Freq: ", &p.Frequency, "1"))
	}
	if p.Kind != memory.Histogram && p.Kind != memory.Box {
		fields = append(fields, &widget.Choice{
			Label: "Mark:", Options: []string{"Box", "Plus", "Dot", "Pixel"},
			Get: func() int { return int(graph.Box - p.Mark) },
			Set: func(option int) { p.Mark = graph.Box - graph.Mark(option) },
		})
	}
	return append(fields, colorSpinner(&p.Color))
}
