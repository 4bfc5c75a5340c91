package workspace

// Each is a pipeline. One goroutine finds the files, starts a task for each, and queues the tasks in order.
// The caller's goroutine is the consumer: it waits for one task after the other, and yields its result.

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

const (
	// For each worker, this many files, or bytes of source, may be ahead of the consumer.
	filesAhead = 16
	bytesAhead = 1 * size.MiB
	// Go reads and decodes while V8 parses, so there are more goroutines than isolates.
	tasksPerWorker = 2
)

// ErrSkip from the work on a file leaves the file out of the results.
var ErrSkip = errors.New("skipped")

// Each reads the files that paths stand for, does work on several at once, and yields the results in
// the order of the files. An error for one file does not stop the others; the end of ctx does.
func Each[T any](
	ctx context.Context,
	paths []string,
	s *settings.Settings,
	work func(context.Context, Source) (T, error),
) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		w, err := New(s)
		if err != nil {
			var none T
			yield(none, err)
			return
		}

		pipeline := newPipeline(w, work)
		defer pipeline.goroutines.Wait()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()

		pipeline.goroutines.Go(func() { pipeline.produce(ctx, paths) })
		pipeline.consume(ctx, yield)
	}
}

type pipeline[T any] struct {
	workspace *Workspace
	work      func(context.Context, Source) (T, error)

	queue      chan *task[T]
	ahead      *semaphore.Weighted // the weight of the tasks that the consumer has not reached
	running    *semaphore.Weighted // the number of tasks that are not done
	goroutines sync.WaitGroup
}

// A task is the work on one file.
type task[T any] struct {
	weight int64         // the file's size, capped so that even the largest file gets its turn
	done   chan struct{} // closed when result and err are set
	result T
	err    error
}

func newPipeline[T any](w *Workspace, work func(context.Context, Source) (T, error)) *pipeline[T] {
	workers := int64(cmp.Or(w.options.Workers, runtime.GOMAXPROCS(0)))
	return &pipeline[T]{
		workspace: w,
		work:      work,
		queue:     make(chan *task[T], filesAhead*workers),
		ahead:     semaphore.NewWeighted(bytesAhead * workers),
		running:   semaphore.NewWeighted(tasksPerWorker * workers),
	}
}

// produce starts and queues a task for each file, until ctx ends.
func (p *pipeline[T]) produce(ctx context.Context, paths []string) {
	defer close(p.queue)
	for entry := range p.workspace.Find(ctx, paths) {
		task := &task[T]{weight: min(entry.Size, bytesAhead), done: make(chan struct{})}
		if err := p.ahead.Acquire(ctx, task.weight); err != nil {
			return
		}
		if err := p.running.Acquire(ctx, 1); err != nil {
			return
		}

		p.goroutines.Go(func() {
			defer close(task.done)
			defer p.running.Release(1)
			task.result, task.err = p.readAndWork(ctx, entry)
		})

		select {
		case p.queue <- task:
		case <-ctx.Done():
			return
		}
	}
}

func (p *pipeline[T]) readAndWork(ctx context.Context, entry Entry) (T, error) {
	var none T
	if entry.Err != nil {
		return none, entry.Err
	}
	source, err := p.workspace.Read(ctx, entry.Path)
	if err != nil {
		return none, err
	}
	return p.work(ctx, source)
}

// consume yields the results of the queued tasks. If ctx ends, its error is the last result.
func (p *pipeline[T]) consume(ctx context.Context, yield func(T, error) bool) {
	for task := range p.queue {
		<-task.done
		if ctx.Err() != nil {
			break
		}
		p.ahead.Release(task.weight)
		if errors.Is(task.err, ErrSkip) {
			continue
		}
		if !yield(task.result, task.err) {
			return
		}
	}

	if err := ctx.Err(); err != nil {
		var none T
		yield(none, err)
	}
}
