package workspace

// A walk goes down from a root folder, in the order of the names, and takes git's ignore rules along.
//
// Without a glob it yields every source below the root. With one it yields the sources that the glob matches.
// A folder that the glob matches is taken whole, which means with every source below it.

import (
	"context"
	"iter"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/tsast/tsast/internal/workspace/gitignore"
)

// Extensions lists those of the files that a folder stands for.
var Extensions = []string{".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"}

// A walker is one walk. Its methods take paths that are relative to the root, and those that visit
// something report whether the walk goes on.
type walker struct {
	*Workspace
	ctx            context.Context
	root           string   // as the user gave it
	realRoot       string   // absolute, and without links
	glob           string   // below root, or ""
	moreExtensions []string // beyond those of sources
	entered        []string // the real paths of root and of the links that led out of it
	yield          func(Entry) bool
}

// FindWith yields a folder's sources, and its files with some more extensions.
func (w *Workspace) FindWith(ctx context.Context, folder string, extensions []string) iter.Seq[Entry] {
	return w.walk(ctx, folder, "", extensions...)
}

func (w *Workspace) walk(ctx context.Context, root, glob string, moreExtensions ...string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		realRoot := w.RealPath(root)
		walker := walker{
			Workspace:      w,
			ctx:            ctx,
			root:           root,
			realRoot:       realRoot,
			glob:           glob,
			moreExtensions: slices.Concat(moreExtensions, w.options.MoreExtensions),
			entered:        []string{realRoot},
			yield:          yield,
		}
		whole := glob == ""
		walker.visitFolder(".", w.inheritedRules(ctx, realRoot), whole)
	}
}

// visitFolder yields the sources under a folder: all if it is taken whole, or else those that the glob matches.
func (w *walker) visitFolder(relative string, rules gitignore.Rules, whole bool) bool {
	if w.ctx.Err() != nil {
		return false
	}
	name := path.Join(w.root, relative)
	children, err := w.List(name)
	if err != nil {
		return w.yield(failedEntry(name, err))
	}

	absolute := path.Join(w.realRoot, relative)
	if hasChild(children, ".git") {
		rules = w.repositoryRules(w.ctx, absolute)
	}
	if hasChild(children, ".gitignore") {
		rules = w.folderRules(w.ctx, rules, absolute)
	}

	for _, child := range children {
		if !w.visitChild(path.Join(relative, child.Name), child, rules, whole) {
			return false
		}
	}
	return true
}

func hasChild(children []Child, name string) bool {
	return slices.ContainsFunc(children, func(child Child) bool { return child.Name == name })
}

// visitChild yields a file or goes into a folder, if the walk is after that and the rules allow it.
func (w *walker) visitChild(relative string, child Child, rules gitignore.Rules, inWholeFolder bool) bool {
	matches := inWholeFolder || doublestar.MatchUnvalidated(w.glob, relative)

	// Anything else is passed over: a pipe, or a link to nowhere, such as an editor's lock file.
	isWantedFile := child.Kind == File && matches && w.isSource(child.Name, inWholeFolder)
	isWantedFolder := child.Kind == Folder && w.mayHoldSources(relative, matches)
	if !isWantedFile && !isWantedFolder {
		return true
	}
	if rules.Ignores(path.Join(w.realRoot, relative), isWantedFolder) {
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
	// With ** at its end, the glob itself says which files under a folder count.
	namedByGlob := matches && !strings.HasSuffix(w.glob, "**")
	return w.visitFolder(relative, rules, inWholeFolder || namedByGlob)
}

// enterLink reports whether a link leads to a new folder, which ends loops and visits each folder once.
func (w *walker) enterLink(link string) bool {
	target := w.RealPath(link)
	for _, entered := range w.entered {
		// A link to a folder above the root leads back into it.
		if Within(entered, target) || Within(target, entered) {
			return false
		}
	}
	w.entered = append(w.entered, target)
	return true
}

// isSource judges a file by its name. JSON counts only where the glob asks for it.
func (w *walker) isSource(name string, inWholeFolder bool) bool {
	// macOS keeps the attributes of a.ts in a binary ._a.ts on other file systems.
	if strings.HasPrefix(name, "._") {
		return false
	}

	extension := strings.ToLower(path.Ext(name))
	if extension == ".json" {
		return !inWholeFolder && strings.Contains(w.glob, "json")
	}
	return slices.Contains(Extensions, extension) || slices.Contains(w.moreExtensions, extension)
}

// mayHoldSources reports whether a folder is worth a visit.
func (w *walker) mayHoldSources(folder string, matches bool) bool {
	name := path.Base(folder)
	if name == ".git" {
		return false
	}
	if name == "node_modules" && !strings.Contains(w.glob, "node_modules") {
		return false
	}
	if matches {
		return true
	}

	globGoesDeeper := strings.Count(w.glob, "/") > strings.Count(folder, "/")
	return globGoesDeeper || strings.Contains(w.glob, "**")
}
