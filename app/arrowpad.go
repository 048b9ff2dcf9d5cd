package app

import "zerocalc/keypad"

// paintArrow paints a quarter of the round arrow pad.
func paintArrow(b brush, l layout, k keypad.Key, s keyState) {
	const halfWidth = 43.5 // degrees; the rest of the quarter is the gap between keys
	u, p := l.unit(), plastics[keypad.GroupArrow]
	var sunk float32
	if s.pressed {
		sunk = u
	}
	ring := l.pad().inset(3 * u).lowered(sunk)
	b.fill(sector(ring.centre(), padHub*ring.w/2, ring.w/2, bearings[k], halfWidth, 4*u), p.faceIn(s))
	b.fill(triangle(l.centre(k).AddXY(0, sunk), 8*u, bearings[k]), p.ink)
}
