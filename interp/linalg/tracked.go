package linalg

import (
	"math"
	"math/big"
	"math/rand/v2"

	"zerocalc/interp/num"
)

const (
	// twins is how many disturbed copies go with a number. One alone would now
	// and then stay near it by chance, and let rounding error pass for a value.
	twins = 2
	// roundedDigits is the length from which an input may have been rounded.
	roundedDigits = 38
	// roundedBits sizes the disturbance of such an input: about 1e-39 of it.
	roundedBits = 129
	// guardBits is how much shorter the twins are, so that their own rounding
	// error dwarfs that of the number.
	guardBits = 64
	// marginBits says how far a number must stand above the distance to its
	// twins to count as other than zero: 32 times.
	marginBits = 5
)

// tracked is a long real number, followed by its twins: what the same steps
// give with fewer bits, and with the rounded inputs disturbed. Their distance
// tells how much of the number is rounding error, whatever its scale. A nil
// *tracked is exactly 0.
type tracked [1 + twins]big.Float

// cell is a complex number of tracked parts. Its zero value is 0.
type cell struct{ re, im *tracked }

func (x *tracked) dec() num.Dec {
	if x == nil {
		return num.Zero
	}
	return num.FromBigFloat(&x[0])
}

func (z cell) isZero() bool { return z == cell{} }

func (z cell) rounded() num.Complex { return num.Complex{Re: z.re.dec(), Im: z.im.dec()} }

// tracker does arithmetic on cells, at one precision.
type tracker struct {
	bits      uint
	random    *rand.Rand
	term, sum *tracked // scratch
}

// newTracker returns a tracker whose disturbances are the same on every run.
func newTracker(bits uint) *tracker {
	t := &tracker{bits: bits, random: rand.New(rand.NewPCG(1, 2))}
	t.term, t.sum = t.zero(), t.zero()
	return t
}

func (t *tracker) zero() *tracked {
	x := new(tracked)
	x[0].SetPrec(t.bits)
	for i := 1; i <= twins; i++ {
		x[i].SetPrec(t.bits - guardBits)
	}
	return x
}

func (t *tracker) track(z num.Complex) cell { return cell{t.trackPart(z.Re), t.trackPart(z.Im)} }

func (t *tracker) trackPart(input num.Dec) *tracked {
	if input.IsZero() {
		return nil
	}
	x, long := t.zero(), input.BigFloat(t.bits)
	for i := range x {
		x[i].Set(long)
	}
	if isRounded(input) {
		for i := 1; i <= twins; i++ {
			x[i].Add(long, t.term[i].Mul(long, big.NewFloat(math.Ldexp(randomShare(t.random), -roundedBits))))
		}
	}
	return x
}

// randomShare returns ±(0.5 to 1).
func randomShare(r *rand.Rand) float64 { return (1 + r.Float64()) * (float64(r.IntN(2)) - 0.5) }

// accumulation is (*big.Float).Add or (*big.Float).Sub.
type accumulation func(z, x, y *big.Float) *big.Float

var plus, minus accumulation = (*big.Float).Add, (*big.Float).Sub

// accumulate returns x ± a·b, in the storage of x.
func (t *tracker) accumulate(x *tracked, sign accumulation, a, b *tracked) *tracked {
	if a == nil || b == nil {
		return x
	}
	if x == nil {
		x = t.zero()
	}
	for i := range x {
		x[i].Set(sign(&t.sum[i], &x[i], t.term[i].Mul(&a[i], &b[i])))
	}
	return x
}

// subMul returns z - a·b, in the storage of z.
func (t *tracker) subMul(z, a, b cell) cell {
	return cell{
		t.accumulate(t.accumulate(z.re, minus, a.re, b.re), plus, a.im, b.im),
		t.accumulate(t.accumulate(z.im, minus, a.re, b.im), minus, a.im, b.re),
	}
}

// mul returns a·b, settled.
func (t *tracker) mul(a, b cell) cell {
	return t.settle(cell{
		t.accumulate(t.accumulate(nil, plus, a.re, b.re), minus, a.im, b.im),
		t.accumulate(t.accumulate(nil, plus, a.re, b.im), plus, a.im, b.re),
	})
}

// reciprocal returns 1/z, for a settled z that is not 0.
func (t *tracker) reciprocal(z cell) cell {
	scale := t.accumulate(t.accumulate(nil, plus, z.re, z.re), plus, z.im, z.im)
	for i := range scale {
		scale[i].Quo(big.NewFloat(1), &scale[i])
	}
	return cell{t.accumulate(nil, plus, z.re, scale), t.accumulate(nil, minus, z.im, scale)}
}

// settle returns z with 0 for each part that is only rounding error.
func (t *tracker) settle(z cell) cell { return cell{t.settlePart(z.re), t.settlePart(z.im)} }

func (t *tracker) settlePart(x *tracked) *tracked {
	if x == nil || x[0].Sign() == 0 {
		return nil
	}
	limit, distance := t.term[0].Abs(&x[0]), &t.sum[0]
	limit.SetMantExp(limit, -marginBits)
	for i := 1; i <= twins; i++ {
		if distance.Abs(distance.Sub(&x[i], &x[0])).Cmp(limit) >= 0 {
			return nil
		}
	}
	return x
}
