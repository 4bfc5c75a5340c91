// Package workspace owns what a request may see: the disk or an fs.FS, the files in memory that lie over
// it, and standard input. It finds, reads and decodes files within the limits, and a [Record] notes each answer.
//
// A name is a path as the user gave it, absolute or from the working folder. With an fs.FS the working
// folder is "/", its root, and nothing leads out of it.
package workspace

import (
	"cmp"
	"fmt"
	"os"
	"syscall"

	"github.com/tsast/tsast/internal/settings"
)

// A Workspace is safe for concurrent use, except for [Workspace.Put].
type Workspace struct {
	// Cwd is the working folder: absolute, and without links.
	Cwd string
	// CwdErr is set if the working folder is gone. Names that are absolute still work.
	CwdErr error

	options Options
	base    FileSystem // what lies below the overlay
	overlay overlay
	aliases []alias
}

// New returns the workspace for some settings, or the fault in them.
func New(s *settings.Settings) (*Workspace, error) {
	if err := s.Err(); err != nil {
		return nil, err
	}

	options := settings.Get[Options](s)
	w := &Workspace{options: options}
	if w.Confined() {
		w.base = confined{options.FS}
		w.Cwd = "/"
	} else {
		w.useDisk()
	}

	for name, data := range options.Overlay {
		// The copy is never nil, so an empty file is not taken for a hidden one.
		w.Put(name, append([]byte{}, data...))
	}
	for name, text := range options.Decoded {
		w.overlay.put(w.Absolute(name), &memoryFile{decoded: &text})
	}
	return w, nil
}

// Disk returns the plain disk, with the default limits.
func Disk() *Workspace {
	w := &Workspace{}
	w.useDisk()
	return w
}

func (w *Workspace) useDisk() {
	w.base = cmp.Or(w.options.Disk, PlainDisk)

	cwd, err := syscall.Getwd() // without links, as Node gives it
	if err != nil {
		cwd = "/"
		w.CwdErr = fmt.Errorf("cannot find the working folder (%w); change to one that exists", err)
	}
	w.Cwd = cwd
	w.aliases = w.aliasesOf(os.Getenv("PWD"))
}

// Confined reports whether the files are those of an fs.FS, and so not the disk's.
func (w *Workspace) Confined() bool { return w.options.FS != nil }

// Put gives a file some bytes in memory, or with nil hides it.
func (w *Workspace) Put(name string, data []byte) {
	w.overlay.put(w.Absolute(name), &memoryFile{data: data, hidden: data == nil})
}

// InMemory reports whether a file is one of the overlay's.
func (w *Workspace) InMemory(name string) bool { return w.memoryFile(name) != nil }

// memoryFile returns the overlay's file of some name, or nil.
func (w *Workspace) memoryFile(name string) *memoryFile {
	if w.overlay.isEmpty() {
		return nil
	}
	return w.overlay.files[w.Absolute(name)]
}
