package builtin

import (
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	z := number("z").eachCell()
	radius, angle, x, y := dec("r").each(), dec("θ").each(), dec("x").each(), dec("y").each()
	register(
		&Builtin{
			Name: "conj", Menus: Places{ComplexMenu: 1},
			Signatures: takes(func(c *Call) (value.Value, error) { return value.Complex(c.Args[0].Complex().Conj()), nil }, z),
			Help:       "The complex conjugate.",
			Example:    Example{"conj(3+4i)", "3-4i"},
		},
		&Builtin{
			Name: "real", Piecewise: true, Synonyms: []string{"Re"}, Menus: Places{ComplexMenu: 2},
			Signatures: takes(measure(func(c *Call) num.Dec { return c.Dec(0) }), z),
			Help:       "The real part.",
			Example:    Example{"real(3+4i)", "3"},
		},
		&Builtin{
			Name: "imag", Piecewise: true, Synonyms: []string{"Im"}, Menus: Places{ComplexMenu: 3},
			Signatures: takes(measure(func(c *Call) num.Dec { return c.Args[0].Complex().Im }), z),
			Help:       "The imaginary part, as a real number.",
			Example:    Example{"imag(3+4i)", "4"},
		},
		&Builtin{
			Name: "angle", Piecewise: true, Synonyms: []string{"Arg"}, Menus: Places{ComplexMenu: 4},
			Signatures: takes(measure(func(c *Call) num.Dec { return c.Args[0].Complex().Arg(c.Modes.Angle) }), z.each()),
			Help:       "The angle of z from the positive real axis, in the unit of the angle mode. That of 0 is 0.",
			Example:    Example{"angle(i)", "1.570796327"},
		},
		&Builtin{
			Name: "cmplx_polar", Menus: Places{ComplexMenu: Later},
			Signatures: takes(func(c *Call) (value.Value, error) { return c.Args[0].WithForm(value.AsPolar), nil }, z),
			Help:       "The same number, shown in polar form as by ▶Polar.",
			Example:    Example{"cmplx_polar(2i)", "2e^(1.570796327i)"},
		},
		&Builtin{
			Name: "R►Pr", Spellings: []string{"R>Pr"}, Menus: Places{AngleMenu: 5},
			Signatures: takes(measure(func(c *Call) num.Dec { return num.Hypot(c.Dec(0), c.Dec(1)) }), x, y),
			Help:       "The distance of the point (x,y) from the origin.",
			Example:    Example{"R►Pr(5,12)", "13"},
		},
		&Builtin{
			Name: "R►Pθ", Spellings: []string{"R>Ptheta", "R>Pθ"}, Menus: Places{AngleMenu: 6},
			Signatures: takes(measure(func(c *Call) num.Dec { return num.Atan2(c.Dec(1), c.Dec(0), c.Modes.Angle) }), x, y),
			Help:       "The angle of the point (x,y), in any of the four quadrants.",
			Example:    Example{"R►Pθ(-1,0)", "3.141592654"},
		},
		&Builtin{
			Name: "P►Rx", Spellings: []string{"P>Rx"}, Menus: Places{AngleMenu: 7},
			Signatures: takes(measure(func(c *Call) num.Dec { return num.Polar(c.Dec(0), c.Dec(1), c.Modes.Angle).Re }), radius, angle),
			Help:       "The x coordinate of the point at distance r and angle θ.",
			Example:    Example{"P►Rx(4,π/3)", "2"},
		},
		&Builtin{
			Name: "P►Ry", Spellings: []string{"P>Ry"}, Menus: Places{AngleMenu: 8},
			Signatures: takes(measure(func(c *Call) num.Dec { return num.Polar(c.Dec(0), c.Dec(1), c.Modes.Angle).Im }), radius, angle),
			Help:       "The y coordinate of the point at distance r and angle θ.",
			Example:    Example{"P►Ry(4,π/6)", "2"},
		},
	)
}

// measure adapts a function that gives a real number, and cannot fail.
func measure(f func(*Call) num.Dec) Run {
	return func(c *Call) (value.Value, error) { return value.Real(f(c)), nil }
}
