package workspace

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"runtime"
	"sync"

	"golang.org/x/sync/semaphore"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/size"
)

// For each worker, this many files, or bytes of source, may be ahead of the consumer.
const (
	filesAhead = 16
	bytesAhead = 1 * size.MiB
)

// ErrSkip from the work on a file leaves the file out of the results.
var ErrSkip = errors.New("skipped")

type task[T any] struct {
	weight int64
	done   chan struct{}
	result T
	err    error
}

// Each reads the files that paths stand for, does work on several at once, and yields the results in
// the order of the files. An error for one file does not stop the others; the end of ctx does.
func Each[T any](ctx context.Context, paths []string, s *settings.Settings, work func(context.Context, Source) (T, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var none T
		w, err := New(s)
		if err != nil {
			yield(none, err)
			return
		}
		var running sync.WaitGroup
		defer running.Wait()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()

		workers := int64(cmp.Or(w.options.Workers, runtime.GOMAXPROCS(0)))
		tasks := make(chan *task[T], filesAhead*workers)
		ahead := semaphore.NewWeighted(bytesAhead * workers)
		// Go reads and decodes while V8 parses, so there are more goroutines than isolates.
		turns := semaphore.NewWeighted(2 * workers)
		running.Go(func() {
			defer close(tasks)
			for entry := range w.Find(ctx, paths) {
				t := &task[T]{weight: min(entry.Size, bytesAhead), done: make(chan struct{}), err: entry.Err}
				if ahead.Acquire(ctx, t.weight) != nil || turns.Acquire(ctx, 1) != nil {
					return
				}
				running.Go(func() {
					defer close(t.done)
					defer turns.Release(1)
					var source Source
					if t.err == nil {
						source, t.err = w.Read(ctx, entry.Path)
					}
					if t.err == nil {
						t.result, t.err = work(ctx, source)
					}
				})
				select {
				case tasks <- t:
				case <-ctx.Done():
					return
				}
			}
		})

		for t := range tasks {
			<-t.done
			if ctx.Err() != nil {
				break
			}
			ahead.Release(t.weight)
			if !errors.Is(t.err, ErrSkip) && !yield(t.result, t.err) {
				return
			}
		}
		if err := ctx.Err(); err != nil {
			yield(none, err)
		}
	}
}
