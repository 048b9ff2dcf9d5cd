package app

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
)

// box is a rectangle in the calculator's own coordinates.
type box struct{ x, y, w, h float32 }

func (b box) centre() fyne.Position { return fyne.NewPos(b.x+b.w/2, b.y+b.h/2) }

func (b box) inset(d float32) box { return box{b.x + d, b.y + d, b.w - 2*d, b.h - 2*d} }

func (b box) lowered(d float32) box { return box{b.x, b.y + d, b.w, b.h} }

// centred returns a w×h box with b's centre.
func (b box) centred(w, h float32) box { return box{b.x + (b.w-w)/2, b.y + (b.h-h)/2, w, h} }

// snapped returns the nearest box whose edges lie between device pixels.
func (b box) snapped(scale float32) box {
	return box{snap(b.x, scale), snap(b.y, scale), snap(b.w, scale), snap(b.h, scale)}
}

func (b box) contains(p fyne.Position) bool {
	return p.X >= b.x && p.X < b.x+b.w && p.Y >= b.y && p.Y < b.y+b.h
}

// pixels returns those that b touches.
func (b box) pixels(scale float32) image.Rectangle {
	down := func(v float32) int { return int(math.Floor(float64(v * scale))) }
	return image.Rect(down(b.x), down(b.y), -down(-b.x-b.w), -down(-b.y-b.h))
}

// boxOf returns the box that covers exactly the given pixels.
func boxOf(r image.Rectangle, scale float32) box {
	return box{float32(r.Min.X) / scale, float32(r.Min.Y) / scale, float32(r.Dx()) / scale, float32(r.Dy()) / scale}
}

// put gives o the box's place and size.
func (b box) put(o fyne.CanvasObject) {
	o.Move(fyne.NewPos(b.x, b.y))
	o.Resize(fyne.NewSize(b.w, b.h))
}

// snap rounds a length to whole device pixels.
func snap(v, scale float32) float32 { return float32(math.Round(float64(v*scale))) / scale }
