package app

import (
	"math"

	"fyne.io/fyne/v2"

	"zerocalc/keypad"
)

// The LCD in its own pixels.
const (
	lcdWidth  = 320
	lcdHeight = 240
)

// Lengths in Fyne's units, which are device pixels at scale 1.
const (
	bodyInset  = 5  // from the window's edge to the body's
	menuShadow = 4  // that the menu bar casts, and which must not fall on the LCD
	margin     = 18 // from the window's edge to the bezel and keys
	gutter     = 16 // between the bezel and a keypad beside it
	bezelSide  = 16 // the least glass beside and below the LCD
	bezelTop   = 32 // the least glass above it, where the name stands
)

// The keys under the top row stand in a grid of cells. A cell holds a key's
// cap and the labels above it.
const (
	gridColumns   = 5
	gridRows      = 9
	minCellWidth  = 56
	minCellHeight = 36
)

// defaultSize shows the LCD at 2× and, with menu and title bars, fits a 1366×768 screen.
var defaultSize = fyne.NewSize(1144, 630)

// tallSize has the keypad under the LCD, at 1×.
var tallSize = fyne.NewSize(400, 720)

// minSize holds the LCD alone, at 1×.
var minSize = fyne.NewSize(lcdWidth+2*bezelSide+2*margin, lcdHeight+bezelTop+bezelSide+2*margin)

// layout says where each part of the calculator stands.
type layout struct {
	body, bezel, lcd box
	topRow, grid     box
	zoom             int     // device pixels along one LCD pixel
	scale            float32 // device pixels in one unit
	bare             bool    // the LCD stands alone on black
}

// arrange lays the calculator out in size, where one unit is scale device
// pixels. It takes the largest whole zoom that leaves the keys readable, and
// puts the keypad beside or under the LCD, wherever the keys are larger. A
// window too small for that shows the LCD alone.
func arrange(size fyne.Size, scale float32) layout {
	window := box{0, 0, size.Width, size.Height}
	area := window.inset(margin)
	largest := max(1, int(scale*min((area.w-2*bezelSide)/lcdWidth, (area.h-bezelTop-bezelSide)/lcdHeight)))

	l := layout{bezel: area, zoom: largest}
	for zoom := largest; zoom >= 1; zoom-- {
		bezel := lcdSize(zoom, scale).AddWidthHeight(2*bezelSide, bezelTop+bezelSide)
		best := arrangeWide(area, bezel)
		if tall := arrangeTall(area, bezel); tall.roominess() > best.roominess() {
			best = tall
		}
		if best.roominess() >= 1 {
			l = best
			l.zoom = zoom
			break
		}
	}
	lcd := lcdSize(l.zoom, scale)
	l.body, l.scale = window.inset(bodyInset), scale
	l.lcd = l.bezel.centred(lcd.Width, lcd.Height).lowered((bezelTop - bezelSide) / 2).snapped(scale)
	return l
}

// arrangeBare gives the LCD all of size.
func arrangeBare(size fyne.Size, scale float32) layout {
	window, area := box{0, 0, size.Width, size.Height}, box{0, menuShadow, size.Width, size.Height - menuShadow}
	zoom := max(1, int(min((scale*area.w+0.5)/lcdWidth, (scale*area.h+0.5)/lcdHeight)))
	lcd := lcdSize(zoom, scale)
	return layout{body: window.inset(bodyInset), lcd: area.centred(lcd.Width, lcd.Height).snapped(scale), zoom: zoom, scale: scale, bare: true}
}

// bareSize is the least size in which arrangeBare reaches zoom at scale 1.
func bareSize(zoom int) fyne.Size { return lcdSize(zoom, 1).AddWidthHeight(0, menuShadow) }

func lcdSize(zoom int, scale float32) fyne.Size {
	return fyne.NewSize(lcdWidth*float32(zoom)/scale, lcdHeight*float32(zoom)/scale)
}

// arrangeWide keeps the top row under the LCD, whose soft keys it is, and puts the grid beside them.
func arrangeWide(area box, bezel fyne.Size) layout {
	cellWidth := (area.w - bezel.Width - gutter) / gridColumns
	underBezel := area.h - bezel.Height
	cellHeight := min(area.h/gridRows, cellWidth, 1.2*underBezel)
	cellWidth = min(cellWidth, 1.4*cellHeight)
	rowHeight := min(cellHeight, underBezel)

	gridWidth := gridColumns * cellWidth
	height := max(gridRows*cellHeight, bezel.Height+rowHeight)
	area = area.centred(min(area.w, 1.35*bezel.Width+gutter+gridWidth), height)
	left := area.w - gutter - gridWidth
	return layout{
		bezel:  box{area.x, area.y, left, height - rowHeight},
		topRow: box{area.x, area.y + height - rowHeight, left, rowHeight},
		grid:   box{area.x + left + gutter, area.y, gridWidth, height},
	}
}

// arrangeTall stacks the LCD and the keys as on the handheld.
func arrangeTall(area box, bezel fyne.Size) layout {
	width := min(area.w, 1.35*bezel.Width)
	cellHeight := min((area.h-bezel.Height)/(1+gridRows), width/gridColumns)
	area = area.centred(width, bezel.Height+(1+gridRows)*cellHeight)
	return layout{
		bezel:  box{area.x, area.y, width, bezel.Height},
		topRow: box{area.x, area.y + bezel.Height, width, cellHeight},
		grid:   box{area.x, area.y + bezel.Height + cellHeight, width, gridRows * cellHeight},
	}
}

// roominess is the size of the most cramped key over the least readable size.
func (l layout) roominess() float32 {
	return min(l.grid.w/gridColumns/minCellWidth, l.grid.h/gridRows/minCellHeight, l.topRow.h/minCellHeight)
}

func (l layout) hasKeys() bool { return l.grid.w > 0 }

// unit is the length that text and corners are measured in: a fiftieth of a well-shaped cell's height.
func (l layout) unit() float32 { return min(l.grid.h/gridRows/50, l.grid.w/gridColumns/64) }

// cell returns the cell of a key that is not an arrow.
func (l layout) cell(k keypad.Key) box {
	row, column := k.Position()
	if row == 1 {
		w := l.topRow.w / gridColumns
		return box{l.topRow.x + float32(column-1)*w, l.topRow.y, w, l.topRow.h}
	}
	w, h := l.grid.w/gridColumns, l.grid.h/gridRows
	return box{l.grid.x + float32(column-1)*w, l.grid.y + float32(row-2)*h, w, h}
}

// keycap returns the part of a cell that is pressed.
func (l layout) keycap(k keypad.Key) box {
	cell, side := l.cell(k), 3.5*l.unit()
	labels := 16 * l.unit()
	if k.Group() == keypad.GroupGraph {
		labels, side = 20*l.unit(), max(side, 0.06*cell.w)
	}
	return box{cell.x + side, cell.y + labels, cell.w - 2*side, cell.h - labels - 2.5*l.unit()}.snapped(l.scale)
}

// pad returns the square around the round arrow pad, which takes the last two cells of two rows.
func (l layout) pad() box {
	w, h := 2*l.grid.w/gridColumns, 2*l.grid.h/gridRows
	side := min(w-8*l.unit(), h+2*l.unit())
	return box{l.grid.x + l.grid.w - w, l.grid.y + 3*l.unit(), w, h}.centred(side, side)
}

// bearings are the arrows' directions on the pad, in degrees clockwise from up.
var bearings = map[keypad.Key]float32{keypad.Up: 0, keypad.Right: 90, keypad.Down: 180, keypad.Left: 270}

// padHub is the share of the pad's diameter that its middle takes, which presses nothing.
const padHub = 0.3

// centre returns the middle of a key.
func (l layout) centre(k keypad.Key) fyne.Position {
	bearing, isArrow := bearings[k]
	if !isArrow {
		return l.keycap(k).centre()
	}
	pad := l.pad()
	reach := pad.w * (1 + padHub) / 4 * 0.95
	sin, cos := math.Sincos(float64(bearing) * math.Pi / 180)
	return pad.centre().AddXY(reach*float32(sin), -reach*float32(cos))
}

// keyAt returns the key at p, or None. The labels above a key count as the key.
func (l layout) keyAt(p fyne.Position) keypad.Key {
	if !l.hasKeys() {
		return keypad.None
	}
	pad := l.pad()
	d := p.Subtract(pad.centre())
	if r := float32(math.Hypot(float64(d.X), float64(d.Y))); r <= pad.w/2 && r >= pad.w/2*padHub {
		return arrowToward(d)
	}
	for _, k := range keypad.All() {
		if k.Group() != keypad.GroupArrow && l.cell(k).contains(p) {
			return k
		}
	}
	return keypad.None
}

func arrowToward(d fyne.Position) keypad.Key {
	switch {
	case d.Y <= -max(d.X, -d.X):
		return keypad.Up
	case d.Y >= max(d.X, -d.X):
		return keypad.Down
	case d.X < 0:
		return keypad.Left
	}
	return keypad.Right
}
