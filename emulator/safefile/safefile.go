// Package safefile replaces a file in one step, so that a failure or a crash leaves the old one whole.
package safefile

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
)

// Write is os.WriteFile in one step. It replaces a link rather than follow it.
func Write(path string, data []byte, mode fs.FileMode) error {
	temp, err := os.CreateTemp(filepath.Dir(path), ".new-*")
	if err != nil {
		return err
	}
	_ = temp.Chmod(mode) // a memory stick may have no permissions
	_, err = temp.Write(data)
	return Commit(temp, err, path, func() error { return nil })
}

// Commit syncs and closes temp, calls makeWay, and renames temp to path. If writing
// temp gave an error, or a step fails, it removes temp instead and returns that error.
func Commit(temp *os.File, written error, path string, makeWay func() error) error {
	err := cmp.Or(written, temp.Sync(), temp.Close())
	if err == nil {
		err = makeWay()
	}
	if err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to tell
		return err
	}
	if dir, err := os.Open(filepath.Dir(path)); err == nil {
		_ = dir.Sync() // Windows cannot sync a folder
		return dir.Close()
	}
	return nil
}
