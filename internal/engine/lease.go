package engine

import (
	"context"
	"time"
)

// A Lease is a pool's isolate, lent for a row of calls. It is not safe for concurrent use.
type Lease struct {
	pool    *Pool
	isolate *Isolate
}

// Lease waits for a free isolate. The caller has to end the lease, with Return or Discard.
func (p *Pool) Lease(ctx context.Context) (*Lease, error) {
	isolate, err := p.acquire(ctx)
	if err != nil {
		return nil, err
	}
	return p.lend(ctx, isolate)
}

// TryLease is like Lease for an isolate that is only wanted for speed. It takes an idle one, or starts one at once
// if the pool's size and the memory allow it. Otherwise, or if that start fails, it returns false.
func (p *Pool) TryLease(ctx context.Context) (*Lease, bool) {
	isolate, ok := p.tryAcquire()
	if !ok {
		return nil, false
	}
	lease, err := p.lend(ctx, isolate)
	return lease, err == nil
}

// lend returns the lease of an isolate, or with nil that of a new one for an empty slot.
func (p *Pool) lend(ctx context.Context, isolate *Isolate) (*Lease, error) {
	if isolate != nil {
		return &Lease{pool: p, isolate: isolate}, nil
	}
	started, err := p.start(ctx)
	if err != nil {
		return nil, err
	}
	return &Lease{pool: p, isolate: started}, nil
}

// Call runs a function on a free isolate.
func (p *Pool) Call(ctx context.Context, call Call) (string, error) {
	lease, err := p.Lease(ctx)
	if err != nil {
		return "", err
	}
	defer lease.Return()
	return lease.Call(ctx, call)
}

// Call runs a function. If ctx ends first, it returns the context's error.
func (l *Lease) Call(ctx context.Context, call Call) (string, error) {
	l.pool.callBegins()
	began := time.Now()
	result, err := l.isolate.call(ctx, call, l.pool.closing)
	l.pool.callEnded(time.Since(began))
	return result, err
}

// Closed reports whether a call has failed, after which the isolate takes no more.
func (l *Lease) Closed() bool { return l.isolate.closed }

// Return gives the isolate back for others to use.
func (l *Lease) Return() { l.pool.release(l.isolate) }

// Discard ends an isolate that is not fit for others, and frees its place in the pool.
func (l *Lease) Discard() {
	l.isolate.abandon()
	l.Return()
}
