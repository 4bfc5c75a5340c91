package project

import (
	"context"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/workspace"
)

// Readable reads the files that names stand for, and returns the compiler's paths of those that it
// could read, each once, and the errors of the others. Folders and globs are expanded.
func (h *Host) Readable(ctx context.Context, names []string) (paths []string, errs []error) {
	paths = []string{} // in a Request, nil would stand for all files
	seen := map[string]bool{}
	for _, name := range names {
		for entry := range h.find(ctx, name) {
			absolute, err := h.readEntry(ctx, entry)
			if err != nil {
				errs = append(errs, err)
				continue
			}
			if absolute == "" || seen[absolute] {
				continue
			}
			seen[absolute] = true
			paths = append(paths, absolute)
		}
	}

	if err := ctx.Err(); err != nil {
		return nil, []error{err}
	}
	return paths, errs
}

// find returns the files that a name stands for. Unlike the workspace, it knows the lib files.
func (h *Host) find(ctx context.Context, name string) iter.Seq[workspace.Entry] {
	if inLibFolder(h.Absolute(name)) {
		return slices.Values([]workspace.Entry{{Path: name}})
	}
	return h.Workspace.Find(ctx, []string{name})
}

// readEntry reads a file and returns its path, or returns "" for one to skip.
func (h *Host) readEntry(ctx context.Context, entry workspace.Entry) (string, error) {
	if entry.Err != nil {
		return "", entry.Err
	}
	absolute := h.Absolute(entry.Path)

	// The compiler reads only regular files, so what can be read just once is kept in memory.
	isStream := h.Workspace.IsStdin(entry.Path) || h.Workspace.Kind(entry.Path) == workspace.Special
	if isStream {
		source, err := h.Workspace.Read(ctx, entry.Path)
		if err != nil {
			return "", err
		}
		absolute = h.Adopt(source)
	}

	if h.Skip != nil && h.Skip(absolute) {
		return "", nil
	}
	_, err := h.Source(absolute)
	return absolute, err
}
