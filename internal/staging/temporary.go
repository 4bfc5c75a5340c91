package staging

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// newFileMode is that of a file which replaces none.
const newFileMode = 0o644

// writeBeside writes a hidden file in the folder of path, and returns its name. If like is not nil, the file
// gets its mode and owner, and is flushed to the disk.
//
// The errors are unwrapped because the name of the hidden file would mean nothing to the user.
func writeBeside(path, content string, like fs.FileInfo) (string, error) {
	file, err := os.CreateTemp(filepath.Dir(path), ".tsast-*.tmp")
	if err != nil {
		return "", fmt.Errorf("cannot write in its folder: %w", errors.Unwrap(err))
	}

	fillErr := fill(file, content, like)
	closeErr := file.Close()
	if err := cmp.Or(fillErr, closeErr); err != nil {
		_ = os.Remove(file.Name())
		cause := cmp.Or(errors.Unwrap(err), err)
		return "", fmt.Errorf("cannot write its new text: %w", cause)
	}
	return file.Name(), nil
}

func fill(file *os.File, content string, like fs.FileInfo) error {
	if _, err := write(file, content); err != nil {
		return err
	}
	if like == nil {
		return file.Chmod(newFileMode)
	}

	owner := like.Sys().(*syscall.Stat_t)
	_ = file.Chown(int(owner.Uid), int(owner.Gid)) // only root may give a file away
	if err := file.Chmod(like.Mode()); err != nil {
		return err
	}
	return file.Sync()
}
