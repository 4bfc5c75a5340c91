// Package staging replaces files so that each is always wholly old or wholly new, and so that a failure
// leaves all of them old.
package staging

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/tsast/tsast/internal/fault"
)

// ErrModified is documented in package edit.
var ErrModified = errors.New("the file has changed since it was read, so nothing was written; run again")

// ErrFromFS is the error for a file whose name is one in an fs.FS. The disk may have another of that name.
var ErrFromFS = errors.New("this name is one in the file system of WithFS, and not on the disk, so nothing was written; save the text yourself")

// A Replacement is a file with the bytes that it has to have, and those that it is to get.
type Replacement struct{ Name, Old, New string }

// Tests make these fail, or end the process in them.
var (
	write  = (*os.File).WriteString
	rename = os.Rename
)

// A staged file has its new and its old content beside it, so that neither way needs more room.
type staged struct {
	Replacement
	path, next, backup string
}

// Replace makes all the replacements, or none.
func Replace(ctx context.Context, replacements []Replacement) error {
	var all []*staged
	defer func() {
		for _, s := range all {
			_, _ = os.Remove(s.next), os.Remove(s.backup) // either may be gone
		}
	}()
	seen := map[string]*staged{}
	for _, r := range replacements {
		path, err := filepath.EvalSymlinks(r.Name)
		if err == nil {
			path, err = filepath.Abs(path)
		}
		switch other := seen[path]; {
		case err != nil:
		case other == nil:
			s := &staged{Replacement: r, path: path}
			seen[path], all = s, append(all, s)
			err = s.stage()
		case other.New != r.New:
			err = fmt.Errorf("this is the same file as %s, with another change; make them one", other.Name)
		}
		if err = cmp.Or(ctx.Err(), err); err != nil {
			return fault.In(r.Name, err)
		}
	}
	for i, s := range all {
		if err := s.commit(); err != nil {
			return errors.Join(fault.In(s.Name, err), rollBack(all[:i]))
		}
	}
	return nil
}

func (s *staged) stage() (err error) {
	const writable = 2
	info, err := os.Stat(s.path)
	if err = cmp.Or(err, syscall.Access(s.path, writable)); err != nil {
		return err
	}
	if s.next, err = beside(s.path, s.New, info); err != nil {
		return err
	}
	// Not every file system has hard links.
	if s.backup = s.next + ".old"; os.Link(s.path, s.backup) != nil {
		s.backup, err = beside(s.path, s.Old, info)
	}
	return err
}

// beside writes a hidden file in the folder of path, and returns its name. If like is not nil, the file
// gets its mode and owner, and is flushed to the disk.
func beside(path, content string, like fs.FileInfo) (string, error) {
	file, err := os.CreateTemp(filepath.Dir(path), ".tsast-*.tmp")
	if err != nil {
		return "", fmt.Errorf("cannot write in its folder: %w", errors.Unwrap(err))
	}
	if _, err = write(file, content); like == nil {
		err = cmp.Or(err, file.Chmod(0o644))
	} else {
		owner := like.Sys().(*syscall.Stat_t)
		_ = file.Chown(int(owner.Uid), int(owner.Gid)) // only root may give a file away
		err = cmp.Or(err, file.Chmod(like.Mode()), file.Sync())
	}
	if err = cmp.Or(err, file.Close()); err != nil {
		_ = os.Remove(file.Name())
		return "", fmt.Errorf("cannot write its new text: %w", cmp.Or(errors.Unwrap(err), err))
	}
	return file.Name(), nil
}

func (s *staged) commit() error {
	if data, err := os.ReadFile(s.path); err != nil || string(data) != s.Old {
		return cmp.Or(err, ErrModified)
	}
	return rename(s.next, s.path)
}

func rollBack(done []*staged) (err error) {
	for _, s := range done {
		if failure := rename(s.backup, s.path); failure != nil {
			err = errors.Join(err, fmt.Errorf("%s keeps its new text, and the old is in %s: %w", s.Name, s.backup, failure))
			s.backup = ""
		}
	}
	return err
}

// Create writes a generated file in one step, with its folders, unless it already has that content.
func Create(path, content string) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return errors.New("this is not a regular file; move it away")
	}
	if data, err := os.ReadFile(path); err == nil && string(data) == content {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	next, err := beside(path, content, info)
	if err == nil {
		defer os.Remove(next)
		err = rename(next, path)
	}
	return err
}
