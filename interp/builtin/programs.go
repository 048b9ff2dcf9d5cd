package builtin

import (
	"strings"

	"zerocalc/interp/memory"
	"zerocalc/interp/value"
)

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
	names := make([]string, len(c.Args))
	for i, name := range c.Args {
		names[i] = name.Text()
	}
	return done(DeleteScripts(c.Programs, c.Mem, names...))
}

// DeleteScripts deletes scripts in order, and puts them in memory's trash.
func DeleteScripts(folder Programs, mem *memory.Memory, names ...string) error {
	trash := &memory.Trash{What: strings.Join(names, ", ")}
	for _, name := range names {
		data, unreadable := folder.Read(name)
		if err := folder.Delete(name); err != nil {
			return err
		}
		if unreadable == nil {
			trash.Scripts, mem.Trash = append(trash.Scripts, memory.Script{Name: name, Data: data}), trash
		}
	}
	return nil
}
