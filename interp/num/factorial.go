package num

import "math/bits"

// Factorial returns n! for n ≥ 0, correctly rounded.
func Factorial(n int) Dec {
	product, run := wideOne, uint64(1)
	for k := uint64(2); k <= uint64(max(n, 0)); k++ {
		if hi, _ := bits.Mul64(run, k); hi != 0 {
			product, run = product.mul(u192{w0: run}.wide()), 1
		}
		run *= k
	}
	return product.mul(u192{w0: run}.wide()).dec()
}
