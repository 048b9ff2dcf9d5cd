package shell

import (
	"fmt"
	"image/color"
	"strings"

	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/screens/lcd"
)

// look returns the status bar's word for the shift state, and its cursor.
func (s *shiftState) look(theme *lcd.Theme) (string, lcd.Caret) {
	letter := "A"
	if s.lower {
		letter = "a"
	}
	switch {
	case s.second:
		return "2nd", lcd.Caret{Color: theme.Second, Symbol: "↑"}
	case s.locked:
		return letter + "-lock", lcd.Caret{Color: theme.Alpha, Symbol: letter}
	case s.lower:
		return "alpha", lcd.Caret{Color: theme.Alpha, Symbol: letter}
	case s.alpha:
		return "ALPHA", lcd.Caret{Color: theme.Alpha, Symbol: letter}
	}
	return "", lcd.Caret{Color: theme.Accent}
}

func (s *Shell) drawStatusBar(c *lcd.Canvas, shift string, busy bool) {
	const textTop, padding = 5, 3
	theme := c.Theme
	c.Fill(lcd.Box(0, 0, lcd.Width, lcd.BarHeight), theme.Bar)
	c.Small(5, textTop, modeWords(s.Interp.Mem.Modes), theme.OnBar)
	right := lcd.Width - padding
	badge := func(text string, paper, ink color.RGBA) {
		width := len(text)*lcd.SmallWidth + 2*padding + 1
		c.Pill(lcd.Box(right-width, textTop-1, width, lcd.SmallHeight+3), paper)
		c.Small(right-width+padding+1, textTop, text, ink)
		right -= width + padding
	}
	switch {
	case s.question != nil:
		badge(s.question.label, theme.OnBar, theme.Bar)
	case busy:
		badge("BUSY", lcd.Dark.Note, theme.Bar)
	}
	if s.Unsaved && shift == "" && s.question == nil && !busy {
		badge("UNSAVED", lcd.Light.Error, lcd.Light.Paper)
	}
	if shift != "" {
		badge(shift, c.Caret.Color, theme.OnAccent)
	}
}

func modeWords(m memory.Modes) string {
	places := "FLOAT"
	if m.Places != value.Float {
		places = fmt.Sprint("FIX", m.Places)
	}
	display := "NAT"
	if m.Classic {
		display = "CL"
	}
	return strings.Join([]string{
		[...]string{"NORMAL", "SCI", "ENG"}[m.Notation],
		places,
		[...]string{"AUTO", "DEC", "FRAC"}[m.Answers],
		[...]string{"REAL", "a+bi", "re^θi"}[m.Complex],
		[...]string{"RADIAN", "DEGREE", "GRAD"}[m.Angle],
		display,
	}, " ")
}
