package keypad

// Binding is the stroke on a computer's keyboard that stands for a key: either
// a typed character, or a named key with or without Alt.
type Binding struct {
	Char rune   // typed on any layout
	Name string // "F1", "Enter", "Esc", "Delete", "Left" …, or the character on the key
	Alt  bool
}

// String returns the binding as it is shown to the user, such as "Alt+S".
func (b Binding) String() string {
	switch {
	case b.Char != 0:
		return string(b.Char)
	case b.Alt:
		return "Alt+" + b.Name
	}
	return b.Name
}

// Binding returns the stroke that stands for the key.
func (k Key) Binding() Binding { return table[k].binding }

// Bound returns the key that a stroke stands for.
func Bound(b Binding) (Key, bool) {
	return find(func(k Key) bool { return k.Binding() == b })
}

// editingKeys are the named keys that no calculator key stands behind.
var editingKeys = map[string]Command{
	"Backspace": CmdBackspace,
	"Home":      CmdHome,
	"End":       CmdEnd,
	"Tab":       CmdTab,
	"PageUp":    CmdPageUp,
	"PageDown":  CmdPageDown,
	"Insert":    CmdInsert,
	"Esc":       CmdEscape,
}

// BoundCommand returns the command of a computer's editing key. It comes
// before Bound: Esc is shown as Clear's binding, but does more than Clear.
func BoundCommand(b Binding) (Command, bool) {
	command, ok := editingKeys[b.Name]
	return command, ok && !b.Alt
}

// CommandNames names the computer's editing keys, as `zcb keys` takes them.
var CommandNames = map[string]Command{
	"backspace": CmdBackspace, "tab": CmdTab, "home": CmdHome, "end": CmdEnd, "pageup": CmdPageUp,
	"pagedown": CmdPageDown, "insert": CmdInsert, "escape": CmdEscape, "undo": CmdUndo, "redo": CmdRedo,
}
