package builtin

import "zerocalc/interp/value"

func init() {
	register(
		&Builtin{
			Name: "existPrgm", Menus: Places{ControlMenu: Later},
			Signatures: takes(func(c *Call) (value.Value, error) { return value.Bool(c.Programs.Exists(c.Args[0].Text())), nil }, str("name")),
			Help:       "1 if /exchange/ holds a script of that name, and else 0.",
			Example:    Example{`existPrgm("NOSUCH")`, "0"},
		},
		&Builtin{
			Name: "delPrgm", Command: true, Menus: Places{ControlMenu: Later},
			Signatures: takes(deletePrograms, str("name").repeated()),
			Help:       "Deletes scripts from /exchange/, in order, and stops at one that is not there.",
			Example:    Example{`delPrgm "OLD":existPrgm("OLD")`, "0"},
		},
	)
}

func deletePrograms(c *Call) (value.Value, error) {
	for _, name := range c.Args {
		if err := c.Programs.Delete(name.Text()); err != nil {
			return done(err)
		}
	}
	return done(nil)
}
