// Package fault declares the errors that say what went wrong and what to do about it.
package fault

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
)

// The classes of faults. Package parser exports and documents them.
var (
	ErrTooLarge = errors.New("the file is too large")
	ErrMemory   = errors.New("out of memory")
	ErrTimeout  = errors.New("out of time")
	ErrTooDeep  = errors.New("the code is nested too deeply")
	ErrBinary   = errors.New("the file is binary")
	ErrEncoding = errors.New("the file is not valid in its encoding")
	ErrHost     = errors.New("V8 cannot run here")
	ErrClosed   = errors.New("used after Close")
)

// A Setting is something that a user can change, under its names in Go and at the shell.
type Setting struct{ Option, Flag string }

// The settings that a fault can point to.
var (
	MaxFileSize = Setting{"parser.WithMaxFileSize", "--max-file-size"}
	MaxMemory   = Setting{"parser.WithMaxMemory", "--max-memory"}
	Timeout     = Setting{"parser.WithTimeout", "--timeout"}
	Encoding    = Setting{"parser.WithEncoding", "--encoding"}
)

// An Error is a fault with its way out.
type Error struct {
	Class   error
	Text    string  // the cause, a semicolon, and the way out
	Setting Setting // if set, its name completes Text
	Cause   error   // may be nil
}

// New returns a fault of a class.
func New(class error, format string, args ...any) *Error {
	return &Error{Class: class, Text: fmt.Sprintf(format, args...)}
}

// With completes the text with the name of a setting.
func (e *Error) With(setting Setting) *Error {
	e.Setting = setting
	return e
}

func (e *Error) Error() string { return strings.TrimSpace(e.Text + " " + e.Setting.Option) }

// Is reports whether target is the fault's class.
func (e *Error) Is(target error) bool { return target == e.Class }

func (e *Error) Unwrap() error { return e.Cause }

// ForShell returns the text of err, with flags in place of Go options.
func ForShell(err error) string {
	if e, ok := errors.AsType[*Error](err); ok && e.Setting.Flag != "" {
		return strings.Replace(err.Error(), e.Error(), e.Text+" "+e.Setting.Flag, 1)
	}
	return err.Error()
}

// A FileError says which file an error concerns.
type FileError struct {
	File string
	Err  error
}

func (e *FileError) Error() string {
	cause, remedy := e.Err, ""
	if pathError, ok := cause.(*fs.PathError); ok { //nolint:errorlint // only a bare one would repeat the name
		cause = pathError.Err
	}
	switch {
	case errors.Is(cause, fs.ErrNotExist):
		remedy = "; check the path"
	case errors.Is(cause, fs.ErrPermission):
		remedy = "; change its permissions or leave it out"
	}
	return e.File + ": " + cause.Error() + remedy
}

func (e *FileError) Unwrap() error { return e.Err }

// In ties err, which may be nil, to a file, unless it already starts with that one.
func In(file string, err error) error {
	if err == nil {
		return nil
	}
	if inner, ok := err.(*FileError); ok && path.Clean(inner.File) == path.Clean(file) { //nolint:errorlint // a wrapped one is not at the start
		return err
	}
	return &FileError{File: file, Err: err}
}

// IsLimit reports whether err is that of a call which ran out of time, memory or stack.
func IsLimit(err error) bool {
	return errors.Is(err, ErrTimeout) || errors.Is(err, ErrMemory) || errors.Is(err, ErrTooDeep)
}
