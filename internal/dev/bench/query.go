package main

import (
	"path/filepath"
	"slices"
)

func astGrep(args ...string) *contender {
	binary := must(filepath.Glob("node_modules/@ast-grep/cli-*/ast-grep"))[0]
	return process("ast-grep", keptCache(), slices.Concat([]string{binary, "run", "--no-ignore", "vcs", "--no-ignore", "parent"}, args, corpusFolders)...)
}

var querySuites = []suite{
	{"query: all call expressions in the corpus", func() {
		args := slices.Concat([]string{"query", "CallExpression"}, corpusFolders)
		again, first := tsast("tsast, second run", keptCache(), args...), tsast("tsast, empty cache", emptyCache, args...)
		peer := astGrep("--lang", "ts", "--kind", "call_expression")
		race(1, 5, again, first, peer)
		atLeast("second run, times faster than ast-grep", speedup(again, peer), 3)
		atMost("empty cache, times its time", speedup(peer, first), 2.5)
	}},
	{"query: console.log($$$A) in the corpus", func() {
		ours := tsast("tsast, empty cache", emptyCache, slices.Concat([]string{"query", "--pattern", "console.log($$$A)"}, corpusFolders)...)
		peer := astGrep("--lang", "ts", "--pattern", "console.log($$$A)")
		race(1, 7, ours, peer)
		atLeast("times faster than ast-grep", speedup(ours, peer), 1)
	}},
}
