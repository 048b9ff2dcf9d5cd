// Package screens is what the LCD shows and what keys do there. From the bottom up:
//
//   - lcd is the canvas; widget has the editor, menu, form and grid that draw on
//     it, and natural the two-dimensional editor.
//   - history is the lasting record of the home screen.
//   - shell holds the stack of screens, 2nd and alpha, the status bar and toasts.
//   - the other packages hold the screens themselves.
//
// This package joins them: routes.go says which key opens which screen, and
// console.go is how a script reaches the LCD.
// docs/extending.md says how to add a screen.
package screens

import (
	"zerocalc/interp"
	"zerocalc/interp/builtin"
	"zerocalc/screens/history"
	"zerocalc/screens/home"
	"zerocalc/screens/programs"
	"zerocalc/screens/shell"
)

// New returns the screens of a new calculator, with its interpreter, showing home.
// Wrap, unless it is nil, may put another host in front of the LCD.
func New(device shell.Device, scripts shell.Scripts, wrap func(builtin.Host) builtin.Host) *shell.Shell {
	sh := &shell.Shell{History: &history.History{}, Scripts: scripts, Device: device, Routes: routes}
	sh.OnEntryError = programs.OfferEditor
	c := &console{shell: sh}
	host := builtin.Host{Console: c, Programs: scripts}
	if wrap != nil {
		host = wrap(host)
	}
	sh.Interp = interp.New(host)
	c.home = home.New(sh)
	sh.Push(c.home)
	return sh
}

// Enter goes to the home screen and enters a line there, as written.
func Enter(sh *shell.Shell, line string) (interp.Result, error) {
	sh.Quit()
	return sh.Home().(*home.Screen).Enter(line)
}
