// Package deps gives the imports of each file, resolved as the compiler resolves them, and answers questions about
// that graph. It never loads the checker or the lib files. docs/imports.md is the guide.
//
// The options are those of packages parser and types. Without types.WithFiles, the graph is that of a project and
// those that it refers to. With it, the graph is all that those files reach.
//
// Names of files are relative to the working folder.
package deps

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/workspace"
)

// A Graph is some files with their imports. Files in installed packages are imported, and are not in it.
// It is safe for concurrent use.
type Graph struct {
	Files []File   // in the order of their names
	Roots []string // the files from which it starts
	// Configs has the tsconfigs and the package.json files that were read to make it, in order.
	Configs []string
	// EncodingGuessed lists the files that were not valid UTF-8, and were read as Windows-1252.
	EncodingGuessed []string

	files       *workspace.Workspace // in which its names are
	isOfProject bool                 // no file was named
}

// A File is one of a graph's. One that is no code, such as a style sheet, has no imports.
type File struct {
	Name string `json:"file"`
	// Imports are in the order of the source. One comes again if another project resolves it otherwise.
	Imports []Import `json:"imports"`

	configs []string // those that have decided its imports
}

// An Import is a place where a file names another.
type Import struct {
	Module   string `json:"module"`             // as it is written
	Resolved string `json:"resolved,omitempty"` // the file, or "" if none is found
	// Kind is "static", "re-export", "dynamic", "require" or "reference", as in package outline.
	Kind string `json:"kind"`
	// TypeOnly says that it is written as an import of types, as a type or in a comment, and so does not run.
	TypeOnly bool `json:"typeOnly"`

	// Start and End are the range of the module's name with its quotes, in bytes.
	Start  int `json:"start"`
	End    int `json:"end"`
	Line   int `json:"line"`
	Column int `json:"column"`

	Package string `json:"package,omitempty"` // the name of the package that it imports, if any
	Builtin bool   `json:"builtin,omitempty"` // it is one of Node's own modules
	// Implementation is the file behind it, if that is not Resolved: a.js for a.d.ts, or the source in a linked
	// package.
	Implementation string `json:"implementation,omitempty"`
	// Others are any more files behind it in a linked package: the source of its types, its code for Node or for
	// browsers, and its code in a folder called lib, which may be no output.
	Others []string `json:"others,omitempty"`
	// Declared is the file with a declare module for it, if Resolved is "".
	Declared string `json:"declared,omitempty"`

	erased bool // it does not run its file, although it is not TypeOnly; known only for Cycles
}

// LeadsNowhere reports whether the import has no file and no declaration, and is none of Node's own modules.
func (i Import) LeadsNowhere() bool { return len(i.targets()) == 0 && !i.Builtin }

// targets returns the files that the import leads to.
func (i Import) targets() []string {
	all := append([]string{i.Resolved, i.Implementation, i.Declared}, i.Others...)
	return slices.DeleteFunc(all, func(name string) bool { return name == "" })
}

// indexOf returns the place of a file in Files.
func (g *Graph) indexOf(name string) (index int, found bool) {
	return slices.BinarySearchFunc(g.Files, name, func(f File, name string) int { return strings.Compare(f.Name, name) })
}

// edges returns, for each file, the indexes of those that it leads to by some of its imports, each once.
func (g *Graph) edges(targetsOf func(Import) []string) [][]int {
	edges := make([][]int, len(g.Files))
	for from, file := range g.Files {
		for _, imported := range file.Imports {
			for _, name := range targetsOf(imported) {
				if to, ok := g.indexOf(name); ok {
					edges[from] = append(edges[from], to)
				}
			}
		}
		slices.Sort(edges[from])
		edges[from] = slices.Compact(edges[from])
	}
	return edges
}

// reversed returns edges that lead the other way.
func reversed(edges [][]int) [][]int {
	back := make([][]int, len(edges))
	for from, targets := range edges {
		for _, to := range targets {
			back[to] = append(back[to], from)
		}
	}
	return back
}

func (g *Graph) namesOf(indexes []int) []string {
	names := make([]string, len(indexes))
	for i, index := range indexes {
		names[i] = g.Files[index].Name
	}
	return names
}
