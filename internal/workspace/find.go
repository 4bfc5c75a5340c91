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

// The ways in which a path can lead to no file, other than those of the system.
var (
	errNoSources = errors.New("no TypeScript or JavaScript files here, " +
		"outside node_modules and what .gitignore names; check the path")
	errBadGlob = errors.New("no such file, and not a valid glob; close each bracket and brace")
	errNoMatch = errors.New("no TypeScript or JavaScript file matches; check the glob")
)

// globCharacters are those of which a glob has at least one.
const globCharacters = "*?[{"

// An Entry is a file to read, or a path that leads to none.
type Entry struct {
	Path string
	Size int64 // 0 if unknown
	Err  error
}

func failedEntry(path string, err error) Entry { return Entry{Path: path, Err: fault.In(path, err)} }

// Find yields the files for each path in turn: a file, a folder or a glob. A folder's files come in
// the order of their names. No path is yielded twice. It stops without a word when ctx ends.
func (w *Workspace) Find(ctx context.Context, paths []string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		// Only several paths can lead to a file twice.
		mayRepeat := len(paths) > 1
		seen := map[string]bool{}
		for _, path := range paths {
			for entry := range w.expand(ctx, path) {
				if mayRepeat {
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

// expand yields the entries for one path, and at least one.
func (w *Workspace) expand(ctx context.Context, path string) iter.Seq[Entry] {
	if w.IsStdin(path) {
		return only(Entry{Path: path})
	}

	kind, bytes, err := w.stat(path)
	if err != nil {
		// A path that exists is never a glob: frameworks name files like [id].ts.
		if errors.Is(err, fs.ErrNotExist) && strings.ContainsAny(path, globCharacters) {
			return w.expandGlob(ctx, path)
		}
		return only(failedEntry(path, err))
	}
	if kind == Folder {
		return orElse(w.walk(ctx, path, ""), failedEntry(path, errNoSources))
	}
	return only(Entry{Path: path, Size: bytes})
}

func (w *Workspace) expandGlob(ctx context.Context, glob string) iter.Seq[Entry] {
	if !doublestar.ValidatePattern(glob) {
		return only(failedEntry(glob, errBadGlob))
	}
	base, rest := splitGlob(glob)
	return orElse(w.walk(ctx, base, rest), failedEntry(glob, errNoMatch))
}

// splitGlob splits "src/lib/*/a.ts" into "src/lib" and "*/a.ts".
func splitGlob(glob string) (base, rest string) { return doublestar.SplitPattern(filepath.Clean(glob)) }

// Base returns the folder in which a glob starts. Any other path stands for itself.
func (w *Workspace) Base(path string) string {
	if w.Exists(path) {
		return path
	}
	base, _ := splitGlob(path)
	return base
}

func only(entry Entry) iter.Seq[Entry] { return slices.Values([]Entry{entry}) }

// orElse yields the entries, or the fallback if there are none.
func orElse(entries iter.Seq[Entry], fallback Entry) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		empty := true
		for entry := range entries {
			empty = false
			if !yield(entry) {
				return
			}
		}
		if empty {
			yield(fallback)
		}
	}
}
