package exchange

import (
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"zerocalc/emulator/safefile"
	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
)

// maxScriptBytes is the size of the largest script.
const maxScriptBytes = 4 << 20

// store is a flat set of files. Its errors are fault errors.
type store interface {
	files() ([]string, error) // sorted
	read(file string) ([]byte, error)
	write(file string, data []byte) error
	remove(file string) error
	rename(from, to string) error
}

type memoryStore map[string][]byte

func (m memoryStore) files() ([]string, error)         { return slices.Sorted(maps.Keys(m)), nil }
func (m memoryStore) read(file string) ([]byte, error) { return m[file], nil }

func (m memoryStore) write(file string, data []byte) error {
	m[file] = data
	return nil
}

func (m memoryStore) remove(file string) error {
	delete(m, file)
	return nil
}

// diskStore is the path of a directory.
type diskStore string

func (d diskStore) path(file string) string { return filepath.Join(string(d), file) }

func (d diskStore) files() ([]string, error) {
	entries, err := os.ReadDir(string(d))
	var files []string
	for _, entry := range entries {
		if !entry.IsDir() {
			files = append(files, entry.Name())
		}
	}
	return files, fileError("cannot list "+string(d), err)
}

func (d diskStore) read(file string) ([]byte, error) { return ReadFile(d.path(file)) }

func (d diskStore) write(file string, data []byte) error {
	return fileError("cannot write "+file, safefile.Write(d.path(file), data, 0o600))
}

func (d diskStore) remove(file string) error {
	return fileError("cannot delete "+file, os.Remove(d.path(file)))
}

// ReadFile reads a file, unless it could not be a script or would never end.
func ReadFile(path string) ([]byte, error) {
	file := filepath.Base(path)
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, fileError("cannot read "+file, err)
	case !info.Mode().IsRegular():
		return nil, fault.Newf(fault.File, "%s is not a file", file)
	case info.Size() > maxScriptBytes:
		return nil, tooLarge(path)
	}
	data, err := os.ReadFile(path)
	return data, fileError("cannot read "+file, err)
}

// tooLarge says what a file over the limit is, if its first bytes tell.
func tooLarge(path string) error {
	if file, err := os.Open(path); err == nil {
		head, _ := io.ReadAll(io.LimitReader(file, 64)) // without them there is still the size to tell
		_ = file.Close()
		if err := charset.Foreign(head); err != nil {
			return inFile(filepath.Base(path), err)
		}
	}
	return fault.Newf(fault.Memory, "%s is too large: a script holds at most 4 MB", filepath.Base(path))
}

// inFile puts a file's name before the detail of an error.
func inFile(file string, err error) error {
	e := fault.Of(err)
	return fault.Newf(e.Name, "%s: %s", file, e.Detail)
}
