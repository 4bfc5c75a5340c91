package deps

import (
	"context"
	"path"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// Affected returns, in order, the files of a graph that are among the changed ones or reach one by any kind of import.
// It is like [Load] in its options and its errors.
//
// A changed tsconfig or package.json affects the files whose imports it decides, and a folder stands for all in it.
// A changed file may have been deleted: it affects those that would import it. A name is also tried from the top
// of the git repository, because that is how git prints it.
func Affected(ctx context.Context, changed []string, opts ...parser.Option) ([]string, error) {
	l, err := open(ctx, opts)
	if err != nil {
		return nil, err
	}

	paths := pathsOf(changed, l.host.Workspace.Workspace)
	g, faults := l.load(ctx)
	if g == nil {
		return nil, faults
	}

	importers, err := l.importersOfDeleted(ctx, paths)
	if err != nil {
		return nil, err
	}
	return g.reaching(paths, importers), faults
}

// pathsOf returns the real paths that some names may stand for, in order.
func pathsOf(names []string, files *workspace.Workspace) []string {
	top := path.Dir(files.Nearest(".", ".git"))

	var paths []string
	for _, name := range names {
		fromTop := name
		if !path.IsAbs(name) {
			fromTop = path.Join(top, name)
		}

		// The name could be either. But a config that is in only one place is not taken for deleted in the other.
		isOneConfig := isConfig(name) && files.Exists(name) != files.Exists(fromTop)
		for _, candidate := range []string{name, fromTop} {
			if !isOneConfig || files.Exists(candidate) {
				paths = append(paths, files.RealPath(candidate))
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// isConfig judges a file by its name.
func isConfig(name string) bool {
	base := path.Base(name)
	isTsconfig := strings.HasPrefix(base, "tsconfig") || strings.HasPrefix(base, "jsconfig")
	return base == "package.json" || isTsconfig && path.Ext(base) == ".json"
}

// reaching returns the files that some real paths concern, some more by their names, and all that reach those.
func (g *Graph) reaching(paths []string, more map[string]bool) []string {
	isChanged := g.changeTest(paths)
	hasLostItsWay := g.lossTest(paths, isChanged)

	var concerned []int
	for i, file := range g.Files {
		importsChanged := slices.ContainsFunc(file.Imports, func(imported Import) bool {
			if imported.LeadsNowhere() {
				return hasLostItsWay(file.Name, imported)
			}
			return slices.ContainsFunc(imported.targets(), isChanged)
		})
		if more[file.Name] || isChanged(file.Name) || importsChanged || slices.ContainsFunc(file.configs, isChanged) {
			concerned = append(concerned, i)
		}
	}

	importers := newSearcher(reversed(g.edges(Import.targets)))
	importers.search(concerned, never)
	slices.Sort(importers.reached)
	return g.namesOf(importers.reached)
}

// solutions returns the tsconfigs that were read and own no file. They have decided which project does.
func (g *Graph) solutions() map[string]bool {
	solutions := map[string]bool{}
	for _, name := range g.Configs {
		solutions[name] = path.Base(name) != "package.json"
	}
	for _, file := range g.Files {
		for _, name := range file.configs {
			delete(solutions, name)
		}
	}
	return solutions
}

// changeTest returns the test that a name is one of some real paths, or lies in a changed folder. The folder of a
// deleted config counts as changed, because nothing tells what that had decided. So does that of a solution.
func (g *Graph) changeTest(paths []string) func(name string) bool {
	solutions := g.solutions()
	changed := map[string]bool{}
	for _, absolute := range paths {
		changed[absolute] = true
		if g.isDeletedConfig(absolute) || solutions[g.files.Name(absolute)] {
			changed[path.Dir(absolute)] = true
		}
	}

	answers := map[string]bool{}
	return func(name string) bool {
		answer, known := answers[name]
		if known {
			return answer
		}
		for at := g.files.RealPath(name); !answer; at = path.Dir(at) {
			answer = changed[at]
			if at == "/" {
				break
			}
		}
		answers[name] = answer
		return answer
	}
}
