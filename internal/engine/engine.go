// Package engine runs our scripts in V8, within limits of time, memory and stack. It is the only
// importer of v8go, and the one place for each guard: no input may end the process or hang it.
//
// A [Pool] serves single calls, and lends isolates for a row of calls. A [Private] isolate keeps its state
// for as long as its owner likes. [Limit] puts the same time limit on work in Go.
package engine

import (
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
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
	// Hoards says that they do so from one lease to the next, so a pool does not take a large heap for a leak.
	Hoards bool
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

	// These count only if the call has to start the isolate.
	Cache    cache.Store // for compiled code and snapshots
	Snapshot *Snapshot   // the one to start from; may be nil

	// instead, if not nil, is work for the isolate's thread that takes the place of a call.
	instead func() error
}

// LongestText is the most bytes that a string may have on its way into V8.
const LongestText = 1<<29 - 24

// V8Version returns the version of V8.
func V8Version() string { return v8go.Version() }
