package engine

// A pool counts its isolates in slots. A slot is taken before its isolate starts, and is free again only when
// that isolate's memory is. An isolate that has started is a member, and a member that nobody has leased is idle.
//
// A caller who finds no idle isolate becomes a waiter. Whatever comes free is passed to the first waiter: an
// isolate, or an empty slot, for which the waiter starts an isolate itself. The waiters are in queue.go, the
// decision to add a slot is in growth.go, and the end of an isolate is in retire.go.

import (
	"cmp"
	"container/list"
	"context"
	"runtime"
	"sync"
	"time"
)

// DefaultIdleTimeout is how long an unused isolate is kept.
const DefaultIdleTimeout = time.Minute

// A Pool runs calls on a bounded number of isolates, in the order of their arrival.
type Pool struct {
	image       *Image
	size        int
	idleTimeout time.Duration
	closing     chan struct{}  // closed by Close
	threads     sync.WaitGroup // counts the slots, so that Close can wait for them

	mu           sync.Mutex
	closed       bool
	slots        int // isolates, with those about to start
	members      map[*Isolate]bool
	idle         []idler       // the most recently used last
	waiters      list.List     // of chan *Isolate; a nil on it is a slot for a new isolate
	calls        int           // in progress
	backlog      time.Duration // the time of calls during which others waited, less that of the other calls
	lastActivity time.Time     // when a call last started or ended
	reaper       *time.Timer   // retires the isolates that are idle for too long; nil if it is not running
	counts       Stats         // only Started, Replaced and Retired are kept here
}

// An idler is an isolate that nobody has leased.
type idler struct {
	isolate *Isolate
	since   time.Time
}

// Stats is a snapshot of a pool.
type Stats struct {
	Busy, Idle, Waiting        int
	Started, Replaced, Retired int64
	HeapBytes                  int64
}

// NewPool returns an empty pool. A zero size means one isolate a core.
func NewPool(image *Image, size int, idleTimeout time.Duration) *Pool {
	if size == 0 {
		size = runtime.GOMAXPROCS(0)
	}
	return &Pool{
		image:       image,
		size:        size,
		idleTimeout: cmp.Or(idleTimeout, DefaultIdleTimeout),
		closing:     make(chan struct{}),
		members:     map[*Isolate]bool{},
	}
}

// start fills an empty slot with a new isolate. If that fails, it passes the slot on.
func (p *Pool) start(ctx context.Context) (*Isolate, error) {
	isolate, err := newIsolate(ctx, p.image)

	p.mu.Lock()
	defer p.mu.Unlock()
	if err != nil {
		p.passSlot()
		return nil, err
	}
	p.members[isolate] = true
	p.counts.Started++
	return isolate, nil
}

// release takes an isolate back at the end of its lease.
func (p *Pool) release(isolate *Isolate) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch {
	case isolate.closed:
		p.counts.Replaced++
		p.remove(isolate)
	case isolate.bloated() || len(p.members) > p.size:
		p.retire(isolate)
	default:
		p.pass(isolate)
		p.grow()
	}
}

// Stats returns the pool's figures.
func (p *Pool) Stats() Stats {
	p.mu.Lock()
	defer p.mu.Unlock()
	stats := p.counts
	stats.Busy = len(p.members) - len(p.idle)
	stats.Idle = len(p.idle)
	stats.Waiting = p.waiters.Len()
	for isolate := range p.members {
		stats.HeapBytes += isolate.heapBytes.Load()
	}
	return stats
}

// Closed reports whether Close was called.
func (p *Pool) Closed() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.closed
}

// Close stops the calls that run or wait, and returns when every isolate is freed.
func (p *Pool) Close() {
	p.mu.Lock()
	if !p.closed {
		p.closed = true
		close(p.closing)
		for _, idler := range p.idle {
			p.remove(idler.isolate)
		}
		p.idle = nil
	}
	p.mu.Unlock()

	p.threads.Wait()
}
