package engine

import (
	"cmp"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

// V8 aborts the process when a heap reaches its limit, unless heapFull raises the limit. So a heap
// starts small and doubles as the ledger allows; when it may not, the call is terminated.
//
// V8 asks only once for an allocation that does not fit, and does not say how large that is. So each
// answer has headroom for the largest that there can be, until JavaScript runs again.

// headroom holds a string of the greatest length, at two bytes a character.
const headroom = 1*size.GiB + 128*size.MiB

func (j *job) maxMemory() int64 { return cmp.Or(j.MaxMemory, DefaultMaxMemory()) }

// heapFull returns the new limit. It runs inside V8's garbage collector.
func (i *Isolate) heapFull(limit int64) int64 {
	if i.job == nil {
		return limit + headroom
	}
	i.growHeap(i.heapLimit)
	interrupt()
	return max(limit, i.heapLimit) + headroom
}

// growHeap takes the next step beyond a size, or else terminates the call.
func (i *Isolate) growHeap(needed int64) {
	j := i.job
	if needed >= j.maxMemory() {
		j.stop(memoryError(j.maxMemory()))
	}
	if j.stopped.Err() != nil {
		i.terminate()
		return
	}

	// V8 keeps a quarter above what is in use, so the last step may go a little beyond the call's limit.
	doubled := min(2*i.heapLimit, j.maxMemory())
	wanted := max(doubled, needed+needed/4)
	if err := i.account.grow(j.stopped, wanted); err != nil {
		j.stop(err)
		i.terminate()
		return
	}
	i.heapLimit = wanted
}

// withdrawHeadroom runs soon after heapFull, and enters in the ledger what the headroom was used for.
func (i *Isolate) withdrawHeadroom() {
	used := int64(i.context.Isolate().GetHeapStatistics().UsedHeapSize)
	if used > i.heapLimit+youngGeneration {
		i.growHeap(used)
	}
	if i.job.stopped.Err() == nil {
		setHeapLimit(i.handle, i.heapLimit, false)
	}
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
