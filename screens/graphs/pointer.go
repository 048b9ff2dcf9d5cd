package graphs

import (
	"zerocalc/graph"
	"zerocalc/interp/num"
	"zerocalc/interp/plot"
	"zerocalc/keypad"
	"zerocalc/screens/lcd"
	"zerocalc/screens/widget"
)

// pointer is the free cursor. It moves through round coordinates.
type pointer struct {
	*screen
	x, y   num.Dec
	prompt string
	// onEnter takes the place. If it is nil the cursor only reads out.
	onEnter func(x, y num.Dec)
	// preview, if set, paints what enter would make of the place.
	preview func(fb *graph.Framebuffer, at graph.Point)
}

// point starts the free cursor where the last one was, or else in the middle.
func (s *screen) point(prompt string, onEnter func(x, y num.Dec)) *pointer {
	p := &pointer{screen: s, x: middle(s.view.X), y: middle(s.view.Y), prompt: prompt, onEnter: onEnter}
	if last, ok := s.tool.(*pointer); ok && s.view.Point(last.x, last.y).Visible() {
		p.x, p.y = last.x, last.y
	}
	p.move(0, 0)
	s.tool = p
	return p
}

func (p *pointer) move(right, up int) {
	w := &p.shell.Interp.Mem.Graph.Window
	along := func(x num.Dec, scale plot.Scale, ticks num.Dec, count int) num.Dec {
		if x = stepped(x, cursorStep(scale, ticks), count); x.Cmp(scale.First)*x.Cmp(scale.Last) <= 0 {
			return x
		}
		return num.Max(num.Min(scale.First, scale.Last), num.Min(x, num.Max(scale.First, scale.Last)))
	}
	p.x, p.y = along(p.x, p.view.X, w.Xscl, right), along(p.y, p.view.Y, w.Yscl, up)
}

func (p *pointer) handle(e widget.Event) bool {
	step, moves := arrows[e.Command]
	switch {
	case moves:
		p.move(step.X, step.Y)
	case e.Command == keypad.CmdEnter && p.onEnter != nil:
		p.onEnter(p.x, p.y)
	default:
		return false
	}
	return true
}

func (p *pointer) draw(c *lcd.Canvas) {
	at := p.view.Point(p.x, p.y)
	if p.preview != nil {
		fb := graph.Framebuffer{Pixels: p.picture}
		p.preview(&fb, at)
		c.Indexed(pictureArea, fb.Pixels[:], palette(c.Theme))
	}
	drawTag(c, p.prompt, c.Theme.Accent, false)
	drawCursor(c, at)
	if !p.shell.Interp.Mem.Graph.Format.HideCoordinates {
		drawReadout(c, p.coordinates(p.x, p.y))
	}
}

// twoPoints asks for one place and then another, showing what lies between them.
func (s *screen) twoPoints(prompts [2]string, between func(fb *graph.Framebuffer, a, b graph.Point), done func(x1, y1, x2, y2 num.Dec)) {
	s.point(prompts[0], func(x1, y1 num.Dec) {
		second := s.point(prompts[1], func(x2, y2 num.Dec) { done(x1, y1, x2, y2) })
		second.preview = func(fb *graph.Framebuffer, at graph.Point) { between(fb, s.view.Point(x1, y1), at) }
	})
}
