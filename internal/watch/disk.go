package watch

import (
	"errors"
	"io"
	"io/fs"

	"github.com/cespare/xxhash/v2"

	"github.com/tsast/tsast/internal/workspace"
)

// An observedDisk is the disk of a run. It notes the very answers that the run gets, so a change during the run
// shows as a difference afterwards.
type observedDisk struct{ journal *journal }

func (d observedDisk) Stat(name string) (fs.FileInfo, error) {
	info, err := workspace.PlainDisk.Stat(name)
	d.journal.note(question{aboutKind, name}, kindAnswer(info, err))
	return info, err
}

func (d observedDisk) ReadLink(name string) (string, error) {
	target, err := workspace.PlainDisk.ReadLink(name)
	d.journal.note(question{aboutLink, name}, linkAnswer(target, err))
	return target, err
}

func (d observedDisk) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, err := workspace.PlainDisk.ReadDir(name)
	d.journal.note(question{aboutListing, name}, listingAnswer(entries, err))
	return entries, err
}

func (d observedDisk) Open(name string) (fs.File, error) {
	file, err := openUnlessStream(name)
	if err != nil {
		d.journal.note(question{aboutContent, name}, faultAnswer(err))
		return nil, err
	}
	// The size is taken now, so that it is not newer than what the run does with the file.
	size := sizeAnswer(file.Stat())
	return &observedFile{File: file, journal: d.journal, name: name, size: size, hash: xxhash.New()}, nil
}

// An observedFile notes its content, or if it is closed before its end, its size.
type observedFile struct {
	fs.File
	journal *journal
	name    string
	size    string
	hash    *xxhash.Digest
	ended   bool
}

func (f *observedFile) Read(data []byte) (int, error) {
	n, err := f.File.Read(data)
	_, _ = f.hash.Write(data[:n]) // a hash never fails
	if errors.Is(err, io.EOF) {
		f.ended = true
	}
	return n, err
}

func (f *observedFile) Close() error {
	if f.ended {
		f.journal.note(question{aboutContent, f.name}, contentAnswer(f.hash))
	} else {
		f.journal.note(question{aboutSize, f.name}, f.size)
	}
	return f.File.Close()
}
