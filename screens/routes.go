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
	keypad.CmdYEquals:  shell.Page(graphs.Formulas),
	keypad.CmdWindow:   shell.Page(graphs.Window),
	keypad.CmdGraph:    shell.Page(graphs.Graph),
	keypad.CmdMode:     shell.Page(settings.Mode),
	keypad.CmdPrgmMenu: shell.Overlay(menus.Programs),
}
