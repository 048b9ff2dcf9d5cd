package programs

import (
	"strings"

	"zerocalc/keypad"
	"zerocalc/screens/lcd"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// namePrompt asks for a script's name. Unlike a form it does nothing when it is left.
type namePrompt struct {
	shell *shell.Shell
	title string
	field widget.Entry
	use   func(name string) error
}

// askName opens a prompt with A-lock on. Use closes it, or returns why the name will not do.
func askName(sh *shell.Shell, title, name string, use func(name string) error) {
	p := &namePrompt{sh, title, widget.Entry{Label: "Name=", Editor: &widget.Line{}, Setting: true, Get: func() string { return name }}, use}
	p.field.Reset()
	sh.Push(p)
	sh.Handle(shell.Input{Command: keypad.CmdAlphaLock})
}

// Handle implements shell.Screen.
func (p *namePrompt) Handle(e widget.Event) bool {
	if e.Command != keypad.CmdEnter {
		return p.field.Handle(e)
	}
	if err := p.use(strings.TrimSpace(p.field.Editor.Text())); err != nil {
		p.shell.Fail(err)
	}
	return true
}

// Draw implements shell.Screen.
func (p *namePrompt) Draw(c *lcd.Canvas) {
	r := widget.DrawTitle(c, c.Bounds(), lcd.Fit(p.title, lcd.Columns-1))
	r = drawHint(p.shell, c, r, "enter: take this name   2nd quit: cancel")
	r.Max.Y = min(r.Max.Y, r.Min.Y+p.field.Height(r.Dx()))
	p.field.Draw(c, r, true)
}
