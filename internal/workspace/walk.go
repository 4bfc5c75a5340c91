package workspace

import (
	"context"
	"iter"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/tsast/tsast/internal/workspace/gitignore"
)

type walker struct {
	*Workspace
	ctx            context.Context
	root, realRoot string
	pattern        string   // a glob below root, or ""
	entered        []string // the real paths of root and of the links that led out of it
	more           []string // extensions beyond those of sources
	yield          func(Entry) bool
}

func (w *Workspace) walk(ctx context.Context, root, pattern string, more ...string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		realRoot := w.RealPath(root)
		walker := walker{Workspace: w, ctx: ctx, root: root, realRoot: realRoot, pattern: pattern, more: more, entered: []string{realRoot}, yield: yield}
		walker.folder(".", w.inheritedRules(ctx, realRoot), pattern == "")
	}
}

// FindWith yields a folder's sources, and its files with some more extensions.
func (w *Workspace) FindWith(ctx context.Context, folder string, extensions []string) iter.Seq[Entry] {
	return w.walk(ctx, folder, "", extensions...)
}

// enterLink reports whether a link leads to a new folder, which ends loops and visits each folder once.
func (w *walker) enterLink(link string) bool {
	target := w.RealPath(link)
	// A link to a folder above the root leads back into it.
	overlaps := func(known string) bool { return Within(known, target) || Within(target, known) }
	if slices.ContainsFunc(w.entered, overlaps) {
		return false
	}
	w.entered = append(w.entered, target)
	return true
}

// folder yields the files under a folder of root: all of them, or those that the glob matches.
func (w *walker) folder(relative string, rules gitignore.Rules, all bool) bool {
	if w.ctx.Err() != nil {
		return false
	}
	name := path.Join(w.root, relative)
	children, err := w.List(name)
	if err != nil {
		return w.yield(failed(name, err))
	}

	absolute := path.Join(w.realRoot, relative)
	holds := func(name string) bool {
		return slices.ContainsFunc(children, func(c Child) bool { return c.Name == name })
	}
	if holds(".git") {
		rules = w.repositoryRules(w.ctx, absolute)
	}
	if holds(".gitignore") {
		rules = w.folderRules(w.ctx, rules, absolute)
	}

	for _, child := range children {
		if !w.child(path.Join(relative, child.Name), child, rules, all) {
			return false
		}
	}
	return true
}

// child passes over a link to nowhere, such as an editor's lock file, and over a pipe.
func (w *walker) child(relative string, child Child, rules gitignore.Rules, all bool) bool {
	matches := all || doublestar.MatchUnvalidated(w.pattern, relative)
	isWantedFile := child.Kind == File && matches && w.isSource(child.Name, all)
	isWantedFolder := child.Kind == Folder && w.mayHold(relative, matches)
	if !isWantedFile && !isWantedFolder || rules.Ignores(path.Join(w.realRoot, relative), isWantedFolder) {
		return true
	}

	name := path.Join(w.root, relative)
	if isWantedFile {
		_, bytes, _ := w.stat(name) // reading reports a fault
		return w.yield(Entry{Path: name, Size: bytes})
	}
	if child.IsLink && !w.enterLink(name) {
		return true
	}
	// With **, the glob itself says which files under a folder count.
	return w.folder(relative, rules, all || matches && !strings.HasSuffix(w.pattern, "**"))
}

func (w *walker) isSource(name string, inWholeFolder bool) bool {
	// macOS keeps the attributes of a.ts in a binary ._a.ts on other file systems.
	if strings.HasPrefix(name, "._") {
		return false
	}
	if extension(name) == ".json" {
		return !inWholeFolder && strings.Contains(w.pattern, "json")
	}
	return slices.Contains(Extensions, extension(name)) || slices.Contains(w.more, extension(name))
}

func (w *walker) mayHold(dir string, matches bool) bool {
	if name := path.Base(dir); name == ".git" || name == "node_modules" && !strings.Contains(w.pattern, name) {
		return false
	}
	return matches || strings.Contains(w.pattern, "**") || strings.Count(dir, "/") < strings.Count(w.pattern, "/")
}
