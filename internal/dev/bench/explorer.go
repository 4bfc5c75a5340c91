package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"slices"
)

var explorerSuites = []suite{
	{"explorer: milliseconds from a key to its answer, on 10,000 lines", timeExplorer},
}

// timeExplorer needs Chromium, as make browser does. A person waits for it, so its target is a time and no ratio.
func timeExplorer() {
	command := nodeCommand("once", "explorerKeys", nil)
	node := exec.Command(command[0], command[1:]...)
	node.Stderr = os.Stderr
	var times struct{ Source, Query []float64 }
	check(json.Unmarshal(must(node.Output()), &times))

	openFigures()
	for _, keys := range []struct {
		where string
		times []float64
	}{{"source", times.Source}, {"query", times.Query}} {
		slices.Sort(keys.times)
		atMost("a key in the "+keys.where+", median", keys.times[len(keys.times)/2], 200)
		atMost("the slowest", slices.Max(keys.times), 200)
	}
}
