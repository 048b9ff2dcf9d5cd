package builtin

import (
	"zerocalc/interp/linalg"
	"zerocalc/interp/value"
)

func init() {
	coefficients := of("coefficients", value.List)
	registerExtended(
		&Builtin{
			Name: "polyRoots", Menus: Places{MathMenu: Later},
			Signatures: takes(polynomialRoots, coefficients),
			Help:       "The roots of the polynomial with these coefficients, highest power first. They are sorted by real and then imaginary part, and may be complex in any mode.",
			Example:    Example{"polyRoots({1,-6,11,-6})", "{1,2,3}"},
		},
		&Builtin{
			Name: "polyEval", Menus: Places{MathMenu: Later},
			Signatures: takes(polynomialValue, coefficients, number("x").each()),
			Help:       "The value at x of the polynomial with these coefficients, highest power first.",
			Example:    Example{"polyEval({1,0,-2},3)", "7"},
		},
	)
}

func polynomialRoots(c *Call) (value.Value, error) {
	return complexListResult(linalg.PolyRoots(c.Break, c.Args[0].Complexes()))
}

func polynomialValue(c *Call) (value.Value, error) {
	return complexResult(linalg.PolyEval(c.Break, c.Args[0].Complexes(), c.Args[1].Complex()))
}
