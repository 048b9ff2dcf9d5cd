package builtin

import (
	"math/big"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	params := []Param{dec("lower"), dec("upper"), dec("count").optional()}
	register(
		&Builtin{
			Name: "randInt", Menus: Places{ProbabilityMenu: 5},
			Signatures: takes(randInt, params...),
			Help:       "A random integer from lower to upper, both included, or a list of so many.",
			Example:    Example{"max(randInt(1,6,900))", "6"},
		},
		&Builtin{
			Name: "randIntNoRep", Menus: Places{ProbabilityMenu: 8},
			Signatures: takes(randIntNoRep, params...),
			Help:       "A list of random integers from lower to upper, all different. With no count it is one integer.",
			Example:    Example{"sum(randIntNoRep(1,10,10))", "55"},
		},
	)
}

// integerRange returns the least integer between the first two arguments, and how many there are.
func (c *Call) integerRange() (least, count *big.Int, err error) {
	var ends [2]num.Dec
	for i := range ends {
		if ends[i], err = c.Whole(i, fault.Domain); err != nil {
			return nil, nil, err
		}
	}
	least, count = num.Min(ends[0], ends[1]).BigInt(), num.Max(ends[0], ends[1]).BigInt()
	return least, count.Add(count.Sub(count, least), big.NewInt(1)), nil
}

// below returns a random integer from 0 up to but not including n.
func (e *Env) below(n *big.Int) *big.Int {
	if n.IsInt64() {
		return big.NewInt(e.generator().Int64N(n.Int64()))
	}
	// 64 spare bits leave no bias that could be seen.
	random := make([]byte, n.BitLen()/8+9)
	for i := range random {
		random[i] = byte(e.generator().Uint32())
	}
	x := new(big.Int).SetBytes(random)
	return x.Mod(x, n)
}

func randInt(c *Call) (value.Value, error) {
	least, count, err := c.integerRange()
	if err != nil {
		return value.Value{}, err
	}
	return c.draws(2, fault.Domain, func() (num.Dec, error) {
		x := c.below(count)
		return num.FromBig(x.Add(x, least)), nil
	})
}

// randIntNoRep shuffles the range as far as it is asked for, keeping only the places that have changed.
func randIntNoRep(c *Call) (value.Value, error) {
	least, left, err := c.integerRange()
	if err != nil {
		return value.Value{}, err
	}
	if c.Has(2) && c.Dec(2).CmpLoose(num.FromBig(left)) > 0 {
		return value.Value{}, c.Fail(fault.Domain, 2, "is more than the %s integers in the range", left)
	}
	moved := map[string]*big.Int{}
	at := func(place *big.Int) *big.Int {
		if x := moved[string(place.Bytes())]; x != nil {
			return x
		}
		return new(big.Int).Add(least, place)
	}
	return c.draws(2, fault.Domain, func() (num.Dec, error) {
		place := c.below(left)
		drawn := at(place)
		moved[string(place.Bytes())] = at(left.Sub(left, big.NewInt(1)))
		return num.FromBig(drawn), nil
	})
}
