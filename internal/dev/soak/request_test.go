package soak

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// A request is something to parse, with the right answer. It is made from a number, and its source starts
// with a name for that number, so that an answer to another request would show.
type request struct {
	source   string
	options  []parser.Option
	deadline time.Duration
	nodes    int   // of the right tree
	errors   int   // in the right tree
	failure  error // expected in place of a tree

	work    work // if not nil, it is done in place of a parse
	hostile bool // the work has to hit a limit
}

func nameFor(number int) string {
	return fmt.Sprint("r", number)
}

// withCalls returns a request for a source with count calls.
func withCalls(number, count int) request {
	const (
		nodesWithoutCalls = 4 // the file, its end, and the statement with the name
		nodesPerCall      = 5
	)
	return request{
		source: nameFor(number) + ";" + strings.Repeat("größe('🍵', 1);\n", count),
		nodes:  nodesWithoutCalls + nodesPerCall*count,
	}
}

// mixed returns the request with a number in the mixed load. It is the same in every run.
func mixed(number int) request {
	if r, ok := heavy(number); ok {
		return r
	}
	if number%25 == 1 {
		// An odd number of rounds lies between two hostile ones, so each work gets its turn.
		round := number / 25
		return request{work: works[round%len(works)], hostile: round%101 == 50}
	}
	return light(number)
}

// heavy returns the five requests in each thousand that strain an isolate, or end it.
func heavy(number int) (request, bool) {
	switch number % 1000 {
	case 100:
		return withCalls(number, 150_000), true // more than an isolate's first heap holds
	case 300:
		return request{
			source:  strings.Repeat("a;", 1<<20),
			options: []parser.Option{parser.WithMaxMemory(16 << 20)},
			failure: parser.ErrMemory,
		}, true
	case 500:
		// Once V8 has optimised the parser, its stack holds a tenth of this.
		return request{source: fixture.Nested(1_000_000), failure: parser.ErrTooDeep}, true
	case 700:
		return request{
			source:  fixture.Exponential,
			options: []parser.Option{parser.WithTimeout(50 * time.Millisecond)},
			failure: parser.ErrTimeout,
		}, true
	case 900:
		return request{
			source:   fixture.Exponential,
			deadline: 200 * time.Millisecond,
			failure:  context.DeadlineExceeded,
		}, true
	}
	return request{}, false
}

// light returns a quick request of a random sort.
func light(number int) request {
	random := rand.New(rand.NewPCG(uint64(number), 4))
	roll := random.IntN(2000)

	switch {
	case roll < 20: // 1% are too large
		return request{
			source:  strings.Repeat(" ", 5000),
			options: []parser.Option{parser.WithMaxFileSize(4096)},
			failure: parser.ErrTooLarge,
		}
	case roll < 40: // 1% are deep
		return request{source: nameFor(number) + ";" + fixture.Nested(2000), nodes: 2005}
	}

	r := withCalls(number, random.IntN(100))
	switch {
	case roll < 240: // 10% have a deadline that may pass at any step
		r.deadline = time.Duration(1+random.IntN(20_000)) * time.Microsecond
	case roll < 500: // 13% have a syntax error
		r.source += ")"
		r.errors = 1
	}
	return r
}

// send returns what is wrong with the answer to a request, or "".
func (r request) send(ctx context.Context, p *parser.Parser, number int) string {
	if r.work != nil {
		return sendWork(ctx, r.work, number, r.hostile)
	}
	if r.deadline > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, r.deadline)
		defer cancel()
	}

	file, err := p.Parse(ctx, "a.ts", []byte(r.source), r.options...)
	if file == nil {
		return r.judgeFailure(err)
	}
	return r.judgeTree(file, number)
}

func (r request) judgeFailure(err error) string {
	missedDeadline := r.deadline > 0 && errors.Is(err, context.DeadlineExceeded)
	if errors.Is(err, r.failure) || missedDeadline {
		return ""
	}
	return fmt.Sprintf("got %v, want %v", err, r.failure)
}

func (r request) judgeTree(file *ast.SourceFile, number int) string {
	nodes := 0
	ast.Inspect(file, func(ast.Node) bool {
		nodes++
		return true
	})
	name := ast.NameOf(file.Statements[0].(*ast.ExpressionStatement).Expression)

	if nodes != r.nodes || len(file.Diagnostics) != r.errors || name != nameFor(number) {
		return fmt.Sprintf("got %d nodes and %d errors for %s", nodes, len(file.Diagnostics), name)
	}
	return ""
}
