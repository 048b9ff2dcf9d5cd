package shell

import (
	"zerocalc/interp/builtin"
)

// DeleteScript deletes a script so that Undo can bring it back.
func (s *Shell) DeleteScript(name string) error {
	return builtin.DeleteScripts(s.Scripts, s.Interp.Mem, name)
}

// Undo brings back what the last reset or deletion took away.
func (s *Shell) Undo() {
	mem := s.Interp.Mem
	trash := mem.Trash
	for _, script := range trash.Scripts {
		if err := s.Scripts.Restore(script.Name, script.Data); err != nil {
			s.Fail(err)
			return
		}
	}
	mem.Undo()
	s.Interp.Graph.Forget()
	s.Tell("Brought back " + trash.What + ".")
}
