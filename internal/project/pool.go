package project

import (
	"context"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/text/size"
)

const (
	compilerStack = 128 * size.MiB

	// Near its limit V8 collects all the time, so a pool's heap starts with room for a whole project.
	poolHeap    = 384 * size.MiB
	sessionHeap = 128 * size.MiB
)

var compilerScripts = []engine.Script{
	{Name: "typescript.js", Source: assets.TypeScript},
	{Name: "compiler.js", Source: assets.Compiler},
}

var (
	callImage    = &engine.Image{Scripts: compilerScripts, Stack: compilerStack, Heap: poolHeap}
	runImage     = &engine.Image{Scripts: compilerScripts, Stack: compilerStack, Heap: poolHeap, Stateful: true}
	warmImage    = &engine.Image{Scripts: compilerScripts, Stack: compilerStack, Heap: sessionHeap, Stateful: true, Hoards: true}
	sessionImage = &engine.Image{Scripts: compilerScripts, Stack: compilerStack, Heap: sessionHeap, Stateful: true}
)

// Calls returns the pool for calls that stand alone. Its isolates keep only the trees of the lib files.
func Calls(limits engine.Limits) *engine.Pool {
	return engine.Shared(callImage, limits.Isolates)
}

// Runs returns the pool that lends isolates to checks, emit, lint and transformers. It is apart from [Calls], so
// that the loop over a run's results can always make a call.
func (h *Host) Runs() *engine.Pool {
	if warm := h.Options.Warm; warm != nil {
		return warm.pool
	}
	return engine.Shared(runImage, h.Limits.Isolates)
}

// EndRun makes an isolate drop what a run has left in it, and gives it back.
func EndRun(lease *engine.Lease) {
	// If this fails, the pool replaces the isolate.
	_, _ = lease.Call(context.Background(), engine.Call{Function: "endRun", Args: []string{"null"}})
	lease.Return()
}

// NewSession returns an isolate that keeps the programs of a types.Program.
func NewSession(ctx context.Context) (*engine.Private, error) {
	return engine.NewPrivate(ctx, sessionImage)
}
