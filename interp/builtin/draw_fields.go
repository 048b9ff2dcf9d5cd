package builtin

import (
	"zerocalc/graph"
	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/plot"
	"zerocalc/interp/value"
)

// The parameters that drawCommand reads as formulas of both X and Y.
var (
	fieldParam     = formula("f(X,Y)")
	conditionParam = formula("condition")
)

func init() {
	place := Places{DrawMenu: Later}
	registerExtended(
		&Builtin{
			Name: "DrawTruth", Command: true, Menus: place,
			Signatures: takes(drawCommand(plot.Truth, nil), conditionParam, colorParam),
			Help:       "Shades where a condition on X and Y holds.",
			Example:    Example{"DrawTruth(Y>X² and Y<X+6,GREEN)", "Done"},
		},
		&Builtin{
			Name: "DrawImplicit", Command: true, Equation: true, Menus: place,
			Signatures: takes(drawCommand(plot.Implicit, nil), fieldParam, colorParam),
			Help:       "Draws where an equation in X and Y holds, or where an expression is 0.",
			Example:    Example{"DrawImplicit(X²+Y²=25)", "Done"},
		},
		&Builtin{
			Name: "DrawContour", Command: true, Menus: place,
			Signatures: []Signature{
				form(drawCommand(plot.Contours, checkLevelCount), fieldParam, dec("count"), colorParam),
				form(drawCommand(plot.LevelCurves, checkLevels), fieldParam, of("levels", value.List), colorParam),
			},
			Help:    "Draws level curves of a formula of X and Y: up to 99, evenly spaced over its values in the window, or at the levels in a list.",
			Example: Example{"DrawContour(X²-Y²,{-20,0,20})", "Done"},
		},
		&Builtin{
			Name: "DrawSlopes", Command: true, Menus: place,
			Signatures: takes(drawCommand(plot.Slopes, nil), fieldParam, colorParam),
			Help:       "Draws the slope field of y'=f(X,Y).",
			Example:    Example{"DrawSlopes(X-Y,GRAY)", "Done"},
		},
		&Builtin{
			Name: "DrawODE", Command: true, Menus: place,
			Signatures: takes(drawCommand(plot.Solution, embolden), fieldParam, dec("x0"), dec("y0"), colorParam),
			Help:       "Draws the solution of y'=f(X,Y) through a point, both ways, until it blows up or has no slope.",
			Example:    Example{"DrawODE(X-Y,0,1,RED)", "Done"},
		},
		&Builtin{
			Name: "DrawSurface", Command: true, Menus: place,
			Signatures: takes(drawCommand(plot.Surface, nil), fieldParam, colorParam),
			Help:       "Draws z=f(X,Y) over the window as a wireframe that fills the screen. X runs to the right, and Y away.",
			Example:    Example{"AxesOff:DrawSurface(X²-Y²)", "Done"},
		},
	)
}

// boundNames returns the variables to which a drawing gives values in the formula that is argument i.
func (c *Call) boundNames(i int) []string {
	if name := c.params[i].Name; name == fieldParam.Name || name == conditionParam.Name {
		return []string{"X", "Y"}
	}
	return []string{"X", c.Modes.Graph.Argument()}
}

func checkLevelCount(c *Call, _ *memory.Shape) error {
	_, err := c.IntIn(1, 1, plot.MaxLevels, fault.Domain)
	return err
}

func checkLevels(c *Call, shape *memory.Shape) (err error) {
	if shape.Numbers, err = c.Args[1].Decs(); err == nil && (len(shape.Numbers) == 0 || len(shape.Numbers) > plot.MaxLevels) {
		err = c.Fail(fault.Domain, 1, "must hold from 1 to %d numbers", plot.MaxLevels)
	}
	return err
}

// embolden makes a solution stand out from a slope field.
func embolden(_ *Call, shape *memory.Shape) error {
	shape.Style = graph.BoldLine
	return nil
}
