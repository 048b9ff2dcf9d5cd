// Package settings holds the screens that set up the calculator as a whole: MODE and MEMORY.
package settings

import (
	"strings"

	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// Mode returns the MODE screen.
func Mode(sh *shell.Shell) shell.Screen {
	m := &sh.Interp.Mem.Modes
	thickness := widget.Options("", &m.Thickness, "Thick", "D-Thick", "Thin", "D-Thin")
	thickness.Set = func(option int) { sh.Interp.Mem.SetThickness(memory.Thickness(option)) }
	return sh.NewForm("",
		widget.Switch("", &m.Classic, "Natural", "Classic"),
		widget.Options("", &m.Notation, "Normal", "Sci", "Eng"),
		&widget.Choice{
			Options: strings.Fields("Float 0 1 2 3 4 5 6 7 8 9"),
			Get:     func() int { return m.Places - value.Float },
			Set:     func(option int) { m.Places = option + value.Float },
		},
		widget.Options("", &m.Angle, "Radian", "Degree", "Grad"),
		widget.Options("", &m.Graph, "Func", "Par", "Pol", "Seq"),
		thickness,
		widget.Options("", &m.Complex, "Real", "a+b𝑖", "r𝑒^(θ𝑖)"),
		widget.Switch("Fraction type", &m.Mixed, "n/d", "Un/d"),
		widget.Options("Answers", &m.Answers, "Auto", "Dec", "Frac"),
		widget.Switch("Stat diagnostics", &m.Diagnostics, "Off", "On"),
		widget.Switch("Dark mode", &m.Dark, "Off", "On"),
		widget.Switch("Language", &m.Strict, "Extended", "Device"),
		widget.Buttons(func(int) { sh.Push(setClock(sh)) }, "Set clock…"),
	)
}
