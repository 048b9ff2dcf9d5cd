package menus

import (
	"fmt"
	"strings"

	"zerocalc/interp/builtin"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// maxTemplate is the most rows or columns of a matrix template.
const maxTemplate = 6

// Shortcuts returns the menu of f1 to f4, open at one of them, counted from 0.
func Shortcuts(tab int) func(*shell.Shell) shell.Screen {
	return func(sh *shell.Shell) shell.Screen {
		functions := widget.Tab{Title: "FUNC"}
		for name := range strings.FieldsSeq("abs Σ nDeriv fnInt logBASE ⁿ√ nPr nCr") {
			functions.Items = append(functions.Items, function(sh, builtin.Lookup(name)))
		}
		functions.Items = append(functions.Items, word(sh, "!"))
		menu := shell.NewMenu(
			words(sh, "FRAC", fractionBar, mixedMark, toggleMixed, toggleDecimal), functions,
			templates(sh), formulas(sh, "YVAR", sh.Interp.Mem.Modes.Graph),
		)
		menu.Select(tab, 0)
		return menu
	}
}

// templates returns the tab that asks for a matrix's rows and then its columns, and pastes its blanks.
func templates(sh *shell.Shell) widget.Tab {
	tab := widget.Tab{Title: "MTRX", Hint: "Pick the rows, and then the columns"}
	for rows := 1; rows <= maxTemplate; rows++ {
		sizes := widget.Tab{Title: "COLUMNS"}
		for columns := 1; columns <= maxTemplate; columns++ {
			text := "[" + strings.Repeat("["+strings.Repeat(",", columns-1)+"]", rows) + "]"
			sizes.Items = append(sizes.Items, widget.Item{Label: fmt.Sprint(rows, "×", columns), Pick: func() { sh.Paste(text) }})
		}
		tab.Items = append(tab.Items, submenu(sh, fmt.Sprint(rows, "×"), sizes))
	}
	return tab
}
