package builtin

import (
	"math/big"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	n, r := dec("n").each(), dec("r").each()
	register(
		&Builtin{
			Name: "nPr", Menus: Places{ProbabilityMenu: 2},
			Signatures: takes(selections(true), n, r),
			Help:       "The number of ways to pick r of n things, when their order counts.",
			Example:    Example{"nPr(5,2)", "20"},
		},
		&Builtin{
			Name: "nCr", Menus: Places{ProbabilityMenu: 3},
			Signatures: takes(selections(false), n, r),
			Help:       "The number of ways to pick r of n things, in any order.",
			Example:    Example{"nCr(52,5)", "2598960"},
		},
	)
}

const (
	// countingBits holds exactly every product behind a count of 40 digits.
	countingBits = 768
	// mostPicks is an r at which even nCr(2r,r) overflows. It keeps products short.
	mostPicks = 55_000
)

func selections(ordered bool) Run {
	return func(c *Call) (value.Value, error) {
		n, err := c.wholeFrom(0, 0)
		if err != nil {
			return value.Value{}, err
		}
		r, err := c.wholeFrom(1, 0)
		if err != nil {
			return value.Value{}, err
		}
		if r.Cmp(n) > 0 {
			return value.Value{}, c.Fail(fault.Domain, 1, "must not be above n")
		}
		if !ordered {
			r = num.Min(r, n.SubRaw(r))
		}
		picks, ok := r.Int()
		if !ok || picks > mostPicks || picks*(n.Magnitude()-r.Magnitude()-1) > mostPicks {
			return value.Value{}, c.Fail(fault.Overflow, 1, "gives a count too large to hold")
		}
		count := fallingProduct(n, picks)
		if !ordered {
			count.Quo(count, fallingProduct(r, picks))
		}
		return value.Real(num.FromBigFloat(count)), nil
	}
}

// fallingProduct returns n(n-1)(n-2)…, with so many factors.
func fallingProduct(n num.Dec, factors int) *big.Float {
	one := big.NewFloat(1)
	product, factor := num.One.BigFloat(countingBits), n.BigFloat(countingBits)
	for range factors {
		product.Mul(product, factor)
		factor.Sub(factor, one)
	}
	return product
}
