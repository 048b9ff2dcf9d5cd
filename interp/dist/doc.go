// Package dist computes probability distributions and the gamma function.
//
// Probabilities, densities and quantiles are right to 30 digits or more and are
// rounded to 33, so an answer with fewer digits than that is exact. Parameters
// are the caller's to check. Results are not limited to the language's range.
//
// One distribution does the work: beta, which is F with its degrees of freedom
// halved. A chi-square variable over its degrees of freedom is F with an endless
// denominator, the squares of t and normal variables are F with a numerator of
// 1, and the binomial and Poisson sums are tails of the same integral.
package dist
