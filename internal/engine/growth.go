package engine

import (
	"runtime"
	"time"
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

// coresPerNewIsolate is one core for the isolate's thread, and one on which V8 compiles.
const coresPerNewIsolate = 2

// grow gives the first waiter a slot, if that is allowed and worth it. It needs the pool's lock.
func (p *Pool) grow() {
	if p.waiters.Len() == 0 || p.closed || !p.wantsSlot() {
		return
	}
	p.addSlot()
	p.backlog = 0
	p.passSlot()
}

// addSlot needs the pool's lock.
func (p *Pool) addSlot() {
	p.slots++
	p.threads.Add(1)
}

// dropSlot is the opposite of addSlot. It needs the pool's lock.
func (p *Pool) dropSlot() {
	p.slots--
	p.threads.Done()
}

func (p *Pool) wantsSlot() bool {
	if p.slots == 0 {
		return true
	}

	quiet := time.Since(p.lastActivity)
	allUnused := p.calls == 0 && len(p.members) == p.slots
	if allUnused && quiet >= stall {
		return quiet >= deadlock || processLedger().hasRoom(p.image.Heap)
	}

	neededBacklog := patience
	if coresPerNewIsolate*(p.slots+1) <= runtime.GOMAXPROCS(0) {
		neededBacklog = patienceWithCores
	}
	worthIt := p.backlog >= neededBacklog || quiet >= stall
	return worthIt && p.hasRoom()
}

// hasRoom reports whether the pool's size and the memory allow one more isolate. It needs the pool's lock.
func (p *Pool) hasRoom() bool {
	return p.slots < p.size && processLedger().hasRoom(p.image.Heap)
}

func (p *Pool) callBegins() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.calls++
}

// callEnded adds a call's time to the backlog if others are waiting, and else takes it off.
func (p *Pool) callEnded(took time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.calls--
	p.lastActivity = time.Now()
	if p.waiters.Len() > 0 {
		p.backlog += took
	} else {
		p.backlog = max(0, p.backlog-took)
	}
}
