package files

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/size"
)

// A Source is a decoded file.
type Source struct {
	Name string
	charset.Text
}

// checkSize refuses a file that is over the limit.
func checkSize(name string, bytes int64, s *settings.Settings) error {
	limit := s.FileSizeLimit()
	if bytes <= limit {
		return nil
	}
	amount := size.Format(bytes)
	if amount == size.Format(limit) {
		amount = "the input"
	}
	return fault.In(name, fault.New(fault.ErrTooLarge, "%s is over the %s limit; raise it with", amount, size.Format(limit)).With(fault.MaxFileSize))
}

// Decode makes a source of a file's bytes.
func Decode(name, data string, s *settings.Settings) (Source, error) {
	if err := checkSize(name, int64(len(data)), s); err != nil {
		return Source{}, err
	}
	text, err := charset.Decode(data, s.Encoding)
	return Source{name, text}, fault.In(name, err)
}

// FromBytes is like Decode, and checks the settings and the size before it copies the bytes.
func FromBytes(name string, data []byte, s *settings.Settings) (Source, error) {
	if err := cmp.Or(s.Err, checkSize(name, int64(len(data)), s)); err != nil {
		return Source{}, err
	}
	return Decode(name, string(data), s)
}

// Read reads a file, or for the path "-" the standard input that the settings name.
func Read(ctx context.Context, path string, s *settings.Settings) (Source, error) {
	if path == Stdin && s.Stdin != nil {
		return ReadFrom(ctx, s.StdinName, s.Stdin, s)
	}
	info, err := os.Stat(path)
	if err != nil {
		return Source{}, fault.In(path, err)
	}
	read := func() (Source, error) {
		return readFile(ctx, path, info, func() (fs.File, error) { return os.Open(path) }, s)
	}
	if info.Mode().IsRegular() {
		return read()
	}
	return interruptible(ctx, path, read)
}

// ReadFS reads a regular file of a file system, as a source of the given name.
func ReadFS(fileSystem fs.FS, path, name string, s *settings.Settings) (Source, error) {
	info, err := fs.Stat(fileSystem, path)
	if err != nil {
		return Source{}, fault.In(name, err)
	}
	return readFile(context.Background(), name, info, func() (fs.File, error) { return fileSystem.Open(path) }, s)
}

func readFile(ctx context.Context, name string, info fs.FileInfo, open func() (fs.File, error), s *settings.Settings) (Source, error) {
	if err := checkSize(name, info.Size(), s); err != nil {
		return Source{}, err
	}
	file, err := open()
	if err != nil {
		return Source{}, fault.In(name, err)
	}
	defer file.Close()
	return readAll(ctx, name, file, info.Size(), s)
}

// ReadFrom reads r to its end or to the size limit.
func ReadFrom(ctx context.Context, name string, r io.Reader, s *settings.Settings) (Source, error) {
	return interruptible(ctx, name, func() (Source, error) { return readAll(ctx, name, r, 0, s) })
}

func readAll(ctx context.Context, name string, r io.Reader, expected int64, s *settings.Settings) (Source, error) {
	var data strings.Builder
	data.Grow(int(expected))
	buffer := make([]byte, min(cmp.Or(expected, 64<<10), 64<<10))
	for r = io.LimitReader(r, s.FileSizeLimit()+1); ctx.Err() == nil; {
		n, err := r.Read(buffer)
		data.Write(buffer[:n])
		if errors.Is(err, io.EOF) {
			return Decode(name, data.String(), s)
		}
		if err != nil {
			return Source{}, fault.In(name, err)
		}
	}
	return Source{}, fault.In(name, ctx.Err())
}

// interruptible is for pipes and the like, which may never answer. If ctx ends, read is left to finish alone.
func interruptible(ctx context.Context, name string, read func() (Source, error)) (Source, error) {
	var source Source
	done := make(chan error, 1)
	go func() {
		var err error
		source, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		return source, err
	case <-ctx.Done():
		return Source{}, fault.In(name, ctx.Err())
	}
}
