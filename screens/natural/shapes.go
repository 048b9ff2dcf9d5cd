package natural

import "zerocalc/interp/charset"

func (s *size) glyph(symbol string) *box {
	return &box{width: s.width, up: s.up, down: s.down, size: s, symbol: symbol}
}

func (s *size) word(text string) *box {
	b := &box{}
	for _, symbol := range charset.Split(text) {
		b.add(s.glyph(symbol), 0)
	}
	return b
}

func space(width int) *box { return &box{width: width} }

// bracket returns a bracket that is tall enough for what reaches up and down.
func (s *size) bracket(symbol string, up, down int) *box {
	if up <= s.up+s.down && down <= s.down {
		return s.glyph(symbol)
	}
	b := &box{width: s.width, up: up, down: down}
	top, rows, reach := 1-up, up+down-2, s.width/2-1
	for i := range rows {
		end := min(i, rows-1-i) // how far the row is from the nearer tip
		x, width := 0, s.stroke
		switch symbol {
		case "(", ")":
			x = max(0, reach-end) * max(0, reach+1-end) / (reach + 1)
			if end >= reach-1 && end < reach+2 {
				x = 1
			}
		case "[", "]":
			if end == 0 {
				width += reach
			}
		default:
			x = max(reach/2, reach-end, 0)
			x = min(x, max(i-rows/2, rows/2-i)-1)
		}
		if x += s.stroke; (item{text: symbol}).nesting() < 0 {
			x = s.width - x - width
		}
		b.stroke(x, top+i, width, 1)
	}
	return b
}

func (s *size) enclosed(open string, inner *box, shut string) *box {
	return beside(s.bracket(open, inner.up, inner.down), inner, s.bracket(shut, inner.up, inner.down))
}

func (s *size) fraction(numerator, denominator *box) *box {
	b, width := &box{}, max(numerator.width, denominator.width)+2
	b.stroke(1, -s.axis, width, 1)
	b.put(numerator, 1+(width-numerator.width)/2, -s.axis-numerator.down+s.stroke-1)
	b.put(denominator, 1+(width-denominator.width)/2, -s.axis+denominator.up+1+s.stroke/2)
	b.width += 2
	b.up++
	return b
}

// root draws a radical sign over a radicand, with an index in its crook.
func (s *size) root(index, radicand *box) *box {
	b := &box{}
	top, foot := -radicand.up-2, radicand.down-s.down/2-1
	crook := foot - s.axis
	x := max(0, index.width-s.width/2)
	b.put(index, 0, crook-index.down)
	b.stroke(x, crook+1, 2, 1)
	b.line(x+1, crook, x+s.width/2-1, foot, s.stroke)
	b.line(x+s.width-1, top, x+s.width/2, foot, 1)
	b.stroke(x+s.width-1, top, radicand.width+3, 1)
	b.put(radicand, x+s.width+1, 0)
	b.width++
	b.up = max(b.up, 1-top)
	return b
}

// bar returns an upright line as tall as inner.
func (s *size) bar(inner *box) *box {
	b := &box{width: 3*s.stroke + 1}
	b.stroke(s.stroke+1, -inner.up, 1, inner.height()-1)
	return b
}

// integral returns the sign with its limits, tall enough for inner.
func (s *size) integral(lower, upper, inner *box) *box {
	b, hook := &box{}, s.stroke+1
	top, foot := -inner.up-s.down-1, inner.down+s.down-1
	b.stroke(1+hook, top+2, s.stroke, foot-top-3)
	b.stroke(2+hook, top+1, s.stroke, 1)
	b.stroke(3+hook, top, hook, 1)
	b.stroke(hook, foot-1, s.stroke, 1)
	b.stroke(0, foot, hook, 1)
	x := b.width + 1
	b.put(upper, x, min(top+small.up-1, -s.axis-upper.down))
	b.put(lower, x-2, max(foot+1, lower.up-s.axis+1))
	b.width += 2
	b.up++
	return b
}

// sigma returns the sign of a sum with its limits under and over it.
func (s *size) sigma(lower, upper *box) *box {
	b, sign := &box{}, s.width+s.stroke+1
	width := max(sign, lower.width, upper.width)
	x, top, foot := (width-sign)/2, -s.axis-s.up/2-1, -s.axis+s.up/2+1
	b.stroke(x, top, sign, 1)
	b.stroke(x+sign-1, top, 1, s.stroke+1)
	b.line(x, top, x+sign/2, -s.axis, s.stroke)
	b.line(x+sign/2, -s.axis, x, foot, s.stroke)
	b.stroke(x, foot, sign, 1)
	b.stroke(x+sign-1, foot-s.stroke, 1, s.stroke+1)
	b.put(upper, (width-upper.width)/2, top-upper.down)
	b.put(lower, (width-lower.width)/2, foot+2+lower.up)
	b.width++
	return b
}

// grid returns cells in aligned columns between square brackets.
func (s *size) grid(cells []*box, columns int) *box {
	widths := make([]int, columns)
	for i, cell := range cells {
		widths[i%columns] = max(widths[i%columns], cell.width)
	}
	table, y := &box{}, 0
	for ; len(cells) > 0; cells = cells[columns:] {
		line, right := &box{}, 0
		for i, cell := range cells[:columns] {
			right += widths[i]
			line.put(cell, right-cell.width, 0)
			right += s.width
		}
		table.put(line, 0, y+line.up)
		y += line.height()
	}
	inner := &box{}
	inner.put(table, 0, min(-s.up, (s.down-s.up-y)/2))
	inner.up, inner.down = inner.up+3, inner.down+1
	return s.enclosed("[", inner, "]")
}
