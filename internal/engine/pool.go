package engine

import (
	"container/list"
	"context"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/tsast/tsast/internal/fault"
)

// A new isolate runs at half speed for its first second, while V8 compiles on another core. So the
// pool grows only once callers have waited for long enough to repay that.
const (
	patience          = 1500 * time.Millisecond // of calls during which others waited
	patienceWithCores = 50 * time.Millisecond   // the same, while cores are free for compiling
	stall             = 250 * time.Millisecond  // without any call ending, as behind one huge file
)

// Callers who hold all the leases may be waiting for one more, as in a lint inside the loop over a lint. So
// when no call has run for a stall, the pool grows beyond its size. If memory is short, it first waits this long.
const deadlock = 10 * time.Second

// DefaultIdleTimeout is how long an unused isolate is kept.
const DefaultIdleTimeout = time.Minute

// A Pool runs calls on a bounded number of isolates, in the order of their arrival.
type Pool struct {
	image       *Image
	size        int
	idleTimeout time.Duration
	closing     chan struct{}
	threads     sync.WaitGroup

	mu       sync.Mutex
	closed   bool
	slots    int // isolates, with those about to start
	members  map[*Isolate]bool
	idle     []idler   // the most recently used last
	waiters  list.List // of chan *Isolate; a nil on it is a slot for a new isolate
	calls    int       // in progress
	backlog  time.Duration
	progress time.Time // when a call last started or ended
	reaper   *time.Timer
	counts   Stats
}

type idler struct {
	*Isolate
	since time.Time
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
	if idleTimeout == 0 {
		idleTimeout = DefaultIdleTimeout
	}
	return &Pool{image: image, size: size, idleTimeout: idleTimeout, closing: make(chan struct{}), members: map[*Isolate]bool{}}
}

type sharedKey struct {
	image *Image
	size  int
}

var sharedPools sync.Map

// Shared returns the pool of that size for callers who have none of their own. It is never closed.
func Shared(image *Image, size int) *Pool {
	pool, ok := sharedPools.Load(sharedKey{image, size})
	if !ok {
		pool, _ = sharedPools.LoadOrStore(sharedKey{image, size}, NewPool(image, size, 0))
	}
	return pool.(*Pool)
}

// RetireShared ends the idle isolates of the shared pools. Their memory comes back shortly after.
func RetireShared() {
	for _, pool := range sharedPools.Range {
		pool.(*Pool).retireIdle()
	}
}

// acquire returns an isolate, or nil with a slot for a new one.
func (p *Pool) acquire(ctx context.Context) (*Isolate, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	p.mu.Lock()
	switch last := len(p.idle) - 1; {
	case p.closed:
		p.mu.Unlock()
		return nil, fault.ErrClosed
	case last >= 0:
		isolate := p.idle[last].Isolate
		p.idle, p.progress = p.idle[:last], time.Now()
		p.mu.Unlock()
		return isolate, nil
	}
	grant := make(chan *Isolate, 1)
	place := p.waiters.PushBack(grant)
	p.grow()
	p.mu.Unlock()
	return p.wait(ctx, grant, place)
}

func (p *Pool) wait(ctx context.Context, grant chan *Isolate, place *list.Element) (*Isolate, error) {
	ticker := time.NewTicker(stall)
	defer ticker.Stop()
	var err error
	for err == nil {
		select {
		case isolate := <-grant:
			return isolate, nil
		case <-ctx.Done():
			err = ctx.Err()
		case <-p.closing:
			err = fault.ErrClosed
		case <-ticker.C:
			p.mu.Lock()
			p.grow()
			p.mu.Unlock()
		}
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	select {
	case isolate := <-grant:
		p.pass(isolate)
	default:
		p.waiters.Remove(place)
	}
	return nil, err
}

// grow gives the first waiter a slot, if that is allowed and worth it.
func (p *Pool) grow() {
	if p.waiters.Len() == 0 || p.closed || !p.wantsSlot() {
		return
	}
	p.slots++
	p.threads.Add(1)
	p.backlog = 0
	p.pass(nil)
}

func (p *Pool) wantsSlot() bool {
	if p.slots == 0 {
		return true
	}
	quiet := time.Since(p.progress)
	allUnused := p.calls == 0 && len(p.members) == p.slots
	if allUnused && quiet >= stall {
		return quiet >= deadlock || memory().hasRoom(p.image.Heap)
	}

	needed := patience
	if 2*(p.slots+1) <= runtime.GOMAXPROCS(0) {
		needed = patienceWithCores
	}
	worthIt := p.backlog >= needed || quiet >= stall
	return p.slots < p.size && worthIt && memory().hasRoom(p.image.Heap)
}

// pass hands an isolate, or an empty slot, to the first waiter.
func (p *Pool) pass(isolate *Isolate) {
	p.progress = time.Now()
	switch {
	case p.waiters.Len() > 0 && !p.closed:
		p.waiters.Remove(p.waiters.Front()).(chan *Isolate) <- isolate
	case isolate == nil:
		p.slots--
		p.threads.Done()
	case p.closed:
		p.remove(isolate)
	default:
		p.idle = append(p.idle, idler{isolate, p.progress})
		if p.reaper == nil {
			p.reaper = time.AfterFunc(p.idleTimeout, p.reap)
		}
	}
}

func (p *Pool) start(ctx context.Context) (*Isolate, error) {
	isolate, err := newIsolate(ctx, p.image)
	p.mu.Lock()
	defer p.mu.Unlock()
	if err != nil {
		p.pass(nil)
		return nil, err
	}
	p.members[isolate] = true
	p.counts.Started++
	return isolate, nil
}

func (p *Pool) callBegins() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.calls++
}

func (p *Pool) callEnded(took time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.calls--
	p.progress = time.Now()
	if p.waiters.Len() > 0 {
		p.backlog += took
	} else {
		p.backlog = max(0, p.backlog-took)
	}
}

func (p *Pool) release(isolate *Isolate) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch {
	case isolate.closed:
		p.counts.Replaced++
		p.remove(isolate)
	case isolate.bloated() || len(p.members) > p.size:
		p.counts.Retired++
		p.remove(isolate)
	default:
		p.pass(isolate)
		p.grow()
	}
}

// remove ends an isolate. Its slot is free once its memory is.
func (p *Pool) remove(isolate *Isolate) {
	delete(p.members, isolate)
	go func() {
		isolate.Close()
		p.mu.Lock()
		defer p.mu.Unlock()
		p.freeSlot()
	}()
}

// freeSlot passes on the slot of an isolate that has ended, unless it is beyond the pool's size.
func (p *Pool) freeSlot() {
	if p.slots <= p.size {
		p.pass(nil)
		return
	}
	p.slots--
	p.threads.Done()
}

// retireIdle frees the memory of the isolates that nobody is using.
func (p *Pool) retireIdle() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, idler := range p.idle {
		p.counts.Retired++
		p.remove(idler.Isolate)
	}
	p.idle = nil
}

func (p *Pool) reap() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.idle) > 0 && time.Since(p.idle[0].since) >= p.idleTimeout {
		p.counts.Retired++
		p.remove(p.idle[0].Isolate)
		p.idle = slices.Delete(p.idle, 0, 1)
	}
	if len(p.idle) > 0 {
		p.reaper.Reset(p.idleTimeout - time.Since(p.idle[0].since))
	} else {
		p.reaper = nil
	}
}

// Stats returns the pool's figures.
func (p *Pool) Stats() Stats {
	p.mu.Lock()
	defer p.mu.Unlock()
	stats := p.counts
	stats.Busy, stats.Idle, stats.Waiting = len(p.members)-len(p.idle), len(p.idle), p.waiters.Len()
	for isolate := range p.members {
		stats.HeapBytes += isolate.usedHeap.Load()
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
			p.remove(idler.Isolate)
		}
		p.idle = nil
	}
	p.mu.Unlock()
	p.threads.Wait()
}
