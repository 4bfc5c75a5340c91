package workspace

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/size"
)

// Stdin is the name that stands for standard input, if the settings have one.
const Stdin = "-"

// A Source is a decoded file.
type Source struct {
	Name string
	charset.Text
	FromFS bool // its name is one in an fs.FS, and not on the disk
}

// TooLarge returns the error for a file of some size, or nil if it is within the limit.
func TooLarge(bytes, limit int64) error {
	if bytes <= limit {
		return nil
	}
	amount := size.Format(bytes)
	if amount == size.Format(limit) {
		amount = "the input"
	}
	return fault.New(fault.ErrTooLarge, "%s is over the %s limit; raise it with", amount, size.Format(limit)).With(fault.MaxFileSize)
}

func (o Options) decode(name, data string) (Source, error) {
	text, err := charset.Decode(data, o.Encoding)
	return Source{Name: name, Text: text}, fault.In(name, err)
}

// FromBytes makes a source of a file's bytes. It checks the settings and the size before it copies them.
func FromBytes(name string, data []byte, s *settings.Settings) (Source, error) {
	if err := s.Err(); err != nil {
		return Source{}, err
	}
	options := settings.Get[Options](s)
	if err := TooLarge(int64(len(data)), options.FileSizeLimit()); err != nil {
		return Source{}, fault.In(name, err)
	}
	return options.decode(name, string(data))
}

// FromReader reads r to its end or to the size limit.
func FromReader(ctx context.Context, name string, r io.Reader, s *settings.Settings) (Source, error) {
	if err := s.Err(); err != nil {
		return Source{}, err
	}
	return settings.Get[Options](s).readSource(ctx, name, r)
}

func (o Options) readSource(ctx context.Context, name string, r io.Reader) (Source, error) {
	data, err := readAll(ctx, interruptible(ctx, r), 0, o.FileSizeLimit())
	if err != nil {
		return Source{}, fault.In(name, err)
	}
	return o.decode(name, data)
}

// IsStdin reports whether a name stands for standard input.
func (w *Workspace) IsStdin(name string) bool { return name == Stdin && w.options.Stdin != nil }

// Read reads a source file, or standard input.
func (w *Workspace) Read(ctx context.Context, name string) (Source, error) {
	if w.IsStdin(name) {
		return w.options.readSource(ctx, w.options.StdinName, w.options.Stdin)
	}
	return w.readAs(ctx, name, name)
}

// readAs reads the file at a path, as a source of the given name.
func (w *Workspace) readAs(ctx context.Context, path, name string) (Source, error) {
	if file := w.inMemory(path); file != nil && file.decoded != nil {
		return Source{name, *file.decoded, w.Confined()}, nil
	}
	data, err := w.Bytes(ctx, path)
	if err != nil {
		return Source{}, fault.In(name, err)
	}
	source, err := w.options.decode(name, data)
	source.FromFS = w.Confined()
	return source, err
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
	file, expected, err := w.open(ctx, name)
	if err != nil {
		return "", err
	}
	defer file.Close()
	if err := TooLarge(expected, w.options.FileSizeLimit()); err != nil {
		return "", err
	}
	return readAll(ctx, file, expected, w.options.FileSizeLimit())
}

// Open opens a file, or standard input, for a reader that sets its own limit. The error does not name the file.
func (w *Workspace) Open(ctx context.Context, name string) (io.ReadCloser, error) {
	file, _, err := w.open(ctx, name)
	return file, err
}

// open also returns the size, or 0 if that is not known.
func (w *Workspace) open(ctx context.Context, name string) (io.ReadCloser, int64, error) {
	if w.IsStdin(name) {
		return io.NopCloser(interruptible(ctx, w.options.Stdin)), 0, nil
	}
	kind, bytes, err := w.stat(name)
	if err != nil {
		return nil, 0, err
	}
	if file := w.inMemory(name); file != nil {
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
	return stream{interruptible(ctx, file), file}, 0, nil
}

type stream struct {
	io.Reader
	io.Closer
}

const chunkSize = 64 << 10

func readAll(ctx context.Context, r io.Reader, expected, limit int64) (string, error) {
	var data strings.Builder
	data.Grow(int(expected))
	buffer := make([]byte, min(cmp.Or(expected, chunkSize), chunkSize))
	r = io.LimitReader(r, limit+1)
	for ctx.Err() == nil {
		n, err := r.Read(buffer)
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
