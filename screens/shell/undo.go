package shell

import (
	"fmt"

	"zerocalc/interp/builtin"
)

// DeleteScript deletes a script so that Undo can bring it back.
func (s *Shell) DeleteScript(name string) error {
	return builtin.DeleteScripts(s.Scripts, s.Interp.Mem, name)
}

// Undo brings back what the last reset or deletion took away. A script whose name has been taken since gets another.
func (s *Shell) Undo() {
	mem := s.Interp.Mem
	trash := mem.Trash
	for _, script := range trash.Scripts {
		name := script.Name
		for n := 2; s.Scripts.Exists(name); n++ {
			name = fmt.Sprint(script.Name, "_", n)
		}
		if err := s.Scripts.Write(name, script.Data); err != nil {
			s.Fail(err)
			return
		}
	}
	mem.Undo()
	s.Interp.Graph.Forget()
	s.Tell("Brought back " + trash.What + ".")
}
