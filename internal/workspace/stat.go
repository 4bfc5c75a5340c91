package workspace

import (
	"io/fs"
	"path"
	"slices"
	"strings"
)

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
	if file := w.memoryFile(name); file != nil {
		return file.stat()
	}
	if !w.overlay.isEmpty() && w.overlay.hasFolder(w.Absolute(name)) {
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
	inOverlay := w.overlay.namesIn(w.Absolute(folder))
	if err != nil && len(inOverlay) == 0 {
		return nil, err
	}

	var children []Child
	for _, name := range inOverlay {
		children = append(children, Child{Name: name, Kind: w.Kind(path.Join(folder, name))})
	}
	for _, entry := range entries {
		name := path.Join(folder, entry.Name())
		child := Child{
			Name:   entry.Name(),
			Kind:   kindOf(entry.Type()),
			IsLink: entry.Type()&fs.ModeSymlink != 0,
		}
		if child.IsLink {
			child.Kind = w.Kind(name)
		}
		if !w.InMemory(name) {
			children = append(children, child)
		}
	}

	// A folder may be both in the overlay and below it. The overlay's comes first, and so is the one that stays.
	slices.SortStableFunc(children, func(a, b Child) int { return strings.Compare(a.Name, b.Name) })
	return slices.CompactFunc(children, func(a, b Child) bool { return a.Name == b.Name }), nil
}
