// Package soak has the test behind make soak: a long, mixed load of parses, checks, emits, rewrites and lints.
package soak

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"runtime/debug"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

var requests = flag.Int("requests", 1500, "how many requests to send; from 20,000, memory is judged too")

// A request has a number, so that an answer to another one would show.
type request struct {
	source   string
	options  []parser.Option
	deadline time.Duration
	nodes    int   // of the right tree
	errors   int   // in the right tree
	failure  error // expected in place of a tree

	work    work // if not nil, it is done in place of a parse
	hostile bool
}

func calls(number, count int) request {
	return request{source: fmt.Sprint("r", number, ";") + strings.Repeat("größe('🍵', 1);\n", count), nodes: 4 + 5*count}
}

func mixed(number int) request {
	random := rand.New(rand.NewPCG(uint64(number), 4))
	switch roll := random.IntN(2000); {
	case number%1000 == 100:
		return calls(number, 150_000) // more than an isolate's first heap holds
	case number%1000 == 300:
		return request{source: strings.Repeat("a;", 1<<20), options: []parser.Option{parser.WithMaxMemory(16 << 20)}, failure: parser.ErrMemory}
	case number%1000 == 500:
		return request{source: fixture.Nested(100_000), failure: parser.ErrTooDeep}
	case number%1000 == 700:
		return request{source: fixture.Exponential, options: []parser.Option{parser.WithTimeout(50 * time.Millisecond)}, failure: parser.ErrTimeout}
	case number%1000 == 900:
		return request{source: fixture.Exponential, deadline: 200 * time.Millisecond, failure: context.DeadlineExceeded}
	case number%25 == 1:
		// An odd number of rounds lies between two hostile ones, so each work gets its turn.
		round := number / 25
		return request{work: works[round%len(works)], hostile: round%101 == 50}
	case roll < 20:
		return request{source: strings.Repeat(" ", 5000), options: []parser.Option{parser.WithMaxFileSize(4096)}, failure: parser.ErrTooLarge}
	case roll < 40:
		return request{source: fmt.Sprint("r", number, ";") + fixture.Nested(2000), nodes: 2005}
	case roll < 240:
		r := calls(number, random.IntN(100))
		r.deadline = time.Duration(1+random.IntN(20_000)) * time.Microsecond
		return r
	case roll < 500:
		r := calls(number, random.IntN(100))
		r.source, r.errors = r.source+")", 1
		return r
	}
	return calls(number, random.IntN(100))
}

// send returns what is wrong with the answer, or "".
func send(ctx context.Context, p *parser.Parser, number int, r request) string {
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
		if errors.Is(err, r.failure) || r.deadline > 0 && errors.Is(err, context.DeadlineExceeded) {
			return ""
		}
		return fmt.Sprintf("got %v, want %v", err, r.failure)
	}
	nodes := 0
	ast.Inspect(file, func(ast.Node) bool { nodes++; return true })
	first := file.Statements[0].(*ast.ExpressionStatement).Expression
	if nodes != r.nodes || len(file.Diagnostics) != r.errors || ast.NameOf(first) != fmt.Sprint("r", number) {
		return fmt.Sprintf("got %d nodes and %d errors for %s", nodes, len(file.Diagnostics), ast.NameOf(first))
	}
	return ""
}

// resident returns the process's memory in MB, without what Go's collector could give back.
func resident(t *testing.T) float64 {
	debug.FreeOSMemory()
	output, err := exec.CommandContext(t.Context(), "ps", "-o", "rss=", "-p", strconv.Itoa(os.Getpid())).Output()
	fixture.Check(t, err)
	kibibytes, err := strconv.ParseFloat(strings.TrimSpace(string(output)), 64)
	fixture.Check(t, err)
	return kibibytes * 1024 / 1e6
}

func TestSoak(t *testing.T) {
	p, err := parser.New(parser.WithJobs(2))
	fixture.Check(t, err)
	defer p.Close()
	run := func(from, to int, request func(int) request) {
		var next atomic.Int64
		var clients sync.WaitGroup
		for range 32 {
			clients.Go(func() {
				for n := from + int(next.Add(1)) - 1; n < to && !t.Failed(); n = from + int(next.Add(1)) - 1 {
					if fault := send(t.Context(), p, n, request(n)); fault != "" {
						t.Errorf("request %d: %s", n, fault)
					}
				}
			})
		}
		clients.Wait()
	}
	if *requests < 20_000 {
		run(0, *requests, mixed)
		return
	}
	// The shared pools hold one or two isolates each, with more or less garbage, so single readings with them
	// do not compare, and their averages are judged. A reading without them shows a much smaller leak.
	var withShared, withoutShared []float64
	for tenth := range 10 {
		run(tenth**requests/10, (tenth+1)**requests/10, mixed)
		// The load ends isolates, each of which is a quarter of the memory. So that readings compare,
		// ordinary requests first fill the pool and warm it.
		for full := false; !full && !t.Failed(); {
			full = p.Stats().Idle == 2
			run(0, 3000, func(number int) request { return calls(number, 100) })
		}
		run(0, 400, func(number int) request { return request{work: works[number%len(works)]} })
		withShared = append(withShared, resident(t))

		engine.RetireShared()
		time.Sleep(2 * time.Second)
		withoutShared = append(withoutShared, resident(t))
		t.Logf("tenth %d: %.0f MB resident, %.0f MB without the shared pools, %+v", tenth+1, withShared[tenth], withoutShared[tenth], p.Stats())
	}

	expectFlat(t, "memory without the shared pools", withoutShared[0], withoutShared[9])
	expectFlat(t, "the average of all memory", average(withShared[:5]), average(withShared[5:]))
}

func expectFlat(t *testing.T, what string, early, late float64) {
	t.Helper()
	t.Logf("%s went from %.0f to %.0f MB", what, early, late)
	if late > early*1.1 {
		t.Errorf("%s grew by more than a tenth", what)
	}
}

func average(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}
