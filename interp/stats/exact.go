package stats

import (
	"math"
	"math/big"

	"zerocalc/interp/num"
)

// gridDigits bounds the cost of data whose sizes differ wildly. Digits that
// far below the largest value are dropped.
const gridDigits = 300

// grid is a power of ten, 10^unit, of which each value of a list is a multiple.
type grid struct{ unit int }

func gridOf(xs []num.Dec) grid {
	unit, top := 0, math.MinInt
	for _, x := range xs {
		if x.IsZero() {
			continue
		}
		if top == math.MinInt || !x.Scale(-unit).IsInt() {
			digits, magnitude := x.Digits()
			unit = magnitude - len(digits) + 1
		}
		top = max(top, x.Magnitude())
	}
	if top == math.MinInt {
		return grid{}
	}
	return grid{max(unit, top-gridDigits)}
}

// steps returns x in units of the grid.
func (g grid) steps(x num.Dec) *big.Int { return x.Scale(-g.unit).BigInt() }

// addPowers adds factor·x^k to each sums[k].
func addPowers(sums []big.Int, factor, x *big.Int) {
	var products [2]big.Int
	for k := range sums {
		if k > 0 {
			factor = products[k%2].Mul(factor, x)
		}
		sums[k].Add(&sums[k], factor)
	}
}

// scaled returns n·10^exponent.
func scaled(n *big.Int, exponent int) *big.Rat { return mul(rat(n), num.New(1, exponent).Rat()) }

func rat(n *big.Int) *big.Rat { return new(big.Rat).SetInt(n) }

func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

// dropDust returns x, or 0 if it is more than so many digits below scale.
func dropDust(x, scale num.Dec, digits int) num.Dec {
	if x.Abs().Cmp(scale.Abs().Scale(-digits)) < 0 {
		return num.Zero
	}
	return x
}
