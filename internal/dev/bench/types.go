package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strconv"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

const pairsPerBatch = 1000

var typeSuites = []suite{
	{"types: check rxjs", func() { raceCheck(rxjsProject) }},
	{"types: check zod", func() { raceCheck(zodProject) }},
	{"types: Match, warm", raceMatchBatch},
	{"types: the type of every identifier in rxjs", raceIdentifierTypes},
	{"types: 100,000 calls of Match", raceMatchCalls},
}

func raceCheck(project string) {
	empty := tsast("tsast, empty cache", emptyCache, "check", "-p", project)
	first := tsast("tsast, no cached result", codeCacheOnly(), "check", "-p", project)
	again := tsast("tsast, nothing changed", keptCache(), "check", "-p", project)
	six := tsc6(keptCache(), "-p", project)
	seven := tsc7("-p", project)

	race(rounds{warmUps: 1, measured: 3}, empty, first, again, six, seven)
	atLeast("empty cache, times faster than tsc 6", speedup(empty, six), 1.25)
	atMost("no cached result, share of the time of tsc 6", timeRatio(first, six), 0.8)
	atMost("share of its memory", first.peak/six.peak, 1)
	figure("times the time of tsc 7", timeRatio(first, seven))
	atLeast("nothing changed, times faster than tsc 7", speedup(again, seven), 3)
}

func raceMatchBatch() {
	ours := warmGo(fmt.Sprint("tsast, a batch of ", pairsPerBatch), "match-batch")
	node := warmNode("a new Program in Node, one pair", "match-with-new-program")

	race(rounds{warmUps: 2, measured: 5}, ours, node)
	atLeast("times faster a pair", speedup(ours, node)*pairsPerBatch, 200)
}

func raceIdentifierTypes() {
	ours := coldGo("tsast from Go, with loading", "identifier-types", rxjsProject)
	node := coldNode("the same in Node", "identifier-types", rxjsProject)

	race(rounds{measured: 3}, ours, node)
	atMost("times Node's time", timeRatio(ours, node), 1.5)
}

func raceMatchCalls() {
	few := coldGo("20,000 calls", "match-calls", "20000")
	many := coldGo("100,000 calls", "match-calls", "100000")

	race(rounds{measured: 1}, few, many)
	atMost("times the memory", many.peak/few.peak, 1.1)
}

// nthPair returns a pair that differs from all others. Those with an even number are assignable.
func nthPair(number int) types.Pair {
	return types.Pair{
		Source: fmt.Sprintf("{ a%d: number; b: Date[] }", number),
		Target: fmt.Sprintf("{ a%d: number; b: readonly Date[] }", number+number%2),
	}
}

// checkVerdict ends the program if the verdict on nthPair(number) is wrong.
func checkVerdict(number int, verdict types.Verdict) {
	assignable := number%2 == 0
	if verdict.Err != nil || verdict.Assignable != assignable {
		log.Fatalf("%v gives %+v", nthPair(number), verdict)
	}
}

// matchBatchJob asks about a batch of new pairs in each round.
func matchBatchJob([]string) func() {
	first := 0
	return func() {
		pairs := make([]types.Pair, pairsPerBatch)
		for i := range pairs {
			pairs[i] = nthPair(first + i)
		}

		verdicts := must(types.MatchAll(context.Background(), pairs))
		for i, verdict := range verdicts {
			checkVerdict(first+i, verdict)
		}
		first += pairsPerBatch
	}
}

// matchCallsJob asks about as many pairs as its argument says, each in a call of its own.
func matchCallsJob(args []string) func() {
	calls := must(strconv.Atoi(args[0]))
	return func() {
		for i := range calls {
			pair := nthPair(i)
			verdict := must(types.Match(context.Background(), pair.Source, pair.Target))
			checkVerdict(i, verdict)
		}
	}
}

// identifierTypesJob loads the project that its argument names, and asks for the type of each identifier.
func identifierTypesJob(args []string) func() {
	ctx := context.Background()
	return func() {
		cache := parser.WithCacheDir(os.Getenv("TSAST_CACHE_DIR"))
		program := must(types.Load(ctx, types.WithProject(args[0]), cache))

		for _, name := range program.FileNames() {
			file := must(program.File(ctx, name))
			var identifiers []ast.Node
			for identifier := range ast.All[*ast.Identifier](file) {
				identifiers = append(identifiers, identifier)
			}
			must(program.TypesOf(ctx, identifiers))
		}
	}
}
