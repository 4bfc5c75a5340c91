package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

var fencedBlock = regexp.MustCompile("(?ms)^```(\\w+)(?: file=(\\S+))?\n(.*?)^```$")

// TestManual runs the manual's console blocks, in a folder with the files that its other blocks show.
func TestManual(t *testing.T) {
	commands, cache := 0, t.TempDir()
	for _, page := range pages() {
		t.Run(filepath.Base(page), func(t *testing.T) {
			blocks := fencedBlock.FindAllStringSubmatch(read(t, page), -1)
			files := map[string]string{}
			for _, block := range blocks {
				if block[2] != "" {
					files[block[2]] = block[3]
				}
			}
			fixture.Folder(t, files)
			t.Setenv("TSAST_CACHE_DIR", cache)
			t.Setenv("MAKEFLAGS", "")
			for _, block := range blocks {
				for _, example := range strings.Split("\n"+block[3], "\n$ ")[1:] {
					command, expected, _ := strings.Cut(example, "\n")
					output, _ := exec.CommandContext(t.Context(), "sh", "-c", command).CombinedOutput()
					want.Equal(t, command+"\n"+strings.TrimSpace(string(output)), command+"\n"+strings.TrimSpace(expected))
					commands++
				}
			}
		})
	}
	if commands < 10 {
		t.Errorf("found only %d commands", commands)
	}
}

func pages() []string {
	pages, _ := filepath.Glob(fixture.Path("docs/*.md"))
	return append(pages, fixture.Path("README.md"))
}

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	fixture.Check(t, err)
	return string(text)
}

// The README's Go code is part of an example that runs.
func TestReadmeGo(t *testing.T) {
	_, code, _ := strings.Cut(read(t, "README.md"), "```go\n")
	code, _, _ = strings.Cut(code, "```")
	if example := strings.ReplaceAll(read(t, "pkg/parser/example_test.go"), "\n\t", "\n"); code == "" || !strings.Contains(example, code) {
		t.Errorf("no example has:\n%s", code)
	}
}

func TestLinks(t *testing.T) {
	link := regexp.MustCompile(`\]\(([\w-]*[./][\w./-]*)?(?:#([\w-]+))?\)`)
	for _, page := range pages() {
		for _, parts := range link.FindAllStringSubmatch(read(t, page), -1) {
			target := filepath.Join(filepath.Dir(page), cmp.Or(parts[1], filepath.Base(page)))
			_, err := os.Stat(target)
			if err != nil || parts[2] != "" && !regexp.MustCompile(`(?mi)^#+ `+strings.ReplaceAll(parts[2], "-", ".")+`$`).MatchString(read(t, target)) {
				t.Errorf("%s has a dead link: %s", filepath.Base(page), parts[0])
			}
		}
	}
}
