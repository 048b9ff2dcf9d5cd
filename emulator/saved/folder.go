package saved

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"zerocalc/emulator/safefile"
)

// The files in a data folder.
const (
	currentFile  = "memory.json"
	previousFile = "memory.previous.json"
	lockFile     = "memory.lock"
)

// folder is a data folder, and the right to write in it.
type folder struct {
	dir  string
	lock *flock.Flock
	// refusal, unless it is nil, is why nothing may be written.
	refusal error
	// warnings are what the user must be told of the files that were found.
	warnings []string
}

func (f *folder) path(file string) string { return filepath.Join(f.dir, file) }

// openFolder takes the lock, which the system lets go of however the process ends.
func openFolder(dir string) *folder {
	f := &folder{dir: dir}
	f.lock = flock.New(f.path(lockFile))
	locked, err := false, os.MkdirAll(dir, 0o750)
	if err == nil {
		locked, err = f.lock.TryLock()
	}
	switch {
	case err != nil:
		f.refusal = fmt.Errorf("%s cannot be written: %w", dir, plain(err))
	case !locked:
		f.refusal = fmt.Errorf("another zerocalc is using %s", dir)
	}
	return f
}

// plain strips the operation and path from an error of the file system.
func plain(err error) error {
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		return pathError.Err
	}
	return err
}

// load returns the newest state that can be read, or nil.
func (f *folder) load() *State {
	var damage []string
	for _, file := range [...]string{currentFile, previousFile} {
		state, err := ReadFile(f.path(file))
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if errors.As(err, new(*fs.PathError)) {
			f.refuse(fmt.Errorf("%s cannot be read: %w", file, plain(err)))
			continue
		}
		if err == nil {
			f.tell(damage, "The copy from before it is in use.")
			return state
		}
		if errors.As(err, &NewerError{}) {
			f.refuse(fmt.Errorf("%s is left untouched: %w", file, err))
			break
		}
		damage = append(damage, fmt.Sprintf("%s is damaged, and is kept as %s.", file, f.setAside(file)))
	}
	f.tell(damage, "No good copy was found, so memory starts blank.")
	return nil
}

func (f *folder) tell(damage []string, outcome string) {
	if damage != nil {
		f.warnings = append(f.warnings, strings.Join(append(damage, outcome), " "))
	}
}

func (f *folder) refuse(why error) {
	if f.refusal == nil {
		f.refusal = why
	}
}

// setAside gives a damaged file a name that nothing overwrites, and returns the name that it then has.
func (f *folder) setAside(file string) string {
	if f.refusal != nil {
		return file
	}
	stem := "memory.damaged-" + time.Now().Format("20060102-150405")
	name := stem + ".json"
	for n := 2; exists(f.path(name)); n++ {
		name = fmt.Sprint(stem, "-", n, ".json")
	}
	if err := os.Rename(f.path(file), f.path(name)); err != nil {
		f.refuse(fmt.Errorf("the damaged %s cannot be set aside: %w", file, plain(err)))
		return file
	}
	return name
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// save makes the state current, and the current one previous. At every moment one of the two is whole.
func (f *folder) save(s *State) error {
	if f.refusal != nil {
		return f.refusal
	}
	current, previous := f.path(currentFile), f.path(previousFile)
	err := os.MkdirAll(f.dir, 0o750)
	if err == nil {
		err = write(current, s, func() error {
			if !exists(current) {
				return nil
			}
			return os.Rename(current, previous)
		})
	}
	if err == nil && !exists(previous) {
		err = WriteFile(previous, s)
	}
	if err != nil {
		return fmt.Errorf("%s cannot be written: %w", f.dir, plain(err))
	}
	return nil
}

// ReadFile returns the state in a file.
func ReadFile(path string) (*State, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Decode(file)
}

// WriteFile puts a state in a file. If it fails, the file is as it was.
func WriteFile(path string, s *State) error { return write(path, s, func() error { return nil }) }

// write writes and syncs a new file, makes way for it, and renames it to path.
// The new file's name is fixed, so that crashes leave no more than one.
func write(path string, s *State, makeWay func() error) error {
	temp, err := os.OpenFile(path+".new", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	return safefile.Commit(temp, s.Encode(temp), path, makeWay)
}
