// Package fault declares the errors that say what went wrong and what to do about it.
package fault

import (
	"errors"
	"fmt"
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
	MaxFileSize = Setting{Option: "parser.WithMaxFileSize", Flag: "--max-file-size"}
	MaxMemory   = Setting{Option: "parser.WithMaxMemory", Flag: "--max-memory"}
	Timeout     = Setting{Option: "parser.WithTimeout", Flag: "--timeout"}
	Encoding    = Setting{Option: "parser.WithEncoding", Flag: "--encoding"}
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
	fault, ok := errors.AsType[*Error](err)
	if !ok || fault.Setting.Flag == "" {
		return err.Error()
	}

	// The fault may be wrapped, and then its text is only a part of the whole.
	withOption := fault.Error()
	withFlag := fault.Text + " " + fault.Setting.Flag
	return strings.Replace(err.Error(), withOption, withFlag, 1)
}

// IsLimit reports whether err is that of a call which ran out of time, memory or stack.
func IsLimit(err error) bool {
	return errors.Is(err, ErrTimeout) || errors.Is(err, ErrMemory) || errors.Is(err, ErrTooDeep)
}
