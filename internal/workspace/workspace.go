// Package workspace owns what a request may see: the disk or an fs.FS, the files in memory that lie over
// it, and standard input. It finds, reads and decodes files within the limits, and a [Record] notes each answer.
//
// A name is a path as the user gave it, absolute or from the working folder. With an fs.FS the working
// folder is "/", its root, and nothing leads out of it.
package workspace

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/tsast/tsast/internal/settings"
)

// A Workspace is safe for concurrent use, except for [Workspace.Put].
type Workspace struct {
	Cwd string
	// CwdErr is set if the working folder is gone. Names that are absolute still work.
	CwdErr error

	options Options
	base    fileSystem
	overlay overlay
	aliases []alias
}

// An alias is the shell's name for the working folder, or for one above it, if that leads through a link.
type alias struct{ linked, real string }

// New returns the workspace for some settings, or the fault in them.
func New(s *settings.Settings) (*Workspace, error) {
	if err := s.Err(); err != nil {
		return nil, err
	}
	options := settings.Get[Options](s)
	w := &Workspace{Cwd: "/", options: options, base: confined{options.FS}}
	if options.FS == nil {
		w.useDisk()
	}
	for name, data := range options.Overlay {
		w.Put(name, append([]byte{}, data...))
	}
	for name, text := range options.Decoded {
		w.overlay.put(w.Absolute(name), &inMemory{decoded: &text})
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
	w.base = disk{}
	var err error
	w.Cwd, err = syscall.Getwd() // without links, as Node gives it
	if err != nil {
		w.Cwd, w.CwdErr = "/", fmt.Errorf("cannot find the working folder (%w); change to one that exists", err)
	}
	w.aliases = w.aliasesOf(os.Getenv("PWD"))
}

// aliasesOf returns the longest first. A stale name for the working folder has none.
func (w *Workspace) aliasesOf(shellCwd string) (aliases []alias) {
	if shellCwd == w.Cwd || !path.IsAbs(shellCwd) || w.RealPath(shellCwd) != w.Cwd {
		return nil
	}
	for linked := path.Clean(shellCwd); w.RealPath(linked) != linked; linked = path.Dir(linked) {
		aliases = append(aliases, alias{linked, w.RealPath(linked)})
	}
	return aliases
}

// Confined reports whether the files are those of an fs.FS, and so not the disk's.
func (w *Workspace) Confined() bool { return w.options.FS != nil }

// Absolute returns the absolute path for a name. A file has one path, whether its name starts from
// $PWD or is relative.
func (w *Workspace) Absolute(name string) string {
	if !path.IsAbs(name) {
		return path.Join(w.Cwd, name)
	}
	name = path.Clean(name)
	for _, a := range w.aliases {
		if Within(a.linked, name) {
			return path.Join(a.real, name[len(a.linked):])
		}
	}
	return name
}

// Name returns an absolute path as tsc prints it: from the working folder.
func (w *Workspace) Name(absolute string) string {
	name, err := filepath.Rel(w.Cwd, absolute)
	if err != nil {
		return absolute
	}
	return name
}

// Put gives a file some bytes in memory, or with nil hides it.
func (w *Workspace) Put(name string, data []byte) {
	w.overlay.put(w.Absolute(name), &inMemory{data: data, hidden: data == nil})
}

// InMemory reports whether a file is one of the overlay's.
func (w *Workspace) InMemory(name string) bool { return w.inMemory(name) != nil }

func (w *Workspace) inMemory(name string) *inMemory {
	if len(w.overlay.files) == 0 {
		return nil
	}
	return w.overlay.files[w.Absolute(name)]
}

// A Kind is what a name leads to.
type Kind string

// The kinds, under the names that V8 gets.
const (
	Missing Kind = ""
	File    Kind = "file"
	Folder  Kind = "folder"
	Special Kind = "special" // such as a pipe, which may never answer
)

func kindOf(mode fs.FileMode) Kind {
	switch {
	case mode.IsRegular():
		return File
	case mode.IsDir():
		return Folder
	}
	return Special
}

// stat follows links. The kind is Missing exactly if there is an error.
func (w *Workspace) stat(name string) (kind Kind, bytes int64, err error) {
	if file := w.inMemory(name); file != nil {
		return file.stat()
	}
	if len(w.overlay.files) > 0 && w.overlay.holds(w.Absolute(name)) {
		return Folder, 0, nil
	}
	info, err := w.base.Stat(name)
	if err != nil {
		return Missing, 0, err
	}
	return kindOf(info.Mode()), info.Size(), nil
}

// Kind returns what a name leads to, through links.
func (w *Workspace) Kind(name string) Kind {
	kind, _, _ := w.stat(name)
	return kind
}

// Exists reports whether a name is taken, even by a link to nowhere.
func (w *Workspace) Exists(name string) bool { return w.Kind(name) != Missing || w.isLink(name) }

func (w *Workspace) isLink(name string) bool {
	_, err := w.base.ReadLink(name)
	return err == nil
}

// A Child is one of the things in a folder.
type Child struct {
	Name   string
	Kind   Kind // of what it leads to
	IsLink bool
}

// List returns what a folder holds, in the order of the names.
func (w *Workspace) List(folder string) ([]Child, error) {
	entries, err := w.base.ReadDir(folder)
	added := w.overlay.namesIn(w.Absolute(folder))
	if err != nil && len(added) == 0 {
		return nil, err
	}

	var children []Child
	for _, name := range added {
		children = append(children, Child{Name: name, Kind: w.Kind(path.Join(folder, name))})
	}
	for _, entry := range entries {
		name := path.Join(folder, entry.Name())
		child := Child{entry.Name(), kindOf(entry.Type()), entry.Type()&fs.ModeSymlink != 0}
		if child.IsLink {
			child.Kind = w.Kind(name)
		}
		if !w.InMemory(name) {
			children = append(children, child)
		}
	}
	slices.SortStableFunc(children, func(a, b Child) int { return strings.Compare(a.Name, b.Name) })
	return slices.CompactFunc(children, func(a, b Child) bool { return a.Name == b.Name }), nil
}

const maxLinks = 40

// RealPath returns the absolute path without links. Its last parts need not exist.
func (w *Workspace) RealPath(name string) string {
	absolute := w.Absolute(name)
	resolved := "/"
	rest := strings.Split(absolute, "/")
	for links := 0; len(rest) > 0; {
		next := path.Join(resolved, rest[0])
		rest = rest[1:]
		target, err := w.base.ReadLink(next)
		if err != nil {
			resolved = next
			continue
		}

		links++
		if links > maxLinks {
			return absolute
		}
		rest = append(strings.Split(target, "/"), rest...)
		if path.IsAbs(target) {
			resolved = "/"
		}
	}
	return resolved
}

// LastLink returns the longest start of a name that is a link, or "".
func (w *Workspace) LastLink(name string) string {
	for name = path.Clean(name); name != path.Dir(name); name = path.Dir(name) {
		if w.isLink(name) {
			return name
		}
	}
	return ""
}

// Within reports whether an absolute path is a folder, or lies below it.
func Within(folder, absolute string) bool {
	return absolute == folder || strings.HasPrefix(absolute, strings.TrimSuffix(folder, "/")+"/")
}
