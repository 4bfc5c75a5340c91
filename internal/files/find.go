// Package files finds and reads the source files that a user's paths stand for.
package files

import (
	"errors"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/tsast/tsast/internal/fault"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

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
// the order of their names. No path is yielded twice.
func Find(paths []string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		seen := map[string]bool{}
		for _, path := range paths {
			for entry := range expand(path) {
				if len(paths) > 1 {
					key, _ := filepath.Abs(entry.Path)
					if seen[key] {
						continue
					}
					seen[key] = true
				}
				if !yield(entry) {
					return
				}
			}
		}
	}
}

func expand(path string) iter.Seq[Entry] {
	one := func(entry Entry) iter.Seq[Entry] { return slices.Values([]Entry{entry}) }
	if path == Stdin {
		return one(Entry{Path: path})
	}
	// A path that exists is never a glob: frameworks name files like [id].ts.
	info, err := os.Stat(path)
	switch {
	case err == nil && info.IsDir():
		return orElse(walk(path, ""), failed(path, errors.New("no TypeScript or JavaScript files here, outside node_modules and what .gitignore names; check the path")))
	case err == nil:
		return one(Entry{Path: path, Size: info.Size()})
	case !errors.Is(err, fs.ErrNotExist) || !strings.ContainsAny(path, "*?[{"):
		return one(failed(path, err))
	case !doublestar.ValidatePattern(path):
		return one(failed(path, errors.New("no such file, and not a valid glob; close each bracket and brace")))
	}
	base, pattern := doublestar.SplitPattern(filepath.Clean(path))
	return orElse(walk(base, pattern), failed(path, errors.New("no TypeScript or JavaScript file matches; check the glob")))
}

func orElse(entries iter.Seq[Entry], none Entry) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		empty := true
		for entry := range entries {
			if empty = false; !yield(entry) {
				return
			}
		}
		if empty {
			yield(none)
		}
	}
}
