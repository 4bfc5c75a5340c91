package main

// Composed queries. Through the command, most of the time is the parse, which would hide a slow search. So they are
// also timed alone, on trees that are parsed already.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

var composedSuites = []suite{
	{"composed: a query and its parts, in the corpus", raceComposed},
	{"composed: ten times the depth or the size", raceComposedGrowth},
}

// A composition is a selector, and the queries of which it is made.
type composition struct {
	name  string
	whole string
	parts []string
}

var compositions = []composition{
	{
		name:  "JSON.parse outside a try",
		whole: `:code("JSON.parse($_)"):not(TryStatement > .tryBlock *)`,
		parts: []string{`:code("JSON.parse($_)")`, "TryStatement > .tryBlock *"},
	},
	{
		name:  "a push to the loop's list",
		whole: `:code("for (const $_ of $LIST) $_") :code("$LIST.push($$$)")`,
		parts: []string{`:code("for (const $_ of $LIST) $_")`, `:code("$LIST.push($$$)")`},
	},
	{
		name:  "a constant that is never called",
		whole: `:code("const $F = $_;"):not(:has(~ * :code("$F($$$)")))`,
		parts: []string{`:code("const $F = $_;")`, `:code("$F($$$)")`},
	},
}

func raceComposed() {
	for _, c := range compositions {
		fmt.Printf("%s, with an empty cache and then with the trees from the cache:\n\n", c.name)
		raceComposition(c, emptyCache)
		raceComposition(c, keptCache())
	}

	skipping := countInCorpus("with its words", emptyCache, compositions[0].whole)
	parsing := countInCorpus("the same query without words", emptyCache,
		`CallExpression[expression=/^JSON\.parse$/]:not(TryStatement > .tryBlock *)`)
	race(rounds{measured: 3}, skipping, parsing)
	figure("times faster by skipping files", speedup(skipping, parsing))
}

func raceComposition(c composition, cache cacheFolder) {
	whole := countInCorpus("the whole", cache, c.whole)
	var parts []*contender
	for _, part := range c.parts {
		parts = append(parts, countInCorpus("`"+part+"`", cache, part))
	}

	race(rounds{warmUps: 1, measured: 3}, append(parts, whole)...)
	slowest := max(parts[0].median(), parts[1].median())
	atMost("times its slowest part", whole.median()/slowest, 1.5)
	fmt.Println()
}

func countInCorpus(name string, cache cacheFolder, selector string) *contender {
	return tsast(name, cache, slices.Concat([]string{"query", "--count", selector}, corpusFolders)...)
}

// A growthCase is a selector, and code with so many steps, each of which has a name of its own. That is the hardest for
// a name in two patterns.
type growthCase struct {
	name     string
	selector string
	source   func(steps int) string
	steps    int
}

var growthCases = []growthCase{
	{
		name:     "nested loops",
		selector: `:code("for (const $_ of $LIST) $_") :code("$LIST.push($$$)")`,
		source:   nested("for (const x of list%[1]d) { other%[1]d.push(x); list0.push(x);", "}"),
		steps:    500,
	},
	{
		name:     "nested functions",
		selector: `:code("function $F() { $$$ }"):has(:code("$F()"))`,
		source:   nested("function f%[1]d() { g%[1]d();", "}"),
		steps:    500,
	},
	{
		name:     "nested blocks",
		selector: `:code("JSON.parse($_)"):not(TryStatement > .tryBlock *)`,
		source:   nested("if (a) { JSON.parse(text%d);", "}"),
		steps:    500,
	},
	{
		name:     "a list, looking back",
		selector: `:code("const $A = $_;") ~ :code("use($A);")`,
		source:   nested("const a%[1]d = 1; use(b%[1]d); use(a0);", ""),
		steps:    3000,
	},
	{
		name:     "a list, looking ahead",
		selector: `:code("const $A = open();"):not(:has(~ * :code("close($A)")))`,
		source:   nested("const a%[1]d = open(); if (x) close(b%[1]d);", ""),
		steps:    3000,
	},
	{
		name:     "imports and their uses",
		selector: `SourceFile:has(> :code("import $M from '$_'")) :code("$M.run()")`,
		source:   nested("import m%[1]d from 'm'; m%[1]d.run(); other%[1]d.run();", ""),
		steps:    3000,
	},
}

// nested returns the source that has an opening for each step, with the step's number in it, and then as many closings.
func nested(opening, closing string) func(int) string {
	return func(steps int) string {
		var source strings.Builder
		for i := range steps {
			fmt.Fprintf(&source, opening+"\n", i)
		}
		return source.String() + strings.Repeat(closing, steps)
	}
}

func raceComposedGrowth() {
	for _, c := range growthCases {
		small := writeRepeated("small", c.source(c.steps), 1)
		large := writeRepeated("large", c.source(10*c.steps), 1)
		fmt.Printf("%s:\n\n", c.name)

		few := tsast("the command", emptyCache, "query", "--count", c.selector, small)
		many := tsast("ten times", emptyCache, "query", "--count", c.selector, large)
		tenSmall := append([]string{c.selector}, slices.Repeat([]string{small}, 10)...)
		fewAlone := warmGo("the search alone, in ten copies", "search", tenSmall...)
		manyAlone := warmGo("the search alone, ten times", "search", c.selector, large)

		race(rounds{warmUps: 1, measured: 7}, few, many, fewAlone, manyAlone)
		atMost("times the time", timeRatio(many, few), 12)
		atMost("times the time of the search alone", 10*timeRatio(manyAlone, fewAlone), 12)
		fmt.Println()
	}
}

// searchJob takes a selector and some paths, which it parses beforehand.
func searchJob(args []string) func() {
	q := query.MustSelector(args[0])
	var files []*ast.SourceFile
	for _, path := range args[1:] {
		files = append(files, must(parser.ParseFile(context.Background(), path)))
	}
	return func() {
		for _, file := range files {
			_ = slices.Collect(q.All(file))
		}
	}
}
