package deps

// The graph of today does not show who imported a file that is gone. So a second graph is made, in which each deleted
// file is back as an empty one. It cannot replace the first, because such a file may hide the one that took its place.

import (
	"context"
	"path"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/workspace"
)

// importersOfDeleted returns the names of the files that would import one of some real paths, if it were still there.
func (l *loader) importersOfDeleted(ctx context.Context, paths []string) (map[string]bool, error) {
	// An empty config would say something that the deleted one did not.
	deleted := slices.DeleteFunc(slices.Clone(paths), func(absolute string) bool {
		return isConfig(absolute) || l.host.Workspace.Exists(absolute)
	})
	if len(deleted) == 0 {
		return nil, nil
	}

	second, err := l.another()
	if err != nil {
		return nil, err
	}
	second.revive(deleted)
	// The first graph has given the warnings, and the faults beside which there is a graph.
	second.host.Options.OnGuess = nil
	before, err := second.load(ctx)
	if before == nil {
		return nil, err
	}

	isDeleted := before.changeTest(deleted)
	leadsToDeleted := func(imported Import) bool { return slices.ContainsFunc(imported.targets(), isDeleted) }
	importers := map[string]bool{}
	for _, file := range before.Files {
		importers[file.Name] = slices.ContainsFunc(file.Imports, leadsToDeleted)
	}
	return importers, nil
}

// revive makes an empty file of each path, so that the compiler finds it as it did before.
func (l *loader) revive(paths []string) {
	l.revived = paths
	for _, deleted := range paths {
		l.host.Replace(deleted, []byte{})
	}
}

// kindThroughLinks answers for a revived file that is reached through a link, of which files in memory know nothing.
func (l *loader) kindThroughLinks(absolute string) (kind string, ok bool) {
	files := l.host.Workspace
	if len(l.revived) == 0 || files.Ask(workspace.AskKind, absolute) != string(workspace.Missing) {
		return "", false
	}
	return files.Ask(workspace.AskKind, files.Ask(workspace.AskRealPath, absolute)), true
}

func (g *Graph) isDeletedConfig(absolute string) bool {
	return isConfig(absolute) && !g.files.Exists(absolute)
}

// lossTest returns the test that an import which leads nowhere may have had a way through one of some real paths. It is
// for what no empty file can stand for: a config, a folder, a link, and the declaration of a module.
func (g *Graph) lossTest(paths []string, isChanged func(name string) bool) func(importer string, imported Import) bool {
	lostConfig := slices.ContainsFunc(paths, g.isDeletedConfig)
	lostAlias := slices.ContainsFunc(paths, func(absolute string) bool {
		mayBeFolder := path.Ext(absolute) == ""
		return (mayBeFolder || strings.HasSuffix(absolute, ".d.ts")) && !g.files.Exists(absolute)
	})

	return func(importer string, imported Import) bool {
		if strings.HasPrefix(imported.Module, ".") {
			return lostConfig || isChanged(path.Join(path.Dir(importer), imported.Module))
		}
		return lostConfig || lostAlias && imported.Package == ""
	}
}
