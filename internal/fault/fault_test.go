package fault_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"syscall"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/fault"
)

func tooLarge() *fault.Error {
	return fault.New(fault.ErrTooLarge, "%d MiB is over the limit; raise it with", 91).With(fault.MaxFileSize)
}

func expectText(t *testing.T, err error, expected string) {
	t.Helper()
	want.Equal(t, err.Error(), expected)
}

func TestASettingHasOneNameInGoAndAnotherAtTheShell(t *testing.T) {
	expectText(t, tooLarge(), "91 MiB is over the limit; raise it with parser.WithMaxFileSize")
	want.Equal(t, fault.ForShell(tooLarge()), "91 MiB is over the limit; raise it with --max-file-size")

	wrapped := fmt.Errorf("a.ts: %w (twice)", tooLarge())
	want.Equal(t, fault.ForShell(wrapped), "a.ts: 91 MiB is over the limit; raise it with --max-file-size (twice)")
}

func TestWithoutASettingTheTextStaysAsItIs(t *testing.T) {
	binary := fault.New(fault.ErrBinary, "this is a video; leave it out")
	expectText(t, binary, "this is a video; leave it out")
	want.Equal(t, fault.ForShell(binary), "this is a video; leave it out")
	want.Equal(t, fault.ForShell(io.EOF), "EOF")
}

func TestAFaultIsOfItsClassAndHasItsCause(t *testing.T) {
	withCause := tooLarge()
	withCause.Cause = io.ErrShortBuffer
	err := fault.In("a.ts", withCause)

	want.Error(t, err, fault.ErrTooLarge)
	want.Error(t, err, io.ErrShortBuffer)
	want.Equal(t, errors.Is(err, fault.ErrMemory), false)
}

func TestInNamesAFileOnce(t *testing.T) {
	want.Equal(t, fault.In("a.ts", nil), nil)

	inA := fault.In("a.ts", errors.New("broken"))
	expectText(t, inA, "a.ts: broken")
	expectText(t, fault.In("./a.ts", inA), "a.ts: broken")
	expectText(t, fault.In("b.ts", inA), "b.ts: a.ts: broken")
	expectText(t, fault.In("a.ts", fmt.Errorf("an import: %w", inA)), "a.ts: an import: a.ts: broken")
}

func TestErrorsOfTheSystemGetAWayOut(t *testing.T) {
	opening := func(errno syscall.Errno) error {
		return fault.In("a.ts", &fs.PathError{Op: "open", Path: "/src/a.ts", Err: errno})
	}
	expectText(t, opening(syscall.ENOENT), "a.ts: no such file or directory; check the path")
	expectText(t, opening(syscall.EACCES), "a.ts: permission denied; change its permissions or leave it out")
	expectText(t, opening(syscall.EISDIR), "a.ts: is a directory")
}

func TestIsLimit(t *testing.T) {
	expectLimit := func(class error, expected bool) {
		t.Helper()
		want.Equal(t, fault.IsLimit(fault.In("a.ts", fault.New(class, "some text"))), expected)
	}
	expectLimit(fault.ErrTimeout, true)
	expectLimit(fault.ErrMemory, true)
	expectLimit(fault.ErrTooDeep, true)
	expectLimit(fault.ErrTooLarge, false)
	expectLimit(fault.ErrClosed, false)
}
