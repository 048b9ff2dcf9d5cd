package builtin

import (
	"math/big"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	a, b := dec("a").each(), dec("b").each()
	extreme := func(pick func(x, y num.Dec) num.Dec) []Signature {
		return []Signature{
			form(measure(func(c *Call) num.Dec { return pick(c.Dec(0), c.Dec(1)) }), a, b),
			form(func(c *Call) (value.Value, error) {
				xs, err := c.Args[0].Decs()
				if err != nil {
					return value.Value{}, err
				}
				for _, x := range xs {
					xs[0] = pick(xs[0], x)
				}
				return value.Real(xs[0]), nil
			}, of("list", value.List)),
		}
	}
	register(
		&Builtin{
			Name: "min", Piecewise: true, Menus: Places{NumberMenu: 6, ListMathMenu: 1},
			Signatures: extreme(num.Min),
			Help:       "The smaller of two numbers, or the smallest in a list.",
			Example:    Example{"min({4,-1,2})", "-1"},
		},
		&Builtin{
			Name: "max", Piecewise: true, Menus: Places{NumberMenu: 7, ListMathMenu: 2},
			Signatures: extreme(num.Max),
			Help:       "The larger of two numbers, or the largest in a list.",
			Example:    Example{"max({1,5},3)", "{3,5}"},
		},
		&Builtin{
			Name: "lcm", Menus: Places{NumberMenu: 8},
			Signatures: takes(onNaturals(lcm), a, b),
			Help:       "The least common multiple of two integers from 0 up.",
			Example:    Example{"lcm(4,6)", "12"},
		},
		&Builtin{
			Name: "gcd", Menus: Places{NumberMenu: 9},
			Signatures: takes(onNaturals(gcd), a, b),
			Help:       "The greatest common divisor of two integers from 0 up.",
			Example:    Example{"gcd(12,18)", "6"},
		},
	)
}

func onNaturals(f func(a, b *big.Int) *big.Int) Run {
	return func(c *Call) (value.Value, error) {
		var args [2]*big.Int
		for i := range args {
			n, whole := c.Dec(i).NearInt()
			if !whole || n.Sign() < 0 {
				return value.Value{}, c.Fail(fault.Domain, i, "must be an integer from 0 up")
			}
			args[i] = n.BigInt()
		}
		return value.Real(num.FromBig(f(args[0], args[1]))), nil
	}
}

func gcd(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }

func lcm(a, b *big.Int) *big.Int {
	if a.Sign() == 0 {
		return a
	}
	return a.Mul(a.Div(a, gcd(a, b)), b)
}
