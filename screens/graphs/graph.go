// Package graphs holds the screens of graphing: Y=, WINDOW and GRAPH.
package graphs

import (
	"image/color"

	"zerocalc/graph"
	"zerocalc/screens/lcd"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// screen is GRAPH.
type screen struct {
	shell   *shell.Shell
	picture graph.Framebuffer
}

// Graph returns the GRAPH screen.
func Graph(sh *shell.Shell) shell.Screen {
	s := &screen{shell: sh}
	if err := s.plot(); err != nil {
		sh.Fail(err)
	}
	return s
}

// Show opens the graph for a script, or brings it up to date.
func Show(sh *shell.Shell) error {
	s, open := sh.Top().(*screen)
	if !open {
		s = &screen{shell: sh}
		sh.Push(s)
	}
	sh.ClearOutput()
	return s.plot()
}

func (s *screen) plot() error {
	picture, err := s.shell.Interp.Graph.Render()
	s.picture = *picture
	return err
}

func palette(theme *lcd.Theme) *[256]color.RGBA { return graph.Palette(theme == lcd.Dark) }

func (s *screen) Draw(c *lcd.Canvas) {
	c.Indexed(lcd.Box(0, lcd.BarHeight, graph.Width, graph.Height), s.picture[:], palette(c.Theme))
	c.Fill(lcd.Box(0, lcd.BarHeight+graph.Height, lcd.Width, lcd.Height), c.Theme.Panel)
}

func (s *screen) Handle(widget.Event) bool { return false }
