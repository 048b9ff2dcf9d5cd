// Package results is the scrolling screen of what a statistics command found.
package results

import (
	"zerocalc/interp/builtin"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// New returns the screen of a report.
func New(sh *shell.Shell, report builtin.Report) shell.Screen {
	lines := make([]string, len(report.Lines))
	for i, line := range report.Lines {
		if lines[i] = sh.Interp.Format(line.Value); line.Name != "" {
			lines[i] = line.Name + "=" + lines[i]
		}
	}
	return sh.NewPage(&widget.Page{Title: report.Title, Lines: lines})
}
