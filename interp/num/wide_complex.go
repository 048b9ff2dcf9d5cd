package num

import "math/bits"

// wideComplex is a Complex before its rounding.
type wideComplex struct{ re, im wide }

func (z Complex) wide() wideComplex { return wideComplex{z.Re.wide(), z.Im.wide()} }

func (z wideComplex) dec() Complex { return Complex{z.re.dec(), z.im.dec()} }

// norm returns |z|².
func (z wideComplex) norm() wide { return z.re.square().add(z.im.square()) }

func (z wideComplex) times(x wide) wideComplex { return wideComplex{z.re.mul(x), z.im.mul(x)} }

func (z wideComplex) mul(w wideComplex) wideComplex {
	return wideComplex{z.re.mul(w.re).sub(z.im.mul(w.im)), z.re.mul(w.im).add(z.im.mul(w.re))}
}

// inverse needs z ≠ 0.
func (z wideComplex) inverse() wideComplex {
	return wideComplex{z.re, z.im.neg()}.times(wideOne.div(z.norm()))
}

// isBalanced reports whether the parts are of like size, so that an error
// relative to the larger is harmless to the smaller.
func (z wideComplex) isBalanced() bool {
	const loss = affordableLoss / 2 // the rest is for the error itself
	return !z.re.below(z.im.exp()-loss) && !z.im.below(z.re.exp()-loss)
}

// pow needs z ≠ 0 and n ≠ 0. Its error is relative to the larger part.
func (z wideComplex) pow(n int) wideComplex {
	if n < 0 {
		z, n = z.inverse(), -n
	}
	p := z
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		p = p.mul(p)
		if n>>bit&1 != 0 {
			p = p.mul(z)
		}
	}
	return p
}

// sqrt returns the principal root, by a formula in which nothing cancels.
func (z wideComplex) sqrt() wideComplex {
	larger := z.re.abs().add(z.norm().sqrt()).shift(-1).sqrt()
	if larger.isZero() {
		return wideComplex{}
	}
	smaller := z.im.div(larger).shift(-1)
	if z.re.negative() {
		return wideComplex{smaller.abs(), larger.negIf(z.im.negative())}
	}
	return wideComplex{larger, smaller}
}
