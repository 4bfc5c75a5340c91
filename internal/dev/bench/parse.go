package main

import (
	"context"
	"os"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

var corpusFolders = []string{"node_modules/effect/src", "node_modules/rxjs/src", "node_modules/zod/src", "node_modules/@tanstack/react-query/src"}

func corpus() (paths []string) {
	for entry := range workspace.Disk().Find(context.Background(), corpusFolders) {
		check(entry.Err)
		paths = append(paths, entry.Path)
	}
	return paths
}

// smallFile has 20 KB.
const smallFile = "node_modules/rxjs/src/internal/Observable.ts"

var parseSuites = []suite{
	{"parse: a new process, one 20 KB file, to JSON", func() {
		cached := tsast("tsast, a file that it has not seen", codeCacheOnly(), "parse", "--format", "json", smallFile)
		seen := tsast("tsast, the same file again", keptCache(), "parse", "--format", "json", smallFile)
		empty := tsast("tsast, empty cache", emptyCache, "parse", "--format", "json", smallFile)
		node := coldNode("Node with typescript", "typescript-json", smallFile)
		race(1, 15, cached, seen, empty, node)
		atLeast("times faster than Node", speedup(cached, node), 7)
		atLeast("the same, empty cache", speedup(empty, node), 5)
		atMost("MB", max(cached.peak, empty.peak), 50)
	}},
	{"parse: the corpus to a tree, warm", func() {
		paths := corpus()
		ours, oursBare := warmGo("tsast, one isolate", "parse", paths...), warmGo("tsast, one isolate, no JSDoc", "parse-no-jsdoc", paths...)
		parallel := warmGo("tsast, two isolates", "parse-parallel", paths...)
		node, nodeBare := warmNode("createSourceFile in Node", "typescript", paths...), warmNode("the same, no JSDoc", "typescript-no-jsdoc", paths...)
		oxc, native := warmNode("oxc-parser", "oxc", paths...), warmNode("TypeScript 7's API", "typescript7", paths...)
		sitter := warm("tree-sitter from Go", append([]string{"bin/tools/treesitter"}, paths...)...)
		race(3, 5, ours, node, oursBare, nodeBare, parallel, oxc, native, sitter)
		atLeast("share of Node's speed", speedup(ours, node), 0.7)
		atLeast("the same, no JSDoc", speedup(oursBare, nodeBare), 0.7)
		atLeast("times faster than oxc-parser, which parses no JSDoc", speedup(oursBare, oxc), 1.8)
		figure("the same, with our JSDoc", speedup(ours, oxc))
		atLeast("times faster than TypeScript 7's API", speedup(ours, native), 1.8)
		figure("times faster than tree-sitter", speedup(ours, sitter))
		atLeast("two isolates, times faster than one", speedup(parallel, ours), 1.4)
	}},
	{"parse: a new process, the corpus, empty cache", func() {
		ours := tsast("tsast parse --format none", emptyCache, slices.Concat([]string{"parse", "--format", "none"}, corpusFolders)...)
		node := coldNode("Node, only parsing", "typescript", corpus()...)
		nodeBare := coldNode("the same, no JSDoc", "typescript-no-jsdoc", corpus()...)
		race(1, 5, ours, node, nodeBare)
		atLeast("times faster than Node", speedup(ours, node), 1)
		figure("the same, if Node skips JSDoc as --format none does", speedup(ours, nodeBare))
		atMost("MB", ours.peak, 300)
	}},
}

func init() {
	goJobs["parse"] = func(paths []string) func() { return parseJob(paths, 1, 1) }
	goJobs["parse-no-jsdoc"] = func(paths []string) func() { return parseJob(paths, 1, 1, parser.WithoutJSDoc()) }
	goJobs["parse-parallel"] = func(paths []string) func() { return parseJob(paths, 2, 4) }
}

// parseJob parses sources from memory into Go structs.
func parseJob(paths []string, isolates, callers int, options ...parser.Option) func() {
	sources := make([][]byte, len(paths))
	for i, path := range paths {
		sources[i] = must(os.ReadFile(path))
	}
	p := must(parser.New(append(options, parser.WithJobs(isolates))...))
	return func() {
		var next atomic.Int64
		var running sync.WaitGroup
		for range callers {
			running.Go(func() {
				for i := next.Add(1) - 1; int(i) < len(paths); i = next.Add(1) - 1 {
					must(p.Parse(context.Background(), paths[i], sources[i]))
				}
			})
		}
		running.Wait()
	}
}
