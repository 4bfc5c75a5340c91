package script

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
)

// A Runner has the isolate in which scripts run. It is not safe for concurrent use.
type Runner struct {
	*Scripts
	// Start, if not nil, is called in each new isolate before anything else.
	Start   func(context.Context) error
	isolate *engine.Isolate
}

// NewRunner makes the host serve scripts, and after them the requests that more answers, if it is not nil.
func NewRunner(host *project.Host, more engine.Host) *Runner {
	r := &Runner{Scripts: &Scripts{host: host, bundles: map[[2]string]*bundle{}}}
	host.More = func(request string, details []string) (string, bool) {
		if answer, ok := r.answer(request, details); ok || more == nil {
			return answer, ok
		}
		return more(request, details)
	}
	return r
}

// Closed reports whether the next call would have to start an isolate.
func (r *Runner) Closed() bool { return r.isolate == nil || r.isolate.Closed() }

// Ready starts an isolate if there is none, as after a call that hit a limit.
func (r *Runner) Ready(ctx context.Context) (err error) {
	if !r.Closed() {
		return nil
	}
	if r.isolate, err = engine.NewIsolate(project.ScriptImage); err == nil && r.Start != nil {
		if err = r.Start(ctx); err != nil {
			r.Close()
		}
	}
	return err
}

// Call runs a function of compiler.js, and stores its result unless that is nil.
func (r *Runner) Call(ctx context.Context, function string, request, result any) error {
	if err := r.Ready(ctx); err != nil {
		return err
	}
	reply, err := r.host.Call(ctx, r.isolate, function, request)
	if timeout, ok := errors.AsType[*fault.Error](err); ok && errors.Is(err, fault.ErrTimeout) && len(r.bundles) > 0 {
		return fault.New(fault.ErrTimeout, "the script did not finish in time; look for an endless loop, or raise the limit with").With(timeout.Setting)
	}
	if err != nil || result == nil {
		return err
	}
	return json.Unmarshal(reply.Result, result)
}

// Close ends the isolate.
func (r *Runner) Close() {
	if r.isolate != nil {
		r.isolate.Close()
	}
	r.isolate = nil
}
