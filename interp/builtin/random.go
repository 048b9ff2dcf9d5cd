package builtin

import (
	"hash/fnv"
	"math/rand/v2"

	"gonum.org/v1/gonum/mathext/prng"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	register(&Builtin{
		Name: "rand", Bare: true, Store: seedWith, Menus: Places{ProbabilityMenu: 1},
		Signatures: takes(uniform, dec("count").optional()),
		Help:       "A random number from 0 up to but not including 1, or a list of so many. N→rand seeds the generator.",
		Example:    Example{"dim(rand(5))", "5"},
	})
}

// Seed restarts the random generator, an MT19937. One seed always gives the
// same numbers.
func (e *Env) Seed(seed uint64) {
	twister := prng.NewMT19937()
	twister.Seed(seed ^ seed>>32)
	e.random = rand.New(twister)
}

// generator returns the random generator, which seeds itself at first use.
func (e *Env) generator() *rand.Rand {
	if e.random == nil {
		e.Seed(rand.Uint64())
	}
	return e.random
}

func seedWith(e *Env, x value.Value) error {
	if !x.Is(value.Dec) {
		return fault.Newf(fault.DataType, "a seed must be a real number, not %s", x.Kind())
	}
	seed, whole := x.Dec().Int()
	if !whole {
		hash := fnv.New32()
		_, _ = hash.Write([]byte(x.Dec().String())) // a hash cannot fail
		seed = int(hash.Sum32())
	}
	e.Seed(uint64(seed))
	return nil
}

// fraction returns a random number of 18 decimal places in [0, 1).
func (e *Env) fraction() num.Dec { return num.New(e.generator().Int64N(1e18), -18) }

func uniform(c *Call) (value.Value, error) {
	return c.draws(0, fault.DataType, func() (num.Dec, error) { return c.fraction(), nil })
}

// draws returns one draw, or a list of as many as argument i asks for. A count
// that is no integer is the error notWhole.
func (c *Call) draws(i int, notWhole fault.Name, draw func() (num.Dec, error)) (value.Value, error) {
	if !c.Has(i) {
		return realResult(draw())
	}
	count, err := c.Int(i, notWhole)
	if err == nil && count < 1 {
		err = c.Fail(fault.Domain, i, "must be at least 1")
	}
	if err != nil {
		return value.Value{}, err
	}
	return c.generate(count, func(int) (value.Value, error) { return realResult(draw()) })
}

// generate returns the list of count numbers that element gives.
func (c *Call) generate(count int, element func(i int) (value.Value, error)) (value.Value, error) {
	if err := value.CheckSize(count, 1); err != nil {
		return value.Value{}, err
	}
	elems := make([]value.Value, count)
	for i := range elems {
		err := c.Break.Check()
		if err == nil {
			elems[i], err = element(i)
		}
		if err != nil {
			return value.Value{}, err
		}
	}
	return value.NewList(elems), nil
}
