package num

// Constants of the elementary functions, rounded to 192 bits.
var (
	widePi  = wide{u192{0x29024e088a67cc74, 0xc4c6628b80dc1cd1, 0xc90fdaa22168c234}, 2 * 2}
	wideLn2 = wide{u192{0x40f343267298b62e, 0xc9e3b39803f2f6af, 0xb17217f7d1cf79ab}, 2 * 0}

	rightAngle    = widePi.shift(-1)
	perRightAngle = wideOne.div(rightAngle)
	perLn2        = wideOne.div(wideLn2)
	perLn10       = wideOne.div(wide{u192{0xe28fecf9da5df90f, 0xea56d62b82d30a28, 0x935d8dddaaa8ac16}, 2 * 2})
)

// Each elementary function looks up the nearest multiple of 1/steps in a table,
// and covers the small rest with a power series. A table is built from its own
// series on first use, in some tens of microseconds.
const (
	stepBits = 8
	steps    = 1 << stepBits
	// seriesExp bounds the arguments that need no table: those below 2^seriesExp.
	seriesExp = 1 - stepBits
)

// series is a power series whose coefficients are positive and at most 1. They
// are held in fixed point, with 191 bits after the point.
type series struct {
	coef [20]u192
	// terms[n] is how many terms count when the argument is below 2^-n.
	terms [seriesBits + 1]uint8
}

// seriesBits is the accuracy at which a series is cut off.
const seriesBits = 186

var (
	// (e^x-1)/x, in x.
	expSeries = newSeries(func(k int) (int, int) { return 1, k + 1 })
	// sin(x)/x and cos(x), in -x².
	sinSeries = newSeries(func(k int) (int, int) { return 1, 2 * k * (2*k + 1) })
	cosSeries = newSeries(func(k int) (int, int) { return 1, 2 * k * (2*k - 1) })
	// atan(x)/x in -x², and atanh(x)/x in x².
	atanSeries = newSeries(func(k int) (int, int) { return 2*k - 1, 2*k + 1 })
)

// newSeries builds a series that starts with 1 from the ratio of coefficient k
// to the one before it.
func newSeries(ratio func(k int) (num, den int)) (s series) {
	c := wideOne
	for k := range s.coef {
		if k > 0 {
			num, den := ratio(k)
			c = c.mul(wideInt(num)).div(wideInt(den))
		}
		s.coef[k] = c.mant.shr(uint(1 - c.exp()))
		for n := 0; n < len(s.terms) && k*n-c.exp() < seriesBits; n++ {
			s.terms[n]++
		}
	}
	return s
}

// at sums the series by Horner's rule, for a z that is an argument below
// 2^seriesExp or its square, as the series requires.
func (s *series) at(z wide) wide {
	if z.below(-seriesBits) {
		return wideOne
	}
	k := int(s.terms[-z.exp()]) - 1
	size, sum := z.mant.shr(uint(-z.exp())), s.coef[k]
	for k--; k >= 0; k-- {
		if p := sum.mulHigh(size); z.negative() {
			sum = s.coef[k].sub(p)
		} else {
			sum = s.coef[k].add(p)
		}
	}
	return sum.wide().shift(-191)
}

// nearest returns the integer n nearest to x, and x-n, for |x| < 2^62.
func (x wide) nearest() (n int, rest wide) {
	if x.below(-1) {
		return 0, x
	}
	n = int(x.mant.w2>>(63-x.exp())+1) >> 1
	if x.negative() {
		n = -n
	}
	return n, x.sub(wideInt(n))
}

// onePlus returns 1+x, accurately even where they cancel.
func onePlus(x Dec) wide {
	if sum := wideOne.add(x.wide()); !sum.below(-1) {
		return sum
	}
	return One.AddRaw(x).wide() // exact, as x is near -1
}
