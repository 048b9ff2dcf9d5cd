package stats

import (
	"math/big"

	"zerocalc/interp/num"
)

// Source is a row of an analysis of variance.
type Source struct{ DF, SumSquares num.Dec }

// MeanSquare returns the sum of squares for each degree of freedom.
func (s Source) MeanSquare() num.Dec { return s.SumSquares.Div(s.DF) }

// Analysis splits variation into that between groups and that within them.
type Analysis struct{ Factor, Error Source }

// F returns the ratio of the mean squares.
func (a Analysis) F() num.Dec { return a.Factor.MeanSquare().Div(a.Error.MeanSquare()) }

// Pooled returns Sxp, the pooled standard deviation.
func (a Analysis) Pooled() num.Dec { return a.Error.MeanSquare().Sqrt() }

// OneWay analyses the variance of two or more groups.
func OneWay(groups []Sample) (Analysis, error) {
	all, within := moments{new(big.Rat), new(big.Rat), new(big.Rat)}, new(big.Rat)
	for _, group := range groups {
		m, err := group.moments()
		if err != nil {
			return Analysis{}, err
		}
		all = moments{add(all.n, m.n), add(all.sum, m.sum), add(all.squares, m.squares)}
		within = add(within, m.deviations())
	}
	count := num.Int(int64(len(groups)))
	free := num.FromRat(all.n).Sub(count)
	switch {
	case !isPositive(free):
		return Analysis{}, degenerate("some group must have more than one value")
	case within.Sign() == 0:
		return Analysis{}, degenerate("no group varies within itself")
	}
	between := dropDust(num.FromRat(sub(all.deviations(), within)), num.FromRat(all.squares), 2*dustDigits)
	return Analysis{Source{count.Sub(num.One), between}, Source{free, num.FromRat(within)}}, nil
}
