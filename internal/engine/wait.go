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

// A memoryWait is one caller's wait for memory that others hold.
type memoryWait struct {
	ledger    *ledger
	began     time.Time
	collected bool // collectForgotten has run
}

func newMemoryWait(ledger *ledger) *memoryWait {
	return &memoryWait{ledger: ledger, began: time.Now()}
}

// hopeful reports whether memory may still come back. It needs the ledger's lock.
func (w *memoryWait) hopeful() bool {
	inUse := w.ledger.working > 0 || w.waitedSince(w.ledger.lastWorked) < withoutWork
	return inUse && w.waitedSince(w.ledger.lastFreed) < withoutClosing
}

// waitedSince returns how much of the wait came after an event.
func (w *memoryWait) waitedSince(event time.Time) time.Duration {
	return min(time.Since(event), time.Since(w.began))
}

// collectForgotten has Go's collector end the private isolates that their owners forgot to close. It does
// so once in a wait, which then starts anew, because those isolates take a while to end.
func (w *memoryWait) collectForgotten() {
	if w.collected {
		return
	}
	w.collected = true
	runtime.GC()
	w.began = time.Now()
}

// pause returns when it is time to look at the ledger again.
func (w *memoryWait) pause(ctx context.Context, changed <-chan struct{}) error {
	select {
	case <-changed:
	case <-time.After(tick):
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	return nil
}
