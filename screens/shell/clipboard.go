package shell

import (
	"strings"

	"zerocalc/interp/value"
	"zerocalc/screens/widget"
)

// Copy returns what is selected on the screen as text, or else all that the screen says.
// A number is written as it is shown, or with all its digits.
func (s *Shell) Copy(allDigits bool) string {
	var selection value.Value
	selected := false
	if copier, ok := s.Top().(widget.Copier); ok {
		selection, selected = copier.Selection()
	}
	if !selected {
		return strings.Join(s.Draw(false).Lines()[1:], "\n")
	}
	if !allDigits {
		return s.Interp.Format(selection)
	}
	style := value.Exact()
	style.Symbols = false
	return style.Format(selection.WithForm(value.AsDecimal))
}
