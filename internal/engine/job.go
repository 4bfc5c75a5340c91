package engine

// A call has two sides. The caller's goroutine makes a job of it, hands that to the isolate's thread, and
// watches it; that side is here. The thread runs the job, in isolate.go. Either side may stop the job, and the
// first cause given for that is the call's error.

import (
	"cmp"
	"context"
	"time"

	"github.com/tsast/tsast/internal/fault"
)

const (
	// A call's time is checked this often. It is the processor time of its thread, so a busy machine,
	// a throttled container or a wait for memory uses none of it.
	tick = 50 * time.Millisecond
	// A cancelled call gets this long to finish, which is cheaper than replacing its isolate.
	grace = 10 * time.Millisecond
)

// A job is a call in progress.
type job struct {
	Call
	result string
	err    error
	done   chan struct{} // closed when the isolate's thread has left the job

	lackedSnapshot bool // the job has started the isolate, and the cache did not have its snapshot

	stopped context.Context // its cause says why
	stop    context.CancelCauseFunc
}

func newJob(call Call) *job {
	j := &job{Call: call, done: make(chan struct{})}
	j.stopped, j.stop = context.WithCancelCause(context.Background())
	return j
}

func (j *job) isStopped() bool { return j.stopped.Err() != nil }

func (j *job) maxMemory() int64 { return cmp.Or(j.MaxMemory, DefaultMaxMemory()) }

// call runs a function. If ctx ends first, it returns the context's error. It also ends when closing is closed.
func (i *Isolate) call(ctx context.Context, call Call, closing <-chan struct{}) (string, error) {
	if i.closed {
		return "", fault.ErrClosed
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}

	job := newJob(call)
	defer job.stop(nil)
	runningJobs.Store(job, nil)
	defer runningJobs.Delete(job)

	i.jobs <- job
	i.watch(ctx, job, closing)

	if err := context.Cause(job.stopped); err != nil {
		job.err = err
	}
	if job.err != nil {
		i.abandon()
		return "", job.err
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}
	if job.lackedSnapshot {
		noteLack(job.Snapshot, job.Cache)
	}
	return job.result, nil
}

// watch waits for the end of a job, and brings it about if need be.
func (i *Isolate) watch(ctx context.Context, job *job, closing <-chan struct{}) {
	ticker := time.NewTicker(min(tick, cmp.Or(job.Timeout, tick)))
	defer ticker.Stop()

	began := threadTime(i.thread)
	for !job.isStopped() {
		select {
		case <-job.done:
			return
		case <-job.stopped.Done():
			// The isolate's thread has stopped the job, which ends the loop.
		case <-closing:
			job.stop(fault.ErrClosed)
		case <-ctx.Done():
			if job.endsWithin(grace) {
				return
			}
			job.stop(ctx.Err())
		case <-ticker.C:
			limit := job.Timeout + job.Progress.extension()
			if job.Timeout > 0 && threadTime(i.thread)-began >= limit {
				job.stop(timeoutError(limit))
			}
		}
	}

	// V8 forgets a request that arrives between two entries into it, so repeat it.
	ticker.Reset(grace)
	for {
		i.terminate()
		select {
		case <-job.done:
			return
		case <-ticker.C:
		}
	}
}

// endsWithin waits for the end of the job, for some time at most.
func (j *job) endsWithin(limit time.Duration) bool {
	select {
	case <-j.done:
		return true
	case <-time.After(limit):
		return false
	}
}
