package builtin

import (
	"zerocalc/interp/fault"
	"zerocalc/interp/fourier"
	"zerocalc/interp/linalg"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	u, v, list := of("u", value.List), of("v", value.List), of("list", value.List)
	registerExtended(
		&Builtin{
			Name: "dot", Menus: Places{VectorMenu: 1},
			Signatures: takes(dotProduct, u, v),
			Help:       "The sum of the products of two lists' elements. Neither list is conjugated.",
			Example:    Example{"dot({1,2,3},{4,5,6})", "32"},
		},
		&Builtin{
			Name: "cross", Menus: Places{VectorMenu: 2},
			Signatures: takes(crossProduct, u, v),
			Help:       "The cross product of two lists of 3 elements. Two lists of 2 have 0 for their third.",
			Example:    Example{"cross({1,0,0},{0,1,0})", "{0,0,1}"},
		},
		&Builtin{
			Name: "norm", Menus: Places{VectorMenu: 3, MatrixMathMenu: Later},
			Signatures: takes(euclideanNorm, of("list or matrix", value.List|value.Matr)),
			Help:       "The length of a vector, or the Frobenius norm of a matrix.",
			Example:    Example{"norm({3,4})", "5"},
		},
		&Builtin{
			Name: "fft", Menus: Places{VectorMenu: 4},
			Signatures: takes(fourierTransform(fourier.Forward), list),
			Help:       "The discrete Fourier transform of a list of any length.",
			Example:    Example{"fft({1,2,3,4})", "{10,-2+2i,-2,-2-2i}"},
		},
		&Builtin{
			Name: "ifft", Menus: Places{VectorMenu: 5},
			Signatures: takes(fourierTransform(fourier.Inverse), list),
			Help:       "The inverse of fft. It divides by the length of the list.",
			Example:    Example{"ifft({10,-2+2i,-2,-2-2i})", "{1,2,3,4}"},
		},
	)
}

func complexListResult(zs []num.Complex, err error) (value.Value, error) {
	if err != nil {
		return value.Value{}, err
	}
	return value.ComplexList(zs), nil
}

// vectorPair returns the two arguments, which must be equally long.
func (c *Call) vectorPair() (u, v []num.Complex, err error) {
	return c.Args[0].Complexes(), c.Args[1].Complexes(), value.SameShape(c.Args[0], c.Args[1])
}

func dotProduct(c *Call) (value.Value, error) {
	u, v, err := c.vectorPair()
	if err != nil {
		return value.Value{}, err
	}
	return value.Complex(linalg.Dot(u, v)), nil
}

func crossProduct(c *Call) (value.Value, error) {
	u, v, err := c.vectorPair()
	switch {
	case err != nil:
		return value.Value{}, err
	case len(u) == 2:
		u, v = append(u, num.Complex{}), append(v, num.Complex{})
	case len(u) != 3:
		return value.Value{}, c.Fail(fault.InvalidDimension, 0, "must have 2 or 3 elements, and has %d", len(u))
	}
	product := make([]num.Complex, 3)
	for i := range product {
		j, k := (i+1)%3, (i+2)%3
		product[i] = linalg.Dot([]num.Complex{u[j], u[k].Neg()}, []num.Complex{v[k], v[j]})
	}
	return value.ComplexList(product), nil
}

func euclideanNorm(c *Call) (value.Value, error) {
	return realResult(linalg.Norm(c.Break, c.Args[0].Complexes()))
}

func fourierTransform(transform func(*fault.Breaker, []num.Complex) ([]num.Complex, error)) Run {
	return func(c *Call) (value.Value, error) {
		return complexListResult(transform(c.Break, c.Args[0].Complexes()))
	}
}
