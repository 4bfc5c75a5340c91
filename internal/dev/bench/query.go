package main

import "slices"

var querySuites = []suite{
	{"query: all call expressions in the corpus", raceQueryKind},
	{"query: console.log($$$A) in the corpus", raceQueryPattern},
}

func raceQueryKind() {
	args := slices.Concat([]string{"query", "CallExpression"}, corpusFolders)
	again := tsast("tsast, second run", keptCache(), args...)
	first := tsast("tsast, empty cache", emptyCache, args...)
	peer := astGrep("--lang", "ts", "--kind", "call_expression")

	race(rounds{warmUps: 1, measured: 5}, again, first, peer)
	atLeast("second run, times faster than ast-grep", speedup(again, peer), 3)
	atMost("empty cache, times its time", timeRatio(first, peer), 2.5)
}

func raceQueryPattern() {
	const pattern = "console.log($$$A)"
	args := slices.Concat([]string{"query", "--pattern", pattern}, corpusFolders)
	ours := tsast("tsast, empty cache", emptyCache, args...)
	peer := astGrep("--lang", "ts", "--pattern", pattern)

	race(rounds{warmUps: 1, measured: 7}, ours, peer)
	atLeast("times faster than ast-grep", speedup(ours, peer), 1)
}

// astGrep searches the corpus, which is in a folder that git ignores.
func astGrep(args ...string) *contender {
	binary := nativeBinary("node_modules/@ast-grep/cli-*/ast-grep")
	start := []string{binary, "run", "--no-ignore", "vcs", "--no-ignore", "parent"}
	return cold("ast-grep", keptCache(), slices.Concat(start, args, corpusFolders)...)
}
