package natural

import (
	"image"

	"zerocalc/interp/charset"
)

// layout is a row as boxes.
type layout struct {
	*box
	root row
}

func layOut(r row) *layout { return &layout{large.row(r, 0), r} }

// locate returns the box of the row that holds p, and where p lies on its baseline.
func (l *layout) locate(p place) (holder *box, at image.Point) {
	holder, r := l.box, l.root
	for _, s := range p.path {
		first := 0
		for _, it := range r[:s.item] {
			first += len(it.slots)
		}
		holder, r = holder.slots[first+s.slot], r[s.item].slots[s.slot].row
	}
	at, _ = l.find(holder)
	return holder, at.Add(image.Pt(holder.gaps[p.index], 0))
}

// row lays out a row that lies within a number of fractions.
func (s *size) row(r row, fractions int) *box {
	b := &box{size: s, up: s.up, down: s.down, gaps: make([]int, 1, len(r)+1)}
	boxes := make([]*box, 0, len(r))
	var open []int // the brackets that wait for a partner, as indexes into boxes
	// fit grows the last open bracket to what follows it.
	fit := func() (up, down int) {
		at := open[len(open)-1]
		for _, inner := range boxes[at+1:] {
			up, down = max(up, inner.up), max(down, inner.down)
		}
		boxes[at], open = s.bracket(boxes[at].symbol, up, down), open[:len(open)-1]
		return up, down
	}
	for _, it := range r {
		first := len(boxes)
		switch {
		case it.kind != symbol:
			base := s.glyph("")
			if first > 0 {
				base = boxes[first-1]
			}
			slots := s.slots(it, fractions)
			boxes, b.slots = append(boxes, s.template(it, slots, base)), append(b.slots, slots...)
		case it.nesting() < 0 && len(open) > 0:
			up, down := fit()
			boxes = append(boxes, s.bracket(it.text, up, down))
		case it.isRaised() && first > 0 && boxes[first-1].up > s.up:
			boxes = append(boxes, &box{})
			boxes[first].add(s.glyph(it.text), s.up-boxes[first-1].up)
		default:
			for _, symbol := range charset.Split(it.text) {
				boxes = append(boxes, s.glyph(symbol))
			}
			if it.nesting() > 0 {
				open = append(open, len(boxes)-1)
			}
		}
		x := b.gaps[len(b.gaps)-1]
		for _, added := range boxes[first:] {
			x += added.width
		}
		b.gaps = append(b.gaps, x)
	}
	for len(open) > 0 && len(b.slots) > 0 {
		fit()
	}
	for _, other := range boxes {
		b.add(other, 0)
	}
	return b
}

// slots lays out the slots of a template.
func (s *size) slots(it item, fractions int) []*box {
	if it.isStacked() {
		fractions++
	}
	boxes := make([]*box, len(it.slots))
	for i, sl := range it.slots {
		inner := s
		if it.isSmall(i) || it.isStacked() && fractions > 2 {
			inner = small
		}
		boxes[i] = inner.row(sl.row, fractions)
		if len(sl.row) == 0 {
			boxes[i].dotted, boxes[i].width = true, inner.width+1
		}
	}
	return boxes
}

// isSmall reports whether a slot is set in small type.
func (it item) isSmall(slot int) bool {
	switch it.kind {
	case power, permutations, combinations:
		return true
	case nthRoot, logarithm, sum:
		return slot > 0
	case derivative, integral:
		return slot > 1
	default:
		return false
	}
}

// template lays out an item from the boxes of its slots. Base is what stands before it.
func (s *size) template(it item, slots []*box, base *box) *box {
	lowered := func(inner *box) *box {
		b := &box{}
		b.add(inner, inner.up-s.axis+s.stroke)
		return b
	}
	switch it.kind {
	case fraction:
		return s.fraction(slots[0], slots[1])
	case mixed:
		return beside(slots[0], s.fraction(slots[1], slots[2]))
	case power:
		b := &box{}
		b.add(slots[0], s.up-base.up-s.axis-slots[0].down+s.stroke-1)
		b.width++
		return b
	case squareRoot:
		return s.root(&box{}, slots[0])
	case cubeRoot:
		return s.root(small.glyph("3"), slots[0])
	case nthRoot:
		return s.root(slots[1], slots[0])
	case absolute:
		return beside(s.bar(slots[0]), slots[0], s.bar(slots[0]))
	case logarithm:
		return beside(s.word("log"), lowered(slots[1]), s.enclosed("(", slots[0], ")"))
	case derivative:
		b := beside(s.fraction(s.glyph("d"), beside(s.glyph("d"), slots[1])), s.enclosed("(", slots[0], ")"))
		point := beside(small.row(it.slots[1].row.symbolsOnly(), 0), small.glyph("="), slots[2])
		b.add(s.bar(b), 0)
		b.add(point, max(b.down-point.down, point.up-s.axis))
		return b
	case integral:
		return beside(s.integral(slots[2], slots[3], slots[0]), s.enclosed("(", slots[0], ")"), s.glyph("d"), slots[1])
	case sum:
		return beside(s.sigma(beside(slots[1], small.glyph("="), slots[2]), slots[3]), s.enclosed("(", slots[0], ")"))
	case permutations, combinations:
		return beside(space(1), lowered(slots[0]), s.glyph(it.text[1:2]), lowered(slots[1]), space(1))
	default:
		return s.grid(slots, it.columns)
	}
}

// symbolsOnly returns r without its templates.
func (r row) symbolsOnly() (symbols row) {
	for _, it := range r {
		if it.kind == symbol {
			symbols = append(symbols, it)
		}
	}
	return symbols
}
