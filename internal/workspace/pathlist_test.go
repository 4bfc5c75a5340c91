package workspace_test

import (
	"io/fs"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

func expectPaths(t *testing.T, list string, expected ...string) {
	t.Helper()
	files := emptyFiles(" exists.ts")
	files["list"] = list
	paths, err := inMemory(t, files).ReadPaths(t.Context(), "list")
	fixture.Check(t, err)
	want.Equal(t, paths, expected)
}

func TestSeparatorsOfAList(t *testing.T) {
	expectPaths(t, "")
	expectPaths(t, "a.ts\nb c.ts\n", "a.ts", "b c.ts")
	expectPaths(t, "a.ts\r\n\r\nb.ts", "a.ts", "b.ts")
	expectPaths(t, "a.ts\x00line\nbreak.ts\x00", "a.ts", "line\nbreak.ts")
}

func TestSpacesInAListAreStrayUnlessTheFileHasThem(t *testing.T) {
	expectPaths(t, "  a.ts \n \n", "a.ts")
	expectPaths(t, " exists.ts\n", " exists.ts")
}

func TestGitsQuotesInAList(t *testing.T) {
	expectPaths(t, `"caf\303\251.ts"`, "café.ts")
	expectPaths(t, `"tab\t.ts"`, "tab\t.ts")
	expectPaths(t, `'a'`, `'a'`)
}

func TestEncodingsOfAList(t *testing.T) {
	expectPaths(t, "\uFEFFa.ts", "a.ts")
	expectPaths(t, "\xFF\xFEa\x00\n\x00b\x00", "a", "b") // UTF-16
	expectPaths(t, "caf\xE9.ts", "café.ts")              // Windows-1252
}

func TestMissingList(t *testing.T) {
	_, err := inMemory(t, nil).ReadPaths(t.Context(), "list")
	want.Error(t, err, fs.ErrNotExist, "list: ")
}
