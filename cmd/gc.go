package cmd

import (
	"os"
	"runtime/debug"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/text/size"
)

// ballast is never touched, so it takes no memory.
var ballast []byte

// tuneCollector suits Go's collector to a process that makes trees and drops them. Its live heap is
// tiny, so by default it would collect after every few files.
func tuneCollector() {
	memory := engine.MachineMemory()
	if os.Getenv("GOGC") == "" {
		ballast = make([]byte, min(24*size.MiB, memory/32))
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memory/2 + int64(len(ballast)))
	}
}
