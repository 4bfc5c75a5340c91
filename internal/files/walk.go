package files

import (
	"io/fs"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

type walker struct {
	root, absoluteRoot string
	pattern            string   // a glob below root, or ""
	entered            []string // the real paths of root and of the links that led out of it
	yield              func(Entry) bool
}

func walk(root, pattern string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		w := walker{root: root, pattern: pattern, yield: yield}
		w.absoluteRoot, _ = filepath.Abs(root)
		w.enter(root)
		w.folder(".", inheritedRules(w.absoluteRoot), pattern == "")
	}
}

// enter reports whether a folder is new, which ends loops of links and visits each folder once.
func (w *walker) enter(dir string) bool {
	resolved, _ := filepath.Abs(dir)
	resolved, _ = filepath.EvalSymlinks(resolved)
	// A link to a folder above the root leads back into it.
	if slices.ContainsFunc(w.entered, func(known string) bool { return within(known, resolved) || within(resolved, known) }) {
		return false
	}
	w.entered = append(w.entered, resolved)
	return true
}

func within(dir, name string) bool {
	return name == dir || strings.HasPrefix(name, strings.TrimSuffix(dir, "/")+"/")
}

// folder yields the files under a folder of root: all of them, or those that the glob matches.
func (w *walker) folder(relative string, rules []rule, all bool) bool {
	dir := filepath.Join(w.root, relative)
	entries, err := os.ReadDir(dir)
	if err != nil {
		return w.yield(failed(dir, err))
	}
	if slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == ".gitignore" }) {
		rules = append(slices.Clip(rules), readRules(filepath.Join(w.absoluteRoot, relative))...)
	}
	for _, entry := range entries {
		if !w.entry(path.Join(relative, entry.Name()), entry, rules, all) {
			return false
		}
	}
	return true
}

func (w *walker) entry(relative string, entry fs.DirEntry, rules []rule, all bool) bool {
	name := filepath.Join(w.root, relative)
	matches := all || doublestar.MatchUnvalidated(w.pattern, relative)
	wanted := matches && slices.Contains(Extensions, extension(name)) ||
		matches && !all && extension(name) == ".json" && strings.Contains(w.pattern, "json")
	if entry.Type().IsRegular() && !wanted {
		return true
	}
	info, err := os.Stat(name)
	if ignored(rules, filepath.Join(w.absoluteRoot, relative), err == nil && info.IsDir()) {
		return true
	}
	switch {
	case err != nil:
		// An editor's lock file is a link to nowhere, named like .#a.ts.
		return !wanted || strings.HasPrefix(entry.Name(), ".#") || w.yield(failed(name, err))
	case info.Mode().IsRegular():
		// macOS keeps the attributes of a.ts in a binary ._a.ts on other file systems.
		return !wanted || strings.HasPrefix(entry.Name(), "._") || w.yield(Entry{Path: name, Size: info.Size()})
	case !info.IsDir() || !w.mayHold(relative, matches) || entry.Type()&fs.ModeSymlink != 0 && !w.enter(name):
		return true
	}
	// With **, the glob itself says which files under a folder count.
	return w.folder(relative, rules, all || matches && !strings.HasSuffix(w.pattern, "**"))
}

func (w *walker) mayHold(dir string, matches bool) bool {
	if name := path.Base(dir); name == ".git" || name == "node_modules" && !strings.Contains(w.pattern, name) {
		return false
	}
	return matches || strings.Contains(w.pattern, "**") || strings.Count(dir, "/") < strings.Count(w.pattern, "/")
}
