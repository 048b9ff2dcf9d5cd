package menus

import (
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// Programs returns the PRGM menu, which lists /exchange/ as it is now.
func Programs(sh *shell.Shell) shell.Screen {
	names, err := sh.Scripts.List()
	if err != nil {
		sh.Fail(err)
	}
	exec := widget.Tab{Title: "EXEC", Empty: "No programs yet. Drop a .zcb file on the window, or use File > Open."}
	for _, name := range names {
		exec.Items = append(exec.Items, widget.Item{Label: name, Pick: func() { sh.PasteCommand("call", `call "`+name+`"`) }})
	}
	return shell.NewMenu(exec)
}
