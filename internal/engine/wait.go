package engine

import (
	"context"
	"runtime"
	"time"
)

// A wait for memory is in vain once no isolate that keeps state has worked, or has been closed, for this long.
const (
	withoutWork    = time.Second
	withoutClosing = 10 * time.Second
)

// A wait is one caller's, for memory that others hold.
type wait struct {
	ledger    *ledger
	began     time.Time
	collected bool
}

func newWait(l *ledger) *wait { return &wait{ledger: l, began: time.Now()} }

// hopeful reports whether memory may still come back. It needs the ledger's lock.
func (w *wait) hopeful() bool {
	since := func(event time.Time) time.Duration { return min(time.Since(event), time.Since(w.began)) }
	inUse := w.ledger.working > 0 || since(w.ledger.lastWorked) < withoutWork
	return inUse && since(w.ledger.lastFreed) < withoutClosing
}

// reclaim ends the idle isolates of the shared pools and, if memory is full, the forgotten private ones.
func (w *wait) reclaim(full bool) {
	RetireShared()
	if full && !w.collected {
		w.collected = true
		runtime.GC()
		w.began = time.Now()
	}
}

// pause returns when it is time to look at the ledger again.
func (w *wait) pause(ctx context.Context, changed <-chan struct{}) error {
	select {
	case <-changed:
	case <-time.After(tick):
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	return nil
}
