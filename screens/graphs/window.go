package graphs

import (
	"strings"

	"zerocalc/interp/memory"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

const axisSettings = "Xmin Xmax Xscl Ymin Ymax Yscl"

// windowSettings names the variables of WINDOW in each graph mode.
var windowSettings = [...]string{
	memory.Func: axisSettings + " Xres",
	memory.Par:  "Tmin Tmax Tstep " + axisSettings,
	memory.Pol:  "θmin θmax θstep " + axisSettings,
	memory.Seq:  "𝑛Min 𝑛Max PlotStart PlotStep " + axisSettings,
}

// Window returns the WINDOW screen of the current graph mode.
func Window(sh *shell.Shell) shell.Screen {
	var fields []widget.Field
	for name := range strings.FieldsSeq(windowSettings[sh.Interp.Mem.Modes.Graph]) {
		fields = append(fields, sh.Setting(name))
	}
	return sh.NewForm("WINDOW", fields...)
}

// Format returns the FORMAT screen.
func Format(sh *shell.Shell) shell.Screen {
	f := &sh.Interp.Mem.Graph.Format
	fields := []widget.Field{
		widget.Switch("", &f.Polar, "RectGC", "PolarGC"),
		widget.Switch("", &f.HideCoordinates, "CoordOn", "CoordOff"),
		widget.Options("", &f.Grid, "GridOff", "GridDot", "GridLine"),
		widget.Switch("", &f.HideAxes, "AxesOn", "AxesOff"),
		widget.Switch("", &f.Labels, "LabelOff", "LabelOn"),
		widget.Switch("", &f.HideExpression, "ExprOn", "ExprOff"),
	}
	if sh.Interp.Mem.Modes.Graph == memory.Seq {
		fields = append([]widget.Field{widget.Switch("", &f.Web, "Time", "Web")}, fields...)
	}
	return sh.NewForm("FORMAT", fields...)
}

// TableSetup returns the TBLSET screen.
func TableSetup(sh *shell.Shell) shell.Screen {
	return sh.NewForm("TABLE SETUP", sh.Setting("TblStart"), sh.Setting("ΔTbl"),
		widget.Switch("Indpnt:", &sh.Interp.Mem.Table.Ask, "Auto", "Ask"))
}
