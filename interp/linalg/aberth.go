package linalg

import (
	"math"
	"math/cmplx"

	"zerocalc/interp/fault"
)

// polynomial holds long coefficients, highest first.
type polynomial struct {
	*arithmetic
	coefficients []*long
	sizes        []float64 // log2 of each one's modulus
}

func newPolynomial(w *arithmetic, coefficients []*long) polynomial {
	p := polynomial{arithmetic: w, coefficients: coefficients}
	for _, c := range coefficients {
		p.sizes = append(p.sizes, w.logAbs(c))
	}
	return p
}

func (p polynomial) degree() int { return len(p.coefficients) - 1 }

func (p polynomial) at(z *long) *long {
	sum, next := p.zero(), p.zero()
	for _, c := range p.coefficients {
		next.re.Set(&c.re)
		next.im.Set(&c.im)
		p.addMul(next, sum, z)
		sum, next = next, sum
	}
	return sum
}

func (p polynomial) derivative() polynomial {
	coefficients := make([]*long, p.degree())
	for i := range coefficients {
		coefficients[i] = p.mul(p.coefficients[i], p.constant(complex(float64(p.degree()-i), 0)))
	}
	return newPolynomial(p.arithmetic, coefficients)
}

// noise returns log2 of the error in p(z), if so many bits of each term are right.
func (p polynomial) noise(z *long, bits int) float64 {
	largest, size := float64(noSize), p.logAbs(z)
	for i, s := range p.sizes {
		largest = max(largest, s+size*float64(p.degree()-i))
	}
	return largest - float64(bits)
}

// soundBits is how many bits of a term survive the evaluation of a polynomial.
func (p polynomial) soundBits() int { return p.bits - guardBits/2 }

// guesses spreads points over the circles that the Newton polygon gives.
func (p polynomial) guesses() []*long {
	const tilt = 0.7 // keeps the points off every axis of symmetry
	var points []*long
	for i := 0; i < p.degree(); {
		end, slope := i, math.Inf(-1)
		for j := i + 1; j <= p.degree(); j++ {
			if s := (p.sizes[j] - p.sizes[i]) / float64(j-i); s >= slope && p.sizes[j] > noSize {
				end, slope = j, s
			}
		}
		whole, fraction := math.Modf(slope)
		for k := range end - i {
			angle := 2*math.Pi*float64(k)/float64(end-i) + tilt + float64(i)
			points = append(points, p.constant(cmplx.Rect(math.Exp2(fraction), angle)).scale(int(whole)))
		}
		i = end
	}
	return points
}

// aberth finds all the roots at once, by the Aberth-Ehrlich iteration. A
// repeated root comes out as a ring of points. The last coefficient is not 0.
func (p polynomial) aberth(stop *fault.Breaker) ([]*long, error) {
	roots, slope := p.guesses(), p.derivative()
	found, left := make([]bool, len(roots)), len(roots)
	for range 2*p.bits + len(roots) {
		for i, z := range roots {
			if found[i] {
				continue
			}
			if err := stop.Check(); err != nil {
				return nil, err
			}
			height := p.at(z)
			if p.logAbs(height) <= p.noise(z, p.soundBits()) {
				found[i] = true
				left--
				continue
			}
			divisor := slope.at(z)
			p.addMul(divisor, height, p.repulsion(roots, z))
			if !divisor.isZero() {
				roots[i] = p.combine(z, minus, p.quo(height, divisor))
			}
		}
		if left == 0 {
			return roots, nil
		}
	}
	return nil, fault.New(fault.Tolerance, "the search for the roots does not settle")
}

// repulsion returns roughly the sum of 1/(other-z) over the other points.
func (w *arithmetic) repulsion(points []*long, z *long) *long {
	sum, nearest := 0i, -noSize // the result is sum/2^nearest
	for _, other := range points {
		gap, size := w.rough(other, z)
		if size == noSize {
			continue
		}
		if size < nearest {
			sum, nearest = sum*complex(math.Ldexp(1, size-nearest), 0), size
		}
		sum += complex(math.Ldexp(1, nearest-size), 0) / gap
	}
	return w.constant(sum).scale(-nearest)
}
