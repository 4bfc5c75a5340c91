package engine

// V8 aborts the process when a heap reaches its limit, unless heapFull raises the limit. So a heap
// starts small and doubles as the ledger allows; when it may not, the call is terminated.
//
// V8 asks only once for an allocation that does not fit, and does not say how large that is. So each
// answer has headroom for the largest that there can be, until JavaScript runs again.

import "github.com/tsast/tsast/internal/text/size"

// headroom holds a string of the greatest length, at two bytes a character.
const headroom = 1*size.GiB + 128*size.MiB

// withSlack adds the quarter that V8 keeps above what is in use.
func withSlack(used int64) int64 { return used + used/4 }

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
	job := i.job
	if needed >= job.maxMemory() {
		job.stop(memoryError(job.maxMemory()))
	}
	if job.isStopped() {
		i.terminate()
		return
	}

	// Because of the slack, the last step may go a little beyond the call's limit.
	doubled := min(2*i.heapLimit, job.maxMemory())
	wanted := max(doubled, withSlack(needed))
	if err := i.account.grow(job.stopped, wanted); err != nil {
		job.stop(err)
		i.terminate()
		return
	}
	i.heapLimit = wanted
}

// withdrawHeadroom runs soon after heapFull, and enters in the ledger what the headroom was used for.
func (i *Isolate) withdrawHeadroom() {
	used := int64(i.v8().GetHeapStatistics().UsedHeapSize)
	if used > i.heapLimit+youngGeneration {
		i.growHeap(used)
	}
	if !i.job.isStopped() {
		lowerHeapLimit(i.handle, i.heapLimit)
	}
}

// fitHeap applies a MaxMemory that is below the heap's present limit.
func (i *Isolate) fitHeap() {
	limit := i.job.maxMemory()
	if limit < i.heapLimit {
		i.heapLimit = limit
		i.inside(func() { lowerHeapLimit(i.handle, limit) })
	}
}

// shrinkHeap gives back what a large call took.
func (i *Isolate) shrinkHeap() {
	if i.heapLimit > i.image.Heap && !i.image.Stateful {
		i.inside(func() {
			collectGarbage()
			lowerHeapLimit(i.handle, i.image.Heap)
		})
		used := int64(i.v8().GetHeapStatistics().UsedHeapSize)
		i.heapLimit = max(i.image.Heap, withSlack(used))
		trimCHeap()
	}
	i.heapBytes.Store(int64(i.v8().GetHeapStatistics().TotalHeapSize))
}

// bloated reports whether the heap stayed large after a collection, which only a leak explains.
func (i *Isolate) bloated() bool { return i.heapLimit > i.image.Heap && !i.image.Hoards }
