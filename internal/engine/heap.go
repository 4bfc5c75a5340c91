package engine

import (
	"cmp"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/size"
)

// V8 aborts the process when a heap reaches its limit, unless heapFull raises the limit. So a heap
// starts small and doubles as the ledger allows; when it may not, the call is terminated, with enough
// headroom to get there.

const minHeadroom = 256 * size.MiB

// note records a string that enters V8, which must fit into the heap's next step.
func (j *job) note(text string) { j.largestText = max(j.largestText, int64(len(text))) }

func (j *job) maxMemory() int64 { return cmp.Or(j.MaxMemory, DefaultMaxMemory()) }

// heapFull returns the new limit. It runs inside V8's garbage collector.
func (i *Isolate) heapFull(limit int64) int64 {
	j := i.job
	// In UTF-16 a text may double, and a copy may be made of it.
	step := 4 * j.largestText
	if j.stopped.Err() == nil {
		err := memoryError(j.maxMemory())
		// V8 asks only once for an allocation that does not fit, and aborts if it still does not.
		// So no step is short, even if the last one goes a little beyond the call's limit.
		if limit < j.maxMemory() {
			wanted := max(min(2*limit, j.maxMemory()), limit+max(limit/4, step))
			err = i.account.grow(j.stopped, wanted)
			if err == nil {
				i.heapLimit = wanted
				return wanted
			}
		}
		j.stop(err)
	}
	i.terminate()
	return limit + max(minHeadroom, limit/2, step)
}

func memoryError(limit int64) error {
	return fault.New(fault.ErrMemory, "the compiler needs more than %s of memory; raise the limit with", size.Format(limit)).With(fault.MaxMemory)
}

// fitHeap applies a MaxMemory that is below the heap's present limit.
func (i *Isolate) fitHeap() {
	if limit := i.job.maxMemory(); limit < i.heapLimit {
		i.heapLimit = limit
		i.inside(func() { setHeapLimit(i.handle, limit, false) })
	}
}

// shrinkHeap gives back what a large call took.
func (i *Isolate) shrinkHeap() {
	v8 := i.context.Isolate()
	if i.heapLimit > i.image.Heap && !i.image.Stateful {
		i.inside(func() {
			collectGarbage()
			setHeapLimit(i.handle, i.image.Heap, false)
		})
		i.heapLimit = max(i.image.Heap, int64(v8.GetHeapStatistics().UsedHeapSize)*5/4)
		trimCHeap()
	}
	i.usedHeap.Store(int64(v8.GetHeapStatistics().TotalHeapSize))
}

// bloated reports whether the heap stayed large after a collection, which only a leak explains.
func (i *Isolate) bloated() bool { return i.heapLimit > i.image.Heap }
