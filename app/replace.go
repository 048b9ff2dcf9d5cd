package app

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"zerocalc/emulator/safefile"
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
	if err := safefile.Write(path, data, mode); err != nil {
		return fileError("write", path, err)
	}
	return nil
}

// fileError names the file that the user knows, rather than a temporary one.
func fileError(verb, path string, err error) error {
	return fmt.Errorf("cannot %s %s: %w", verb, path, cmp.Or(errors.Unwrap(err), err))
}
