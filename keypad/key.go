// Package keypad describes the calculator's 50 keys as data.
//
// A [Key] is one physical key. Everything known about it comes from the one
// table in table.go: its name, its place, its labels, its colour [Group], the
// [Binding] that presses it from a computer's keyboard, and its [Action] under
// each [Shift]. An action is either text to insert or a [Command].
//
// The positions, and so the getKey codes, follow the TI-84 Plus CE. They have
// not been checked against a Zero handheld.
package keypad

// Key is one key of the keypad.
type Key uint8

// The keys. The digits are in order, so Digit0+n is the key for n.
const (
	None Key = iota
	YEquals
	Window
	Zoom
	Trace
	Graph
	Second
	Mode
	Del
	Left
	Up
	Right
	Down
	Alpha
	XT
	Stat
	Math
	Apps
	Prgm
	Vars
	Clear
	Inverse
	Sin
	Cos
	Tan
	Power
	Square
	Comma
	OpenParen
	CloseParen
	Divide
	Log
	Multiply
	Ln
	Minus
	Store
	Plus
	On
	Point
	Negate
	Enter
	Digit0
	Digit1
	Digit2
	Digit3
	Digit4
	Digit5
	Digit6
	Digit7
	Digit8
	Digit9
	keyCount
)

// Group is a set of keys that share a colour.
type Group uint8

// The groups.
const (
	GroupFunction Group = iota // menus and functions
	GroupGraph                 // the top row
	GroupSecond
	GroupAlpha
	GroupArrow
	GroupNumber
	GroupOperator
	GroupEnter
)

// All returns every key, without None.
func All() []Key {
	keys := make([]Key, 0, keyCount-1)
	for k := None + 1; k < keyCount; k++ {
		keys = append(keys, k)
	}
	return keys
}

// ByName returns the key whose Name is name.
func ByName(name string) (Key, bool) {
	return find(func(k Key) bool { return k.Name() == name })
}

// find returns the first key that matches.
func find(matches func(Key) bool) (Key, bool) {
	for k := None + 1; k < keyCount; k++ {
		if matches(k) {
			return k, true
		}
	}
	return None, false
}

// Name returns the key's ASCII name, as `zcb keys` takes it.
func (k Key) Name() string { return table[k].name }

// String returns the key's name.
func (k Key) String() string { return k.Name() }

// Position returns the key's row (1–10) and column (1–5). The arrows count as
// columns 4–6 of row 2 and column 4 of row 3.
func (k Key) Position() (row, column int) { return table[k].place / 10, table[k].place % 10 }

// Code returns what getKey gives for the key: row×10 + column, or 0 for On and None.
func (k Key) Code() int {
	if k == On {
		return 0
	}
	return table[k].place
}

// Group returns the key's colour group.
func (k Key) Group() Group { return table[k].group }

// Repeats reports whether the key repeats while it is held.
func (k Key) Repeats() bool { return k.Group() == GroupArrow || k == Del }

// Label returns what is printed on the key (Plain) or above it, if anything.
func (k Key) Label(s Shift) string { return table[k].faces[s].label }
