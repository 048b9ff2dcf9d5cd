// Package results is the scrolling screen of what a statistics command found.
package results

import (
	"zerocalc/interp/builtin"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// New returns the screen of a report.
func New(sh *shell.Shell, report builtin.Report) shell.Screen {
	return sh.NewPage(&widget.Page{Title: report.Title, Lines: report.Text(sh.Interp.Format)})
}
