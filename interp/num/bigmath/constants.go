package bigmath

import (
	"math/big"
	"sync"
)

// constant keeps the most precise value of a number that has been asked for.
type constant struct {
	compute func(prec uint) *big.Float
	mu      sync.Mutex
	value   *big.Float
}

func (c *constant) at(prec uint) *big.Float {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.value == nil || c.value.Prec() < prec+guard {
		c.value = c.compute(prec + prec/8 + guard) // a little ahead, for rising requests
	}
	return newFloat(prec).Set(c.value)
}

var (
	pi  = constant{compute: chudnovsky}
	ln2 = constant{compute: func(prec uint) *big.Float { return logNearOne(integer(1), prec) }}
)

// Pi returns π.
func Pi(prec uint) *big.Float { return pi.at(prec) }

// chudnovsky computes π from the Chudnovskys' series, which gains 47 bits a term.
func chudnovsky(prec uint) *big.Float {
	_, q, t := chudnovskyTerms(0, int64(prec)/47+2)
	x := newFloat(prec).Sqrt(integer(10005))
	x.Mul(x, integer(426880)).Mul(x, newFloat(prec).SetInt(q))
	return x.Quo(x, newFloat(prec).SetInt(t))
}

// chudnovskyTerms sums the terms from a up to b by binary splitting, as t/q.
// p/q is the product of their ratios.
func chudnovskyTerms(a, b int64) (p, q, t *big.Int) {
	if b-a > 1 {
		p, q, t = chudnovskyTerms(a, (a+b)/2)
		p2, q2, t2 := chudnovskyTerms((a+b)/2, b)
		t.Add(t.Mul(t, q2), t2.Mul(t2, p))
		return p.Mul(p, p2), q.Mul(q, q2), t
	}
	p, q = big.NewInt(1), big.NewInt(1)
	if a > 0 {
		p.Mul(big.NewInt((5-6*a)*(2*a-1)), big.NewInt(6*a-1))
		q.Mul(big.NewInt(a*a*a), big.NewInt(640320*640320*640320/24))
	}
	return p, q, new(big.Int).Mul(p, big.NewInt(13591409+545140134*a))
}
