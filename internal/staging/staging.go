// Package staging replaces files so that each is always wholly old or wholly new, and so that a failure
// leaves all of them old.
//
// It works in two rounds. First each file is staged: its new content is written beside it, and so is a backup.
// Then each is committed by a rename. If one of those fails, the files before it are rolled back, by renames too.
package staging

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"

	"github.com/tsast/tsast/internal/fault"
)

// ErrModified is documented in package edit.
var ErrModified = errors.New("the file has changed since it was read, so nothing was written; run again")

// ErrFromFS is the error for a file whose name is one in an fs.FS. The disk may have another of that name.
var ErrFromFS = errors.New("this name is one in the file system of WithFS, and not on the disk, " +
	"so nothing was written; save the text yourself")

// A Replacement is a file with the bytes that it has to have, and those that it is to get.
type Replacement struct{ Name, Old, New string }

// Tests make these fail, or end the process in them.
var (
	write  = (*os.File).WriteString
	rename = os.Rename
)

// Replace makes all the replacements, or none.
func Replace(ctx context.Context, replacements []Replacement) error {
	batch := batch{byPath: map[string]*stagedFile{}}
	defer batch.cleanUp()

	for _, replacement := range replacements {
		err := batch.add(replacement)
		if err := cmp.Or(ctx.Err(), err); err != nil {
			return fault.In(replacement.Name, err)
		}
	}
	return batch.commit()
}

// A batch is the files of one call of Replace.
type batch struct {
	files  []*stagedFile
	byPath map[string]*stagedFile
}

// add stages a replacement, unless the batch has the same one, perhaps under another name.
func (b *batch) add(replacement Replacement) error {
	path, err := realPath(replacement.Name)
	if err != nil {
		return err
	}
	if other := b.byPath[path]; other != nil {
		if other.New != replacement.New {
			return fmt.Errorf("this is the same file as %s, with another change; make them one", other.Name)
		}
		return nil
	}

	// The file joins the batch first, so that cleanUp also finds what a failed stage leaves.
	file := &stagedFile{Replacement: replacement, path: path}
	b.files = append(b.files, file)
	b.byPath[path] = file
	return file.stage()
}

func realPath(name string) (string, error) {
	path, err := filepath.EvalSymlinks(name)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

func (b *batch) commit() error {
	for i, file := range b.files {
		if err := file.commit(); err != nil {
			rollBackErr := rollBack(b.files[:i])
			return errors.Join(fault.In(file.Name, err), rollBackErr)
		}
	}
	return nil
}

func rollBack(committed []*stagedFile) error {
	var failures error
	for _, file := range committed {
		if err := file.rollBack(); err != nil {
			failures = errors.Join(failures, err)
		}
	}
	return failures
}

// cleanUp removes the hidden files. Any of them may be gone.
func (b *batch) cleanUp() {
	for _, file := range b.files {
		_ = os.Remove(file.next)
		_ = os.Remove(file.backup)
	}
}

// A stagedFile has its new and its old content beside it, so that neither way needs more room.
type stagedFile struct {
	Replacement
	path   string // absolute, and without links
	next   string // the hidden file with the new content
	backup string // the hidden file with the old content
}

// writeAccess is W_OK of access(2).
const writeAccess = 2

func (f *stagedFile) stage() error {
	info, err := os.Stat(f.path)
	if err != nil {
		return err
	}
	// A rename would replace even a read-only file.
	if err := syscall.Access(f.path, writeAccess); err != nil {
		return err
	}

	f.next, err = writeBeside(f.path, f.New, info)
	if err != nil {
		return err
	}

	f.backup = f.next + ".old"
	if err := os.Link(f.path, f.backup); err == nil {
		return nil
	}
	// Not every file system has hard links.
	f.backup, err = writeBeside(f.path, f.Old, info)
	return err
}

func (f *stagedFile) commit() error {
	data, err := os.ReadFile(f.path)
	if err != nil {
		return err
	}
	if string(data) != f.Old {
		return ErrModified
	}
	return rename(f.next, f.path)
}

func (f *stagedFile) rollBack() error {
	err := rename(f.backup, f.path)
	if err == nil {
		return nil
	}

	// The backup is now the only copy of the old text, so cleanUp must not find it.
	backup := f.backup
	f.backup = ""
	return fmt.Errorf("%s keeps its new text, and the old is in %s: %w", f.Name, backup, err)
}
