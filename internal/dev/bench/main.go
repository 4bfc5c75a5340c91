// Bench measures tsast beside its peers, for make bench. Its arguments pick tables by a part of
// their title. It prints Markdown, and reports a missed target without failing: timings are too noisy
// to be a test.
//
// Each table comes from a suite, which makes some contenders (contender.go), lets them race, and compares their
// figures with the targets (race.go). The suites are in the files named for their topic, such as parse.go.
package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"slices"
	"strings"
)

// A suite measures and prints one table.
type suite struct {
	title string
	run   func()
}

// scratch is the folder for generated inputs and caches.
var scratch string

func main() {
	log.SetFlags(0)

	args := os.Args[1:]
	switch {
	case len(args) >= 2 && args[0] == warmMode:
		serveWarm(args[1], args[2:])
	case len(args) >= 2 && args[0] == onceMode:
		runOnce(args[1], args[2:])
	default:
		runSuites(args)
	}
}

// runSuites runs the suites with one of the words in their title, or without words all of them.
func runSuites(words []string) {
	scratch = must(os.MkdirTemp("", "tsast-bench-"))
	defer os.RemoveAll(scratch)

	fmt.Printf("%s/%s, %d cores, %s. Times are medians; memory is the peak.\n",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())

	suites := slices.Concat(parseSuites, scaleSuites, querySuites, composedSuites, explorerSuites, depsSuites,
		typeSuites, infoSuites, saveSuites, changeSuites, lintSuites)
	for _, s := range suites {
		inTitle := func(word string) bool { return strings.Contains(s.title, word) }
		if len(words) == 0 || slices.ContainsFunc(words, inTitle) {
			fmt.Printf("\n### %s\n\n", s.title)
			s.run()
		}
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
