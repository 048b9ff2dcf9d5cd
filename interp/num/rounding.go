package num

import "math/bits"

const (
	halfUnit = 1 << 63
	// slack is 2^-32 of a unit in the 40th digit: far more than the error of
	// wide arithmetic, so a result farther than this from a tie rounds safely.
	slack = 1 << 32
)

// unrounded is a magnitude cut after 40 digits: (coef + frac/2^64)·10^exp.
type unrounded struct {
	coef u192
	frac uint64
}

// cut splits a nonzero x, whose decimal exponent is within the table of tens,
// and returns the exponent of its 40th digit.
func (x wide) cut() (u unrounded, exp int) {
	magnitude := x.magnitudeEstimate()
	if !x.lessAbs(tens[maxTens+magnitude+1]) {
		magnitude++
	}
	exp = magnitude - (Precision - 1)
	ten := &tens[maxTens-exp]
	p := x.mant.mulHigh(ten.mant)
	point := uint(192 - x.exp() - ten.exp()) // 57 to 62 bits lie after the point
	return unrounded{p.shrBits(point), p.w0 << (-point & 63)}, exp
}

// magnitudeEstimate returns floor(log10|x|) or one less.
func (x wide) magnitudeEstimate() int {
	const log10Of2 = 1292913986 // times 2^32
	return (x.exp() - 1) * log10Of2 >> 32
}

func (u unrounded) nearTie() bool { return u.frac-(halfUnit-slack) < 2*slack }

func (u unrounded) nearExact() bool { return u.frac+slack < 2*slack }

// settle decides a near tie, given that the true value is num/den units. Both
// may have wrapped, since only their small distance from the tie matters.
func (u unrounded) settle(num, den u192) unrounded {
	u.frac = halfUnit
	if num.add(num).sub(u.coef.add(u.coef).add64(1).mul(den)).wrapped() {
		u.frac--
	}
	return u
}

// round rounds half up.
func (u unrounded) round(exp int, negative bool) Dec {
	coef := u.coef.add64(u.frac >> 63)
	if coef == pow10[Precision] {
		coef = pow10[Precision-1]
		exp++
	}
	return pack(coef, exp, negative)
}

// roundShort is round, but leaves an exact result no trailing zeros.
func (u unrounded) roundShort(exp int, negative bool) Dec {
	if u.nearExact() {
		return u.round(exp, negative).trim()
	}
	return u.round(exp, negative)
}

// fit returns ±coef·10^exp, correctly rounded.
func fit(coef u192, exp int, negative bool) Dec {
	if coef.less(pow10[Precision]) {
		if coef.isZero() {
			return Dec{}
		}
		return pack(coef, exp, negative)
	}
	u, dropped := coef.wide().cut()
	if u.nearTie() {
		u = u.settle(coef, pow10[dropped])
	}
	return u.round(exp+dropped, negative)
}

// dec rounds x to a Dec.
func (x wide) dec() Dec { return x.decScaled(0) }

// decScaled rounds x·10^exp to a Dec. What is within slack of a tie counts as
// one, so that exact results such as 0.5^58 round away from zero.
func (x wide) decScaled(exp int) Dec {
	const tableBits, saturatedBits = 3 * (maxTens - Precision), 7 * maxExp
	switch e := x.exp(); {
	case x.isZero() || e < -saturatedBits:
		return Dec{}
	case e > saturatedBits:
		return huge.negIf(x.negative())
	case e < -tableBits || e > tableBits:
		m := x.magnitudeEstimate()
		x, exp = x.scale(-m), exp+m
	}
	u, dropped := x.cut()
	if u.nearTie() {
		u.frac = halfUnit
	}
	return u.roundShort(exp+dropped, x.negative())
}

func (x Dec) wide() wide {
	return x.coef().wide().scale(x.exp()).negIf(x.negative())
}

// trim returns x in its shortest form, which keeps later arithmetic on the fast
// paths: an integer of up to 19 digits gets exponent 0, and any other number
// loses its trailing zeros.
func (x Dec) trim() Dec {
	if x.IsZero() {
		return x
	}
	coef, zeros := x.coef().stripZeros()
	exp := x.exp() + zeros
	if exp > 0 && coef.digits()+exp <= wordDigits {
		coef, exp = coef.mul(pow10[exp]), 0
	}
	return pack(coef, exp, x.negative())
}

// wordDigits is how many decimal digits always fit in a word.
const wordDigits = 19

// stripZeros divides a nonzero a by ten as often as it can, and counts.
func (a u192) stripZeros() (_ u192, zeros int) {
	for step := 16; step > 0 && !a.isWord(); {
		if bits.TrailingZeros64(a.w0) >= step {
			if q, r := a.divMod(pow10[step]); r.isZero() {
				a, zeros = q, zeros+step
				continue
			}
		}
		step /= 2
	}
	if a.isWord() {
		for a.w0%1e4 == 0 {
			a.w0, zeros = a.w0/1e4, zeros+4
		}
		for a.w0%10 == 0 {
			a.w0, zeros = a.w0/10, zeros+1
		}
	}
	return a, zeros
}
