package types

import (
	"context"
	"iter"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/watch"
	"github.com/tsast/tsast/pkg/parser"
)

// Watch yields what [Check] returns: at once, and again whenever something changes that the last check read or
// looked for. A change during a check, or during the body of the loop, leads to the next.
//
// After an error, such as a missing tsconfig or a limit, the watch goes on. It ends when the loop does, or when ctx
// does, whose error is then the last. [WithFS] and standard input cannot be watched, and give only an error.
func Watch(ctx context.Context, opts ...parser.Option) iter.Seq2[*Result, error] {
	return watch.Runs(ctx, watch.Job[*Result]{Run: Check}, opts)
}

// WatchHooks hear what a watch does between its results. They are called on the goroutine of the loop, and may be nil.
type WatchHooks struct {
	// OnRun is called when a run starts, the first too.
	OnRun func()
	// OnWarning hears once of each limit of the system that makes the watch slower. No change is missed for it.
	OnWarning func(error)
}

// WithWatchHooks sets the hooks of [Watch], and of the functions of that name in packages emit and lint.
func WithWatchHooks(hooks WatchHooks) parser.Option {
	return settings.Set(watch.Hooks(hooks))
}
