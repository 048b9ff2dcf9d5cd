package emulator

import (
	"slices"

	"zerocalc/emulator/exchange"
	"zerocalc/screens"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// arrivals is the menu that follows the loading of scripts. It asks about each
// name that is taken, and then offers to run those that have no fault. Files
// that are dropped together share one.
type arrivals struct {
	shell.MenuScreen
	shell    *shell.Shell
	folder   *exchange.Folder
	clashing []exchange.Script
	ready    []string
}

// took tells how storing a script went, and checks it.
func (a *arrivals) took(imported exchange.Imported, err error) {
	var data []byte
	if err == nil {
		data, err = a.folder.Read(imported.Name)
	}
	if err != nil {
		a.shell.Fail(err)
		return
	}
	message := "Loaded " + imported.Name + "."
	if imported.Backup != "" {
		message += " The script that had this name is kept as " + imported.Backup + "."
	}
	faults, notes := a.shell.Interp.CheckApart(imported.Name, data)
	for _, note := range notes {
		message += " Note: " + note + "."
	}
	a.shell.Tell(message)
	a.ready = slices.DeleteFunc(a.ready, func(name string) bool { return name == imported.Name })
	if len(faults) > 0 {
		a.shell.Fail(faults[0])
		return
	}
	a.ready = append(a.ready, imported.Name)
}

// update shows the next question, or closes the menu if there is none.
func (a *arrivals) update() {
	shown := a.shell.Top() == shell.Screen(a)
	switch {
	case len(a.clashing) > 0:
		a.MenuScreen = shell.NewMenu(a.question(a.clashing[0]))
	case len(a.ready) > 0:
		a.MenuScreen = shell.NewMenu(a.offer())
	case shown:
		a.shell.Close()
		return
	default:
		return
	}
	if !shown {
		a.shell.PushOverlay(a)
	}
}

func (a *arrivals) question(script exchange.Script) widget.Tab {
	choice := func(label string, put func(exchange.Script) (exchange.Imported, error)) widget.Item {
		return widget.Item{Label: label, Pick: func() {
			if a.clashing = a.clashing[1:]; put != nil {
				a.took(put(script))
			}
			a.update()
		}}
	}
	return widget.Tab{
		Title: "LOAD", Above: "There is already a different script named " + script.Name + ".",
		Items: []widget.Item{choice("Replace", a.folder.Put), choice("Keep both", a.folder.PutBeside), choice("Cancel", nil)},
	}
}

func (a *arrivals) offer() widget.Tab {
	tab := widget.Tab{Title: "LOADED"}
	for _, name := range a.ready {
		tab.Items = append(tab.Items, widget.Item{Label: "Run " + name, Pick: func() {
			_, _ = screens.Enter(a.shell, `call "`+name+`"`) // home lists the outcome
		}})
	}
	tab.Items = append(tab.Items, widget.Item{Label: "Not now", Pick: func() { a.shell.Close() }})
	return tab
}
