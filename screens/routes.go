package screens

import (
	"zerocalc/keypad"
	"zerocalc/screens/graphs"
	"zerocalc/screens/menus"
	"zerocalc/screens/programs"
	"zerocalc/screens/settings"
	"zerocalc/screens/shell"
)

// routes says which key opens which screen.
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
	keypad.CmdF1:         shell.Overlay(menus.Shortcuts(0)),
	keypad.CmdF2:         shell.Overlay(menus.Shortcuts(1)),
	keypad.CmdF3:         shell.Overlay(menus.Shortcuts(2)),
	keypad.CmdF4:         shell.Overlay(menus.Shortcuts(3)),
	keypad.CmdMathMenu:   shell.Overlay(menus.Math),
	keypad.CmdTestMenu:   shell.Overlay(menus.Test),
	keypad.CmdAngleMenu:  shell.Overlay(menus.Angle),
	keypad.CmdDistrMenu:  shell.Overlay(menus.Distributions),
	keypad.CmdDrawMenu:   shell.Overlay(menus.Draw),
	keypad.CmdListMenu:   shell.Overlay(menus.List),
	keypad.CmdMatrixMenu: shell.Overlay(menus.Matrix),
	keypad.CmdStatMenu:   shell.Overlay(menus.Stat),
	keypad.CmdVarsMenu:   shell.Overlay(menus.Vars),
	keypad.CmdCatalog:    shell.Overlay(menus.Catalog),
	keypad.CmdRecall:     menus.Recall,
	keypad.CmdMemoryMenu: shell.Page(settings.Memory),
	keypad.CmdAppsMenu:   shell.Overlay(menus.Apps(programs.Manager)),
	keypad.CmdMode:       shell.Page(settings.Mode),
	keypad.CmdPrgmMenu:   shell.Overlay(programs.Menu),
	keypad.CmdFiles:      shell.Page(programs.Manager),
}
