package shell

import (
	"zerocalc/screens/lcd"
)

// Draw paints a whole frame. Busy says that a computation is under way.
func (s *Shell) Draw(busy bool) *lcd.Canvas {
	if s.off {
		c := lcd.New(lcd.Dark)
		c.Small(97, 114, "Off. Press on to wake.", c.Theme.Faint)
		return c
	}
	theme := lcd.Light
	if s.Interp.Mem.Modes.Dark {
		theme = lcd.Dark
	}
	c := lcd.New(theme)
	badge, caret := s.shift.look(c.Theme)
	c.Caret = caret
	first := len(s.stack) - 1
	for isPopup(s.stack[first].Screen) {
		first--
	}
	body := c.Clip(lcd.Body())
	free := s.drawSignature(body)
	for _, l := range s.stack[first:] {
		c.Cover()
		l.Draw(free)
	}
	s.output.draw(body)
	s.drawToasts(free)
	s.drawStatusBar(c, badge, busy)
	return c
}

func isPopup(screen Screen) bool {
	_, ok := screen.(Popup)
	return ok
}
