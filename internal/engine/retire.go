package engine

import (
	"slices"
	"time"
)

// retire ends an isolate that still works, and counts it. It needs the pool's lock.
func (p *Pool) retire(isolate *Isolate) {
	p.counts.Retired++
	p.remove(isolate)
}

// remove ends an isolate. Its slot is free once its memory is. It needs the pool's lock.
func (p *Pool) remove(isolate *Isolate) {
	delete(p.members, isolate)
	go func() {
		isolate.Close()
		p.freeSlot()
	}()
}

// freeSlot passes on the slot of an isolate that has ended, unless it is beyond the pool's size.
func (p *Pool) freeSlot() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.slots > p.size {
		p.dropSlot()
		return
	}
	p.passSlot()
}

// retireIdle frees the memory of the isolates that nobody is using.
func (p *Pool) retireIdle() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, idler := range p.idle {
		p.retire(idler.isolate)
	}
	p.idle = nil
}

// reap retires the isolates that have been idle for too long, and sets the reaper for the next one.
func (p *Pool) reap() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.idle) > 0 && time.Since(p.idle[0].since) >= p.idleTimeout {
		p.retire(p.idle[0].isolate)
		p.idle = slices.Delete(p.idle, 0, 1)
	}

	if len(p.idle) == 0 {
		p.reaper = nil
		return
	}
	p.reaper.Reset(p.idleTimeout - time.Since(p.idle[0].since))
}
