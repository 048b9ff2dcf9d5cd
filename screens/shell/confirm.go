package shell

import (
	"zerocalc/interp/fault"
	"zerocalc/screens/widget"
)

// ErrDeclined is the error of a command to which the user said no.
var ErrDeclined = fault.New(fault.Break, "cancelled; nothing was changed")

// Question returns a screen that warns of something, and offers to cancel or
// to go on with an action. Either choice is passed to answer.
func Question(warning, action string, answer func(yes bool)) Screen {
	return NewMenu(widget.Tab{Title: "Are you sure?", Above: warning, Items: []widget.Item{
		{Label: "Cancel", Pick: func() { answer(false) }},
		{Label: action, Pick: func() { answer(true) }},
	}})
}

// Confirm asks a Question in the middle of a computation. Unless the user goes on, it returns an error.
func (s *Shell) Confirm(warning, action string) error {
	answered, agreed := false, false
	question := Question(warning, action, func(yes bool) { answered, agreed = true, yes })
	if err := s.Ask(question, "CONFIRM", 0, func() bool { return answered }); err != nil || !agreed {
		return ErrDeclined
	}
	return nil
}

// Verify asks a Question, and does the action if the user goes on.
func (s *Shell) Verify(warning, action string, do func() error) {
	s.Push(Question(warning, action, func(yes bool) {
		s.stack = s.stack[:len(s.stack)-1]
		if yes {
			if err := do(); err != nil {
				s.Fail(err)
			}
		}
		s.uncover()
	}))
}
