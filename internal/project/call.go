package project

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/ast"
)

func image(heap int64, stateful bool) *engine.Image {
	return &engine.Image{
		Scripts: []engine.Script{{Name: "typescript.js", Source: assets.TypeScript}, {Name: "compiler.js", Source: assets.Compiler}},
		Stack:   128 * size.MiB, Heap: heap, Stateful: stateful,
	}
}

// Near its limit V8 collects all the time, so a pool's heap starts with room for a whole project.
var (
	callImage    = image(384*size.MiB, false)
	runImage     = image(384*size.MiB, true)
	sessionImage = image(128*size.MiB, true)
)

// Calls returns the pool for calls that stand alone. Its isolates keep only the trees of the lib files.
func Calls(limits engine.Limits) *engine.Pool { return engine.Shared(callImage, limits.Isolates) }

// Runs returns the pool that lends isolates to emit, lint and transformers. It is apart from [Calls], so
// that the loop over a run's results can always make a call.
func Runs(limits engine.Limits) *engine.Pool { return engine.Shared(runImage, limits.Isolates) }

// NewSession returns an isolate that keeps the programs of a types.Program.
func NewSession(ctx context.Context) (*engine.Private, error) {
	return engine.NewPrivate(ctx, sessionImage)
}

// A Runner is a pool or an isolate.
type Runner interface {
	Call(context.Context, engine.Call) (string, error)
}

// TooLong ends the text of a type that the compiler will not print whole.
const TooLong = " /* too long to print */"

// A Reply is what a function of compiler.js returns.
type Reply struct {
	Result  json.RawMessage
	Types   json.RawMessage // those that the result mentions for the first time
	Files   []string        // those of a session, if they have changed
	Refusal string
}

// A type check takes about a second for each megabyte of ordinary code, and far more for intricate types.
const (
	baseTime    = 30 * time.Second
	timePerByte = 120 * time.Microsecond
)

// TimeLimit returns the user's time limit, or the default for checking that much source.
func TimeLimit(limits engine.Limits, bytes int) time.Duration {
	return cmp.Or(limits.Timeout, baseTime+time.Duration(bytes)*timePerByte)
}

// Call runs a function of compiler.js, with the host serving its files. The request is JSON, or a value
// for that. If a limit stops the call, the error names the file that the compiler was working on.
func (h *Host) Call(ctx context.Context, runner Runner, function string, request any) (Reply, error) {
	// Marshal would check the JSON again, and refuse a deep one.
	argument, isJSON := request.(json.RawMessage)
	if !isJSON {
		var err error
		if argument, err = json.Marshal(request); err != nil {
			return Reply{}, err
		}
	}
	bytes := h.total
	if h.Focus != "" {
		bytes = h.sizes[h.Focus]
	}

	h.progress, h.read, h.err = new(engine.Progress), map[string]bool{}, nil
	text, err := runner.Call(ctx, engine.Call{
		Function: function, Args: []string{string(argument)}, Host: h.answer,
		Timeout: TimeLimit(h.Limits, len(argument)+bytes), Progress: h.progress, MaxMemory: h.Limits.MaxMemory, Cache: h.Results.Store,
	})
	if err != nil {
		h.Tree("") // drops a part that has arrived
		return Reply{}, h.blame(ctx, err)
	}

	var reply Reply
	if err := json.Unmarshal([]byte(text), &reply); err != nil {
		return Reply{}, err
	}
	if h.err == nil && reply.Refusal != "" {
		return reply, errors.New(reply.Refusal)
	}
	return reply, h.err
}

func (h *Host) blame(ctx context.Context, err error) error {
	if file := h.progress.File(); file != "" && ctx.Err() == nil {
		return fault.In(file, err)
	}
	return err
}

// CacheEntry returns the place in the cache for a result that depends on what the host serves.
func (h *Host) CacheEntry(name string, request Request, inputs ...string) cache.Entry {
	identity, _ := json.Marshal(request) // options that have no JSON give no entry
	return h.Results.Entry(cache.Job{Section: cache.Checks, Name: name, Inputs: append(inputs, string(identity)), Record: h.Workspace})
}

// Remembered is like Call on the pool, and answers from the cache while nothing has changed.
func (h *Host) Remembered(ctx context.Context, function string, request Request) (json.RawMessage, error) {
	entry := h.CacheEntry(function, request)
	if result := entry.Recall(ctx); result != nil {
		return result, nil
	}
	reply, err := h.Call(ctx, Calls(h.Limits), function, request)
	if err != nil {
		return nil, err
	}
	entry.Remember(reply.Result)
	return reply.Result, nil
}

// Place turns the compiler's path and range into the user's name and range, with a line and a column.
func (h *Host) Place(absolute string, from, to int) (name string, start, end, line, column int) {
	if absolute == "" {
		return "", 0, 0, 0, 0
	}
	start, end, line, column = h.Index(absolute).Range(from, to)
	return h.Name(absolute), start, end, line, column
}

// Index returns the index of a file that the compiler has read.
func (h *Host) Index(absolute string) *position.Index {
	if h.indexes[absolute] == nil {
		source, _ := h.Source(absolute)
		h.indexes[absolute] = position.NewIndex(source.UTF8)
	}
	return h.indexes[absolute]
}

// PlaceDiagnostics completes diagnostics that come from V8.
func (h *Host) PlaceDiagnostics(diagnostics []ast.Diagnostic) {
	for i := range diagnostics {
		d := &diagnostics[i]
		d.File, d.Start, d.End, d.Line, d.Column = h.Place(d.File, d.Start, d.End)
		h.PlaceDiagnostics(d.RelatedInformation)
	}
}
