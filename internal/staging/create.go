package staging

import (
	"errors"
	"os"
	"path/filepath"
)

// Create writes a generated file in one step, with its folders, unless it already has that content.
func Create(path, content string) error {
	// A link stays one, and its target gets the content.
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}

	old, err := os.Stat(path) // nil for a new file
	if err == nil && !old.Mode().IsRegular() {
		return errors.New("this is not a regular file; move it away")
	}
	if data, err := os.ReadFile(path); err == nil && string(data) == content {
		return nil
	}

	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	next, err := writeBeside(path, content, old)
	if err != nil {
		return err
	}
	defer os.Remove(next)
	return rename(next, path)
}
