package exchange

import (
	"fmt"
	"path/filepath"
)

// freeName returns name or, if a script has it, name with the first free number after it.
func (f *Folder) freeName(name string) string {
	free := name
	for n := 2; f.Exists(free); n++ {
		free = fmt.Sprint(name, n)
	}
	return free
}

// Restore puts a deleted script back. If its name has been taken since, it gets a number.
func (f *Folder) Restore(name string, data []byte) error {
	return f.store.write(f.freeName(filepath.Base(name))+extension, data)
}
