package num

import "sync"

// Exp returns e^x. It saturates, for Limit to report.
func Exp(x Dec) Dec { return exp(x.wide()).dec() }

// Expm1 returns e^x-1, accurately for a small x too.
func Expm1(x Dec) Dec { return expm1(x.wide()).dec() }

// expTable holds 2^(j/steps).
var expTable = sync.OnceValue(func() *[steps]wide {
	t := &[steps]wide{wideOne}
	h := wideLn2.shift(-stepBits)
	growth := h.mul(expSeries.at(h))
	for j := 1; j < steps; j++ {
		t[j] = t[j-1].add(t[j-1].mul(growth))
	}
	return t
})

// saturatedExp is such that e^(2^saturatedExp) is beyond the range of a Dec.
const saturatedExp = 32

func exp(x wide) wide {
	if !x.below(saturatedExp) {
		x = wideOne.shift(saturatedExp).negIf(x.negative())
	}
	n, rest := x.mul(perLn2).shift(stepBits).nearest()
	h := rest.mul(wideLn2).shift(-stepBits)
	base := expTable()[n&(steps-1)]
	return base.add(base.mul(h).mul(expSeries.at(h))).shift(n >> stepBits)
}

func expm1(x wide) wide {
	if x.below(seriesExp) {
		return x.mul(expSeries.at(x))
	}
	return exp(x).sub(wideOne)
}
