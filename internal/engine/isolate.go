package engine

import (
	"context"
	"runtime/cgo"
	"sync"
	"sync/atomic"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

// C++ and Go's callbacks run below JavaScript's stack limit.
const stackMargin = 2 * size.MiB

// An Isolate is one instance of V8 on its own thread. It is not safe for concurrent use.
//
// A call that fails may have stopped anywhere, so it closes the isolate. That is also why a late
// cancellation cannot hit another call.
type Isolate struct {
	image   *Image
	handle  cgo.Handle // stands for the isolate in C++
	jobs    chan *job
	ended   chan struct{} // closed when the thread has ended, or has stopped for good
	closed  bool
	account *account

	mu         sync.Mutex
	terminable *v8go.Isolate // nil while it must not be terminated

	heapBytes atomic.Int64 // the size of the heap after the last call
	thread    uintptr      // set before the first job is taken

	// Only the isolate's thread uses these.
	realm
	job       *job // nil between calls
	heapLimit int64
}

// newIsolate waits for memory, and starts a thread for an isolate. V8 itself starts with the first call.
func newIsolate(ctx context.Context, image *Image) (*Isolate, error) {
	if err := prepareProcess(); err != nil {
		return nil, err
	}
	account, err := processLedger().open(ctx, image)
	if err != nil {
		return nil, err
	}

	isolate := &Isolate{
		image:   image,
		jobs:    make(chan *job),
		ended:   make(chan struct{}),
		account: account,
	}
	isolate.handle = cgo.NewHandle(isolate)
	if err := spawn(isolate.handle, image.Stack+stackMargin); err != nil {
		isolate.handle.Delete()
		account.close()
		return nil, fault.New(fault.ErrHost,
			"cannot start a thread for V8 (%v); raise the limit on processes or on address space", err)
	}
	return isolate, nil
}

// Close frees the isolate, and waits for that.
func (i *Isolate) Close() {
	i.abandon()
	<-i.ended
}

// abandon tells the thread to free the isolate, and does not wait for that.
func (i *Isolate) abandon() {
	if !i.closed {
		i.closed = true
		close(i.jobs)
	}
}

// terminate asks V8 to stop running JavaScript. Any goroutine may call it.
func (i *Isolate) terminate() {
	i.mu.Lock()
	defer i.mu.Unlock()
	if i.terminable != nil {
		i.terminable.TerminateExecution()
	}
}

// setTerminable lets terminate reach V8, or with nil keeps it away.
func (i *Isolate) setTerminable(v8 *v8go.Isolate) {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.terminable = v8
}

// serve is the life of the isolate's thread.
func (i *Isolate) serve() {
	i.thread = currentThread()
	for job := range i.jobs {
		i.serveJob(job)
	}

	i.setTerminable(nil)
	i.dispose()
	trimCHeap()
	i.account.close()
	i.handle.Delete()
	close(i.ended)
}

func (i *Isolate) serveJob(job *job) {
	i.job = job
	i.account.begin()
	job.result, job.err = i.run()
	i.job = nil

	// After a failure the isolate keeps what it holds until it is closed, which follows at once.
	if job.err == nil && !job.isStopped() {
		i.account.settle(i.heapLimit)
	}
	close(job.done)
}

// run does the current job.
func (i *Isolate) run() (result string, err error) {
	defer func() {
		// v8go panics where V8 refuses it, as V8 does while it terminates.
		if value := recover(); value != nil {
			err = panicError(value)
		}
	}()

	if i.job.instead != nil {
		return "", i.job.instead()
	}

	isFirstCall := i.context == nil
	if isFirstCall {
		i.start()
	}
	i.fitHeap()
	if isFirstCall && !i.restored {
		if err := i.load(); err != nil {
			return "", err
		}
	}

	result, err = i.invoke()
	if err != nil {
		return "", explain(err)
	}
	if i.job.isStopped() {
		return "", nil // the caller reports why
	}

	i.saveCode()
	i.shrinkHeap()
	return result, nil
}
