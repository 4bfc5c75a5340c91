package edit_test

import (
	"os"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// changeOf replaces the first identifier in a file.
func changeOf(t *testing.T, name, code string) edit.Change {
	t.Helper()
	data, err := os.ReadFile(name)
	fixture.Check(t, err)
	file := fixture.Parse(t, name, string(data))
	e := edit.New(file)
	e.Replace(fixture.First[*ast.Identifier](t, file), edit.Text(code))
	change, err := e.Apply(t.Context())
	fixture.Check(t, err)
	return change
}

func content(name string) string {
	data, _ := os.ReadFile(name)
	return string(data)
}

func TestWriteKeepsTheEncoding(t *testing.T) {
	for _, source := range []string{
		"\uFEFFa // ü\r\n",                             // UTF-8 with a byte order mark
		"a // r\xE9sum\xE9 \x81\x80",                   // Windows-1252
		"\xFF\xFEa\x00;\x00/\x00/\x00\x3C\xD8\x75\xDF", // UTF-16, little-endian
		"\xFE\xFF\x00a\x00;",                           // UTF-16, big-endian
		"a\x00;\x00",                                   // UTF-16 without a byte order mark
	} {
		fixture.Folder(t, map[string]string{"a.ts": source})
		fixture.Check(t, edit.Write(t.Context(), changeOf(t, "a.ts", "b")))
		want.Equal(t, content("a.ts"), strings.Replace(source, "a", "b", 1))
	}

	fixture.Folder(t, map[string]string{"a.ts": "a // \xE9"})
	want.Error(t, edit.Write(t.Context(), changeOf(t, "a.ts", "'🍵'")), parser.ErrEncoding)
}

func TestWriteKeepsModesAndLinks(t *testing.T) {
	fixture.Folder(t, map[string]string{"real/a.ts": "a"})
	fixture.Check(t, os.Chmod("real/a.ts", 0o751))
	fixture.Check(t, os.Symlink("real/a.ts", "link.ts"))
	fixture.Check(t, edit.Write(t.Context(), changeOf(t, "link.ts", "b"), changeOf(t, "real/a.ts", "b")))

	want.Equal(t, content("real/a.ts"), "b")
	target, _ := os.Readlink("link.ts")
	want.Equal(t, target, "real/a.ts")
	info, _ := os.Stat("real/a.ts")
	want.Equal(t, info.Mode(), os.FileMode(0o751))
	entries, _ := os.ReadDir("real")
	want.Equal(t, len(entries), 1)
}

func TestWriteRefusesAChangedFile(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "a", "b.ts": "a"})
	changes := []edit.Change{changeOf(t, "a.ts", "x"), changeOf(t, "b.ts", "x")}
	fixture.Check(t, os.WriteFile("b.ts", []byte("c"), 0o600))
	want.Error(t, edit.Write(t.Context(), changes...), edit.ErrModified)
	want.Equal(t, content("a.ts"), "a")
	want.Equal(t, content("b.ts"), "c")
}

func TestChangeFromAFileSystemIsNotWritten(t *testing.T) {
	files := map[string]string{"a.ts": "a;"}
	fixture.Folder(t, files)
	file, err := parser.ParseFile(t.Context(), "a.ts", types.WithFS(fixture.Memory(files)))
	fixture.Check(t, err)
	e := edit.New(file)
	e.ReplaceRange(0, 1, "b")
	change, err := e.Apply(t.Context())
	fixture.Check(t, err)

	want.Error(t, edit.Write(t.Context(), change), nil, "a.ts", "WithFS")
	saved, err := os.ReadFile("a.ts")
	fixture.Check(t, err)
	want.Equal(t, string(saved), "a;")
}
