package engine

import (
	"context"
	"errors"
	"runtime"
	"time"

	"github.com/tsast/tsast/internal/fault"
)

// Limit runs work in Go under the limit that a call into V8 has: its context ends when it has used that
// much processor time. The work has to stop soon after. Task names it in the error, as in "the search".
func Limit(ctx context.Context, limit time.Duration, task string, work func(context.Context) error) error {
	// The clock is that of one thread, so the work has to stay there.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	thread := currentThread()
	began := threadTime(thread)

	limited, stop := context.WithCancelCause(ctx)
	defer stop(nil)

	// A thread cannot use more processor time than has passed, so there is nothing to watch until the limit has.
	watcherDone := make(chan struct{})
	watcher := time.AfterFunc(limit, func() {
		defer close(watcherDone)
		if awaitThreadTime(limited, thread, began+limit) {
			stop(fault.ErrTimeout)
		}
	})

	err := work(limited)
	timedOut := errors.Is(context.Cause(limited), fault.ErrTimeout)

	// The thread may end once it is unlocked, and its clock with it. So the watcher has to end first.
	stop(nil)
	watcherStarted := !watcher.Stop()
	if watcherStarted {
		<-watcherDone
	}

	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case timedOut:
		return fault.New(fault.ErrTimeout,
			"%s did not finish in %s; narrow it, or raise the limit with",
			task, roundToTick(limit)).With(fault.Timeout)
	}
	return err
}

// awaitThreadTime reports whether a thread's clock reached a time before ctx ended.
func awaitThreadTime(ctx context.Context, thread uintptr, until time.Duration) bool {
	for threadTime(thread) < until {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(tick):
		}
	}
	return true
}
