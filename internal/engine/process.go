package engine

import (
	"sync"
	"sync/atomic"
	"syscall"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

// V8 reserves this much address space when it starts, and aborts the process if it cannot.
const addressSpace = 16 * size.GiB

// ownsProcess says that the process is tsast's own, and no program that imports it.
var ownsProcess atomic.Bool

// OwnProcess allows flags that would be wrong to force on another program. It must come before the first isolate.
func OwnProcess() { ownsProcess.Store(true) }

// ownFlags are for a process of our own.
var ownFlags = []string{
	// Hashing all strings again with a random seed takes a third of the time to load a snapshot. That guards a
	// service against names chosen to collide; a command has its time limit for those.
	"--no-rehash-snapshot",
	// The cache has checked the snapshot already.
	"--no-verify-snapshot-checksum",
	// A command spends most of its time in code that waits for the optimiser, which is quicker if it inlines less.
	"--max-inlined-bytecode-size=60",
	"--max-inlined-bytecode-size-cumulative=150",
}

// prepareProcess makes the process ready for its first isolate, or says why V8 cannot run in it.
var prepareProcess = sync.OnceValue(func() error {
	if err := checkAddressSpace(); err != nil {
		return err
	}

	// A tree is garbage soon after it is built. A young generation that holds it whole saves copying it.
	// This flag is process-wide; other users of v8go only get a larger nursery.
	v8go.SetFlags("--min-semi-space-size=16")
	if ownsProcess.Load() {
		v8go.SetFlags(ownFlags...)
	}
	trimCArenas()
	return nil
})

func checkAddressSpace() error {
	var limit syscall.Rlimit
	known := syscall.Getrlimit(syscall.RLIMIT_AS, &limit) == nil
	if known && limit.Cur < uint64(addressSpace) {
		return fault.New(fault.ErrHost,
			"V8 reserves %s of address space, and ulimit -v allows %s; raise it, and limit real memory instead",
			size.Format(addressSpace), size.Format(int64(limit.Cur)))
	}
	return nil
}
