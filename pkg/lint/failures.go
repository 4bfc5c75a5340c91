package lint

import (
	"errors"
	"fmt"
)

// failures holds the errors of a run until they can be yielded, and sees to it that each is told only once.
type failures struct {
	pending []error
	added   map[string]bool // by their text
}

func (f *failures) add(err error) {
	text := err.Error()
	// A rule that fails in the same way on every file is told of for the first one.
	if failure, ok := errors.AsType[*ruleError](err); ok {
		text = failure.rule + failure.cause.Error()
	}
	if f.added[text] {
		return
	}

	if f.added == nil {
		f.added = map[string]bool{}
	}
	f.added[text] = true
	f.pending = append(f.pending, err)
}

// noneAdded does not count the files that could not be read, which are pending from the start.
func (f *failures) noneAdded() bool { return len(f.added) == 0 }

// flush yields the pending errors, and reports whether the caller wants more.
func (f *failures) flush(yield func(Result, error) bool) bool {
	for len(f.pending) > 0 {
		if !yield(Result{}, f.pending[0]) {
			return false
		}
		f.pending = f.pending[1:]
	}
	return true
}

// A ruleError is the failure of one rule on one file.
type ruleError struct {
	rule, file string
	cause      error
}

func (e *ruleError) Error() string {
	return fmt.Sprintf("%v (the rule %s failed on %s)", e.cause, e.rule, e.file)
}

func (e *ruleError) Unwrap() error { return e.cause }
