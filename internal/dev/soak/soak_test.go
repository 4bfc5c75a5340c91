// Package soak has the test behind make soak: a long, mixed load of parses, checks, emits, rewrites and lints.
package soak

import (
	"flag"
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
	"github.com/tsast/tsast/pkg/parser"
)

var requests = flag.Int("requests", 1500, "how many requests to send; from 20,000, memory is judged too")

const (
	isolates = 2
	clients  = 32

	// With fewer requests, a leak would be lost in the noise.
	requestsToJudgeMemory = 20_000
)

func TestSoak(t *testing.T) {
	p, err := parser.New(parser.WithJobs(isolates))
	fixture.Check(t, err)
	defer p.Close()

	total := *requests
	if total < requestsToJudgeMemory {
		sendAll(t, p, 0, total, mixed)
		return
	}

	// The shared pools hold one or two isolates each, with more or less garbage, so single readings with them
	// do not compare, and their averages are judged. A reading without them shows a much smaller leak.
	var withShared, withoutShared []float64
	for tenth := range 10 {
		sendAll(t, p, tenth*total/10, (tenth+1)*total/10, mixed)
		refillPools(t, p)
		withShared = append(withShared, residentMB(t))

		engine.RetireShared()
		time.Sleep(2 * time.Second)
		withoutShared = append(withoutShared, residentMB(t))

		t.Logf("tenth %d: %.0f MB resident, %.0f MB without the shared pools, %+v",
			tenth+1, withShared[tenth], withoutShared[tenth], p.Stats())
	}

	expectFlat(t, "memory without the shared pools", withoutShared[0], withoutShared[9])
	expectFlat(t, "the average of all memory", average(withShared[:5]), average(withShared[5:]))
}

// sendAll has the clients send the requests with the numbers in [from, to), until one fails.
func sendAll(t *testing.T, p *parser.Parser, from, to int, requestFor func(number int) request) {
	var taken atomic.Int64
	client := func() {
		for !t.Failed() {
			number := from + int(taken.Add(1)) - 1
			if number >= to {
				return
			}
			if fault := requestFor(number).send(t.Context(), p, number); fault != "" {
				t.Errorf("request %d: %s", number, fault)
			}
		}
	}

	var running sync.WaitGroup
	for range clients {
		running.Go(client)
	}
	running.Wait()
}

// refillPools fills the pools with ordinary requests, and warms them. The load ends isolates, each of which
// is a quarter of the memory, so readings would not compare without that.
func refillPools(t *testing.T, p *parser.Parser) {
	ordinaryParse := func(number int) request { return withCalls(number, 100) }
	for !t.Failed() {
		// The last round starts with a full pool, and so warms each isolate.
		wasFull := p.Stats().Idle == isolates
		sendAll(t, p, 0, 3000, ordinaryParse)
		if wasFull {
			break
		}
	}

	ordinaryWork := func(number int) request { return request{work: works[number%len(works)]} }
	sendAll(t, p, 0, 400, ordinaryWork)
}

// residentMB returns the process's memory, without what Go's collector could give back.
func residentMB(t *testing.T) float64 {
	debug.FreeOSMemory()

	ps := exec.CommandContext(t.Context(), "ps", "-o", "rss=", "-p", strconv.Itoa(os.Getpid()))
	output, err := ps.Output()
	fixture.Check(t, err)
	kibibytes, err := strconv.ParseFloat(strings.TrimSpace(string(output)), 64)
	fixture.Check(t, err)
	return kibibytes * 1024 / 1e6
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
