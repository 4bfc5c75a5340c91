package edit_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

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
		"\uFEFFa // ü\r\n", "a // r\xE9sum\xE9 \x81\x80", "\xFF\xFEa\x00;\x00/\x00/\x00\x3C\xD8\x75\xDF", "\xFE\xFF\x00a\x00;", "a\x00;\x00",
	} {
		fixture.Folder(t, map[string]string{"a.ts": source})
		fixture.Check(t, edit.Write(t.Context(), changeOf(t, "a.ts", "b")))
		want.Equal(t, content("a.ts"), strings.Replace(source, "a", "b", 1))
	}
	fixture.Folder(t, map[string]string{"a.ts": "a // \xE9"})
	if err := edit.Write(t.Context(), changeOf(t, "a.ts", "'🍵'")); !errors.Is(err, parser.ErrEncoding) {
		t.Errorf("got %v", err)
	}
}

func TestWriteKeepsModesAndLinks(t *testing.T) {
	fixture.Folder(t, map[string]string{"real/a.ts": "a"})
	fixture.Check(t, errors.Join(os.Chmod("real/a.ts", 0o751), os.Symlink("real/a.ts", "link.ts")))
	fixture.Check(t, edit.Write(t.Context(), changeOf(t, "link.ts", "b"), changeOf(t, "real/a.ts", "b")))
	target, _ := os.Readlink("link.ts")
	info, _ := os.Stat("real/a.ts")
	entries, _ := os.ReadDir("real")
	want.Equal(t, []any{target, info.Mode(), content("real/a.ts"), len(entries)}, []any{"real/a.ts", os.FileMode(0o751), "b", 1})
}

func TestWriteRefusesAChangedFile(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "a", "b.ts": "a"})
	changes := []edit.Change{changeOf(t, "a.ts", "x"), changeOf(t, "b.ts", "x")}
	fixture.Check(t, os.WriteFile("b.ts", []byte("c"), 0o600))
	want.Equal(t, errors.Is(edit.Write(t.Context(), changes...), edit.ErrModified), true)
	want.Equal(t, content("a.ts")+content("b.ts"), "ac")
}
