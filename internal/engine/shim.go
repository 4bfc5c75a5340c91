package engine

// #cgo CXXFLAGS: -std=c++17 -fno-rtti
// #include "shim.h"
import "C"

import (
	"runtime/cgo"
	"syscall"
	"time"
)

// spawn runs the isolate on a thread of its own. The stacks of Go's threads follow ulimit -s, which
// may be too small for V8 to notice an overflow in time, and is too small for deep code.
func spawn(handle cgo.Handle, stackSize int64) error {
	if errno := C.tsastSpawn(C.uintptr_t(handle), C.size_t(stackSize)); errno != 0 {
		return syscall.Errno(errno)
	}
	return nil
}

func isolateOf(handle C.uintptr_t) *Isolate { return cgo.Handle(handle).Value().(*Isolate) }

// C++ calls the next four functions.

//export tsastServe
func tsastServe(handle C.uintptr_t) { isolateOf(handle).serve() }

//export tsastHeapFull
func tsastHeapFull(handle C.uintptr_t, limit C.size_t) C.size_t {
	newLimit := isolateOf(handle).heapFull(int64(limit))
	return C.size_t(newLimit)
}

//export tsastInterrupted
func tsastInterrupted(handle C.uintptr_t) { isolateOf(handle).withdrawHeadroom() }

//export tsastAborting
func tsastAborting(handle C.uintptr_t) {
	if handle == 0 { // the thread serves no isolate of ours
		reportAbort()
		return
	}
	isolateOf(handle).freeze()
}

// The rest give Go's types to the functions of shim.h, which documents them.

func interrupt() { C.tsastInterrupt() }

func catchAborts() { C.tsastCatchAborts() }

func currentThread() uintptr { return uintptr(C.tsastThread()) }

func threadTime(thread uintptr) time.Duration {
	return time.Duration(C.tsastThreadTime(C.uintptr_t(thread)))
}

func lowerThreadPriority() { C.tsastLowerPriority() }

func setStackRoom(room int64) { C.tsastSetStackRoom(C.size_t(room)) }

func watchHeap(handle cgo.Handle) { C.tsastWatchHeap(C.uintptr_t(handle)) }

func lowerHeapLimit(handle cgo.Handle, limit int64) {
	C.tsastLowerHeapLimit(C.uintptr_t(handle), C.size_t(limit))
}

func collectGarbage() { C.tsastCollectGarbage() }

func trimCHeap() { C.tsastTrim() }

func trimCArenas() { C.tsastTrimArenas() }
