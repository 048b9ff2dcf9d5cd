package interp_test

import (
	"fmt"
	"testing"
)

// BenchmarkScaling runs each job at two sizes: ten times the size should take about ten times as long.
func BenchmarkScaling(b *testing.B) {
	for name, script := range map[string]string{
		"append":  "ClrList L₁\nfor I in 1,N+1 do\nI→L₁(I)\nend",
		"push":    "{0}→L₁\nfor I in 1,N do\nI+L₁(dim(L₁))→L₁(dim(L₁)+1)\nend",
		"sort":    "rand(N)→L₁\nSortA L₁",
		"builtin": "sum(cumSum(seq(X²,X,1,N)))",
	} {
		for _, size := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(name, "/", size), func(b *testing.B) {
				in, _ := newInterp(nil)
				for b.Loop() {
					if _, err := in.RunScript(name, fmt.Appendf(nil, "%d→N\n%s", size, script)); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
