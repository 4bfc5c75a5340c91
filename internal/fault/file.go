package fault

import (
	"errors"
	"io/fs"
	"path"
)

// A FileError says which file an error concerns.
type FileError struct {
	File string
	Err  error
}

func (e *FileError) Error() string {
	cause := e.Err
	if pathError, ok := cause.(*fs.PathError); ok { //nolint:errorlint // only a bare one would repeat the name
		cause = pathError.Err
	}

	text := e.File + ": " + cause.Error()
	switch {
	case errors.Is(cause, fs.ErrNotExist):
		return text + "; check the path"
	case errors.Is(cause, fs.ErrPermission):
		return text + "; change its permissions or leave it out"
	}
	return text
}

func (e *FileError) Unwrap() error { return e.Err }

// In ties err, which may be nil, to a file, unless it already starts with that one.
func In(file string, err error) error {
	if err == nil {
		return nil
	}
	tied, ok := err.(*FileError) //nolint:errorlint // a wrapped one is not at the start
	if ok && path.Clean(tied.File) == path.Clean(file) {
		return err
	}
	return &FileError{File: file, Err: err}
}
