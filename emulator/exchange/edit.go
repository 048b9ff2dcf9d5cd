package exchange

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"zerocalc/interp/fault"
)

const (
	// maxNameLength keeps a file's name within 255 bytes, whatever its symbols.
	maxNameLength = 50
	// notInNames would end the string after call, or is not allowed in a file's name on some system.
	notInNames = `"“”„→/\:*?<>|`
)

// checkName says why a script cannot have this name, if it cannot.
func checkName(name string) error {
	bad := strings.IndexFunc(name, func(r rune) bool { return strings.ContainsRune(notInNames, r) || !unicode.IsPrint(r) })
	switch {
	case strings.TrimSpace(name) == "":
		return fault.New(fault.File, "a script needs a name")
	case bad >= 0:
		r, _ := utf8.DecodeRuneInString(name[bad:])
		return fault.Newf(fault.File, "a script's name cannot hold %q", r)
	case strings.HasPrefix(name, "."):
		return fault.New(fault.File, "a script's name cannot start with a point")
	case utf8.RuneCountInString(name) > maxNameLength:
		return fault.Newf(fault.NameLength, "a script's name has at most %d characters", maxNameLength)
	case !filepath.IsLocal(name):
		return fault.Newf(fault.File, "this computer keeps the name %s for itself", name)
	}
	return nil
}

// checkFree is checkName for a name that no file but own may have.
func (f *Folder) checkFree(name, own string) error {
	if err := checkName(name); err != nil {
		return err
	}
	switch file, err := f.find(name); {
	case fault.Is(err, fault.NoSuchProgram):
		return nil
	case err != nil || file == own:
		return err
	default:
		taken, _ := scriptName(file)
		return fault.Newf(fault.File, "there is already a script named %s", taken)
	}
}

// Create makes an empty script under a name that no other has.
func (f *Folder) Create(name string) error {
	if err := f.checkFree(name, ""); err != nil {
		return err
	}
	return f.store.write(name+extension, nil)
}

// Rename gives a script a name that no other has.
func (f *Folder) Rename(from, to string) error {
	file, err := f.find(from)
	if err != nil {
		return err
	}
	if err := f.checkFree(to, file); err != nil {
		return err
	}
	return f.store.rename(file, to+extension)
}

// Write stores a script that the caller last saw as seen. If its file holds
// something else by now, that is kept under the name backup.
func (f *Folder) Write(name string, seen, data []byte) (backup string, err error) {
	if len(data) > maxScriptBytes {
		return "", fault.New(fault.Memory, "a script holds at most 4 MB")
	}
	file, err := f.find(name)
	if fault.Is(err, fault.NoSuchProgram) {
		if err := checkName(name); err != nil {
			return "", err
		}
		return "", f.store.write(name+extension, data)
	}
	if err != nil {
		return "", err
	}
	if now, err := f.store.read(file); err == nil && bytes.Equal(now, seen) {
		return "", f.store.write(file, data)
	}
	replaced, err := f.replace(file, data)
	return replaced.Backup, err
}

func (m memoryStore) rename(from, to string) error {
	data := m[from]
	delete(m, from)
	return m.write(to, data)
}

func (d diskStore) rename(from, to string) error {
	return fileError("cannot rename "+from, os.Rename(d.path(from), d.path(to)))
}
