package script

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
)

// A Runner has an isolate of the pool for one run. Scripts can change the compiler's globals, so it gives
// the isolate back only if none was loaded. It is not safe for concurrent use.
type Runner struct {
	*Scripts
	// Start, if not nil, is called in each new isolate before anything else.
	Start func(context.Context) error

	host  *project.Host
	lease *engine.Lease
	// ranUsersCode says that the isolate has run some that is no bundle.
	ranUsersCode bool
}

// NewRunner makes the host serve scripts, and after them the requests that more answers, if it is not nil.
func NewRunner(host *project.Host, scripts *Scripts, more engine.Host) *Runner {
	host.More = func(request string, details []string) (string, bool) {
		if answer, ok := scripts.answer(request, details); ok {
			return answer, true
		}
		if more == nil {
			return "", false
		}
		return more(request, details)
	}
	return &Runner{Scripts: scripts, host: host}
}

// Closed reports whether the next call would have to start afresh.
func (r *Runner) Closed() bool {
	return r.lease == nil || r.lease.Closed()
}

// Ready waits for an isolate if there is none, as after a call that hit a limit.
func (r *Runner) Ready(ctx context.Context) (err error) {
	if !r.Closed() {
		return nil
	}
	r.Close()

	r.lease, err = r.host.Runs().Lease(ctx)
	if err != nil {
		return err
	}
	return r.start(ctx)
}

// TryReady is like Ready for a runner that is only wanted for speed. It reports whether the pool could spare an
// isolate at once.
func (r *Runner) TryReady(ctx context.Context) bool {
	r.Close()
	lease, ok := r.host.Runs().TryLease(ctx)
	if !ok {
		return false
	}
	r.lease = lease
	return r.start(ctx) == nil
}

func (r *Runner) start(ctx context.Context) error {
	if r.Start == nil {
		return nil
	}
	if err := r.Start(ctx); err != nil {
		r.Close()
		return err
	}
	return nil
}

// Call runs a function of compiler.js, and stores its result unless that is nil.
func (r *Runner) Call(ctx context.Context, function string, request, result any) error {
	if err := r.Ready(ctx); err != nil {
		return err
	}

	reply, err := r.host.Call(ctx, r.lease, function, request)
	if err != nil {
		r.blameScript(err)
		return err
	}
	if result == nil {
		return nil
	}
	return json.Unmarshal(reply.Result, result)
}

// CallUsersCode is like Call for a function that runs users' code which is in the request.
func (r *Runner) CallUsersCode(ctx context.Context, function string, request, result any) error {
	if err := r.Ready(ctx); err != nil {
		return err
	}
	r.ranUsersCode = true
	return r.Call(ctx, function, request, result)
}

// isTainted reports whether users' code may have changed the isolate's globals.
func (r *Runner) isTainted() bool { return r.anyLoaded() || r.ranUsersCode }

// blameScript rewords the error of a time limit, if a script has run. The name of the option follows the text.
func (r *Runner) blameScript(err error) {
	if !r.isTainted() || !errors.Is(err, fault.ErrTimeout) {
		return
	}
	if timeout, ok := errors.AsType[*fault.Error](err); ok {
		timeout.Text = "the script did not finish in time; look for an endless loop, or raise the limit with"
	}
}

// Close ends the run.
func (r *Runner) Close() {
	if r.lease == nil {
		return
	}
	switch {
	case r.isTainted():
		r.lease.Discard()
	case r.Start != nil:
		project.EndRun(r.lease)
	default:
		r.lease.Return()
	}
	r.lease = nil
	r.ranUsersCode = false
}
