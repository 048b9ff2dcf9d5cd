package programs

import (
	"fmt"
	"slices"

	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// manager lists the scripts once for each thing that can be done to them.
type manager struct {
	shell.MenuScreen
	shell *shell.Shell
}

// Manager returns the screen on which scripts are run, edited, made, renamed and deleted.
func Manager(sh *shell.Shell) shell.Screen {
	m := &manager{shell.NewMenu(), sh}
	m.refresh()
	return m
}

// refresh lists the folder as it now is.
func (m *manager) refresh() {
	sh := m.shell
	scripts := listScripts(sh)
	for i, s := range scripts {
		scripts[i].detail = "unreadable"
		if data, err := sh.Scripts.Read(s.name); err == nil {
			scripts[i].detail = fmt.Sprint(len(data), " B")
		}
	}
	create := newTab(sh)
	create.Hint = ""
	m.Tabs = []widget.Tab{
		scriptTab("RUN", scripts, func(name string) { Run(sh, name) }),
		editTab(sh, scripts),
		create,
		scriptTab("RENAME", scripts, m.rename),
		scriptTab("DELETE", scripts, m.remove),
	}
	m.Select(m.Cursor())
}

func (m *manager) rename(from string) {
	askName(m.shell, "RENAME "+from, from, func(to string) error {
		if err := m.shell.Scripts.Rename(from, to); err != nil {
			return err
		}
		m.shell.Close()
		m.refresh()
		tab, _ := m.Cursor()
		m.Select(tab, slices.IndexFunc(m.Tabs[tab].Items, func(item widget.Item) bool { return item.Label == to }))
		return nil
	})
}

func (m *manager) remove(name string) {
	m.shell.PushOverlay(shell.Question("This deletes the program "+name+".", "Delete", func(yes bool) {
		m.shell.Close()
		if !yes {
			return
		}
		if err := m.shell.DeleteScript(name); err != nil {
			m.shell.Fail(err)
		}
		m.refresh()
	}))
}
