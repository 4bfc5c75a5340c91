package workspace

import (
	"context"
	"io"
)

// unlessDone is for pipes and the like, which may never answer. If ctx ends, the action is left to finish alone.
func unlessDone[T any](ctx context.Context, action func() (T, error)) (T, error) {
	var none T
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

// interruptible returns a reader that stops waiting when ctx ends.
func interruptible(ctx context.Context, r io.Reader) io.Reader {
	return &interruptibleReader{ctx: ctx, reader: r, buffer: make([]byte, chunkSize)}
}

type interruptibleReader struct {
	ctx    context.Context
	reader io.Reader
	// A read that is left behind must not write into the caller's memory, so each goes through this buffer.
	buffer []byte
}

func (r *interruptibleReader) Read(data []byte) (int, error) {
	room := r.buffer[:min(len(data), len(r.buffer))]
	n, err := unlessDone(r.ctx, func() (int, error) { return r.reader.Read(room) })
	copy(data, room[:n])
	return n, err
}
