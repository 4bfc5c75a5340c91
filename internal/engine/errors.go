package engine

import (
	"errors"
	"fmt"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/fault"
)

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
	if js.Message == "RangeError: Invalid string length" || js.Message == "RangeError: Map maximum size exceeded" {
		tooMuch := fault.New(fault.ErrMemory, "the result is larger than V8 can hold (%s); split the file", js.Message)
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

func panicError(value any) error {
	if err, ok := value.(error); ok {
		return fmt.Errorf("panic while running JavaScript: %w", err)
	}
	return fmt.Errorf("panic while running JavaScript: %v", value)
}

func timeoutError(limit time.Duration) error {
	return fault.New(fault.ErrTimeout, "the compiler did not finish in %s (some deeply nested code takes it exponential time); simplify the code, or raise the limit with",
		limit.Round(min(limit, tick))).With(fault.Timeout)
}
