package ops

import (
	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/syntax"
	"zerocalc/interp/value"
)

var conversionForms = map[syntax.Conversion]value.Form{
	syntax.ToDecimal:     value.AsDecimal,
	syntax.ToPolar:       value.AsPolar,
	syntax.ToRectangular: value.AsRectangular,
}

// Convert returns x marked to be shown as the conversion asks. Only ▶DMS
// changes the value: it gives a string.
func (c *Context) Convert(x value.Value, conversion syntax.Conversion) (value.Value, error) {
	if !x.Is(value.Number|value.List|value.Matr) || conversion == syntax.ToDMS && !x.Is(value.Dec) {
		return value.Value{}, refuse(string(conversion), x)
	}
	fraction := value.AsFraction
	if c.Modes.Mixed {
		fraction = value.AsMixed
	}
	switch conversion {
	case syntax.ToDMS:
		return value.String(value.DMS(num.ConvertAngle(x.Dec(), c.Modes.Angle, num.Degree))), nil
	case syntax.ToFraction:
		return x.WithForm(fraction), nil
	case syntax.ToggleMixed:
		return x.Reform(func(x value.Value) value.Form {
			if x.Form() == value.MixedRatio || x.Form() == value.AsMixed {
				return value.AsFraction
			}
			return value.AsMixed
		}), nil
	case syntax.ToggleDecimal:
		return x.Reform(func(x value.Value) value.Form {
			if x.Form().IsFraction() {
				return value.AsDecimal
			}
			return fraction
		}), nil
	case syntax.ToRectangular:
		if c.Modes.Angle == num.Degree {
			return value.Value{}, fault.New(fault.Domain, "▶Rect needs Radian mode")
		}
	}
	return x.WithForm(conversionForms[conversion]), nil
}

// AsShown marks each fraction in a result as the kind that the modes show it
// as, so that a toggle of Ans starts from what is on the screen.
func (c *Context) AsShown(x value.Value) value.Value {
	return x.Reform(func(x value.Value) value.Form {
		if x.Form() > value.MixedRatio {
			return x.Form()
		}
		switch c.Modes.ShownAs(x) {
		case value.AsFraction:
			return value.Ratio
		case value.AsMixed:
			return value.MixedRatio
		}
		return value.Plain
	})
}
