package builtin

import (
	"zerocalc/interp/dist"
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	x, trials, p, mu := dec("x").each(), dec("trials"), dec("p"), dec("μ")
	pmf, atMost := dist.Discrete.PMF, dist.Discrete.AtMost
	register(
		&Builtin{
			Name: "binompdf", Menus: Places{DistributionMenu: 11},
			Signatures: []Signature{form(binomialTable(false), trials, p), form(atCount(binomialFrom, pmf), trials, p, x)},
			Help:       "The probability of exactly x successes in so many trials. Without x, the list for 0 successes and up.",
			Example:    Example{"binompdf(2,0.5)", "{0.25,0.5,0.25}"},
		},
		&Builtin{
			Name: "binomcdf", Menus: Places{DistributionMenu: 12},
			Signatures: []Signature{form(binomialTable(true), trials, p), form(atCount(binomialFrom, atMost), trials, p, x)},
			Help:       "The probability of at most x successes in so many trials. Without x, the list for 0 successes and up.",
			Example:    Example{"binomcdf(4,0.5,1)", "0.3125"},
		},
		&Builtin{
			Name: "invBinom", Menus: Places{DistributionMenu: 13},
			Signatures: takes(invBinomial, dec("area"), trials, p),
			Help:       "The least number of successes whose cumulative probability reaches the area.",
			Example:    Example{"invBinom(0.5,10,0.5)", "5"},
		},
		&Builtin{
			Name: "poissonpdf", Menus: Places{DistributionMenu: 14},
			Signatures: takes(atCount(poissonFrom, pmf), mu, x),
			Help:       "The Poisson probability of exactly x events, when μ are expected.",
			Example:    Example{"poissonpdf(1,0)", "0.3678794412"},
		},
		&Builtin{
			Name: "poissoncdf", Menus: Places{DistributionMenu: 15},
			Signatures: takes(poissonAtMost, mu, x),
			Help:       "The Poisson probability of at most x events, when μ are expected.",
			Example:    Example{"poissoncdf(2,1)", "0.4060058497"},
		},
		&Builtin{
			Name: "geometpdf", Menus: Places{DistributionMenu: 16},
			Signatures: takes(atCount(geometricFrom, pmf), p, x),
			Help:       "The probability that the first success comes on trial x.",
			Example:    Example{"geometpdf(0.5,3)", "0.125"},
		},
		&Builtin{
			Name: "geometcdf", Menus: Places{DistributionMenu: 17},
			Signatures: takes(atCount(geometricFrom, atMost), p, x),
			Help:       "The probability that the first success comes on or before trial x.",
			Example:    Example{"geometcdf(0.5,3)", "0.875"},
		},
	)
}

// binomialFrom reads the trials and the probability, which start at argument i.
func binomialFrom(c *Call, i int) (dist.Binomial, error) {
	trials, err := c.wholeFrom(i, 1)
	if err != nil {
		return dist.Binomial{}, err
	}
	p, err := c.chance(i + 1)
	return dist.Binomial{N: trials, P: p}, err
}

func poissonFrom(c *Call, i int) (dist.Poisson, error) {
	return dist.Poisson{Mu: c.Dec(i)}, c.needAboveZero(i)
}

func geometricFrom(c *Call, i int) (dist.Geometric, error) {
	p, err := c.chance(i)
	return dist.Geometric{P: p}, err
}

// atCount gives a probability at the last argument, which must be an integer.
func atCount[D dist.Discrete](read func(*Call, int) (D, error), at func(dist.Discrete, num.Dec) num.Dec) Run {
	return func(c *Call) (value.Value, error) {
		d, err := read(c, 0)
		if err != nil {
			return value.Value{}, err
		}
		k, err := c.Whole(len(c.Args)-1, fault.Domain)
		if err != nil {
			return value.Value{}, err
		}
		return value.Real(at(d, k)), nil
	}
}

func poissonAtMost(c *Call) (value.Value, error) {
	poisson, err := poissonFrom(c, 0)
	if err != nil {
		return value.Value{}, err
	}
	return value.Real(poisson.AtMost(c.Dec(1).Floor())), nil
}

func binomialTable(cumulative bool) Run {
	return func(c *Call) (value.Value, error) {
		binomial, err := binomialFrom(c, 0)
		if err != nil {
			return value.Value{}, err
		}
		trials, err := c.Int(0, fault.Domain)
		if err != nil {
			return value.Value{}, err
		}
		next := binomial.Table(cumulative)
		return c.generate(trials+1, func(int) (value.Value, error) { return value.Real(next()), nil })
	}
}

func invBinomial(c *Call) (value.Value, error) {
	area, err := c.chance(0)
	if err != nil {
		return value.Value{}, err
	}
	binomial, err := binomialFrom(c, 1)
	if err != nil {
		return value.Value{}, err
	}
	return value.Real(binomial.Quantile(area)), nil
}
