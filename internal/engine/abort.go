package engine

// Some of V8's errors are fatal whatever the heap limit, such as an array that outgrows the greatest
// length. V8 calls us just before it aborts the process. On an isolate's own thread that call never
// returns, so the process goes on, and has lost one thread and one heap.

import (
	"sync"
	"sync/atomic"

	"github.com/tsast/tsast/internal/fault"
)

// freeze fails the call in progress, and stops the isolate's thread for good.
func (i *Isolate) freeze() {
	i.setTerminable(nil)
	i.account.forfeit()
	if job := i.job; job != nil {
		job.stop(fault.New(fault.ErrMemory,
			"V8 gave up, as it does when a value outgrows what it can hold; split the file"))
		close(job.done)
	}
	close(i.ended)
	select {}
}

var (
	runningJobs sync.Map // its keys are the jobs in progress
	onAbort     atomic.Pointer[func(files []string)]
)

// OnAbort sets what happens before V8 aborts the process from one of its background threads, which
// nothing can prevent. The function gets the files that V8 is working on.
func OnAbort(report func(files []string)) { onAbort.Store(&report) }

func reportAbort() {
	report := onAbort.Load()
	if report == nil {
		return
	}

	var files []string
	for key := range runningJobs.Range {
		if file := key.(*job).Progress.File(); file != "" {
			files = append(files, file)
		}
	}
	(*report)(files)
}
