package builtin

import (
	"zerocalc/interp/inference"
	"zerocalc/interp/memory"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

const (
	altHelp    = " alt is -1 (<), 0 (≠) or 1 (>)."
	levelHelp  = " Sets lower and upper. level is 0.95 unless given, and may be a percentage."
	pooledHelp = " pooled is 1 for equal variances."
)

func init() {
	const z, t = inference.Z, inference.T
	alt, pooled, level := dec("alt").or(0), dec("pooled").or(0), dec("level").orValue(value.Real(num.New(95, -2)))
	sigmas := decs("", "σ1", "σ2")
	registerExtended(
		&Builtin{
			Name: "ZTest", Command: true, Menus: Places{StatTestsMenu: 1},
			Signatures: around(testMean(z), decs("", "μ0", "σ"), oneSample("mean", "n"), alt),
			Help:       "Tests whether a mean is μ0, when σ is known. Sets z and p." + altHelp,
			Example:    Example{"ZTest(50,4,51.5,25):z", "1.875"},
		},
		&Builtin{
			Name: "TTest", Command: true, Menus: Places{StatTestsMenu: 2},
			Signatures: around(testMean(t), decs("", "μ0"), oneSample("mean", "Sx", "n"), alt),
			Help:       "Tests whether a mean is μ0, when σ is unknown. Sets t, p and df." + altHelp,
			Example:    Example{"TTest(5,6,2,16):t", "2"},
		},
		&Builtin{
			Name: "TwoSampZTest", Command: true, Menus: Places{StatTestsMenu: 3},
			Signatures: around(testMeans(z), sigmas, twoSamples("mean", "n"), alt),
			Help:       "Tests whether two means are equal, when each σ is known. Sets z and p." + altHelp,
			Example:    Example{"TwoSampZTest(6,8,20,4,10,4):z", "2"},
		},
		&Builtin{
			Name: "TwoSampTTest", Command: true, Menus: Places{StatTestsMenu: 4},
			Signatures: around(testMeans(t), nil, twoSamples("mean", "Sx", "n"), alt, pooled),
			Help:       "Tests whether two means are equal. Sets t, p and df." + altHelp + pooledHelp,
			Example:    Example{"TwoSampTTest(20,6,4,10,8,4):t", "2"},
		},
		&Builtin{
			Name: "OnePropZTest", Command: true, Menus: Places{StatTestsMenu: 5},
			Signatures: takes(inquire(testProportion), dec("p0"), dec("x"), dec("n"), alt),
			Help:       "Tests whether a proportion is p0, from x successes in n trials. Sets z and p." + altHelp,
			Example:    Example{"OnePropZTest(0.5,60,100):z", "2"},
		},
		&Builtin{
			Name: "TwoPropZTest", Command: true, Menus: Places{StatTestsMenu: 6},
			Signatures: takes(inquire(testProportions), append(decs("", "x1", "n1", "x2", "n2"), alt)...),
			Help:       "Tests whether two proportions are equal. Sets z and p." + altHelp,
			Example:    Example{"TwoPropZTest(30,50,20,50):z", "2"},
		},
		&Builtin{
			Name: "ZInterval", Command: true, Menus: Places{StatTestsMenu: 7},
			Signatures: around(boundMean(z), decs("", "σ"), oneSample("mean", "n"), level),
			Help:       "A confidence interval for a mean, when σ is known." + levelHelp,
			Example:    Example{"ZInterval(2,0,4):upper", "1.959963985"},
		},
		&Builtin{
			Name: "TInterval", Command: true, Menus: Places{StatTestsMenu: 8},
			Signatures: around(boundMean(t), nil, oneSample("mean", "Sx", "n"), level),
			Help:       "A confidence interval for a mean, when σ is unknown." + levelHelp,
			Example:    Example{"TInterval(20,3,9,90):upper", "21.85954804"},
		},
		&Builtin{
			Name: "TwoSampZInt", Command: true, Menus: Places{StatTestsMenu: 9},
			Signatures: around(boundMeans(z), sigmas, twoSamples("mean", "n"), level),
			Help:       "A confidence interval for the difference of two means, when each σ is known." + levelHelp,
			Example:    Example{"TwoSampZInt(3,4,9,25,8,25):upper", "2.959963985"},
		},
		&Builtin{
			Name: "TwoSampTInt", Command: true, Menus: Places{StatTestsMenu: 10},
			Signatures: around(boundMeans(t), nil, twoSamples("mean", "Sx", "n"), level, pooled),
			Help:       "A confidence interval for the difference of two means." + levelHelp + pooledHelp,
			Example:    Example{"TwoSampTInt(5,1,2,5,1,2):upper", "4.30265273"},
		},
		&Builtin{
			Name: "OnePropZInt", Command: true, Menus: Places{StatTestsMenu: 11},
			Signatures: takes(inquire(boundProportion), dec("x"), dec("n"), level),
			Help:       "A confidence interval for a proportion, from x successes in n trials." + levelHelp,
			Example:    Example{"OnePropZInt(50,100):upper", "0.5979981992"},
		},
		&Builtin{
			Name: "TwoPropZInt", Command: true, Menus: Places{StatTestsMenu: 12},
			Signatures: takes(inquire(boundProportions), append(decs("", "x1", "n1", "x2", "n2"), level)...),
			Help:       "A confidence interval for the difference of two proportions." + levelHelp,
			Example:    Example{"TwoPropZInt(25,50,25,50):upper", "0.1959963985"},
		},
		&Builtin{
			Name: "ChiSqTest", Command: true, Menus: Places{StatTestsMenu: 13},
			Signatures: takes(inquire(testIndependence), of("observed", value.Matr), variable("expected", memory.Matrix).optional()),
			Help:       "Tests whether the rows and columns of a table of counts are independent. Sets χ², p and df, and stores the expected counts if a matrix is named.",
			Example:    Example{"ChiSqTest([[10,20][20,10]]):χ²", "6.666666667"},
		},
		&Builtin{
			Name: "ChiSqGOF", Command: true, Menus: Places{StatTestsMenu: 14},
			Signatures: takes(inquire(testFit), of("observed", value.List), of("expected", value.List), dec("df")),
			Help:       "Tests whether counts fit those expected. Sets χ² and p, and ʟCNTRB to what each count adds to χ².",
			Example:    Example{"ChiSqGOF({8,12},{10,10},1):χ²", "0.8"},
		},
		&Builtin{
			Name: "TwoSampFTest", Command: true, Menus: Places{StatTestsMenu: 15},
			Signatures: around(testVariances, nil, twoSamples("Sx", "n"), alt),
			Help:       "Tests whether two standard deviations are equal. Sets 𝐅, p, df and df₂." + altHelp,
			Example:    Example{"TwoSampFTest(2,10,1,8):𝐅", "4"},
		},
		&Builtin{
			Name: "LinRegTTest", Command: true, Menus: Places{StatTestsMenu: 16},
			Signatures: aboutLine(testSlope, alt),
			Help:       "Fits y=a+bx, and tests whether the slope is 0. Sets t, p, s, RegEQ and ʟRESID." + altHelp,
			Example:    Example{"LinRegTTest({1,2,3},{1,3,4}):t", "5.196152423"},
		},
		&Builtin{
			Name: "LinRegTInt", Command: true, Menus: Places{StatTestsMenu: 17},
			Signatures: aboutLine((*inquiry).bound, level),
			Help:       "Fits y=a+bx, with s, RegEQ and ʟRESID, and a confidence interval for the slope." + levelHelp,
			Example:    Example{"LinRegTInt({1,2,3},{1,3,4},50):upper", "1.788675135"},
		},
	)
}
