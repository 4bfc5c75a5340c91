package workspace

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/text/size"
)

// Stdin is the name that stands for standard input, if the settings have one.
const Stdin = "-"

const (
	// chunkSize is the most that is read at a time.
	chunkSize = 64 * size.KiB
	// unknownSize stands for the size of a pipe or the like.
	unknownSize = 0
)

// IsStdin reports whether a name stands for standard input.
func (w *Workspace) IsStdin(name string) bool { return name == Stdin && w.options.Stdin != nil }

// Label returns what to call a file or standard input in a message.
func (w *Workspace) Label(name string) string {
	if w.IsStdin(name) {
		return w.options.StdinName
	}
	return name
}

// TooLarge returns the error for a file of some size, or nil if it is within the limit.
func TooLarge(bytes, limit int64) error {
	if bytes <= limit {
		return nil
	}

	// Sizes are rounded, and "64 MiB is over the 64 MiB limit" would make no sense.
	amount := size.Format(bytes)
	if amount == size.Format(limit) {
		amount = "the input"
	}
	return fault.New(fault.ErrTooLarge,
		"%s is over the %s limit; raise it with",
		amount, size.Format(limit)).With(fault.MaxFileSize)
}

// ReadCertain reads a file that steers a run, such as a script, for which a guessed encoding will not do.
// The text has no byte order mark, and the error does not name the file.
func (w *Workspace) ReadCertain(ctx context.Context, name string) (string, error) {
	kind, _, err := w.stat(name)
	if err != nil {
		return "", err
	}
	if kind != File {
		return "", errors.New("this is not a regular file; check the path")
	}

	data, err := w.Bytes(ctx, name)
	if err != nil {
		return "", err
	}
	return charset.Certain([]byte(data))
}

// Bytes reads a file as it is, within the size limit. The error does not name the file.
func (w *Workspace) Bytes(ctx context.Context, name string) (string, error) {
	file, expectedSize, err := w.open(ctx, name)
	if err != nil {
		return "", err
	}
	defer file.Close()

	limit := w.options.FileSizeLimit()
	if err := TooLarge(expectedSize, limit); err != nil {
		return "", err
	}
	return readAll(ctx, file, expectedSize, limit)
}

// Open opens a file, or standard input, for a reader that sets its own limit. The error does not name the file.
func (w *Workspace) Open(ctx context.Context, name string) (io.ReadCloser, error) {
	file, _, err := w.open(ctx, name)
	return file, err
}

// open also returns the file's size, or unknownSize.
func (w *Workspace) open(ctx context.Context, name string) (io.ReadCloser, int64, error) {
	if w.IsStdin(name) {
		return io.NopCloser(interruptible(ctx, w.options.Stdin)), unknownSize, nil
	}

	kind, bytes, err := w.stat(name)
	if err != nil {
		return nil, 0, err
	}
	if file := w.memoryFile(name); file != nil {
		return io.NopCloser(file.reader()), bytes, nil
	}
	if kind == File {
		file, err := w.base.Open(name)
		return file, bytes, err
	}

	// Even opening a pipe waits for its writer.
	file, err := unlessDone(ctx, func() (fs.File, error) { return w.base.Open(name) })
	if err != nil {
		return nil, 0, err
	}
	return readCloser{Reader: interruptible(ctx, file), Closer: file}, unknownSize, nil
}

type readCloser struct {
	io.Reader
	io.Closer
}

// readAll reads r to its end, or until that is known to lie beyond the limit. The expected size only
// saves allocations.
func readAll(ctx context.Context, r io.Reader, expectedSize, limit int64) (string, error) {
	var data strings.Builder
	data.Grow(int(expectedSize))

	bufferSize := chunkSize
	if expectedSize != unknownSize {
		bufferSize = min(expectedSize, chunkSize)
	}
	buffer := make([]byte, bufferSize)

	limited := io.LimitReader(r, limit+1)
	for ctx.Err() == nil {
		n, err := limited.Read(buffer)
		data.Write(buffer[:n])
		if errors.Is(err, io.EOF) {
			return data.String(), TooLarge(int64(data.Len()), limit)
		}
		if err != nil {
			return "", err
		}
	}
	return "", ctx.Err()
}

// decodeNames prepares a file that holds names, such as a .gitignore or a list of paths. Names are bytes, in
// no encoding, and git compares them as such. So they are decoded only where it is certain how an editor
// saved the file, as with UTF-16. The result has no byte order mark.
func decodeNames(data string) string {
	if text, err := charset.Decode(data, ""); err == nil && !text.Guessed {
		data = text.UTF8
	}
	return position.Body(data)
}
