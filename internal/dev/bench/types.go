package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strconv"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

const (
	rxjsProject   = "testdata/projects/rxjs.json"
	zodProject    = "testdata/projects/zod.json"
	pairsPerBatch = 1000
)

var typeSuites = []suite{
	{"types: check rxjs", func() { raceCheck(rxjsProject) }},
	{"types: check zod", func() { raceCheck(zodProject) }},
	{"types: Match, warm", func() {
		ours := warmGo(fmt.Sprint("tsast, a batch of ", pairsPerBatch), "match-batch")
		node := warmNode("a new Program in Node, one pair", "match-with-new-program")
		race(2, 5, ours, node)
		atLeast("times faster a pair", speedup(ours, node)*pairsPerBatch, 200)
	}},
	{"types: the type of every identifier in rxjs", func() {
		ours := onceGo("tsast from Go, with loading", "identifier-types", rxjsProject)
		node := coldNode("the same in Node", "identifier-types", rxjsProject)
		race(0, 3, ours, node)
		atMost("times Node's time", speedup(node, ours), 1.5)
	}},
	{"types: 100,000 calls of Match", func() {
		few, many := onceGo("20,000 calls", "match-calls", "20000"), onceGo("100,000 calls", "match-calls", "100000")
		race(0, 1, few, many)
		atMost("times the memory", many.peak/few.peak, 1.1)
	}},
}

func raceCheck(project string) {
	first, again := tsast("tsast, no cached result", codeCacheOnly(), "check", "-p", project), tsast("tsast, nothing changed", keptCache(), "check", "-p", project)
	six := process("tsc 6", keptCache(), "node", "node_modules/typescript/bin/tsc", "-p", project)
	seven := process("tsc 7", keptCache(), must(filepath.Glob("node_modules/@typescript/typescript-*/lib/tsc"))[0], "-p", project)
	race(1, 3, first, again, six, seven)
	atMost("share of the time of tsc 6", speedup(six, first), 0.8)
	atMost("share of its memory", first.peak/six.peak, 1)
	figure("times the time of tsc 7", speedup(seven, first))
	atLeast("nothing changed, times faster than tsc 7", speedup(again, seven), 3)
}

// pair returns one that differs from all others. Every second one is assignable.
func pair(i int) types.Pair {
	return types.Pair{Source: fmt.Sprintf("{ a%d: number; b: Date[] }", i), Target: fmt.Sprintf("{ a%d: number; b: readonly Date[] }", i+i%2)}
}

func expect(i int, verdict types.Verdict) {
	if verdict.Err != nil || verdict.Assignable != (i%2 == 0) {
		log.Fatalf("%v gives %+v", pair(i), verdict)
	}
}

func init() {
	ctx := context.Background()
	goJobs["match-batch"] = func([]string) func() {
		first := 0
		return func() {
			pairs := make([]types.Pair, pairsPerBatch)
			for i := range pairs {
				pairs[i] = pair(first + i)
			}
			for i, verdict := range must(types.MatchAll(ctx, pairs)) {
				expect(first+i, verdict)
			}
			first += pairsPerBatch
		}
	}
	goJobs["match-calls"] = func(args []string) func() {
		return func() {
			for i := range must(strconv.Atoi(args[0])) {
				expect(i, must(types.Match(ctx, pair(i).Source, pair(i).Target)))
			}
		}
	}
	goJobs["identifier-types"] = func(args []string) func() {
		return func() {
			program := must(types.Load(ctx, types.WithProject(args[0]), parser.WithCacheDir(os.Getenv("TSAST_CACHE_DIR"))))
			for _, name := range program.FileNames() {
				var identifiers []ast.Node
				for identifier := range ast.All[*ast.Identifier](must(program.File(ctx, name))) {
					identifiers = append(identifiers, identifier)
				}
				must(program.TypesOf(ctx, identifiers))
			}
		}
	}
}
