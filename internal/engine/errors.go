package engine

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

// overflows are the exceptions for a value that is too large.
var overflows = []string{
	"RangeError: Invalid string length", "RangeError: Invalid array length", "RangeError: Map maximum size exceeded", "RangeError: Set maximum size exceeded",
}

// explain gives a JavaScript error its class, and keeps it for errors.As.
func explain(err error) error {
	js, ok := errors.AsType[*v8go.JSError](err)
	if !ok {
		return err
	}
	if js.Message == "RangeError: Maximum call stack size exceeded" {
		tooDeep := fault.New(fault.ErrTooDeep, "the code is nested too deeply for the compiler; split the deepest expression")
		tooDeep.Cause = js
		return tooDeep
	}
	if slices.Contains(overflows, js.Message) {
		tooMuch := fault.New(fault.ErrMemory, "the compiler made a value that is too large to hold (%s); look for a type or a constant that keeps doubling, or split the file", js.Message)
		tooMuch.Cause = js
		return tooMuch
	}
	return &ScriptError{js}
}

// A ScriptError is a JavaScript exception. With %+v it prints the stack.
type ScriptError struct{ *v8go.JSError }

func (e *ScriptError) Error() string {
	return "JavaScript exception at " + e.Location + ": " + e.Message
}

// Format prints what Error returns, and the stack for %+v.
func (e *ScriptError) Format(state fmt.State, verb rune) {
	fmt.Fprintf(state, fmt.FormatString(state, verb), e.Error())
	if verb == 'v' && state.Flag('+') {
		fmt.Fprint(state, "\n", e.StackTrace)
	}
}

func (e *ScriptError) Unwrap() error { return e.JSError }

func textTooLong() *fault.Error {
	return fault.New(fault.ErrMemory, "a text of over %s is more than V8 can hold; split the file", size.Format(LongestText))
}

func panicError(value any) error {
	if known, ok := value.(*fault.Error); ok {
		return known
	}
	if err, ok := value.(error); ok {
		return fmt.Errorf("panic while running JavaScript: %w", err)
	}
	return fmt.Errorf("panic while running JavaScript: %v", value)
}

func timeoutError(limit time.Duration) error {
	return fault.New(fault.ErrTimeout, "the compiler did not finish in %s (some deeply nested code takes it exponential time); simplify the code, or raise the limit with",
		limit.Round(min(limit, tick))).With(fault.Timeout)
}
