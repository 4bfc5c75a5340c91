package engine

import (
	"cmp"
	"context"
	"runtime/cgo"
	"sync"
	"sync/atomic"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

const (
	// C++ and Go's callbacks run below JavaScript's stack limit.
	stackMargin = 2 * size.MiB
	// A call's time is checked this often. It is the processor time of its thread, so a busy machine,
	// a throttled container or a wait for memory uses none of it.
	tick = 50 * time.Millisecond
	// A cancelled call gets this long to finish, which is cheaper than replacing its isolate.
	grace = 10 * time.Millisecond
)

// An Isolate is one instance of V8 on its own thread. It is not safe for concurrent use.
//
// A call that fails may have stopped anywhere, so it closes the isolate. That is also why a late
// cancellation cannot hit another call.
type Isolate struct {
	image   *Image
	handle  cgo.Handle
	jobs    chan *job
	ended   chan struct{}
	closed  bool
	account *account

	mu sync.Mutex
	v8 *v8go.Isolate // nil while it must not be terminated

	usedHeap atomic.Int64
	thread   uintptr // set before the first job is taken

	// Only the isolate's thread uses these.
	realm
	job       *job
	heapLimit int64
}

// A job is a call in progress.
type job struct {
	Call
	result string
	err    error
	done   chan struct{}

	stopped context.Context // its cause says why
	stop    context.CancelCauseFunc
}

// newIsolate waits for memory, and starts a thread for an isolate. V8 itself starts with the first call.
func newIsolate(ctx context.Context, image *Image) (*Isolate, error) {
	if err := prepare(); err != nil {
		return nil, err
	}
	account, err := memory().open(ctx, image)
	if err != nil {
		return nil, err
	}
	i := &Isolate{image: image, jobs: make(chan *job), ended: make(chan struct{}), account: account}
	i.handle = cgo.NewHandle(i)
	if err := spawn(i.handle, image.Stack+stackMargin); err != nil {
		i.handle.Delete()
		account.close()
		return nil, fault.New(fault.ErrHost, "cannot start a thread for V8 (%v); raise the limit on processes or on address space", err)
	}
	return i, nil
}

// Close frees the isolate, and waits for that.
func (i *Isolate) Close() {
	i.abandon()
	<-i.ended
}

func (i *Isolate) abandon() {
	if !i.closed {
		i.closed = true
		close(i.jobs)
	}
}

// call runs a function. If ctx ends first, it returns the context's error. It also ends when closing is closed.
func (i *Isolate) call(ctx context.Context, call Call, closing <-chan struct{}) (string, error) {
	if i.closed {
		return "", fault.ErrClosed
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}
	j := &job{Call: call, done: make(chan struct{})}
	j.stopped, j.stop = context.WithCancelCause(context.Background())
	defer j.stop(nil)
	running.Store(j, nil)
	defer running.Delete(j)
	i.jobs <- j
	i.watch(ctx, j, closing)
	if err := context.Cause(j.stopped); err != nil {
		j.err = err
	}
	if j.err != nil {
		i.abandon()
		return "", j.err
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}
	return j.result, nil
}

// watch waits for the end of a job, and brings it about if need be.
func (i *Isolate) watch(ctx context.Context, j *job, closing <-chan struct{}) {
	ticker := time.NewTicker(min(tick, cmp.Or(j.Timeout, tick)))
	defer ticker.Stop()
	for began := threadTime(i.thread); j.stopped.Err() == nil; {
		select {
		case <-j.done:
			return
		case <-j.stopped.Done():
		case <-closing:
			j.stop(fault.ErrClosed)
		case <-ctx.Done():
			select {
			case <-j.done:
				return
			case <-time.After(grace):
				j.stop(ctx.Err())
			}
		case <-ticker.C:
			if limit := j.Timeout + j.Progress.extension(); j.Timeout > 0 && threadTime(i.thread)-began >= limit {
				j.stop(timeoutError(limit))
			}
		}
	}
	// V8 forgets a request that arrives between two entries into it, so repeat it.
	for ticker.Reset(grace); ; {
		i.terminate()
		select {
		case <-j.done:
			return
		case <-ticker.C:
		}
	}
}

func (i *Isolate) terminate() {
	i.mu.Lock()
	defer i.mu.Unlock()
	if i.v8 != nil {
		i.v8.TerminateExecution()
	}
}

func (i *Isolate) publish(v8 *v8go.Isolate) {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.v8 = v8
}

// serve is the life of the isolate's thread.
func (i *Isolate) serve() {
	i.thread = currentThread()
	for j := range i.jobs {
		i.job = j
		i.account.begin()
		j.result, j.err = i.run()
		i.job = nil
		if j.err == nil && j.stopped.Err() == nil {
			i.account.settle(i.heapLimit)
		}
		close(j.done)
	}
	i.publish(nil)
	i.dispose()
	trimCHeap()
	i.account.close()
	i.handle.Delete()
	close(i.ended)
}

// run does the current job.
func (i *Isolate) run() (result string, err error) {
	defer func() {
		// v8go panics where V8 refuses it, as V8 does while it terminates.
		if r := recover(); r != nil {
			err = panicError(r)
		}
	}()
	fresh := i.context == nil
	if fresh {
		i.start()
	}
	i.fitHeap()
	if fresh {
		if err := i.load(); err != nil {
			return "", err
		}
	}
	if result, err = i.invoke(); err != nil || i.job.stopped.Err() != nil {
		return "", explain(err)
	}
	i.saveCode()
	i.shrinkHeap()
	return result, nil
}
