package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/fixture"
	"github.com/tsast/tsast/internal/fixture/want"
)

var fencedBlock = regexp.MustCompile("(?ms)^```(\\w+)(?: file=(\\S+))?\n(.*?)^```$")

// TestManual runs the manual's console blocks, in a folder with the files that its other blocks show.
func TestManual(t *testing.T) {
	pages, _ := filepath.Glob(fixture.Path("docs/*.md"))
	commands := 0
	for _, page := range pages {
		t.Run(filepath.Base(page), func(t *testing.T) {
			text, err := os.ReadFile(page)
			fixture.Check(t, err)
			blocks := fencedBlock.FindAllStringSubmatch(string(text), -1)
			files := map[string]string{}
			for _, block := range blocks {
				if block[2] != "" {
					files[block[2]] = block[3]
				}
			}
			fixture.Folder(t, files)
			t.Setenv("TSAST_CACHE_DIR", t.TempDir())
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
