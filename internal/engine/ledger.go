package engine

import (
	"context"
	"sync"

	"github.com/KimMachineGun/automemlimit/memlimit"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/size"
)

const (
	// With compressed pointers, all heaps of a process share 4 GiB, and V8 aborts when that is full.
	// We leave the rest as headroom for a call that is being terminated.
	allHeaps = 3328 * size.MiB
	// MaxMemory is the most that one call can be given.
	MaxMemory = 3 * size.GiB
	// An isolate's young generation comes on top of its limit.
	youngGeneration = 32 * size.MiB
)

// A ledger shares memory among the isolates of the process.
//
// All isolates grow within the shared part. When that is used up, one call at a time may go on into
// the reserve, and the others wait. That call never waits, so there is no deadlock, and whether a
// file fits does not depend on what else is running.
type ledger struct {
	total, shared, reserve int64

	mu      sync.Mutex
	held    int64
	large   *account      // the one that uses the reserve
	changed chan struct{} // closed when memory comes back
}

func newLedger(machine int64) *ledger {
	// A tree takes about as much memory in Go as in V8, and Go's collector needs room too.
	budget := min(allHeaps, machine*2/5)
	reserve := min(1536*size.MiB, max(budget*2/3, 32*size.MiB))
	return &ledger{total: allHeaps, shared: budget - reserve, reserve: reserve, changed: make(chan struct{})}
}

// MachineMemory returns the memory of the container, or else of the machine.
var MachineMemory = sync.OnceValue(func() int64 {
	bytes := uint64(1 << 40)
	for _, provider := range []memlimit.Provider{memlimit.FromCgroup, memlimit.FromSystem} {
		if limit, err := provider(); err == nil && limit > 0 {
			bytes = min(bytes, limit)
		}
	}
	return int64(bytes)
})

var memory = sync.OnceValue(func() *ledger { return newLedger(MachineMemory()) })

// DefaultMaxMemory returns the heap that a call may use: 1.5 GiB, or less on a small machine.
func DefaultMaxMemory() int64 { return memory().reserve }

// An account is what one isolate holds.
type account struct {
	ledger *ledger
	held   int64
}

func (l *ledger) exhausted() error {
	return fault.New(fault.ErrMemory, "V8 has %s for the whole process, and this call's share is used up; close the parsers and programs that are no longer needed, or use several processes",
		size.Format(l.total))
}

func (l *ledger) open(heap int64) (*account, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.held+heap+youngGeneration > l.total {
		return nil, l.exhausted()
	}
	a := &account{ledger: l}
	a.set(heap + youngGeneration)
	return a, nil
}

// sharedFits reports whether the shared part has that much more.
func (l *ledger) sharedFits(more int64) bool {
	held := l.held
	if l.large != nil {
		held -= l.large.held
	}
	return held+more <= l.shared && l.held+more <= l.total
}

// hasRoom reports whether an isolate that is only wanted for speed may start.
func (l *ledger) hasRoom(heap int64) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.sharedFits(heap + youngGeneration)
}

func (a *account) set(held int64) {
	a.ledger.held += held - a.held
	a.held = held
}

// grow waits until the heap may have the given limit.
func (a *account) grow(ctx context.Context, heap int64) error {
	l := a.ledger
	for {
		l.mu.Lock()
		more := max(0, heap+youngGeneration-a.held)
		fits := l.large != a && l.sharedFits(more)
		if !fits && l.large == nil {
			l.large = a
		}
		large, changed := l.large == a, l.changed
		if fits = fits || large && l.held+more <= l.total; fits {
			a.set(a.held + more)
		}
		l.mu.Unlock()
		switch {
		case fits:
			return nil
		case large:
			return l.exhausted()
		}
		select {
		case <-changed:
		case <-ctx.Done():
			return context.Cause(ctx)
		}
	}
}

// settle ends a call, after which the heap has the given limit.
func (a *account) settle(heap int64) { a.release(heap + youngGeneration) }

func (a *account) close() { a.release(0) }

func (a *account) release(held int64) {
	l := a.ledger
	l.mu.Lock()
	defer l.mu.Unlock()
	if held >= a.held && l.large != a {
		return
	}
	a.set(held)
	if l.large == a {
		l.large = nil
	}
	close(l.changed)
	l.changed = make(chan struct{})
}
