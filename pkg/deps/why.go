package deps

import (
	"path"
	"slices"
	"strings"
)

// Why returns the shortest chain of imports from a root to a file, a package or one of Node's modules, or nil if there
// is none. The chain starts with the root, and ends with the target.
//
// In the graph of a whole project each file is a root, so there the chain starts at one that nothing imports, if it
// can.
func (g *Graph) Why(target string) []string {
	edges := g.edges(Import.targets)
	name := g.nameOf(target)
	isOrImports := func(file int) bool {
		return g.Files[file].Name == name || g.importedAs(file, target, name) != ""
	}

	for _, starts := range g.startsOfChains(edges, name) {
		found := newSearcher(edges)
		if !found.search(starts, isOrImports) {
			continue
		}

		last := found.reached[len(found.reached)-1]
		chain := g.namesOf(found.chainTo(last))
		if g.Files[last].Name != name {
			chain = append(chain, g.importedAs(last, target, name))
		}
		return chain
	}
	return nil
}

// nameOf returns the name that the graph has for a file, whose name may have links.
func (g *Graph) nameOf(file string) string {
	if g.files == nil {
		return file
	}
	name := g.files.Name(g.files.Absolute(file))
	if _, ok := g.indexOf(name); ok {
		return name
	}

	target := g.files.RealPath(file)
	for _, other := range g.Files {
		if path.Base(other.Name) == path.Base(name) && g.files.RealPath(other.Name) == target {
			return other.Name
		}
	}
	return g.files.Name(target)
}

// importedAs returns the name of a file or the module, if a file imports it, and otherwise "".
func (g *Graph) importedAs(file int, module, name string) string {
	for _, imported := range g.Files[file].Imports {
		switch {
		case slices.Contains(imported.targets(), name):
			return name
		case imported.Package == module, imported.Package != "" && imported.Module == module:
			return module
		case imported.Builtin && strings.TrimPrefix(imported.Module, "node:") == strings.TrimPrefix(module, "node:"):
			return module
		}
	}
	return ""
}

// startsOfChains returns sets of files, the best first.
func (g *Graph) startsOfChains(edges [][]int, target string) [][]int {
	var roots, entries []int
	importers := reversed(edges)
	for _, name := range g.Roots {
		root, ok := g.indexOf(name)
		if !ok || g.isOfProject && name == target {
			continue
		}
		roots = append(roots, root)
		if len(importers[root]) == 0 {
			entries = append(entries, root)
		}
	}

	if g.isOfProject {
		return [][]int{entries, roots}
	}
	// A root is its own shortest chain.
	if own, ok := g.indexOf(target); ok && slices.Contains(roots, own) {
		return [][]int{{own}}
	}
	return [][]int{roots}
}
