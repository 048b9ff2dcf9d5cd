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
