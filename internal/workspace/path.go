package workspace

import (
	"path"
	"path/filepath"
	"strings"
)

// An alias is the shell's name for the working folder, or for one above it, if that leads through a link.
type alias struct{ linked, real string }

// aliasesOf returns the aliases in the shell's name for the working folder, the longest first. A stale
// name has none.
func (w *Workspace) aliasesOf(shellCwd string) []alias {
	if shellCwd == w.Cwd || !path.IsAbs(shellCwd) {
		return nil
	}
	if w.RealPath(shellCwd) != w.Cwd {
		return nil
	}

	var aliases []alias
	for folder := path.Clean(shellCwd); ; folder = path.Dir(folder) {
		resolved := w.RealPath(folder)
		if resolved == folder {
			return aliases
		}
		aliases = append(aliases, alias{linked: folder, real: resolved})
	}
}

// Absolute returns the absolute path for a name. A file has one path, whether its name starts from
// $PWD or is relative.
func (w *Workspace) Absolute(name string) string {
	if !path.IsAbs(name) {
		return path.Join(w.Cwd, name)
	}

	name = path.Clean(name)
	for _, alias := range w.aliases {
		if Within(alias.linked, name) {
			return path.Join(alias.real, strings.TrimPrefix(name, alias.linked))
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

// MaxLinks is the most that a path can lead through. With more it is taken for a loop, as it is by Linux.
const MaxLinks = 40

// RealPath returns the absolute path without links. Its last parts need not exist.
func (w *Workspace) RealPath(name string) string {
	absolute := w.Absolute(name)

	// Parts move from the pending to the resolved one by one. A link is replaced by the parts of its target.
	resolved := "/"
	pending := strings.Split(absolute, "/")
	links := 0
	for len(pending) > 0 {
		next := path.Join(resolved, pending[0])
		pending = pending[1:]
		target, err := w.base.ReadLink(next)
		if err != nil {
			resolved = next
			continue
		}

		links++
		if links > MaxLinks {
			return absolute
		}
		pending = append(strings.Split(target, "/"), pending...)
		if path.IsAbs(target) {
			resolved = "/"
		}
	}
	return resolved
}

// LastLink returns the longest start of a name that is a link, or "".
func (w *Workspace) LastLink(name string) string {
	for start := path.Clean(name); start != path.Dir(start); start = path.Dir(start) {
		if w.isLink(start) {
			return start
		}
	}
	return ""
}

// Nearest returns the file of some name in a folder or the nearest above it, or "".
func (w *Workspace) Nearest(folder, name string) string {
	for {
		candidate := filepath.Join(folder, name)
		if w.Exists(candidate) {
			return candidate
		}
		if w.Absolute(folder) == "/" {
			return ""
		}
		folder = filepath.Join(folder, "..")
	}
}

// Within reports whether an absolute path is a folder, or lies below it.
func Within(folder, absolute string) bool {
	return absolute == folder || strings.HasPrefix(absolute, strings.TrimSuffix(folder, "/")+"/")
}
