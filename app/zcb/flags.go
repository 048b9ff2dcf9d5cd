package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"zerocalc/interp"
	"zerocalc/interp/memory"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

// flags holds the flags that all subcommands share.
type flags struct {
	data, screenshot string
	load, modes      []string
	strict, json     bool
	digits           int
	seed             int64
	timeout          time.Duration

	given func(name string) bool
}

func (f *flags) register(root *cobra.Command) {
	set := root.PersistentFlags()
	set.StringVar(&f.data, "data", "", "keep memory in `DIR`, and programs in DIR/exchange")
	set.StringArrayVar(&f.load, "load", nil, "load `FILE` first, as if dropped on the window (repeatable)")
	set.StringSliceVar(&f.modes, "mode", nil, "set the `MODES`: "+modeNames)
	set.BoolVar(&f.strict, "strict", false, "use the Device language level: only what the handheld has")
	set.IntVar(&f.digits, "digits", value.DefaultStyle().Digits, "show up to `N` digits, from 1 to 40")
	set.BoolVar(&f.json, "json", false, "for eval: print one JSON object for each line")
	set.StringVar(&f.screenshot, "screenshot", "", "at the end, write the LCD to `FILE` as a PNG")
	set.Int64Var(&f.seed, "seed", 0, "seed the random generator with `N`")
	set.DurationVar(&f.timeout, "timeout", 0, "break as ON does after this `TIME`, such as 5s")
	f.given = set.Changed
}

const modeNames = "normal sci eng float fix0…fix9 radian degree grad real a+bi polar-complex " +
	"func par pol seq n/d Un/d diagnostics classic natural"

// modeSetters gives the effect of each word of --mode.
func modeSetters() map[string]func(*memory.Modes) {
	setters := map[string]func(*memory.Modes){
		"float":       func(m *memory.Modes) { m.Places = value.Float },
		"n/d":         func(m *memory.Modes) { m.Mixed = false },
		"un/d":        func(m *memory.Modes) { m.Mixed = true },
		"diagnostics": func(m *memory.Modes) { m.Diagnostics = true },
		"classic":     func(m *memory.Modes) { m.Classic = true },
		"natural":     func(m *memory.Modes) { m.Classic = false },
	}
	for places := range 10 {
		setters["fix"+strconv.Itoa(places)] = func(m *memory.Modes) { m.Places = places }
	}
	for name, notation := range map[string]value.Notation{"normal": value.Normal, "sci": value.Sci, "eng": value.Eng} {
		setters[name] = func(m *memory.Modes) { m.Notation = notation }
	}
	for name, unit := range map[string]num.Angle{"radian": num.Radian, "degree": num.Degree, "grad": num.Grad} {
		setters[name] = func(m *memory.Modes) { m.Angle = unit }
	}
	for name, mode := range map[string]value.ComplexMode{"real": value.RealOnly, "a+bi": value.Rectangular, "polar-complex": value.Polar} {
		setters[name] = func(m *memory.Modes) { m.Complex = mode }
	}
	for name, mode := range map[string]memory.GraphMode{"func": memory.Func, "par": memory.Par, "pol": memory.Pol, "seq": memory.Seq} {
		setters[name] = func(m *memory.Modes) { m.Graph = mode }
	}
	return setters
}

// validate reports a flag whose value cannot be used.
func (f *flags) validate() error {
	setters := modeSetters()
	for _, mode := range f.modes {
		if setters[strings.ToLower(mode)] == nil {
			return fmt.Errorf("there is no mode %q; the modes are %s", mode, modeNames)
		}
	}
	switch {
	case f.digits < 1 || f.digits > 40:
		return errors.New("--digits must be from 1 to 40")
	case f.given("timeout") && f.timeout <= 0:
		return errors.New("--timeout must be more than 0")
	}
	return nil
}

// apply sets up an interpreter as the flags ask.
func (f *flags) apply(in *interp.Interp) error {
	modes, setters := &in.Mem.Modes, modeSetters()
	for _, mode := range f.modes {
		setters[strings.ToLower(mode)](modes)
	}
	modes.Digits = f.digits
	if f.given("strict") {
		modes.Strict = f.strict
	}
	if f.given("seed") {
		in.Seed(uint64(f.seed))
	}
	return nil
}
