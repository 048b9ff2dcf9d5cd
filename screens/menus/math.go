package menus

import (
	"zerocalc/interp/builtin"
	"zerocalc/screens/shell"
)

// from returns words that take the places from first on.
func from(sh *shell.Shell, first int, texts ...string) []Placed {
	items := make([]Placed, len(texts))
	for i, text := range texts {
		items[i] = Placed{first + i, word(sh, text)}
	}
	return items
}

// Math returns the MATH menu.
func Math(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(
		Tab(sh, "MATH", builtin.MathMenu, append(from(sh, 1, "▶Frac", "▶Dec", "³"), Placed{13, solver(sh)})...),
		Tab(sh, "NUM", builtin.NumberMenu, from(sh, 11, toggleMixed, toggleDecimal, mixedMark, fractionBar)...),
		Tab(sh, "CMPLX", builtin.ComplexMenu, from(sh, 6, "▶Rect", "▶Polar")...),
		Tab(sh, "PROB", builtin.ProbabilityMenu, from(sh, 4, "!")...),
		words(sh, "FRAC", fractionBar, mixedMark, toggleDecimal, toggleMixed),
	)
}

// Test returns the TEST menu.
func Test(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(
		words(sh, "TEST", "=", "≠", ">", "≥", "<", "≤"),
		Tab(sh, "LOGIC", builtin.LogicMenu, from(sh, 1, " and ", " or ", " xor ", "not(")...),
		Tab(sh, "CHOOSE", builtin.ChoosingMenu),
	)
}

// Angle returns the ANGLE menu.
func Angle(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(Tab(sh, "ANGLE", builtin.AngleMenu, append(from(sh, 1, "°", "'", "ʳ", "▶DMS"), from(sh, 9, "″")...)...))
}

// Distributions returns the DISTR menu.
func Distributions(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(
		Tab(sh, "DISTR", builtin.DistributionMenu, from(sh, builtin.Later-3, "LEFT", "CENTER", "RIGHT")...),
		Tab(sh, "DRAW", builtin.DistributionDrawMenu),
	)
}

// Draw returns the DRAW menu.
func Draw(sh *shell.Shell) shell.Screen {
	return shell.NewMenu(Tab(sh, "DRAW", builtin.DrawMenu), Tab(sh, "POINTS", builtin.PointsMenu), Tab(sh, "STO", builtin.PictureMenu))
}
