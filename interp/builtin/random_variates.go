package builtin

import (
	"zerocalc/interp/dist"
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	count := dec("count").optional()
	register(
		&Builtin{
			Name: "randNorm", Menus: Places{ProbabilityMenu: 6},
			Signatures: takes(randNormal, dec("μ"), dec("σ"), count),
			Help:       "A random number from the normal distribution with mean μ and standard deviation σ, or a list of so many.",
			Example:    Example{"dim(randNorm(0,1,5))", "5"},
		},
		&Builtin{
			Name: "randBin", Menus: Places{ProbabilityMenu: 7},
			Signatures: takes(randBinomial, dec("trials"), dec("p"), count),
			Help:       "The number of successes in so many random trials, or a list of such numbers.",
			Example:    Example{"randBin(9,1)", "9"},
		},
	)
}

// randNormal draws by the Box–Muller transform.
func randNormal(c *Call) (value.Value, error) {
	normal := dist.Normal{Mu: c.Dec(0), Sigma: c.Dec(1)}
	return c.draws(2, fault.Domain, func() (num.Dec, error) {
		log, err := num.Log1p(c.fraction().Neg())
		cos := num.Cos(c.fraction().Mul(num.Int(360)), num.Degree)
		return normal.FromScore(log.Mul(num.Int(-2)).Sqrt().Mul(cos)), err
	})
}

// mostPlayedTrials is where inverting the distribution becomes quicker than
// playing out each trial.
const mostPlayedTrials = 10_000

func randBinomial(c *Call) (value.Value, error) {
	binomial, err := binomialFrom(c, 0)
	if err != nil {
		return value.Value{}, err
	}
	trials, fits := binomial.N.Int()
	return c.draws(2, fault.Domain, func() (num.Dec, error) {
		if fits && trials <= mostPlayedTrials {
			return c.playTrials(trials, binomial.P), nil
		}
		// The middle of the fraction's last place is never 0 or 1.
		return binomial.Quantile(c.fraction().Add(num.New(5, -19))), nil
	})
}

// playTrials counts the successes in trials that each have the chance p.
func (e *Env) playTrials(trials int, p num.Dec) num.Dec {
	random, threshold := e.generator(), p.Scale(18).BigInt().Int64()
	var successes int64
	for range trials {
		if random.Int64N(1e18) < threshold {
			successes++
		}
	}
	return num.Int(successes)
}
