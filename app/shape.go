package app

import (
	"math"

	"fyne.io/fyne/v2"
)

// shape is a figure to paint, in Fyne's units.
type shape struct {
	bounds box
	// distance is from a point to the outline, and negative inside. It must not overstate.
	distance func(x, y float32) float32
}

func abs(v float32) float32 { return max(v, -v) }

func hypot(x, y float32) float32 { return float32(math.Sqrt(float64(x*x + y*y))) }

// overlap joins the distances to two figures into that to their common part, with rounded corners.
func overlap(a, b, radius float32) float32 {
	a, b = a+radius, b+radius
	if a > 0 && b > 0 {
		return hypot(a, b) - radius
	}
	return max(a, b) - radius
}

func (b box) rounded(radius float32) shape {
	c := b.centre()
	return shape{b, func(x, y float32) float32 { return overlap(abs(x-c.X)-b.w/2, abs(y-c.Y)-b.h/2, radius) }}
}

func (s shape) inset(d float32) shape {
	return shape{s.bounds.inset(d), func(x, y float32) float32 { return s.distance(x, y) + d }}
}

func sincos(degrees float32) (sin, cos float32) {
	s, c := math.Sincos(float64(degrees) * math.Pi / 180)
	return float32(s), float32(c)
}

// pointing returns a figure within reach of c that is symmetric about a bearing, in degrees clockwise from up.
func pointing(c fyne.Position, reach, bearing float32, distance func(ahead, aside float32) float32) shape {
	sin, cos := sincos(bearing)
	return shape{box{c.X, c.Y, 0, 0}.inset(-reach), func(x, y float32) float32 {
		x, y = x-c.X, y-c.Y
		return distance(x*sin-y*cos, abs(x*cos+y*sin))
	}}
}

// sector returns the part of a ring that lies within halfAngle degrees of a bearing.
func sector(c fyne.Position, inner, outer, bearing, halfAngle, corner float32) shape {
	sin, cos := sincos(halfAngle)
	return pointing(c, outer, bearing, func(ahead, aside float32) float32 {
		r := hypot(ahead, aside)
		d := overlap(max(inner-r, r-outer), aside*cos-ahead*sin, corner)
		return min(d, max(1, d/math.Sqrt2)) // away from the corners the two edges are not square, and d overstates
	})
}

// triangle returns an equilateral one with blunted corners, which are reach from c.
func triangle(c fyne.Position, reach, bearing float32) shape {
	sin, cos := sincos(30)
	return pointing(c, reach, bearing, func(ahead, aside float32) float32 {
		return max(aside*cos+ahead*sin-reach/2, -ahead-reach/2, hypot(ahead, aside)-0.88*reach)
	})
}
