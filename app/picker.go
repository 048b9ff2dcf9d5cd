package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// choice is a row of a picker.
type choice struct {
	label, aside string
	detail       string // shown under the list while the row is selected
	pick         func() // runs once the picker has closed
	enter        func() // set instead of pick on a row that leads to other rows
}

// picker is a dialog with a text field over a list that follows the text. The
// field keeps the focus, and its arrow keys move in the list.
type picker struct {
	dialog
	hint        string // in the empty field
	choices     func(text string) []choice
	detailLines int

	field    pickerField
	list     pickerList
	detail   *widget.Label
	scroll   *container.Scroll
	rows     []choice
	selected int
	moving   bool // the selection is not being made by the mouse
}

// pick opens p with text selected in its field.
func (w *window) pick(p *picker, text string) {
	const lineHeight = 18
	p.field.picker, p.list.picker = p, p
	p.field.ExtendBaseWidget(&p.field)
	p.field.PlaceHolder, p.field.Text, p.field.OnChanged = p.hint, text, p.search
	p.field.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	p.list.ExtendBaseWidget(&p.list)
	p.list.Length = func() int { return len(p.rows) }
	p.list.CreateItem, p.list.UpdateItem, p.list.OnSelected = newPickerRow, p.fillRow, p.onSelected
	p.list.HideSeparators = true
	p.detail = &widget.Label{Wrapping: fyne.TextWrapWord, TextStyle: symbolStyle}
	p.scroll = container.NewVScroll(p.detail)
	p.scroll.SetMinSize(fyne.NewSize(0, min(float32(p.detailLines+1)*lineHeight, w.Canvas().Size().Height/3.5)))

	p.body = container.NewBorder(&p.field, container.NewVBox(widget.NewSeparator(), p.scroll), nil, nil, &p.list)
	p.size, p.focus, p.accept = fyne.NewSize(760, 600), &p.field, p.acceptRow
	w.open(&p.dialog)
	p.search(text)
	p.field.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func newPickerRow() fyne.CanvasObject {
	return container.New(columns{},
		&widget.Label{TextStyle: symbolStyle, Truncation: fyne.TextTruncateEllipsis},
		&widget.Label{TextStyle: symbolStyle, Truncation: fyne.TextTruncateEllipsis})
}

func (p *picker) fillRow(i int, o fyne.CanvasObject) {
	row := o.(*fyne.Container)
	label, aside := row.Objects[0].(*widget.Label), row.Objects[1].(*widget.Label)
	aside.Hidden = p.rows[i].aside == ""
	label.SetText(legible(p.rows[i].label))
	aside.SetText(legible(p.rows[i].aside))
	row.Layout.Layout(row.Objects, row.Size())
}

// columns lays out a row's label and aside, closer together than labels like to be.
type columns struct{}

func (columns) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(100, 22) }

func (columns) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	split, height := size.Width, cells[0].MinSize().Height
	if cells[1].Visible() {
		split = min(200, size.Width/2)
	}
	box{0, (size.Height - height) / 2, split, height}.put(cells[0])
	box{split, (size.Height - height) / 2, size.Width - split, height}.put(cells[1])
}

func (p *picker) search(text string) {
	p.rows = p.choices(text)
	p.list.UnselectAll()
	p.list.Refresh()
	p.detail.SetText("Nothing matches.")
	p.moveTo(0)
}

func (p *picker) moveTo(row int) {
	p.moving = true
	p.list.Select(max(0, min(row, len(p.rows)-1)))
	p.moving = false
}

func (p *picker) onSelected(row int) {
	p.selected = row
	p.detail.SetText(legible(p.rows[row].detail))
	p.scroll.ScrollToTop()
	if enter := p.rows[row].enter; enter != nil && !p.moving {
		enter()
	}
	p.owner.refocus()
}

func (p *picker) acceptRow() {
	if len(p.rows) == 0 {
		return
	}
	switch row := p.rows[p.selected]; {
	case row.enter != nil:
		row.enter()
	case row.pick != nil:
		p.close()
		row.pick()
	}
}

// matching returns the function that keeps the rows that hold a text, in any case.
func matching(rows []choice) func(string) []choice {
	return func(text string) []choice {
		return slices.DeleteFunc(slices.Clone(rows), func(c choice) bool { return !holds(c.label+" "+c.aside, text) })
	}
}

func holds(text, part string) bool {
	return strings.Contains(strings.ToLower(text), strings.ToLower(strings.TrimSpace(part)))
}

type pickerField struct {
	widget.Entry
	picker *picker
}

var rowSteps = map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyTab: 1, fyne.KeyPageUp: -10, fyne.KeyPageDown: 10}

func (f *pickerField) TypedKey(e *fyne.KeyEvent) {
	if step, ok := rowSteps[e.Name]; ok {
		f.picker.moveTo(f.picker.selected + step)
	} else if !f.picker.typedKey(e) {
		f.Entry.TypedKey(e)
	}
}

func (f *pickerField) AcceptsTab() bool { return true }

// pickerList hands back the keys that a click has brought it.
type pickerList struct {
	widget.List
	picker *picker
}

func (l *pickerList) TypedKey(e *fyne.KeyEvent) {
	l.picker.owner.refocus()
	l.picker.field.TypedKey(e)
}
