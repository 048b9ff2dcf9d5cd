package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// pickerRow shows a choice. It takes clicks itself, since the list would
// take the focus, and would ignore a click on the selected row.
type pickerRow struct {
	widget.BaseWidget
	picker       *picker
	index        int
	label, aside *widget.Label
}

func newPickerRow(p *picker) *pickerRow {
	cell := func() *widget.Label {
		return &widget.Label{TextStyle: symbolStyle, Truncation: fyne.TextTruncateEllipsis}
	}
	r := &pickerRow{picker: p, label: cell(), aside: cell()}
	r.ExtendBaseWidget(r)
	return r
}

func (r *pickerRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(columns{}, r.label, r.aside))
}

func (r *pickerRow) fill(index int) {
	c := r.picker.rows[index]
	r.index, r.label.Text, r.aside.Text, r.aside.Hidden = index, legible(c.label), legible(c.aside), c.aside == ""
	r.Refresh()
}

func (r *pickerRow) Tapped(*fyne.PointEvent) { r.picker.click(r.index) }

// columns lays out a row's label and aside, in less height than labels ask for.
type columns struct{}

func (columns) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(100, 22) }

func (columns) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	split, height := size.Width, cells[0].MinSize().Height
	if cells[1].Visible() {
		split = min(170, size.Width*0.45)
	}
	box{0, (size.Height - height) / 2, split, height}.put(cells[0])
	box{split, (size.Height - height) / 2, size.Width - split, height}.put(cells[1])
}
