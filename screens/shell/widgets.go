package shell

import (
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
	"zerocalc/screens/widget"
)

// FormScreen is a screen that is one form. Leaving it keeps what was typed.
type FormScreen struct{ *widget.Form }

// NewForm returns a screen of fields whose errors show as toasts.
func (s *Shell) NewForm(title string, fields ...widget.Field) FormScreen {
	return FormScreen{widget.NewForm(title, s.Fail, fields...)}
}

// Draw implements Screen.
func (f FormScreen) Draw(c *lcd.Canvas) {
	area := c.Bounds()
	if f.Title == "" {
		area.Min.Y += 2
	}
	f.Form.Draw(c, area)
}

// Leave implements Leaver.
func (f FormScreen) Leave() error { return f.Commit() }

// MenuScreen is a screen that is one menu.
type MenuScreen struct{ *widget.Menu }

// NewMenu returns a screen of tabs.
func NewMenu(tabs ...widget.Tab) MenuScreen { return MenuScreen{&widget.Menu{Tabs: tabs}} }

// Draw implements Screen.
func (m MenuScreen) Draw(c *lcd.Canvas) { m.Menu.Draw(c, c.Bounds()) }

// PageScreen is a screen of text to read. Enter closes it.
type PageScreen struct {
	*widget.Page
	shell *Shell
}

// NewPage returns the screen of a page.
func (s *Shell) NewPage(page *widget.Page) PageScreen { return PageScreen{page, s} }

// Draw implements Screen.
func (p PageScreen) Draw(c *lcd.Canvas) { p.Page.Draw(c, c.Bounds()) }

// Handle implements Screen.
func (p PageScreen) Handle(e widget.Event) bool {
	return p.Page.Handle(e) || e.Command == keypad.CmdEnter && p.shell.Close()
}
