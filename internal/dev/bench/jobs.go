// To measure the Go API, this program starts itself with a mode and the name of a job. Each job has a process
// of its own, so that its peak memory is its own too.

package main

import (
	"bufio"
	"fmt"
	"os"

	"github.com/tsast/tsast/pkg/parser"
)

const (
	warmMode = "-warm"
	onceMode = "-once"
)

// A goJob prepares its work from some arguments, and returns what does one round of it.
type goJob func(args []string) (round func())

var goJobs = map[string]goJob{
	"parse":            parseJob{isolates: 1, callers: 1}.prepare,
	"parse-no-jsdoc":   parseJob{isolates: 1, callers: 1, options: []parser.Option{parser.WithoutJSDoc()}}.prepare,
	"parse-parallel":   parseJob{isolates: 2, callers: 4}.prepare,
	"match-batch":      matchBatchJob,
	"match-calls":      matchCallsJob,
	"identifier-types": identifierTypesJob,
	"info":             infoJob,
	"search":           searchJob,
	"edits":            editsJob,
}

// serveWarm does a round for each line that it reads, and answers with a line. Preparing is not measured.
func serveWarm(name string, args []string) {
	round := goJobs[name](args)
	requests := bufio.NewScanner(os.Stdin)
	for requests.Scan() {
		round()
		fmt.Println("done")
	}
}

func runOnce(name string, args []string) {
	round := goJobs[name](args)
	round()
}
