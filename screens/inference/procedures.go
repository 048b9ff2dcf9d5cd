package inference

import (
	"slices"

	"zerocalc/interp/inference"
)

// procedure is the form of one command. Its inputs are in the order of the command's arguments.
type procedure struct {
	command, title, subject string
	// before and after surround the samples, which are given as data or as stats. With no stats there is no choice.
	before, data, stats, after []input
	// family is that of the statistic that Draw shows. With none there is no Draw.
	family inference.Family
}

var (
	oneList  = []input{list("List", "L₁"), frequency("Freq")}
	twoLists = []input{list("List1", "L₁"), list("List2", "L₂"), frequency("Freq1"), frequency("Freq2")}
	points   = []input{list("Xlist", "L₁"), list("Ylist", "L₂"), frequency("Freq")}

	oneKnown, oneUnknown = numbers("x̄", "n"), numbers("x̄", "Sx", "n")
	twoKnown, twoUnknown = numbers("x̄1", "n1", "x̄2", "n2"), numbers("x̄1", "Sx1", "n1", "x̄2", "Sx2", "n2")
	sigmas, twoTrials    = numbers("σ1", "σ2"), numbers("x1", "n1", "x2", "n2")

	aboutMean, aboutMeans = alternative("μ", "μ0"), alternative("μ1", "μ2")
)

var procedures = []procedure{
	{"ZTest", "Z-Test", "One mean, with σ known", numbers("μ0", "σ"), oneList, oneKnown, []input{aboutMean}, inference.Z},
	{"TTest", "T-Test", "One mean, with σ unknown", numbers("μ0"), oneList, oneUnknown, []input{aboutMean}, inference.T},
	{"TwoSampZTest", "2-SampZTest", "Two means, with each σ known", sigmas, twoLists, twoKnown, []input{aboutMeans}, inference.Z},
	{"TwoSampTTest", "2-SampTTest", "Two means, with σ unknown", nil, twoLists, twoUnknown, []input{aboutMeans, pooled}, inference.T},
	{"OnePropZTest", "1-PropZTest", "One proportion", numbers("p0", "x", "n"), nil, nil, []input{alternative("prop", "p0")}, inference.Z},
	{"TwoPropZTest", "2-PropZTest", "Two proportions", twoTrials, nil, nil, []input{alternative("p1", "p2")}, inference.Z},
	{"ZInterval", "ZInterval", "One mean, with σ known", numbers("σ"), oneList, oneKnown, []input{level}, ""},
	{"TInterval", "TInterval", "One mean, with σ unknown", nil, oneList, oneUnknown, []input{level}, ""},
	{"TwoSampZInt", "2-SampZInt", "Two means, with each σ known", sigmas, twoLists, twoKnown, []input{level}, ""},
	{"TwoSampTInt", "2-SampTInt", "Two means, with σ unknown", nil, twoLists, twoUnknown, []input{level, pooled}, ""},
	{"OnePropZInt", "1-PropZInt", "One proportion", numbers("x", "n"), nil, nil, []input{level}, ""},
	{"TwoPropZInt", "2-PropZInt", "Two proportions", twoTrials, nil, nil, []input{level}, ""},
	{"ChiSqTest", "χ²-Test", "Independence in a table of counts", nil, []input{matrix("Observed", "[A]"), matrix("Expected", "[B]")}, nil, nil, inference.ChiSquare},
	{"ChiSqGOF", "χ²GOF-Test", "Counts against those expected", nil, []input{list("Observed", "L₁"), list("Expected", "L₂")}, nil, numbers("df"), inference.ChiSquare},
	{"TwoSampFTest", "2-Samp𝐅Test", "Two standard deviations", nil, twoLists, numbers("Sx1", "n1", "Sx2", "n2"), []input{alternative("σ1", "σ2")}, inference.F},
	{"LinRegTTest", "LinRegTTest", "The slope of a line", nil, points, nil, []input{alternative("β & ρ", "0"), formula}, inference.T},
	{"LinRegTInt", "LinRegTInt", "The slope of a line", nil, points, nil, []input{level, formula}, ""},
	{"ANOVA", "ANOVA", "The means of two or more lists", nil, groups(), nil, nil, inference.F},
}

func find(command string) *procedure {
	return &procedures[slices.IndexFunc(procedures, func(p procedure) bool { return p.command == command })]
}

// Describe returns the TI-84's name for the form of a command of the TESTS menu, and what it is about.
func Describe(command string) (title, subject string) {
	p := find(command)
	return p.title, p.subject
}
