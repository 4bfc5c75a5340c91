package workspace_test

import (
	"context"
	"io"
	"io/fs"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/workspace"
)

// readEachWay reads the same bytes as a file, as standard input, from a reader and from a slice. It gives
// each outcome to check.
func readEachWay(t *testing.T, options workspace.Options, data string, check func(workspace.Source, error)) {
	t.Helper()
	options.FS = fixture.Memory(map[string]string{"a.ts": data})
	options.Stdin = strings.NewReader(data)
	options.StdinName = "a.ts"
	w := newWorkspace(t, options)

	check(w.Read(t.Context(), "a.ts"))
	check(w.Read(t.Context(), workspace.Stdin))
	check(workspace.FromReader(t.Context(), "a.ts", strings.NewReader(data), withOptions(options)))
	check(workspace.FromBytes("a.ts", []byte(data), withOptions(options)))
}

func expectText(t *testing.T, options workspace.Options, data, expected string) {
	t.Helper()
	readEachWay(t, options, data, func(source workspace.Source, err error) {
		t.Helper()
		fixture.Check(t, err)
		want.Equal(t, source.Name, "a.ts")
		want.Equal(t, source.UTF8, expected)
	})
}

func expectRefused(t *testing.T, options workspace.Options, data string, class error) {
	t.Helper()
	readEachWay(t, options, data, func(_ workspace.Source, err error) {
		t.Helper()
		want.Error(t, err, class, "a.ts: ")
	})
}

func TestReadingDecodes(t *testing.T) {
	var defaults workspace.Options
	expectText(t, defaults, "", "")
	expectText(t, defaults, "café", "café")
	expectText(t, defaults, "caf\xE9", "café")
	expectText(t, defaults, "\xFF\xFEa\x00", "a")
	expectRefused(t, defaults, "\x89PNG\x00\x00\x01", fault.ErrBinary)

	expectText(t, workspace.Options{Encoding: "shift_jis"}, "\x92\x83", "茶")
	expectRefused(t, workspace.Options{Encoding: "utf-8"}, "caf\xE9", fault.ErrEncoding)
}

func TestReadingALongFile(t *testing.T) {
	long := strings.Repeat("茶", 100_000)
	expectText(t, workspace.Options{}, long, long)
}

func TestSizeLimit(t *testing.T) {
	limited := workspace.Options{MaxFileSize: 4}
	expectText(t, limited, "1234", "1234")
	expectRefused(t, limited, "12345", fault.ErrTooLarge)

	const limit = 64 * size.MiB
	want.Error(t, workspace.TooLarge(91*size.MiB, limit), fault.ErrTooLarge, "91 MiB is over the 64 MiB limit")
	want.Error(t, workspace.TooLarge(limit+1, limit), fault.ErrTooLarge, "the input is over the 64 MiB limit")
}

func TestReadingAMissingFile(t *testing.T) {
	_, err := inMemory(t, nil).Read(t.Context(), "a.ts")
	want.Error(t, err, fs.ErrNotExist, "a.ts: ", "check the path")
}

func TestReadCertainNeverGuesses(t *testing.T) {
	w := inMemory(t, map[string]string{"marked.json": "\uFEFF{}", "legacy.json": "caf\xE9", "folder/a.ts": ""})

	text, err := w.ReadCertain(t.Context(), "marked.json")
	fixture.Check(t, err)
	want.Equal(t, text, "{}")

	_, err = w.ReadCertain(t.Context(), "legacy.json")
	want.Error(t, err, fault.ErrEncoding)

	_, err = w.ReadCertain(t.Context(), "folder")
	want.Error(t, err, nil, "not a regular file")
}

func TestSilentInputEndsWithTheContext(t *testing.T) {
	silent, writer := io.Pipe()
	defer writer.Close()
	w := newWorkspace(t, workspace.Options{Stdin: silent})

	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	_, err := w.Read(ctx, workspace.Stdin)
	want.Error(t, err, context.DeadlineExceeded)
}
