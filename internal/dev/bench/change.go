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
	{"change: edits in one file", func() {
		ours, peer := warmGo("tsast, 500 edits", "edits", withCalls(500)), warmNode("ts-morph, 500 edits", "ts-morph-edits", withCalls(500))
		more, most := warmGo("tsast, 5,000 edits", "edits", withCalls(5000)), warmGo("tsast, 50,000 edits", "edits", withCalls(50000))
		race(1, 3, ours, peer, more, most)
		atLeast("times faster than ts-morph", speedup(ours, peer), 100)
		atMost("time for ten times the edits", speedup(more, most), 12)
	}},
	{"change: emit rxjs", func() { raceEmit(rxjsProject) }},
	{"change: emit zod", func() { raceEmit(zodProject) }},
}

func withCalls(count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, "export const v%d = 12 / half(a); // note\n", i)
	}
	path := filepath.Join(scratch, fmt.Sprint("calls", count, ".ts"))
	check(os.WriteFile(path, []byte(text.String()), 0o600))
	return path
}

func raceEmit(project string) {
	out := filepath.Join(scratch, "out")
	flags := []string{"-p", project, "--noEmit", "false", "--declaration", "--sourceMap", "--rootDir", "node_modules", "--outDir", out}
	// Each round starts without outputs, because tsast would not write those that are up to date.
	cache := codeCacheOnly()
	afresh := func() string { check(os.RemoveAll(out)); return cache() }
	ours := tsast("tsast", afresh, append([]string{"emit"}, flags...)...)
	six := process("tsc 6", afresh, append([]string{"node", "node_modules/typescript/bin/tsc"}, flags...)...)
	race(1, 3, ours, six)
	atMost("share of the time of tsc 6", speedup(six, ours), 0.85)
}

func init() {
	goJobs["edits"] = func(args []string) func() {
		source := must(os.ReadFile(args[0]))
		return func() {
			file := must(parser.Parse(context.Background(), "a.ts", source))
			e := edit.New(file)
			for call := range ast.All[*ast.CallExpression](file) {
				e.Replace(call, edit.Text("a / 2"))
			}
			if must(e.Apply(context.Background())).New != strings.ReplaceAll(file.Text, "half(a)", "(a / 2)") {
				log.Fatal("the edits give a wrong text")
			}
		}
	}
}
