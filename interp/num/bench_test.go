package num

import (
	"maps"
	"slices"
	"testing"
)

// benchmark times f on pairs of 40-digit operands between 0.1 and 37.
func benchmark(b *testing.B, name string, f func(x, y Dec) Dec) {
	var operands [256]Dec
	r := seeded()
	for i := range operands {
		operands[i] = Int(100 + r.Int64N(36000)).Div(Int(997))
	}
	b.Run(name, func(b *testing.B) {
		for i := range b.N {
			sink = f(operands[i&255], operands[(i+1)&255])
		}
	})
}

func BenchmarkArithmetic(b *testing.B) {
	row := slices.Repeat([]Dec{Pi, E.Neg(), Pi.Mul(Pi).Mul(E), E.Div(Pi)}, 25)
	benchmark(b, "SmallAdd", func(_, _ Dec) Dec { return Ten.Add(Two) })
	benchmark(b, "SmallMul", func(_, _ Dec) Dec { return Ten.Mul(Two) })
	benchmark(b, "SmallDiv", func(_, _ Dec) Dec { return One.Div(Int(7)) })
	benchmark(b, "Add", Dec.Add)
	benchmark(b, "AddFar", func(x, y Dec) Dec { return x.Add(y.Scale(-25)) })
	benchmark(b, "Mul", Dec.Mul)
	benchmark(b, "Div", Dec.Div)
	benchmark(b, "Sqrt", func(x, _ Dec) Dec { return x.Sqrt() })
	benchmark(b, "Floor", func(x, _ Dec) Dec { return x.Floor() })
	benchmark(b, "Dot100", func(_, _ Dec) Dec { return Dot(row, row) })
	benchmark(b, "ComplexMul", func(x, y Dec) Dec { return Complex{x, y}.Mul(Complex{Pi, x}).Re })
}

func BenchmarkElementary(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(realFunctions)) {
		f := realFunctions[name]
		scale := 0
		if name == "asin" || name == "acos" || name == "atanh" {
			scale = -2
		}
		benchmark(b, name, func(x, y Dec) Dec {
			result, _ := f(x.Scale(scale), y)
			return result
		})
	}
	benchmark(b, "SmallPow", func(_, _ Dec) Dec { return value(Pow(Int(7), Int(5))) })
	benchmark(b, "IntPow", func(x, _ Dec) Dec { return value(Pow(x, Int(5))) })
	benchmark(b, "SinHuge", func(x, _ Dec) Dec { return Sin(x.Scale(32760), Radian) })
}

func BenchmarkComplex(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(complexFunctions)) {
		f := complexFunctions[name]
		benchmark(b, name, func(x, y Dec) Dec { return value(f(Complex{x, y}, Complex{Pi, y})).Re })
	}
}
