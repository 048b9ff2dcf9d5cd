package programs

import (
	"zerocalc/interp"
	"zerocalc/screens/shell"
)

// file is a script as it was last read or written.
type file struct {
	name string
	data []byte
	text string // what data says
}

func readFile(sh *shell.Shell, name string) (file, error) {
	data, err := sh.Scripts.Read(name)
	if err != nil {
		return file{}, err
	}
	source, err := interp.ReadScript(data)
	return file{name, data, source.Text}, err
}

// store writes text as UTF-8, unless the file says that already in whatever encoding.
func (f *file) store(sh *shell.Shell, text string) error {
	if text == f.text {
		return nil
	}
	data := []byte(text)
	backup, err := sh.Scripts.Write(f.name, f.data, data)
	if err != nil {
		return err
	}
	f.data, f.text = data, text
	if backup != "" {
		sh.Tell(f.name + " was changed outside while it was open here. That version is kept as " + backup + ".")
	}
	return nil
}
