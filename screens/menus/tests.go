package menus

import (
	"zerocalc/interp/builtin"
	"zerocalc/screens/inference"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// statTests returns the TESTS tab. Its items open forms, but in a script's text they paste their commands.
func statTests(sh *shell.Shell) widget.Tab {
	tab := Tab(sh, "TESTS", builtin.StatTestsMenu)
	if sh.OpenDocument() != nil {
		return tab
	}
	for i, item := range tab.Items {
		title, subject := inference.Describe(item.Topic)
		tab.Items[i] = page(sh, title+"…", subject, func(sh *shell.Shell) shell.Screen { return inference.New(sh, item.Topic) })
	}
	return tab
}
