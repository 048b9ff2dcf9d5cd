package num

import (
	"sync"

	"zerocalc/interp/fault"
)

var errTanPole = fault.New(fault.Domain, "a right angle has no tangent")

// Sin returns the sine. Below 1e12, an angle that differs from a multiple of a
// right angle only by dust is that multiple, here and in Cos and Tan.
func Sin(x Dec, a Angle) Dec {
	sin, _ := sinCos(a.reduce(x))
	return sin.dec()
}

// Cos returns the cosine.
func Cos(x Dec, a Angle) Dec {
	_, cos := sinCos(a.reduce(x))
	return cos.dec()
}

// Tan returns the tangent.
func Tan(x Dec, a Angle) (Dec, error) {
	sin, cos := sinCos(a.reduce(x))
	if cos.isZero() {
		return Dec{}, errTanPole
	}
	return sin.div(cos).dec(), nil
}

// rotation is the sine and cosine of an angle.
type rotation struct{ sin, cos wide }

// smallRotation needs |h| < 2^seriesExp.
func smallRotation(h wide) rotation {
	z := h.square().neg()
	return rotation{h.mul(sinSeries.at(z)), cosSeries.at(z)}
}

// then adds two angles.
func (p rotation) then(q rotation) rotation {
	return rotation{p.sin.mul(q.cos).add(p.cos.mul(q.sin)), p.cos.mul(q.cos).sub(p.sin.mul(q.sin))}
}

// rotationTable holds the angles j/steps, to just beyond π/4.
var rotationTable = sync.OnceValue(func() []rotation {
	t := make([]rotation, steps*4/5)
	t[0].cos = wideOne
	step := smallRotation(wideOne.shift(-stepBits))
	for j := 1; j < len(t); j++ {
		t[j] = t[j-1].then(step)
	}
	return t
})

// sinCos takes an angle as reduce gives it.
func sinCos(quadrant int, r wide) (sin, cos wide) {
	j, rest := r.abs().shift(stepBits).nearest()
	p := rotationTable()[j].then(smallRotation(rest.shift(-stepBits)))
	sin, cos = p.sin.negIf(r.negative()), p.cos
	if quadrant&1 != 0 {
		sin, cos = cos, sin.neg()
	}
	return sin.negIf(quadrant&2 != 0), cos.negIf(quadrant&2 != 0)
}
