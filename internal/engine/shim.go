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

//export tsastServe
func tsastServe(handle C.uintptr_t) { cgo.Handle(handle).Value().(*Isolate).serve() }

//export tsastHeapFull
func tsastHeapFull(handle C.uintptr_t, limit C.size_t) C.size_t {
	return C.size_t(cgo.Handle(handle).Value().(*Isolate).heapFull(int64(limit)))
}

//export tsastInterrupted
func tsastInterrupted(handle C.uintptr_t) { cgo.Handle(handle).Value().(*Isolate).withdrawHeadroom() }

//export tsastAborting
func tsastAborting(handle C.uintptr_t) {
	if handle == 0 {
		reportAbort()
		return
	}
	cgo.Handle(handle).Value().(*Isolate).freeze()
}

func interrupt() { C.tsastInterrupt() }

func catchAborts() { C.tsastCatchAborts() }

func currentThread() uintptr { return uintptr(C.tsastThread()) }

func threadTime(thread uintptr) time.Duration {
	return time.Duration(C.tsastThreadTime(C.uintptr_t(thread)))
}

func setStackRoom(room int64) { C.tsastSetStackRoom(C.size_t(room)) }

func setHeapLimit(handle cgo.Handle, limit int64, first bool) {
	flag := C.int(0)
	if first {
		flag = 1
	}
	C.tsastSetHeapLimit(C.uintptr_t(handle), C.size_t(limit), flag)
}

func collectGarbage() { C.tsastCollectGarbage() }

func trimCHeap() { C.tsastTrim() }

func trimCArenas() { C.tsastTrimArenas() }
