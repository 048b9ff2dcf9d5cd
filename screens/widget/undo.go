package widget

import "zerocalc/keypad"

// maxUndo is how many changes an editor can take back.
const maxUndo = 200

// Undo remembers an editor's states. They must never be changed in place. Its zero value is empty.
type Undo[State any] struct {
	past, future []State
}

// Record keeps the state from before a change.
func (u *Undo[State]) Record(before State) {
	u.past, u.future = append(u.past[max(0, len(u.past)+1-maxUndo):], before), nil
}

// Travel obeys CmdUndo or CmdRedo: it takes the present state, and returns the
// one to go to. It reports false for another command, or if there is no such state.
func (u *Undo[State]) Travel(command keypad.Command, present State) (State, bool) {
	from, to := &u.past, &u.future
	if command == keypad.CmdRedo {
		from, to = to, from
	}
	last := len(*from) - 1
	if last < 0 || command != keypad.CmdUndo && command != keypad.CmdRedo {
		return present, false
	}
	state := (*from)[last]
	*from, *to = (*from)[:last], append(*to, present)
	return state, true
}
