// Package widget holds the parts that screens are made of, each written once:
// the [Editor] of an expression, the tabbed [Menu], and the [Form] with its
// [Choice] and [Entry] fields.
//
// A widget draws into the rectangle that it is given, and its Handle method
// reports whether it used an [Event]; what it leaves goes up to its screen.
// Widgets know nothing of the interpreter: screens hand them functions.
package widget

import "zerocalc/keypad"

// Event is a key's function after 2nd and alpha were applied: a command, or
// else text.
type Event struct {
	keypad.Action
	Source Source
	// Key is the key that was pressed or that carries what was typed, if any.
	Key keypad.Key
}

// Source tells where an event's text came from.
type Source uint8

// The sources.
const (
	FromKeypad   Source = iota // a key or a menu: the text is one unit
	FromKeyboard               // a character typed on the computer
	FromPaste                  // text to take as written
)

// Pick returns the event of a name that was picked from a menu.
func Pick(text string) Event { return Event{Action: keypad.Action{Text: text}} }

// Paste returns the event of text to be taken as written.
func Paste(text string) Event { return Event{Action: keypad.Action{Text: text}, Source: FromPaste} }

// IsText reports whether the event is text and not a command.
func (e Event) IsText() bool { return e.Command == keypad.CmdNone }
