package linalg

import "zerocalc/interp/num"

// noSize is the size of 0: below every other, even after adding one to it.
const noSize = -1 << 29

// decimalSize returns the power of ten of x's first digit.
func decimalSize(x num.Dec) int {
	if x.IsZero() {
		return noSize
	}
	return x.Magnitude()
}

func complexSize(z num.Complex) int { return max(decimalSize(z.Re), decimalSize(z.Im)) }

// rowSizes returns the size of the largest element of each row.
func rowSizes(a Matrix) []int {
	sizes := make([]int, a.Rows)
	for i := range sizes {
		sizes[i] = noSize
		for _, z := range a.Row(i) {
			sizes[i] = max(sizes[i], complexSize(z))
		}
	}
	return sizes
}

// spread returns by how many digits the elements of a still differ in size
// once its rows, and then its columns, are scaled alike.
func spread(a Matrix) int {
	scales, digits := rowSizes(a), 0
	for j := range a.Columns {
		low, high := -noSize, noSize
		for i, scale := range scales {
			if z := a.Row(i)[j]; !z.IsZero() {
				relative := complexSize(z) - scale
				low, high = min(low, relative), max(high, relative)
			}
		}
		digits = max(digits, high-low)
	}
	return digits
}

// span returns by how many digits the largest element of a exceeds the
// smallest that is not 0.
func span(a Matrix) int {
	low, high := -noSize, noSize
	for _, z := range a.Elements {
		if !z.IsZero() {
			low, high = min(low, complexSize(z)), max(high, complexSize(z))
		}
	}
	return max(high-low, 0)
}
