package inference

import (
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
)

func checkCounts(observed []num.Dec) error {
	if slices.ContainsFunc(observed, func(x num.Dec) bool { return x.Sign() < 0 }) {
		return fault.New(fault.Domain, "an observed count is negative")
	}
	return nil
}

// Independence returns the χ² test of a table that is given row by row, and its expected counts.
func Independence(stop *fault.Breaker, observed []num.Dec, columns int) (test Test, expected []num.Dec, err error) {
	if columns < 2 || len(observed) < 2*columns {
		return test, nil, fault.New(fault.InvalidDimension, "the table needs at least 2 rows and 2 columns")
	}
	if err := checkCounts(observed); err != nil {
		return test, nil, err
	}
	rows, total := len(observed)/columns, num.Zero
	across, down := make([]num.Dec, rows), make([]num.Dec, columns)
	for i, x := range observed {
		across[i/columns], down[i%columns], total = across[i/columns].Add(x), down[i%columns].Add(x), total.Add(x)
	}
	if slices.ContainsFunc(slices.Concat(across, down), num.Dec.IsZero) {
		return test, nil, degenerate("a row or a column holds only zeros")
	}
	test = Test{Family: ChiSquare, DF: num.Int(int64((rows - 1) * (columns - 1))), Alternative: Greater}
	for i, x := range observed {
		if err := stop.Check(); err != nil {
			return test, nil, err
		}
		// Dividing last keeps the difference exact.
		product := across[i/columns].Mul(down[i%columns])
		test.Statistic = test.Statistic.Add(square(x.Mul(total).Sub(product)).Div(product.Mul(total)))
		expected = append(expected, product.Div(total))
	}
	return test, expected, nil
}

// GoodnessOfFit returns the χ² test of counts against those expected, and what each adds to the statistic.
func GoodnessOfFit(stop *fault.Breaker, observed, expected []num.Dec, df num.Dec) (test Test, parts []num.Dec, err error) {
	switch {
	case len(observed) == 0:
		return test, nil, fault.New(fault.InvalidDimension, "the list of observed counts is empty")
	case len(observed) != len(expected):
		return test, nil, fault.Newf(fault.DimMismatch, "there are %d observed counts, and %d expected", len(observed), len(expected))
	case slices.ContainsFunc(expected, func(x num.Dec) bool { return x.Sign() <= 0 }):
		return test, nil, fault.New(fault.Domain, "every expected count must be above 0")
	}
	test = Test{Family: ChiSquare, DF: df, Alternative: Greater}
	for i, x := range observed {
		if err := stop.Check(); err != nil {
			return test, nil, err
		}
		parts = append(parts, square(x.Sub(expected[i])).Div(expected[i]))
		test.Statistic = test.Statistic.Add(parts[i])
	}
	return test, parts, checkCounts(observed)
}
