package settings

import (
	"time"

	"zerocalc/interp/fault"
	"zerocalc/interp/num"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// The parts of a time that can be set.
const (
	year = iota
	month
	day
	hour
	minute
	parts
)

func split(t time.Time) [parts]int {
	return [...]int{t.Year(), int(t.Month()), t.Day(), t.Hour(), t.Minute()}
}

func lastDay(p [parts]int) int {
	return time.Date(p[year], time.Month(p[month]+1), 0, 0, 0, 0, 0, time.UTC).Day()
}

// setClock returns the screen that sets the calculator's clock.
func setClock(sh *shell.Shell) shell.Screen {
	clock := &sh.Interp.Mem.Clock
	field := func(label string, part, least, most int) widget.Field {
		return sh.Number(label, func() num.Dec { return num.Int(int64(split(clock.Now())[part])) }, func(x num.Dec) error {
			p := split(clock.Now())
			if part == day {
				most = lastDay(p)
			}
			var whole bool
			if p[part], whole = x.Int(); !whole || p[part] < least || p[part] > most {
				return fault.Newf(fault.Domain, "it must be an integer from %d to %d", least, most)
			}
			clock.Set(time.Date(p[year], time.Month(p[month]), min(p[day], lastDay(p)), p[hour], p[minute], 0, 0, time.UTC))
			return nil
		})
	}
	form := sh.NewForm("SET CLOCK",
		widget.Options("Format:", &clock.Order, "M/D/Y", "D/M/Y", "Y/M/D"),
		field("Year:", year, 2000, 2150), field("Month:", month, 1, 12), field("Day:", day, 1, 31),
		&widget.Choice{
			Label: "Time:", Options: []string{"12hour", "24hour"},
			Get: func() int { return clock.Hours/12 - 1 },
			Set: func(option int) { clock.Hours = 12 * (option + 1) },
		},
		field("Hour (0-23):", hour, 0, 23), field("Minute:", minute, 0, 59),
	)
	form.Hint = func() string { return "The calculator's clock reads " + clock.DateText() + " " + clock.TimeText() }
	return form
}
