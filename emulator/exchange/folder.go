// Package exchange is /exchange/, the folder that holds the user's scripts.
//
// A [Folder] looks at the disk at every call, so a file that was added or
// edited outside is seen as it now is. A script's name is its file's without
// .zcb. Names are only ever matched against the folder's listing, so none can
// lead out of it. Importing (import.go) never destroys a different script.
package exchange

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"zerocalc/interp/fault"
)

const extension = ".zcb"

// Folder is a folder of scripts. It implements builtin.Programs, for one goroutine at a time.
type Folder struct {
	store store
	dir   string
}

// Open returns the folder at dir, creating it if need be. With an empty dir
// the scripts are held in memory.
func Open(dir string) (*Folder, error) {
	if dir == "" {
		return &Folder{store: memoryStore{}}, nil
	}
	if err := os.MkdirAll(dir, 0o750); err != nil {
		return nil, fileError("cannot create "+dir, err)
	}
	return &Folder{&cachedStore{diskStore: diskStore(dir), contents: make(map[string]*cached[[]byte])}, dir}, nil
}

// Dir returns where the folder is, or "" if it is in memory. Any goroutine may call it.
func (f *Folder) Dir() string { return f.dir }

// scriptName returns the name of the script in a file, and whether it is a script's file.
func scriptName(file string) (string, bool) {
	ending := filepath.Ext(file)
	name := strings.TrimSuffix(file, ending)
	return name, strings.EqualFold(ending, extension) && name != "" && !strings.HasPrefix(name, ".")
}

// List returns the scripts' names in alphabetical order.
func (f *Folder) List() ([]string, error) {
	files, err := f.store.files()
	var names []string
	for _, file := range files {
		if name, ok := scriptName(file); ok {
			names = append(names, name)
		}
	}
	slices.SortFunc(names, func(a, b string) int {
		return cmp.Or(cmp.Compare(strings.ToLower(a), strings.ToLower(b)), cmp.Compare(a, b))
	})
	return slices.Compact(names), err
}

// find returns the file of a script: the exact name, or else one that differs only in case.
func (f *Folder) find(wanted string) (string, error) {
	files, err := f.store.files()
	if err != nil {
		return "", err
	}
	alike := ""
	for _, file := range files {
		switch name, ok := scriptName(file); {
		case ok && name == wanted:
			return file, nil
		case ok && alike == "" && strings.EqualFold(name, wanted):
			alike = file
		}
	}
	if alike == "" {
		return "", fault.Newf(fault.NoSuchProgram, "there is no script named %q", wanted)
	}
	return alike, nil
}

// Read returns the bytes of a script's file, which the caller must not change.
func (f *Folder) Read(name string) ([]byte, error) {
	file, err := f.find(name)
	if err != nil {
		return nil, err
	}
	return f.store.read(file)
}

// Exists reports whether there is a script of that name.
func (f *Folder) Exists(name string) bool {
	_, err := f.find(name)
	return err == nil
}

// Delete removes a script.
func (f *Folder) Delete(name string) error {
	file, err := f.find(name)
	if err != nil {
		return err
	}
	return f.store.remove(file)
}

// fileError puts a failure of the file system in plain words. It is nil if err is.
func fileError(what string, err error) error {
	if err == nil {
		return nil
	}
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		err = pathError.Err
	}
	return fault.Newf(fault.File, "%s: %v", what, err)
}
