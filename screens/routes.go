package screens

import (
	"zerocalc/keypad"
	"zerocalc/screens/graphs"
	"zerocalc/screens/menus"
	"zerocalc/screens/settings"
	"zerocalc/screens/shell"
)

// routes says which key opens which screen. A command that is missing here,
// and that the top screen passes up, is answered with a toast.
var routes = shell.Routes{
	keypad.CmdYEquals:    shell.Page(graphs.Formulas),
	keypad.CmdWindow:     shell.Page(graphs.Window),
	keypad.CmdGraph:      shell.Page(graphs.Graph),
	keypad.CmdTrace:      shell.Page(graphs.Trace),
	keypad.CmdZoom:       shell.Overlay(graphs.Zoom),
	keypad.CmdCalc:       shell.Overlay(graphs.Calc),
	keypad.CmdFormat:     shell.Page(graphs.Format),
	keypad.CmdTable:      shell.Page(graphs.Table),
	keypad.CmdTableSetup: shell.Page(graphs.TableSetup),
	keypad.CmdStatPlot:   shell.Overlay(graphs.StatPlots),
	keypad.CmdF5:         (*shell.Shell).Help,
	keypad.CmdMode:       shell.Page(settings.Mode),
	keypad.CmdPrgmMenu:   shell.Overlay(menus.Programs),
}
