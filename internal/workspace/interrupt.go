package workspace

import (
	"context"
	"io"
)

// unlessDone is for pipes and the like, which may never answer. If ctx ends, the action is left to finish alone.
func unlessDone[T any](ctx context.Context, action func() (T, error)) (none T, _ error) {
	if err := ctx.Err(); err != nil {
		return none, err
	}
	var result T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = action()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

type readerFunc func([]byte) (int, error)

func (read readerFunc) Read(data []byte) (int, error) { return read(data) }

// interruptible returns a reader that stops waiting when ctx ends.
func interruptible(ctx context.Context, r io.Reader) io.Reader {
	// A read that is left behind must not write into the caller's memory.
	buffer := make([]byte, chunkSize)
	return readerFunc(func(data []byte) (int, error) {
		room := buffer[:min(len(data), len(buffer))]
		n, err := unlessDone(ctx, func() (int, error) { return r.Read(room) })
		return copy(data, room[:n]), err
	})
}
