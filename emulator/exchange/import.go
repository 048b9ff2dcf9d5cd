package exchange

import (
	"bytes"
	"path/filepath"
	"strings"

	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
)

// Imported tells what Import did.
type Imported struct {
	Name string
	// Backup is the new name of a different script that had this name, if there was one.
	Backup string
}

// Import copies the script at path into the folder, byte for byte.
func (f *Folder) Import(path string) (Imported, error) {
	file := filepath.Base(path)
	data, err := ReadFile(path)
	if err != nil {
		return Imported{}, err
	}
	if _, err := charset.Readings(data); err != nil {
		return Imported{}, fault.Newf(fault.Of(err).Name, "%s: %s", file, fault.Of(err).Detail)
	}
	name, ok := scriptName(file)
	if !ok {
		return Imported{}, fault.Newf(fault.File, "%s is not a script: a script's file is named NAME%s", file, extension)
	}
	if strings.Contains(name, `"`) {
		return Imported{}, fault.Newf(fault.File, "%s could not be called: take the quotation mark out of its name", file)
	}
	// Names that differ only in case are one file on Windows and macOS, so they are one here too.
	existing, err := f.find(name)
	switch {
	case fault.Is(err, fault.NoSuchProgram):
		return Imported{Name: name}, f.store.write(name+extension, data)
	case err != nil:
		return Imported{}, err
	}
	return f.replace(existing, data)
}

// replace gives a file new contents, after keeping the old under a free name.
func (f *Folder) replace(file string, data []byte) (Imported, error) {
	name, _ := scriptName(file)
	old, err := f.store.read(file)
	if err != nil || bytes.Equal(old, data) {
		return Imported{Name: name}, err
	}
	backup := f.freeName(name + "_old")
	if err := f.store.write(backup+extension, old); err != nil {
		return Imported{}, err
	}
	return Imported{Name: name, Backup: backup}, f.store.write(file, data)
}
