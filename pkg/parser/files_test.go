package parser_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// found returns the name of each file that some paths stand for, after "failed " if it gives no tree.
func found(t *testing.T, paths ...string) (names []string) {
	for file, err := range parser.ParseFiles(t.Context(), paths) {
		if failure, ok := errors.AsType[*parser.FileError](err); ok {
			names = append(names, "failed "+failure.File)
		} else {
			names = append(names, file.FileName)
		}
	}
	return names
}

func TestFoldersAndGlobs(t *testing.T) {
	fixture.Folder(t, map[string]string{
		".git/hook.js":            "",
		".gitignore":              "\uFEFF# built\r\nout/\r\n*.gen.ts \r\n!keep.gen.ts\r\n/top.js\r\n",
		"top.js":                  "",
		"out/a.js":                "",
		"node_modules/p/index.js": "",
		"notes.md":                "",
		"package.json":            "{}",

		"src/B.TSX":           "",
		"src/[id].ts":         "",
		"src/a é.mts":         ")",
		"src/i.ts":            "",
		"src/top.js":          "",
		"src/keep.gen.ts":     "",
		"src/x.gen.ts":        "",
		"src/deep/.gitignore": "local.ts",
		"src/deep/local.ts":   "",
		"src/deep/z.cjs":      "",
		"src/._i.ts":          "\x00\x05\x16\x07",

		"src/deep/loop": "-> ..",
		"src/up":        "-> ..",
		"src/self":      "-> self",
		"src/.#i.ts":    "-> nobody",
		"src/linked":    "-> ../vendor",

		"vendor/v.ts":      "",
		"vendor/back":      "-> ../src",
		"bad/gone.ts":      "-> nowhere",
		"bad/ok.ts":        "",
		"empty/readme.txt": "",
	})

	all := []string{
		"src/B.TSX", "src/[id].ts", "src/a é.mts", "src/deep/z.cjs",
		"src/i.ts", "src/keep.gen.ts", "src/linked/v.ts", "src/top.js",
	}
	want.Equal(t, found(t, "src"), all)
	want.Equal(t, found(t, "."), slices.Concat([]string{"bad/ok.ts"}, all[:6], []string{"src/top.js", "vendor/v.ts"}))
	want.Equal(t, found(t, "bad/gone.ts"), []string{"failed bad/gone.ts"})
	want.Equal(t, found(t, "src/[id].ts"), []string{"src/[id].ts"})
	want.Equal(t, found(t, "src/**/*.{cjs,mts}"), []string{"src/a é.mts", "src/deep/z.cjs"})
	want.Equal(t, found(t, "*/deep", "*.json"), []string{"src/deep/z.cjs", "package.json"})
	want.Equal(t, found(t, "out", "top.js", "node_modules/p"),
		[]string{"out/a.js", "top.js", "node_modules/p/index.js"})
	want.Equal(t, found(t, "src/i.ts", "./src/i.ts"), []string{"src/i.ts"})
	want.Equal(t, found(t, "no.ts", "*.tsx", "empty", "a[", "top.js"),
		[]string{"failed no.ts", "failed *.tsx", "failed empty", "failed a[", "top.js"})
}

func TestParseFilesWorksOnlyALittleAhead(t *testing.T) {
	files := map[string]string{}
	for i := range 200 {
		files[fmt.Sprintf("%03d.ts", i)] = "before"
	}
	fixture.Folder(t, files)
	var last *ast.SourceFile
	for file, err := range parser.ParseFiles(t.Context(), []string{"."}, parser.WithJobs(2)) {
		fixture.Check(t, err)
		if last == nil {
			time.Sleep(300 * time.Millisecond)
			fixture.Check(t, os.WriteFile("199.ts", []byte("after"), 0o600))
		}
		last = file
	}
	want.Equal(t, last.Text, "after")
}

func TestParseFilesStops(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "", "b.ts": fixture.Exponential, "c.ts": ""})
	p := newParser(t, parser.WithTimeout(time.Hour))
	for _, err := range p.ParseFiles(t.Context(), []string{"a.ts", "c.ts"}) {
		fixture.Check(t, err)
		break
	}
	want.Equal(t, p.Stats().Busy, 0)

	ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
	defer cancel()
	var last error
	for _, err := range p.ParseFiles(ctx, []string{"."}) {
		last = err
	}
	want.Error(t, last, context.DeadlineExceeded)
}
