package workspace

import (
	"context"
	"errors"
	"io/fs"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/tsast/tsast/internal/fault"
)

// Extensions lists those of the files that a folder stands for.
var Extensions = []string{".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

// An Entry is a file to read, or a path that leads to none.
type Entry struct {
	Path string
	Size int64 // 0 if unknown
	Err  error
}

func failed(path string, err error) Entry { return Entry{Path: path, Err: fault.In(path, err)} }

// Find yields the files for each path in turn: a file, a folder or a glob. A folder's files come in
// the order of their names. No path is yielded twice. It stops without a word when ctx ends.
func (w *Workspace) Find(ctx context.Context, paths []string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		seen := map[string]bool{}
		for _, path := range paths {
			for entry := range w.expand(ctx, path) {
				if len(paths) > 1 {
					absolute := w.Absolute(entry.Path)
					if seen[absolute] {
						continue
					}
					seen[absolute] = true
				}
				if ctx.Err() != nil || !yield(entry) {
					return
				}
			}
		}
	}
}

func (w *Workspace) expand(ctx context.Context, path string) iter.Seq[Entry] {
	one := func(entry Entry) iter.Seq[Entry] { return slices.Values([]Entry{entry}) }
	if w.IsStdin(path) {
		return one(Entry{Path: path})
	}
	// A path that exists is never a glob: frameworks name files like [id].ts.
	kind, bytes, err := w.stat(path)
	switch {
	case kind == Folder:
		none := errors.New("no TypeScript or JavaScript files here, outside node_modules and what .gitignore names; check the path")
		return orElse(w.walk(ctx, path, ""), failed(path, none))
	case err == nil:
		return one(Entry{Path: path, Size: bytes})
	case !errors.Is(err, fs.ErrNotExist) || !strings.ContainsAny(path, "*?[{"):
		return one(failed(path, err))
	case !doublestar.ValidatePattern(path):
		return one(failed(path, errors.New("no such file, and not a valid glob; close each bracket and brace")))
	}
	base, pattern := doublestar.SplitPattern(filepath.Clean(path))
	return orElse(w.walk(ctx, base, pattern), failed(path, errors.New("no TypeScript or JavaScript file matches; check the glob")))
}

// Base returns the folder in which a glob starts. Any other path stands for itself.
func (w *Workspace) Base(path string) string {
	if w.Exists(path) {
		return path
	}
	base, _ := doublestar.SplitPattern(filepath.Clean(path))
	return base
}

func orElse(entries iter.Seq[Entry], none Entry) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		empty := true
		for entry := range entries {
			empty = false
			if !yield(entry) {
				return
			}
		}
		if empty {
			yield(none)
		}
	}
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
