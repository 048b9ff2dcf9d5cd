package widget

import (
	"image"
	"image/color"
	"strings"

	"zerocalc/keypad"
	"zerocalc/screens/lcd"
)

// itemKeys are the digits and letters that pick a tab's items, in order.
const itemKeys = "1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ"

const (
	itemHeight = lcd.CellHeight + 1
	tabPadding = 5
	proseGap   = 6
)

// Menu is a set of tabs, each a numbered list of items.
type Menu struct {
	Tabs []Tab // at least one

	tab, item int
	scroll    Scroll
}

// Tab is one list of a menu.
type Tab struct {
	Title string
	Items []Item
	Above string // a paragraph over the items, if any
	Empty string // what to say when there are no items
}

// Item is one thing to pick.
type Item struct {
	Label string
	Pick  func()
}

// Handle moves through the menu, or picks an item.
func (m *Menu) Handle(e Event) bool {
	items := m.Tabs[m.tab].Items
	count, page := max(1, len(items)), (lcd.Body().Dy()-tabHeight)/itemHeight
	switch e.Command {
	case keypad.CmdLeft:
		m.tab, m.item = (m.tab+len(m.Tabs)-1)%len(m.Tabs), 0
	case keypad.CmdRight:
		m.tab, m.item = (m.tab+1)%len(m.Tabs), 0
	case keypad.CmdUp:
		m.item = (m.item + count - 1) % count
	case keypad.CmdDown:
		m.item = (m.item + 1) % count
	case keypad.CmdPageUp:
		m.item = max(0, m.item-page)
	case keypad.CmdPageDown:
		m.item = min(count-1, m.item+page)
	case keypad.CmdHome:
		m.item = 0
	case keypad.CmdEnd:
		m.item = count - 1
	case keypad.CmdEnter:
		m.pick(m.item)
	case keypad.CmdNone:
		if len(e.Text) == 1 {
			m.pick(strings.Index(itemKeys, strings.ToUpper(e.Text)))
		}
	default:
		return false
	}
	return true
}

func (m *Menu) pick(index int) {
	if items := m.Tabs[m.tab].Items; index >= 0 && index < len(items) {
		m.item = index
		items[index].Pick()
	}
}

// Draw shows the tabs at the top of r and the current tab's items below.
func (m *Menu) Draw(c *lcd.Canvas, r image.Rectangle) {
	titles := make([]string, len(m.Tabs))
	for i, tab := range m.Tabs {
		titles[i] = tab.Title
	}
	r = DrawTabs(c, r, titles, m.tab)
	c = c.Clip(r)
	tab := m.Tabs[m.tab]
	prose := func(text string, ink color.RGBA) {
		for _, line := range lcd.Wrap(text, r.Dx()/lcd.CellWidth-1, lcd.Rows/2) {
			c.Text(r.Min.X+tabPadding, r.Min.Y+proseGap, line, ink)
			r.Min.Y += itemHeight
		}
		r.Min.Y += 2 * proseGap
	}
	if tab.Above != "" {
		prose(tab.Above, c.Theme.Ink)
	}
	if len(tab.Items) == 0 {
		prose(tab.Empty, c.Theme.Faint)
		return
	}
	r.Max.Y -= r.Dy() % itemHeight
	content := len(tab.Items) * itemHeight
	m.scroll.Reveal(m.item*itemHeight, (m.item+1)*itemHeight, r.Dy(), content)
	for i, y := int(m.scroll)/itemHeight, r.Min.Y; i < len(tab.Items) && y < r.Max.Y; i, y = i+1, y+itemHeight {
		m.drawItem(c, lcd.Box(r.Min.X, y, r.Dx(), itemHeight), i)
	}
	m.scroll.DrawScrollbar(c, r, content)
}

func (m *Menu) drawItem(c *lcd.Canvas, r image.Rectangle, index int) {
	keyInk, ink := c.Theme.Faint, c.Theme.Ink
	if index == m.item {
		c.Fill(r, c.Theme.Accent)
		keyInk, ink = c.Theme.OnAccent, c.Theme.OnAccent
	}
	key := "  "
	if index < len(itemKeys) {
		key = itemKeys[index:index+1] + ":"
	}
	x := c.Text(r.Min.X+tabPadding, r.Min.Y+2, key, keyInk)
	label := m.Tabs[m.tab].Items[index].Label
	c.Text(x, r.Min.Y+2, lcd.Fit(label, (r.Max.X-ScrollbarWidth-x)/lcd.CellWidth), ink)
}
