package workspace

import (
	"context"
	"io"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
)

// A Source is a decoded file.
type Source struct {
	Name string
	charset.Text
	FromFS bool // its name is one in an fs.FS, and not on the disk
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
	return settings.Get[Options](s).readStream(ctx, name, r)
}

// Read reads a source file, or standard input.
func (w *Workspace) Read(ctx context.Context, name string) (Source, error) {
	if w.IsStdin(name) {
		return w.options.readStream(ctx, w.options.StdinName, w.options.Stdin)
	}
	return w.readAs(ctx, name, name)
}

// readAs reads the file at a path, as a source of the given name.
func (w *Workspace) readAs(ctx context.Context, path, name string) (Source, error) {
	if file := w.memoryFile(path); file != nil && file.decoded != nil {
		return Source{Name: name, Text: *file.decoded, FromFS: w.Confined()}, nil
	}

	data, err := w.Bytes(ctx, path)
	if err != nil {
		return Source{}, fault.In(name, err)
	}
	source, err := w.options.decode(name, data)
	source.FromFS = w.Confined()
	return source, err
}

// readStream reads a source from a reader that may never answer.
func (o Options) readStream(ctx context.Context, name string, r io.Reader) (Source, error) {
	data, err := readAll(ctx, interruptible(ctx, r), unknownSize, o.FileSizeLimit())
	if err != nil {
		return Source{}, fault.In(name, err)
	}
	return o.decode(name, data)
}

func (o Options) decode(name, data string) (Source, error) {
	text, err := charset.Decode(data, o.Encoding)
	return Source{Name: name, Text: text}, fault.In(name, err)
}
