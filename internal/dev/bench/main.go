// Bench measures tsast beside its peers, for make bench. Its arguments pick tables by a part of
// their title. It prints Markdown, and reports a missed target without failing: timings are too noisy
// to be a test.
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

// scratch holds generated inputs and caches.
var scratch string

func main() {
	log.SetFlags(0)
	if len(os.Args) > 2 && os.Args[1] == warmMode {
		serveWarm(os.Args[2], os.Args[3:])
		return
	}
	if len(os.Args) > 2 && os.Args[1] == onceMode {
		goJobs[os.Args[2]](os.Args[3:])()
		return
	}
	scratch = must(os.MkdirTemp("", "tsast-bench-"))
	defer os.RemoveAll(scratch)
	fmt.Printf("%s/%s, %d cores, %s. Times are medians; memory is the peak.\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	for _, s := range slices.Concat(parseSuites, scaleSuites, querySuites, typeSuites, changeSuites, lintSuites) {
		if len(os.Args) == 1 || slices.ContainsFunc(os.Args[1:], func(word string) bool { return strings.Contains(s.title, word) }) {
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
