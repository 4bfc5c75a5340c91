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

	smallestReserve = 32 * size.MiB
	largestReserve  = 1536 * size.MiB
	// A machine that does not say how much memory it has counts as one with plenty.
	plentyOfMemory = 1024 * size.GiB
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

	mu          sync.Mutex
	held        int64         // by all accounts
	reserveUser *account      // nil if the reserve is free
	changed     chan struct{} // closed when memory comes back

	working    int       // isolates that keep state and are in a call
	lastWorked time.Time // when one of them last ended a call
	lastFreed  time.Time // when one of them was last closed
}

func newLedger(machineMemory int64) *ledger {
	// A tree takes about as much memory in Go as in V8, and Go's collector needs room too.
	budget := min(allHeaps, machineMemory*2/5)
	reserve := min(largestReserve, max(budget*2/3, smallestReserve))
	return &ledger{
		total:   allHeaps,
		shared:  budget - reserve,
		reserve: reserve,
		changed: make(chan struct{}),
	}
}

// MachineMemory returns the memory of the container, or else of the machine.
var MachineMemory = sync.OnceValue(func() int64 {
	bytes := uint64(plentyOfMemory)
	for _, provider := range []memlimit.Provider{memlimit.FromCgroup, memlimit.FromSystem} {
		if limit, err := provider(); err == nil && limit > 0 {
			bytes = min(bytes, limit)
		}
	}
	return int64(bytes)
})

// processLedger returns the ledger in which all isolates have their accounts.
var processLedger = sync.OnceValue(func() *ledger { return newLedger(MachineMemory()) })

// DefaultMaxMemory returns the heap that a call may use: 1.5 GiB, or less on a small machine.
func DefaultMaxMemory() int64 { return processLedger().reserve }

// open waits until there is memory for an isolate.
func (l *ledger) open(ctx context.Context, image *Image) (*account, error) {
	newcomer := &account{ledger: l, stateful: image.Stateful}
	needed := image.Heap + youngGeneration
	wait := newMemoryWait(l)
	for {
		l.mu.Lock()
		// While others are at work, the reserve is theirs to grow into.
		needsTheirReserve := newcomer.stateful && l.working > 0 && !l.sharedFits(needed)
		givesWay := needsTheirReserve && wait.hopeful()
		full := !l.totalFits(needed)
		if !givesWay && !full {
			newcomer.setHeld(needed)
			newcomer.setWorking(true)
			l.mu.Unlock()
			return newcomer, nil
		}
		hopeless := full && !wait.hopeful()
		changed := l.changed
		l.mu.Unlock()

		if hopeless {
			return nil, l.exhaustedError()
		}
		RetireShared()
		if full {
			wait.collectForgotten()
		}
		if err := wait.pause(ctx, changed); err != nil {
			return nil, ctx.Err()
		}
	}
}

// totalFits reports whether the process has that much more. It needs the ledger's lock.
func (l *ledger) totalFits(more int64) bool { return l.held+more <= l.total }

// sharedFits reports whether the shared part has that much more. It needs the ledger's lock.
func (l *ledger) sharedFits(more int64) bool {
	heldOfShared := l.held
	if l.reserveUser != nil {
		heldOfShared -= l.reserveUser.held
	}
	return heldOfShared+more <= l.shared && l.totalFits(more)
}

// hasRoom reports whether an isolate that is only wanted for speed may start.
func (l *ledger) hasRoom(heap int64) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.sharedFits(heap + youngGeneration)
}

func (l *ledger) exhaustedError() error {
	return fault.New(fault.ErrMemory,
		"V8 has %s for the whole process, and this call's share is used up; "+
			"close the parsers and programs that are no longer needed, or use several processes",
		size.Format(l.total))
}
