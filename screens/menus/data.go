package menus

import (
	"slices"

	"zerocalc/interp/builtin"
	"zerocalc/interp/memory"
	"zerocalc/screens/arrays"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// arrayNames returns a tab of the lists or matrices, with their sizes.
func arrayNames(sh *shell.Shell, title string, class memory.Class, item func(*memory.Variable) widget.Item) widget.Tab {
	tab := widget.Tab{Title: title}
	for _, v := range sh.Interp.Mem.Variables(class) {
		named := item(v)
		if v.Value().Len() > 0 {
			named.Detail = v.Value().Shape()
		}
		tab.Items = append(tab.Items, named)
	}
	return tab
}

func names(sh *shell.Shell, class memory.Class) widget.Tab {
	tab := arrayNames(sh, "NAMES", class, func(v *memory.Variable) widget.Item { return word(sh, v.Name) })
	tab.Items = slices.DeleteFunc(tab.Items, func(item widget.Item) bool { return memory.IsSettingList(item.Label) })
	return tab
}

// List returns the LIST menu.
func List(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(names(sh, memory.List),
		Tab(sh, "OPS", builtin.ListOpsMenu, from(sh, 12, memory.ListPrefix)...), Tab(sh, "MATH", builtin.ListMathMenu),
		Tab(sh, "VECTOR", builtin.VectorMenu))
}

// Matrix returns the MATRIX menu.
func Matrix(sh *shell.Shell) shell.Screen {
	edit := arrayNames(sh, "EDIT", memory.Matrix, func(v *memory.Variable) widget.Item {
		return page(sh, v.Name, "", func(sh *shell.Shell) shell.Screen { return arrays.Matrix(sh, v) })
	})
	return shell.NewMenu(names(sh, memory.Matrix), Tab(sh, "MATH", builtin.MatrixMathMenu), edit)
}

// Stat returns the STAT menu.
func Stat(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(
		Tab(sh, "EDIT", builtin.StatEditMenu, Placed{1, page(sh, "Edit…", "Opens the list editor", arrays.Lists)}),
		Tab(sh, "CALC", builtin.StatCalcMenu),
		statTests(sh),
	)
}
