package calculus

import "zerocalc/interp/num"

// tailTerms is the number of pieces from which a tail is extrapolated.
const tailTerms = 11

// tail integrates between a singular point and one nearby, over pieces that
// halve toward it, and extrapolates their sum. Forty digits cannot come near
// enough to 1 to integrate (1-x)^-0.9 in any other way. It fails if the pieces
// do not shrink, as the integral then diverges.
func (q *quadrature) tail(singular, from num.Dec) (total estimate, ok bool) {
	var sums []num.Dec
	var last num.Dec
	for k := range tailTerms {
		to := midpoint(singular, from)
		piece, _ := q.gaussSum(from, to)
		if k > 0 && piece.mass.Cmp(last.Mul(num.New(99999, -5))) >= 0 {
			return total, false
		}
		total = total.plus(piece)
		sums, last, from = append(sums, total.value), piece.mass, to
	}
	limit, doubt := extrapolate(sums)
	return estimate{limit, total.doubt.AddRaw(doubt), larger(total.mass, limit)}, true
}

// extrapolate returns the limit of a sequence by Wynn's epsilon algorithm, and
// the spread of the column that it came from.
func extrapolate(column []num.Dec) (limit, doubt num.Dec) {
	before := make([]num.Dec, len(column))
	for k := 0; len(column) >= 3; k++ {
		last := column[len(column)-1]
		spread := distance(last, column[0]).AddRaw(distance(last, column[len(column)-2])).Scale(2)
		if k == 0 || k%2 == 0 && spread.Cmp(doubt) < 0 {
			limit, doubt = last, spread
		}
		next := make([]num.Dec, len(column)-1)
		for i := range next {
			step := column[i+1].Sub(column[i])
			if step.IsZero() {
				return limit, doubt
			}
			next[i] = before[i+1].AddRaw(num.One.Div(step))
		}
		before, column = column, next
	}
	return limit, doubt
}
