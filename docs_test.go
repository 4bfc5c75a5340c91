package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/query"
)

// fencedBlock matches a block of code in Markdown. Its groups are the name after "file=", if any, and the text.
var fencedBlock = regexp.MustCompile("(?ms)^```\\w+(?: file=(\\S+))?\n(.*?)^```$")

// An example is a line "$ command" in a block, and the output under it.
type example struct{ command, output string }

// blocksOf returns the files that a page's blocks show, and its examples.
func blocksOf(page string) (files map[string]string, examples []example) {
	files = map[string]string{}
	for _, groups := range fencedBlock.FindAllStringSubmatch(page, -1) {
		name, text := groups[1], groups[2]
		if name != "" {
			files[name] = text
		}

		afterPrompts := strings.Split("\n"+text, "\n$ ")[1:]
		for _, lines := range afterPrompts {
			command, output, _ := strings.Cut(lines, "\n")
			examples = append(examples, example{command: command, output: output})
		}
	}
	return files, examples
}

// String has the command too, so that a difference shows where it is from.
func (e example) String() string {
	return e.command + "\n" + strings.TrimSpace(e.output)
}

// TestManual runs the manual's console blocks, in a folder with the files that its other blocks show.
func TestManual(t *testing.T) {
	cache := t.TempDir()
	commands := 0
	for _, page := range pages() {
		t.Run(filepath.Base(page), func(t *testing.T) {
			files, examples := blocksOf(read(t, page))
			fixture.Folder(t, files)
			t.Setenv("TSAST_CACHE_DIR", cache)
			t.Setenv("MAKEFLAGS", "")

			for _, expected := range examples {
				output, _ := exec.CommandContext(t.Context(), "sh", "-c", expected.command).CombinedOutput()
				got := example{command: expected.command, output: string(output)}
				want.Equal(t, got.String(), expected.String())
				commands++
			}
		})
	}
	if commands < 10 {
		t.Errorf("found only %d commands", commands)
	}
}

// selectorInTable matches the last cell of a row, if that is a selector with a pattern. Its group is the selector.
var selectorInTable = regexp.MustCompile("(?m)`([^`]*:code[^`]*)` \\|$")

func TestTheTableForUsersOfAstGrep(t *testing.T) {
	page := read(t, fixture.Path("docs/queries.md"))
	files, _ := blocksOf(page)
	file := fixture.Parse(t, "app.tsx", files["app.tsx"])

	_, table, _ := strings.Cut(page, "### From ast-grep")
	rows := selectorInTable.FindAllStringSubmatch(table, -1)
	want.Equal(t, len(rows), 7)
	for _, row := range rows {
		if matches := slices.Collect(query.MustSelector(row[1]).All(file)); len(matches) != 1 {
			t.Errorf("%s has %d matches", row[1], len(matches))
		}
	}
}

func pages() []string {
	pages, _ := filepath.Glob(fixture.Path("docs/*.md"))
	return append(pages, fixture.Path("README.md"))
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	fixture.Check(t, err)
	return string(text)
}

// The README's Go code is part of an example that runs.
func TestReadmeGo(t *testing.T) {
	_, code, _ := strings.Cut(read(t, "README.md"), "```go\n")
	code, _, _ = strings.Cut(code, "```")

	// In an example the code is inside a function, and so has one more tab.
	examples := strings.ReplaceAll(read(t, "pkg/parser/example_test.go"), "\n\t", "\n")
	if code == "" || !strings.Contains(examples, code) {
		t.Errorf("no example has:\n%s", code)
	}
}

// localLink matches the end of a link such as [limits](services.md#limits). Its groups are the path and the
// anchor, either of which may be left out.
var localLink = regexp.MustCompile(`\]\(([\w-]*[./][\w./-]*)?(?:#([\w-]+))?\)`)

func TestLinks(t *testing.T) {
	for _, page := range pages() {
		for _, groups := range localLink.FindAllStringSubmatch(read(t, page), -1) {
			link, path, anchor := groups[0], groups[1], groups[2]
			target := filepath.Join(filepath.Dir(page), cmp.Or(path, filepath.Base(page)))
			if !canBeReached(t, target, anchor) {
				t.Errorf("%s has a dead link: %s", filepath.Base(page), link)
			}
		}
	}
}

// canBeReached reports whether a file exists, and has a heading for the anchor, unless that is "".
func canBeReached(t *testing.T, path, anchor string) bool {
	if _, err := os.Stat(path); err != nil {
		return false
	}
	if anchor == "" {
		return true
	}

	// A dash in an anchor may stand for any character of the heading.
	heading := regexp.MustCompile(`(?mi)^#+ ` + strings.ReplaceAll(anchor, "-", ".") + `$`)
	return heading.MatchString(read(t, path))
}

// The manual shows two whole programs, which have their own tests.
func TestManualShowsItsPrograms(t *testing.T) {
	for page, program := range map[string]string{"docs/types.md": "docs/routes/main.go", "docs/schema.md": "docs/validate/main.go"} {
		code := read(t, program)
		if !strings.Contains(read(t, page), "```go\n"+code+"```") || strings.Count(code, "\n") >= 60 {
			t.Errorf("%s does not show %s, or that has 60 lines", page, program)
		}
	}
}
