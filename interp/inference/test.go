// Package inference computes hypothesis tests and confidence intervals, in
// decimals. It knows nothing of the language.
//
// A Test (test.go) is a statistic with its distribution. The z and t
// procedures all make an Estimate (estimate.go), which gives either a test or
// an interval. counts.go holds the χ² tests. The range of each single argument
// is the caller's to check.
package inference

import (
	"zerocalc/interp/dist"
	"zerocalc/interp/num"
)

// Alternative is the side on which the alternative hypothesis lies.
type Alternative int

// The alternatives.
const (
	Less Alternative = iota - 1
	Unequal
	Greater
)

// Relation returns the sign that states the alternative.
func (a Alternative) Relation() string { return [...]string{"<", "≠", ">"}[a-Less] }

// Family is a family of distributions, by the letter of its statistic.
type Family string

// The families.
const (
	Z         Family = "z"
	T         Family = "t"
	ChiSquare Family = "χ²"
	F         Family = "𝐅"
)

// Test is a statistic, with the distribution that it has if the null hypothesis holds.
type Test struct {
	Family      Family
	Statistic   num.Dec
	DF, DF2     num.Dec // as many as the family has
	Alternative Alternative
}

// Distribution returns that of the statistic.
func (t Test) Distribution() dist.Continuous {
	switch t.Family {
	case T:
		return dist.T{DF: t.DF}
	case ChiSquare:
		return dist.ChiSquare{DF: t.DF}
	case F:
		return dist.F{Numerator: t.DF, Denominator: t.DF2}
	default:
		return dist.StandardNormal
	}
}

// Symmetric reports whether the distribution is symmetric about 0.
func (t Test) Symmetric() bool { return t.Family == Z || t.Family == T }

// P returns the p-value. With two sides it is twice the smaller tail.
func (t Test) P() num.Dec {
	d := t.Distribution()
	switch t.Alternative {
	case Less:
		return d.Below(t.Statistic)
	case Greater:
		return d.Above(t.Statistic)
	default:
		return num.Min(d.Below(t.Statistic), d.Above(t.Statistic)).Mul(num.Two)
	}
}

// Tails returns where the p-value's lower tail ends and its upper tail starts.
// With one side, both are the statistic.
func (t Test) Tails() (lower, upper num.Dec) {
	other := t.Statistic
	switch d := t.Distribution(); {
	case t.Alternative != Unequal:
	case t.Symmetric():
		other = other.Neg()
	default:
		other = d.Quantile(d.Above(other))
	}
	return num.Min(t.Statistic, other), num.Max(t.Statistic, other)
}

// CompareVariances returns the F test of two samples.
func CompareVariances(a, b Summary, alternative Alternative) (Test, error) {
	if b.Deviation.IsZero() {
		return Test{}, degenerate("the second sample does not vary, so 𝐅 is undefined")
	}
	return Test{F, square(a.Deviation.Div(b.Deviation)), a.freedom(), b.freedom(), alternative}, nil
}
