package engine

import (
	"context"
	"runtime"
)

// A Private is an isolate that keeps its state for one owner. If the owner forgets to close it, Go's
// collector does. It is not safe for concurrent use.
type Private struct {
	isolate *Isolate
	cleanup runtime.Cleanup
}

// NewPrivate starts an isolate, after waiting for memory if there is none.
func NewPrivate(ctx context.Context, image *Image) (*Private, error) {
	isolate, err := newIsolate(ctx, image)
	if err != nil {
		return nil, err
	}
	private := &Private{isolate: isolate}
	private.cleanup = runtime.AddCleanup(private, (*Isolate).abandon, isolate)
	return private, nil
}

// Call runs a function. If ctx ends first, it returns the context's error.
func (p *Private) Call(ctx context.Context, call Call) (string, error) {
	// The collector must not take the isolate for a forgotten one during the call.
	defer runtime.KeepAlive(p)
	return p.isolate.call(ctx, call, nil)
}

// Closed reports whether the isolate was closed, by Close or by a failed call.
func (p *Private) Closed() bool { return p.isolate.closed }

// Close frees the isolate, and waits for that.
func (p *Private) Close() {
	p.cleanup.Stop()
	p.isolate.Close()
}
