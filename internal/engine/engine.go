// Package engine runs our scripts in V8, within limits of time, memory and stack. It is the only
// importer of v8go, and the one place for each guard: no input may end the process or hang it.
//
// A [Pool] serves single calls, and lends isolates for a row of calls. A [Private] isolate keeps its state
// for as long as its owner likes. [Limit] puts the same time limit on work in Go.
package engine

import (
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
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
	Progress  *Progress     // may be nil
	MaxMemory int64         // 0 means DefaultMaxMemory
	Cache     cache.Store   // for compiled code, if the call has to start the isolate
}

// LongestText is the most bytes that a string may have on its way into V8.
const LongestText = 1<<29 - 24

// Progress is what a call's Host learns on the way. It is safe for concurrent use.
type Progress struct {
	overtime atomic.Int64
	file     atomic.Value
}

// Extend adds to the call's Timeout.
func (p *Progress) Extend(more time.Duration) { p.overtime.Add(int64(more)) }

// WorkOn names the file that the call is working on, or with "" none.
func (p *Progress) WorkOn(file string) { p.file.Store(file) }

// File returns the name that WorkOn got last.
func (p *Progress) File() string {
	if p == nil {
		return ""
	}
	file, _ := p.file.Load().(string)
	return file
}

func (p *Progress) extension() time.Duration {
	if p == nil {
		return 0
	}
	return time.Duration(p.overtime.Load())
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
	trimCArenas()
	return nil
})
