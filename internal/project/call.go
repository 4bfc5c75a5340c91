package project

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/tree/wire"
)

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
	Symbols json.RawMessage // likewise
	Files   []string        // those of a session, if they have changed
	Refusal string          // why the function did not do its job, or ""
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
	argument, err := encodeRequest(request)
	if err != nil {
		return Reply{}, err
	}

	h.progress = new(engine.Progress)
	h.earned = map[string]bool{}
	h.err = nil

	text, err := runner.Call(ctx, engine.Call{
		Function:  function,
		Args:      []string{string(argument)},
		Host:      h.answer,
		Progress:  h.progress,
		Timeout:   TimeLimit(h.Limits, len(argument)+h.knownBytes()),
		MaxMemory: h.Limits.MaxMemory,
		Cache:     h.Results.Store,
		Snapshot:  h.Snapshot,
	})
	if err != nil {
		h.Receiver = wire.Receiver{} // drops any part of a tree that has arrived
		return Reply{}, h.blame(ctx, err)
	}

	var reply Reply
	if err := json.Unmarshal([]byte(text), &reply); err != nil {
		return Reply{}, err
	}
	// An error of the host comes first, because it may be the cause of a refusal.
	if h.err != nil {
		return reply, h.err
	}
	if reply.Refusal != "" {
		return reply, errors.New(reply.Refusal)
	}
	return reply, nil
}

func encodeRequest(request any) ([]byte, error) {
	// Marshal would check the JSON again, and refuse a deep one.
	if encoded, ok := request.(json.RawMessage); ok {
		return encoded, nil
	}
	return json.Marshal(request)
}

// knownBytes returns how much source counts for the time limit at the start of a call.
func (h *Host) knownBytes() int {
	if h.Focus != "" {
		return h.sizes[h.Focus]
	}
	return h.totalSize
}

// blame adds the file that the compiler was working on to an error, unless the caller has ended the call.
func (h *Host) blame(ctx context.Context, err error) error {
	file := h.progress.File()
	if file == "" || ctx.Err() != nil {
		return err
	}
	return fault.In(file, err)
}

// CacheEntry returns the place in the cache for a result that depends on what the host serves.
func (h *Host) CacheEntry(name string, request Request, inputs ...string) cache.Entry {
	request.IsWarm = false               // it changes only the speed
	identity, _ := json.Marshal(request) // options that have no JSON give no entry
	return h.Results.Entry(cache.Job{
		Section: cache.Checks,
		Name:    name,
		Inputs:  append(inputs, string(identity)),
		Record:  h.Workspace,
	})
}
