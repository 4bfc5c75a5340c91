package engine

import (
	"context"
	"time"
)

// An account is what one isolate holds in a ledger. The ledger's lock guards it.
type account struct {
	ledger   *ledger
	held     int64
	stateful bool // the isolate keeps state between calls
	working  bool // the isolate keeps state, and is in a call that is not waiting for memory
}

// setHeld needs the ledger's lock.
func (a *account) setHeld(held int64) {
	a.ledger.held += held - a.held
	a.held = held
}

// setWorking needs the ledger's lock.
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

// inReserve needs the ledger's lock.
func (a *account) inReserve() bool { return a.ledger.reserveUser == a }

// begin starts a call.
func (a *account) begin() {
	a.ledger.mu.Lock()
	defer a.ledger.mu.Unlock()
	a.setWorking(true)
}

// grow waits until the heap may have the given limit.
func (a *account) grow(ctx context.Context, heap int64) error {
	ledger := a.ledger
	wait := newMemoryWait(ledger)
	for {
		ledger.mu.Lock()
		granted := a.tryGrow(heap)
		a.setWorking(granted)
		inReserve := a.inReserve()
		hopeless := inReserve && !wait.hopeful()
		changed := ledger.changed
		ledger.mu.Unlock()

		switch {
		case granted:
			return nil
		case hopeless:
			return ledger.exhaustedError()
		case inReserve:
			RetireShared()
			wait.collectForgotten()
		}
		if err := wait.pause(ctx, changed); err != nil {
			return err
		}
	}
}

// tryGrow takes the memory for a heap from the shared part, or else from the reserve if no other account
// uses that. It needs the ledger's lock.
func (a *account) tryGrow(heap int64) bool {
	ledger := a.ledger
	more := max(0, heap+youngGeneration-a.held)

	fits := !a.inReserve() && ledger.sharedFits(more)
	if !fits && ledger.reserveUser == nil {
		ledger.reserveUser = a
	}
	if a.inReserve() {
		fits = ledger.totalFits(more)
	}

	if fits {
		a.setHeld(a.held + more)
	}
	return fits
}

// settle ends a call, after which the heap has the given limit.
func (a *account) settle(heap int64) { a.release(heap + youngGeneration) }

// forfeit ends the account of an isolate whose memory will never come back.
func (a *account) forfeit() { a.release(a.held) }

// close ends the account of an isolate whose memory is free.
func (a *account) close() { a.release(0) }

// release gives back the reserve and all but the kept memory, and wakes those who wait for either.
func (a *account) release(kept int64) {
	ledger := a.ledger
	ledger.mu.Lock()
	defer ledger.mu.Unlock()

	a.setWorking(false)
	if kept == 0 && a.stateful {
		ledger.lastFreed = time.Now()
	}
	if kept >= a.held && !a.inReserve() {
		return
	}

	a.setHeld(kept)
	if a.inReserve() {
		ledger.reserveUser = nil
	}
	close(ledger.changed)
	ledger.changed = make(chan struct{})
}
