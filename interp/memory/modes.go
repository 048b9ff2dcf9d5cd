package memory

import "zerocalc/interp/value"

// GraphMode says which kind of formula is edited and plotted.
type GraphMode uint8

// The graph modes.
const (
	Func GraphMode = iota
	Par
	Pol
	Seq
	graphModes
)

// Thickness is the line that MODE gives to all curves.
type Thickness uint8

// The thicknesses, in MODE's order.
const (
	Thick Thickness = iota
	DotThick
	Thin
	DotThin
)

// Modes holds the settings of the MODE screen.
type Modes struct {
	value.Style
	Classic     bool // entries are one line of text, not typeset
	Graph       GraphMode
	Thickness   Thickness
	Diagnostics bool // regressions show r and r²
	Dark        bool
	Strict      bool // the Device language level
}

// DefaultModes returns the modes of a new calculator.
func DefaultModes() Modes { return Modes{Style: value.DefaultStyle()} }
