package app

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// replaceFile writes a file in one step, so that a failure leaves the old one
// whole. A link is followed, and an old file's permissions are kept.
func replaceFile(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o644)
	if old, err := os.Stat(path); err == nil {
		if mode = old.Mode(); !mode.IsRegular() || mode&0o200 == 0 {
			return fileError("write", path, errors.New("it is read-only, or not a file"))
		}
	}
	temp, err := os.CreateTemp(filepath.Dir(path), ".new-*")
	if err != nil {
		return fileError("write", path, err)
	}
	_ = temp.Chmod(mode) // a memory stick may have no permissions
	_, err = temp.Write(data)
	if err = cmp.Or(err, temp.Sync(), temp.Close()); err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to tell
		return fileError("write", path, err)
	}
	return nil
}

// fileError names the file that the user knows, rather than a temporary one.
func fileError(verb, path string, err error) error {
	return fmt.Errorf("cannot %s %s: %w", verb, path, cmp.Or(errors.Unwrap(err), err))
}
