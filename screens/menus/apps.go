package menus

import (
	"zerocalc/interp/builtin"
	"zerocalc/screens/apps"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

func solver(sh *shell.Shell) widget.Item {
	return page(sh, "Solver…", "Solves an equation for any of its variables", apps.Solver)
}

// Apps returns the APPS menu, whose first item opens the program manager.
func Apps(manager func(*shell.Shell) shell.Screen) func(*shell.Shell) shell.Screen {
	return func(sh *shell.Shell) shell.Screen {
		finance := submenu(sh, "Finance", Tab(sh, "FINANCE", builtin.FinanceMenu,
			Placed{1, page(sh, "TVM Solver…", "Solves a loan or saving for any of its values", apps.TimeValue)},
			Placed{12, page(sh, "Amortisation table…", "Lists the payments of the TVM Solver's loan", apps.Amortization)}))
		finance.Help = "Loans, savings and cash flows"
		return shell.NewMenu(widget.Tab{Title: "APPLICATIONS", Items: []widget.Item{
			page(sh, "ZeroBasic…", "Runs, writes and manages programs", manager),
			finance,
			solver(sh),
			page(sh, "Polynomial roots…", "Finds every root, real or complex", apps.Polynomial),
			page(sh, "Linear systems…", "Solves simultaneous equations", apps.System),
		}})
	}
}
