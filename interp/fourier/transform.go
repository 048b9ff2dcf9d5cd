package fourier

import (
	"math/big"
	"math/bits"

	"zerocalc/interp/fault"
	"zerocalc/interp/num/bigmath"
)

// unitRoots returns e^(-2πik/n) for each k below count. Each is a product of
// one factor for each bit of k, so error does not build up.
func unitRoots(n, count int) []point {
	const precision = fractionBits + 32
	roots := make([]point, max(count, 1))
	roots[0].re = toFixed(big.NewFloat(1))
	for step := 1; step < count; step *= 2 {
		angle := bigmath.Pi(precision)
		angle.Mul(angle, big.NewFloat(float64(-2*step))).Quo(angle, big.NewFloat(float64(n)))
		sin, cos := bigmath.SinCos(angle, precision)
		turn := point{toFixed(cos), toFixed(sin)}
		for k := step; k < min(2*step, count); k++ {
			roots[k].mul(&roots[k-step], &turn)
		}
	}
	return roots
}

// transform returns the transform of x, which it overwrites, over 2^shift.
func transform(stop *fault.Breaker, x []point) (result []point, shift int, err error) {
	if n := len(x); n&(n-1) == 0 {
		return x, bits.Len(uint(n - 1)), radix2(stop, x, unitRoots(n, n/2))
	}
	return bluestein(stop, x)
}

// radix2 replaces x, whose length is a power of 2, by its transform over that length.
func radix2(stop *fault.Breaker, x, roots []point) error {
	n := len(x)
	for i := range x {
		if j := int(bits.Reverse(uint(i)) >> bits.LeadingZeros(uint(n-1))); i < j {
			x[i], x[j] = x[j], x[i]
		}
	}
	for half := 1; half < n; half *= 2 {
		stride := n / (2 * half)
		for start := 0; start < n; start += 2 * half {
			if err := stop.Check(); err != nil {
				return err
			}
			for k := range half {
				a, b := &x[start+k], &x[start+k+half]
				if k > 0 {
					b.mul(b, &roots[k*stride])
				}
				butterfly(&a.re, &b.re)
				butterfly(&a.im, &b.im)
			}
		}
	}
	return nil
}

// butterfly replaces a and b by half their sum and half their difference.
func butterfly(a, b *fixed) {
	a.add(a, b)
	a.halve()
	b.sub(a, b)
}

// bluestein is transform for any length. It writes the sum as a convolution
// with a chirp, and does that at a power of 2.
func bluestein(stop *fault.Breaker, x []point) (result []point, shift int, err error) {
	n := len(x)
	order := bits.Len(uint(2*n - 2))
	size := 1 << order
	turns, roots := unitRoots(2*n, 2*n), unitRoots(size, size/2)
	chirp := func(k int) *point { return &turns[int64(k)*int64(k)%int64(2*n)] }
	signal, filter := make([]point, size), make([]point, size)
	for k := range x {
		signal[k].mul(&x[k], chirp(k))
		filter[k] = chirp(k).conj()
		filter[(size-k)%size] = filter[k]
	}
	for _, side := range [...][]point{signal, filter} {
		if err := radix2(stop, side, roots); err != nil {
			return nil, 0, err
		}
	}
	for k := range signal {
		signal[k].mul(&signal[k], &filter[k])
	}
	if err := radix2(stop, signal, roots); err != nil {
		return nil, 0, err
	}
	for k := range x {
		x[k].mul(&signal[(size-k)%size], chirp(k))
	}
	return x, 2 * order, nil
}
