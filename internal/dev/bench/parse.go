package main

import (
	"context"
	"os"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/tsast/tsast/pkg/parser"
)

var parseSuites = []suite{
	{"parse: a new process, one 20 KB file, to JSON", raceParseOneFile},
	{"parse: the corpus to a tree, warm", raceParseCorpusWarm},
	{"parse: a new process, the corpus, empty cache", raceParseCorpusCold},
}

func raceParseOneFile() {
	args := []string{"parse", "--format", "json", smallFile}
	unseen := tsast("tsast, a file that it has not seen", codeCacheOnly(), args...)
	seen := tsast("tsast, the same file again", keptCache(), args...)
	empty := tsast("tsast, empty cache", emptyCache, args...)
	node := coldNode("Node with typescript", "typescript-json", smallFile)

	race(rounds{warmUps: 1, measured: 15}, unseen, seen, empty, node)
	atLeast("times faster than Node", speedup(unseen, node), 9)
	atLeast("the same, empty cache", speedup(empty, node), 5)
	atMost("MB", max(unseen.peak, empty.peak), 50)
}

func raceParseCorpusWarm() {
	paths := corpusFiles()
	ours := warmGo("tsast, one isolate", "parse", paths...)
	oursNoDocs := warmGo("tsast, one isolate, no JSDoc", "parse-no-jsdoc", paths...)
	parallel := warmGo("tsast, two isolates", "parse-parallel", paths...)
	node := warmNode("createSourceFile in Node", "typescript", paths...)
	nodeNoDocs := warmNode("the same, no JSDoc", "typescript-no-jsdoc", paths...)
	oxc := warmNode("oxc-parser", "oxc", paths...)
	typeScript7 := warmNode("TypeScript 7's API", "typescript7", paths...)
	treeSitter := warm("tree-sitter from Go", append([]string{"bin/tools/treesitter"}, paths...)...)

	race(rounds{warmUps: 3, measured: 5}, ours, node, oursNoDocs, nodeNoDocs, parallel, oxc, typeScript7, treeSitter)
	atLeast("share of Node's speed", speedup(ours, node), 0.8)
	atLeast("the same, no JSDoc", speedup(oursNoDocs, nodeNoDocs), 0.7)
	atLeast("times faster than oxc-parser, which parses no JSDoc", speedup(oursNoDocs, oxc), 1.8)
	figure("the same, with our JSDoc", speedup(ours, oxc))
	atLeast("times faster than TypeScript 7's API", speedup(ours, typeScript7), 1.8)
	figure("times faster than tree-sitter", speedup(ours, treeSitter))
	atLeast("two isolates, times faster than one", speedup(parallel, ours), 1.4)
}

func raceParseCorpusCold() {
	args := slices.Concat([]string{"parse", "--format", "none"}, corpusFolders)
	paths := corpusFiles()
	ours := tsast("tsast parse --format none", emptyCache, args...)
	node := coldNode("Node, only parsing", "typescript", paths...)
	nodeNoDocs := coldNode("the same, no JSDoc", "typescript-no-jsdoc", paths...)

	race(rounds{warmUps: 1, measured: 5}, ours, node, nodeNoDocs)
	atLeast("times faster than Node", speedup(ours, node), 1)
	figure("the same, if Node skips JSDoc as --format none does", speedup(ours, nodeNoDocs))
	atMost("MB", ours.peak, 300)
}

// A parseJob parses sources from memory into Go structs.
type parseJob struct {
	isolates int
	callers  int // goroutines, each of which takes the next file
	options  []parser.Option
}

// prepare is a goJob.
func (j parseJob) prepare(paths []string) func() {
	sources := make([][]byte, len(paths))
	for i, path := range paths {
		sources[i] = must(os.ReadFile(path))
	}
	p := must(parser.New(append(j.options, parser.WithJobs(j.isolates))...))

	return func() {
		var taken atomic.Int64
		parseRest := func() {
			for {
				i := int(taken.Add(1)) - 1
				if i >= len(paths) {
					return
				}
				must(p.Parse(context.Background(), paths[i], sources[i]))
			}
		}

		var callers sync.WaitGroup
		for range j.callers {
			callers.Go(parseRest)
		}
		callers.Wait()
	}
}
