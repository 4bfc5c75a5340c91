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

// stackOverflow is the exception for calls that are nested too deeply.
const stackOverflow = "RangeError: Maximum call stack size exceeded"

// valueOverflows are the exceptions for a value that is too large.
var valueOverflows = []string{
	"RangeError: Invalid string length",
	"RangeError: Invalid array length",
	"RangeError: Map maximum size exceeded",
	"RangeError: Set maximum size exceeded",
}

// explain gives a JavaScript error its class, and keeps it for errors.As.
func explain(err error) error {
	exception, ok := errors.AsType[*v8go.JSError](err)
	if !ok {
		return err
	}

	var explained *fault.Error
	switch {
	case exception.Message == stackOverflow:
		explained = fault.New(fault.ErrTooDeep,
			"the code is nested too deeply for the compiler; split the deepest expression")
	case slices.Contains(valueOverflows, exception.Message):
		explained = fault.New(fault.ErrMemory,
			"the compiler made a value that is too large to hold (%s); "+
				"look for a type or a constant that keeps doubling, or split the file",
			exception.Message)
	default:
		return &ScriptError{exception}
	}
	explained.Cause = exception
	return explained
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

// panicError makes an error of what recover has returned.
func panicError(value any) error {
	switch value := value.(type) {
	case *fault.Error:
		return value
	case error:
		return fmt.Errorf("panic while running JavaScript: %w", value)
	default:
		return fmt.Errorf("panic while running JavaScript: %v", value)
	}
}

func textTooLongError() *fault.Error {
	return fault.New(fault.ErrMemory,
		"a text of over %s is more than V8 can hold; split the file",
		size.Format(LongestText))
}

func memoryError(limit int64) error {
	return fault.New(fault.ErrMemory,
		"the compiler needs more than %s of memory; raise the limit with",
		size.Format(limit)).With(fault.MaxMemory)
}

func timeoutError(limit time.Duration) error {
	return fault.New(fault.ErrTimeout,
		"the compiler did not finish in %s (some deeply nested code takes it exponential time); "+
			"simplify the code, or raise the limit with",
		roundToTick(limit)).With(fault.Timeout)
}

// roundToTick rounds a time limit for a message. One that is shorter than a tick stays as it is.
func roundToTick(limit time.Duration) time.Duration { return limit.Round(min(limit, tick)) }
