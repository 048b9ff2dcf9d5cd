package builtin

import (
	"time"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

func init() {
	register(
		&Builtin{
			Name: "timeCnv", Menus: Places{TimeMenu: Later},
			Signatures: takes(splitSeconds, dec("seconds")),
			Help:       "A number of seconds as {days,hours,minutes,seconds}.",
			Example:    Example{"timeCnv(100000)", "{1,3,46,40}"},
		},
		&Builtin{
			Name: "dayOfWk", Menus: Places{TimeMenu: Later},
			Signatures: takes(dayOfWeek, dec("year"), dec("month"), dec("day")),
			Help:       "The day of the week of a date from 1900 on: 1 for Sunday, up to 7 for Saturday.",
			Example:    Example{"dayOfWk(2000,1,1)", "7"},
		},
		&Builtin{
			Name: "dbd", Menus: Places{TimeMenu: Later},
			Signatures: takes(daysBetween, dec("first").each(), dec("second").each()),
			Help:       "The days from one date to another, each written MM.DDYY or DDMM.YY. Years 01 to 99 are 1901 to 1999, and 00 is 2000.",
			Example:    Example{"dbd(1.0199,3112.99)", "364"},
		},
	)
}

func splitSeconds(c *Call) (value.Value, error) {
	rest, err := c.Whole(0, fault.Domain)
	var parts [4]num.Dec
	for i, unit := range [...]int64{86400, 3600, 60, 1} {
		left := rest.Rem(num.Int(unit))
		parts[i], rest = rest.Sub(left).Div(num.Int(unit)), left
	}
	return value.RealList(parts[:]...), err
}

func date(year, month, day int) (t time.Time, exists bool) {
	t = time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return t, int(t.Month()) == month && t.Day() == day
}

// dateIn returns the date in a year whose month and day are the second and third arguments.
func (c *Call) dateIn(year int) (time.Time, error) {
	month, err := c.IntIn(1, 1, 12, fault.Domain)
	if err != nil {
		return time.Time{}, err
	}
	last, _ := date(year, month+1, 0)
	day, err := c.IntIn(2, 1, last.Day(), fault.Domain)
	t, _ := date(year, month, day)
	return t, err
}

func dayOfWeek(c *Call) (value.Value, error) {
	year, whole := c.Dec(0).NearInt()
	if !whole || year.Cmp(num.Int(1900)) < 0 {
		return value.Value{}, c.Fail(fault.Domain, 0, "must be an integer from 1900 up")
	}
	inCycle, _ := year.Rem(num.Int(400)).Int() // the calendar repeats in 400 years
	t, err := c.dateIn(2000 + inCycle)
	return value.Int(int(t.Weekday()) + 1), err
}

func daysBetween(c *Call) (value.Value, error) {
	var dates [2]time.Time
	for i := range dates {
		var ok bool
		if dates[i], ok = packedDate(c.Dec(i)); !ok {
			return value.Value{}, c.Fail(fault.Domain, i, "must be a date that exists, as MM.DDYY or DDMM.YY")
		}
	}
	return value.Int(int(dates[1].Sub(dates[0]) / (24 * time.Hour))), nil
}

func packedDate(x num.Dec) (time.Time, bool) {
	monthFirst, places := x.Cmp(num.Int(100)) < 0, 2
	if monthFirst {
		places = 4
	}
	digits, whole := x.Scale(places).Int()
	day, month, year := digits/10000, digits/100%100, (digits+99)%100+1901
	if monthFirst {
		day, month = month, day
	}
	t, exists := date(year, month, day)
	return t, whole && exists && digits > 0
}
