package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

var changeSuites = []suite{
	{"change: edits in one file", raceEdits},
	{"change: emit rxjs", func() { raceEmit(rxjsProject) }},
	{"change: emit zod", func() { raceEmit(zodProject) }},
}

func raceEdits() {
	fewCalls := writeCalls(500)
	ours := warmGo("tsast, 500 edits", "edits", fewCalls)
	peer := warmNode("ts-morph, 500 edits", "ts-morph-edits", fewCalls)
	more := warmGo("tsast, 5,000 edits", "edits", writeCalls(5000))
	most := warmGo("tsast, 50,000 edits", "edits", writeCalls(50_000))

	race(rounds{warmUps: 1, measured: 3}, ours, peer, more, most)
	atLeast("times faster than ts-morph", speedup(ours, peer), 100)
	atMost("time for ten times the edits", timeRatio(most, more), 12)
}

// writeCalls writes a file with count calls, and returns its path.
func writeCalls(count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, "export const v%d = 12 / half(a); // note\n", i)
	}
	path := filepath.Join(scratch, fmt.Sprintf("calls%d.ts", count))
	check(os.WriteFile(path, []byte(text.String()), 0o600))
	return path
}

// editsJob replaces each call in a file from writeCalls with code that needs brackets there.
func editsJob(args []string) func() {
	ctx := context.Background()
	source := must(os.ReadFile(args[0]))

	return func() {
		file := must(parser.Parse(ctx, "a.ts", source))
		editor := edit.New(file)
		for call := range ast.All[*ast.CallExpression](file) {
			editor.Replace(call, edit.Text("a / 2"))
		}

		change := must(editor.Apply(ctx))
		if change.New != strings.ReplaceAll(file.Text, "half(a)", "(a / 2)") {
			log.Fatal("the edits give a wrong text")
		}
	}
}

func raceEmit(project string) {
	out := filepath.Join(scratch, "out")
	flags := []string{
		"-p", project,
		"--noEmit", "false",
		"--declaration",
		"--sourceMap",
		"--rootDir", "node_modules",
		"--outDir", out,
	}

	// Each round starts without outputs, because tsast would not write those that are up to date.
	cache := codeCacheOnly()
	afresh := func() string {
		check(os.RemoveAll(out))
		return cache()
	}
	ours := tsast("tsast", afresh, append([]string{"emit"}, flags...)...)
	six := tsc6(afresh, flags...)

	race(rounds{warmUps: 1, measured: 3}, ours, six)
	atMost("share of the time of tsc 6", timeRatio(ours, six), 0.85)
}
