package builtin

import (
	"math/big"
	"strings"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

// maxBaseDigits is more digits than any number in the language's range has, even in base 2.
const maxBaseDigits = 110_000

func init() {
	bitwise := func(name, which string, op func(z, x, y *big.Int) *big.Int, result string) *Builtin {
		return &Builtin{
			Name: name, Menus: Places{LogicMenu: Later},
			Signatures: takes(onBits(op), dec("a").each(), dec("b").each()),
			Help:       "The bits that are set in " + which + " of two integers. A negative one is in two's complement.",
			Example:    Example{name + "(6,3)", result},
		}
	}
	registerExtended(
		bitwise("bitAnd", "both", (*big.Int).And, "2"),
		bitwise("bitOr", "either", (*big.Int).Or, "7"),
		bitwise("bitXor", "just one", (*big.Int).Xor, "5"),
		&Builtin{
			Name: "toBase", Menus: Places{LogicMenu: Later + 1},
			Signatures: takes(toBase, dec("n"), dec("base")),
			Help:       "An integer as a string of digits in a base from 2 to 36.",
			Example:    Example{"toBase(10,2)", "1010"},
		},
		&Builtin{
			Name: "fromBase", Menus: Places{LogicMenu: Later + 1},
			Signatures: takes(fromBase, str("digits"), dec("base")),
			Help:       "The integer that a string of digits is in a base from 2 to 36.",
			Example:    Example{`fromBase("FF",16)`, "255"},
		},
	)
}

func onBits(op func(z, x, y *big.Int) *big.Int) Run {
	return func(c *Call) (value.Value, error) {
		a, err := c.Whole(0, fault.Domain)
		if err != nil {
			return value.Value{}, err
		}
		b, err := c.Whole(1, fault.Domain)
		return value.Real(num.FromBig(op(new(big.Int), a.BigInt(), b.BigInt()))), err
	}
}

func toBase(c *Call) (value.Value, error) {
	base, err := c.IntIn(1, 2, 36, fault.Domain)
	if err != nil {
		return value.Value{}, err
	}
	n, err := c.Whole(0, fault.Domain)
	return value.String(strings.ToUpper(n.BigInt().Text(base))), err
}

func fromBase(c *Call) (value.Value, error) {
	base, err := c.IntIn(1, 2, 36, fault.Domain)
	if err != nil {
		return value.Value{}, err
	}
	digits := strings.TrimSpace(strings.Replace(c.Args[0].Text(), "⁻", "-", 1))
	if len(strings.TrimLeft(digits, "-0")) > maxBaseDigits {
		return value.Value{}, c.Fail(fault.Overflow, 0, "are too many")
	}
	n, ok := new(big.Int).SetString(digits, base)
	if !ok {
		return value.Value{}, c.Fail(fault.Domain, 0, "are not those of an integer in base %d", base)
	}
	return value.Real(num.FromBig(n)), nil
}
