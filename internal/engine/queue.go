package engine

import (
	"container/list"
	"context"
	"time"

	"github.com/tsast/tsast/internal/fault"
)

// acquire returns an isolate, or nil with a slot for a new one.
func (p *Pool) acquire(ctx context.Context) (*Isolate, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}

	p.mu.Lock()
	if p.closed {
		p.mu.Unlock()
		return nil, fault.ErrClosed
	}
	if len(p.idle) > 0 {
		isolate := p.takeIdle()
		p.mu.Unlock()
		return isolate, nil
	}
	grant := make(chan *Isolate, 1)
	place := p.waiters.PushBack(grant)
	p.grow()
	p.mu.Unlock()

	isolate, err := p.awaitGrant(ctx, grant)
	if err != nil {
		p.leaveQueue(grant, place)
		return nil, err
	}
	return isolate, nil
}

// tryAcquire is like acquire, but returns false where that would wait. It takes nothing that a waiter could use.
func (p *Pool) tryAcquire() (isolate *Isolate, ok bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch {
	case p.closed || p.waiters.Len() > 0:
		return nil, false
	case len(p.idle) > 0:
		return p.takeIdle(), true
	case p.hasRoom():
		p.addSlot()
		return nil, true
	}
	return nil, false
}

// takeIdle returns the idle isolate that was used last. It needs the pool's lock.
func (p *Pool) takeIdle() *Isolate {
	last := len(p.idle) - 1
	isolate := p.idle[last].isolate
	p.idle = p.idle[:last]
	p.lastActivity = time.Now()
	return isolate
}

// awaitGrant waits for what is passed to a waiter. No event announces a stall, so it looks for one now and then.
func (p *Pool) awaitGrant(ctx context.Context, grant <-chan *Isolate) (*Isolate, error) {
	ticker := time.NewTicker(stall)
	defer ticker.Stop()
	for {
		select {
		case isolate := <-grant:
			return isolate, nil
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-p.closing:
			return nil, fault.ErrClosed
		case <-ticker.C:
			p.mu.Lock()
			p.grow()
			p.mu.Unlock()
		}
	}
}

// leaveQueue removes a waiter that has given up. What it was granted in the meantime goes to the next.
func (p *Pool) leaveQueue(grant <-chan *Isolate, place *list.Element) {
	p.mu.Lock()
	defer p.mu.Unlock()
	select {
	case isolate := <-grant:
		p.pass(isolate)
	default:
		p.waiters.Remove(place)
	}
}

// pass hands an isolate, or with nil an empty slot, to the first waiter. If there is none, an isolate becomes
// idle and a slot is dropped. It needs the pool's lock.
func (p *Pool) pass(isolate *Isolate) {
	p.lastActivity = time.Now()
	switch {
	case p.waiters.Len() > 0 && !p.closed:
		grant := p.waiters.Remove(p.waiters.Front()).(chan *Isolate)
		grant <- isolate
	case isolate == nil:
		p.dropSlot()
	case p.closed:
		p.remove(isolate)
	default:
		p.idle = append(p.idle, idler{isolate: isolate, since: p.lastActivity})
		if p.reaper == nil {
			p.reaper = time.AfterFunc(p.idleTimeout, p.reap)
		}
	}
}

// passSlot passes an empty slot. It needs the pool's lock.
func (p *Pool) passSlot() { p.pass(nil) }
