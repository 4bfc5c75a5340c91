// Package engine runs our scripts in V8, within limits of time, memory and stack. It is the only
// importer of v8go, and the one place for each guard: no input may end the process or hang it.
//
// A [Pool] serves calls that leave no state behind. An [Isolate] keeps its state between calls.
package engine

import (
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/size"
)

// A Script is JavaScript of our own. Users' text is always an argument, never a script.
type Script struct{ Name, Source string }

// An Image is what an isolate runs when it starts. The scripts leave their functions in the global tsast.
type Image struct {
	Scripts []Script
	Stack   int64 // for JavaScript; only the part in use takes memory
	Heap    int64 // the first limit of the heap; a call can grow it up to its MaxMemory
	// Stateful says that calls leave data behind, so a heap that has grown stays large.
	Stateful bool
}

// A Host answers a script's call of host(request, ...details). Without ok, the script gets undefined.
type Host func(request string, details []string) (answer string, ok bool)

// A Call is a call of one of an image's functions, which takes strings and returns one.
type Call struct {
	Function  string
	Args      []string
	Host      Host
	Timeout   time.Duration // of processor time; 0 means none
	Overtime  *Overtime     // may be nil
	MaxMemory int64         // 0 means DefaultMaxMemory
	Cache     cache.Store   // for compiled code, if the call has to start the isolate
}

// Overtime extends the Timeout of a call whose Host learns only on the way how large the work is.
type Overtime struct{ nanoseconds atomic.Int64 }

// Add grants more time.
func (o *Overtime) Add(more time.Duration) { o.nanoseconds.Add(int64(more)) }

func (o *Overtime) get() time.Duration {
	if o == nil {
		return 0
	}
	return time.Duration(o.nanoseconds.Load())
}

// V8Version returns the version of V8.
func V8Version() string { return v8go.Version() }

// V8 reserves this much address space when it starts, and aborts the process if it cannot.
const addressSpace = 16 * size.GiB

var prepare = sync.OnceValue(func() error {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) == nil && limit.Cur < uint64(addressSpace) {
		return fault.New(fault.ErrHost, "V8 reserves %s of address space, and ulimit -v allows %s; raise it, and limit real memory instead",
			size.Format(addressSpace), size.Format(int64(limit.Cur)))
	}
	// A tree is garbage soon after it is built. A young generation that holds it whole saves copying it.
	// This flag is process-wide; other users of v8go only get a larger nursery.
	v8go.SetFlags("--min-semi-space-size=16")
	return nil
})
