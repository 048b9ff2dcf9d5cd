package num

import "math/bits"

// stirlingFrom is where Stirling's series, cut as below, is as accurate as wide.
const stirlingFrom = 2000

// stirlingTerms are the fractions B(2k)/(2k(2k-1)), with B the Bernoulli numbers.
var stirlingTerms = [...]struct{ num, den int }{
	{1, 12}, {-1, 360}, {1, 1260}, {-1, 1680}, {1, 1188}, {-691, 360360}, {1, 156}, {-3617, 122400},
}

// Factorial returns n! for n ≥ 0, correctly rounded. It saturates.
func Factorial(n int) Dec {
	if n >= stirlingFrom {
		return stirling(wideInt(n)).dec()
	}
	product, run := wideOne, uint64(1)
	for k := 2; k <= n; k++ {
		if hi, _ := bits.Mul64(run, uint64(k)); hi != 0 {
			product, run = product.mul(u192{w0: run}.wide()), 1
		}
		run *= uint64(k)
	}
	return product.mul(u192{w0: run}.wide()).dec()
}

func stirling(n wide) wide {
	log, power := n.mul(ln(n).sub(wideOne)), n
	for _, t := range stirlingTerms {
		log = log.add(wideInt(t.num).div(wideInt(t.den).mul(power)))
		power = power.mul(n.square())
	}
	return exp(log).mul(widePi.mul(n).shift(1).sqrt())
}
