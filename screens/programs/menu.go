package programs

import (
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

const noScripts = "No programs yet. Write one under NEW, drop a .zcb file on the window, or use File > Open."

// Menu returns the PRGM menu: the scripts as they now are, or in the editor the words of the language.
func Menu(sh *shell.Shell) shell.Screen {
	if e, ok := sh.Top().(*editor); ok {
		return e.words()
	}
	return shell.NewMenu(execTab(sh), editTab(sh, listScripts(sh)), newTab(sh))
}

// script is one row of a list of scripts.
type script struct{ name, detail string }

func listScripts(sh *shell.Shell) []script {
	names, err := sh.Scripts.List()
	if err != nil {
		sh.Fail(err)
	}
	scripts := make([]script, len(names))
	for i, name := range names {
		scripts[i].name = name
	}
	return scripts
}

func scriptTab(title string, scripts []script, pick func(name string)) widget.Tab {
	tab := widget.Tab{Title: title, Empty: noScripts}
	for _, s := range scripts {
		tab.Items = append(tab.Items, widget.Item{Label: s.name, Detail: s.detail, Pick: func() { pick(s.name) }})
	}
	return tab
}

func callOf(name string) string { return `call "` + name + `"` }

func execTab(sh *shell.Shell) widget.Tab {
	return scriptTab("EXEC", listScripts(sh), func(name string) { sh.PasteCommand("call", callOf(name)) })
}

func editTab(sh *shell.Shell, scripts []script) widget.Tab {
	return scriptTab("EDIT", scripts, func(name string) { edit(sh, name) })
}

func newTab(sh *shell.Shell) widget.Tab {
	create := func(name string) error {
		err := sh.Scripts.Create(name)
		if err == nil {
			edit(sh, name)
		}
		return err
	}
	return widget.Tab{Title: "NEW", Hint: "To rename or delete a program, press 2nd files.", Items: []widget.Item{
		{Label: "Create New", Pick: func() {
			if sh.GoHome() {
				askName(sh, "NEW PROGRAM", "", create)
			}
		}},
	}}
}
