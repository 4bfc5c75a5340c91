package project

import (
	"context"
	"io/fs"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/files"
)

// Readable reads the files that names stand for, and returns the compiler's paths of those that it
// could read, each once, and the errors of the others. Folders and globs are expanded.
func (h *Host) Readable(ctx context.Context, names []string) (paths []string, errs []error) {
	paths = []string{}
	seen := map[string]bool{}
	add := func(path string, err error) {
		if err == nil && h.Skip != nil && h.Skip(path) {
			return
		}
		if err == nil {
			_, err = h.Source(path)
		}
		if err != nil {
			errs = append(errs, err)
		} else if !seen[path] {
			paths, seen[path] = append(paths, path), true
		}
	}
	for _, name := range names {
		switch absolute := h.Absolute(name); {
		case ctx.Err() != nil:
			return nil, []error{ctx.Err()}
		case name == files.Stdin && h.Stdin != nil:
			source, err := files.Read(ctx, name, h.Settings)
			add(h.Replace(h.StdinName, append([]byte{}, source.UTF8...)), err)
		case h.kind(absolute) == "file":
			add(absolute, nil)
		case h.FS != nil:
			add("", fault.In(name, fs.ErrNotExist))
		default:
			for entry := range files.Find([]string{name}) {
				add(h.Absolute(entry.Path), entry.Err)
			}
		}
	}
	return paths, errs
}
