package exchange

import (
	"errors"
	"io/fs"
	"os"

	"zerocalc/assets"
)

// OpenWithExamples is Open, but a folder that has to be created starts with the
// example scripts. One that exists is left as it is, so deleted examples stay deleted.
func OpenWithExamples(dir string) (*Folder, error) {
	_, err := os.Lstat(dir)
	isNew := dir != "" && errors.Is(err, fs.ErrNotExist)
	folder, err := Open(dir)
	if err != nil || !isNew {
		return folder, err
	}
	examples, err := fs.Sub(assets.Examples, "examples")
	if err == nil {
		err = os.CopyFS(dir, examples)
	}
	// CopyFS overwrites nothing. A file is in its way only if another calculator is starting too.
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return nil, fileError("cannot put the examples in "+dir, err)
	}
	return folder, nil
}
