package engine

import (
	"context"
	"sync"
	"time"

	"github.com/KimMachineGun/automemlimit/memlimit"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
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
// the reserve, and the others wait. So whether a file fits does not depend on what else is running.
//
// Isolates that keep state hold memory between calls, and can fill the whole. A newcomer, and the call
// in the reserve, then wait only while there is hope that one of them will end.
type ledger struct {
	total, shared, reserve int64

	mu      sync.Mutex
	held    int64
	large   *account      // the one that uses the reserve
	changed chan struct{} // closed when memory comes back

	working    int       // isolates that keep state and are in a call
	lastWorked time.Time // when one of them last ended a call
	lastFreed  time.Time // when one of them was last closed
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

	stateful, working bool
}

func (l *ledger) exhausted() error {
	return fault.New(fault.ErrMemory, "V8 has %s for the whole process, and this call's share is used up; close the parsers and programs that are no longer needed, or use several processes",
		size.Format(l.total))
}

// open waits until there is memory for an isolate.
func (l *ledger) open(ctx context.Context, image *Image) (*account, error) {
	a := &account{ledger: l, stateful: image.Stateful}
	needed := image.Heap + youngGeneration
	for w := newWait(l); ; {
		l.mu.Lock()
		// While others are at work, the reserve is theirs to grow into.
		yields := a.stateful && l.working > 0 && !l.sharedFits(needed) && w.hopeful()
		full := l.held+needed > l.total
		if !yields && !full {
			a.set(needed)
			a.setWorking(true)
			l.mu.Unlock()
			return a, nil
		}
		hopeless := full && !w.hopeful()
		changed := l.changed
		l.mu.Unlock()

		if hopeless {
			return nil, l.exhausted()
		}
		w.reclaim(full)
		if err := w.pause(ctx, changed); err != nil {
			return nil, ctx.Err()
		}
	}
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

func (a *account) setWorking(working bool) {
	if !a.stateful || a.working == working {
		return
	}
	a.working = working
	if working {
		a.ledger.working++
	} else {
		a.ledger.working--
		a.ledger.lastWorked = time.Now()
	}
}

// begin starts a call.
func (a *account) begin() {
	a.ledger.mu.Lock()
	defer a.ledger.mu.Unlock()
	a.setWorking(true)
}

// grow waits until the heap may have the given limit.
func (a *account) grow(ctx context.Context, heap int64) error {
	l := a.ledger
	for w := newWait(l); ; {
		l.mu.Lock()
		granted := a.tryGrow(heap)
		a.setWorking(granted)
		inReserve := l.large == a
		hopeless := inReserve && !w.hopeful()
		changed := l.changed
		l.mu.Unlock()

		switch {
		case granted:
			return nil
		case hopeless:
			return l.exhausted()
		case inReserve:
			w.reclaim(true)
		}
		if err := w.pause(ctx, changed); err != nil {
			return err
		}
	}
}

func (a *account) tryGrow(heap int64) bool {
	l := a.ledger
	more := max(0, heap+youngGeneration-a.held)
	fits := l.large != a && l.sharedFits(more)
	if !fits && l.large == nil {
		l.large = a
	}
	if l.large == a {
		fits = l.held+more <= l.total
	}
	if fits {
		a.set(a.held + more)
	}
	return fits
}

// settle ends a call, after which the heap has the given limit.
func (a *account) settle(heap int64) { a.release(heap + youngGeneration) }

// forfeit ends the account of an isolate whose memory will never come back.
func (a *account) forfeit() { a.release(a.held) }

func (a *account) close() { a.release(0) }

func (a *account) release(held int64) {
	l := a.ledger
	l.mu.Lock()
	defer l.mu.Unlock()
	a.setWorking(false)
	if held == 0 && a.stateful {
		l.lastFreed = time.Now()
	}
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
