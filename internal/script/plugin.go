package script

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/workspace"
)

// esbuild's namespaces. The files of an fs.FS have one of their own, in which esbuild never turns to the disk.
const (
	diskSpace     = "file"
	confinedSpace = "workspace"
)

// plainName returns a file's name without its namespace.
func plainName(file string) string {
	return strings.TrimPrefix(file, confinedSpace+":/")
}

// A workspacePlugin makes esbuild read each file from the workspace. esbuild's resolver knows only the disk, so
// ours finds what is in memory. On the disk, esbuild's also knows Plug'n'Play and each package's module type.
type workspacePlugin struct {
	ctx   context.Context
	files *workspace.Workspace
	start string // the folder from which the entry imports
}

func (p *workspacePlugin) setup(build api.PluginBuild) {
	const anyPath = "."
	build.OnResolve(api.OnResolveOptions{Filter: anyPath}, p.resolve)
	build.OnLoad(api.OnLoadOptions{Filter: anyPath, Namespace: diskSpace}, p.load)
	build.OnLoad(api.OnLoadOptions{Filter: anyPath, Namespace: confinedSpace}, p.load)
}

func (p *workspacePlugin) resolve(args api.OnResolveArgs) (api.OnResolveResult, error) {
	if slices.Contains(providedModules, args.Path) {
		return api.OnResolveResult{Path: args.Path, External: true}, nil
	}

	folder := p.start
	if path.IsAbs(args.Importer) {
		folder = path.Dir(args.Importer)
	}
	r := &resolver{ctx: p.ctx, files: p.files, isRequire: args.Kind == api.ResolveJSRequireCall}
	found := r.resolve(args.Path, folder)

	switch {
	case !p.files.Confined() && !r.usedMemory:
		return api.OnResolveResult{}, nil // an empty result leaves the import to esbuild
	case found == "":
		return api.OnResolveResult{}, fmt.Errorf("%s %q", unresolved, args.Path)
	case p.files.Confined():
		return api.OnResolveResult{Path: found, Namespace: confinedSpace}, nil
	}
	return api.OnResolveResult{Path: found}, nil
}

func (p *workspacePlugin) load(args api.OnLoadArgs) (api.OnLoadResult, error) {
	text, err := p.files.ReadCertain(p.ctx, args.Path)
	result := api.OnLoadResult{Contents: &text, Loader: loaderFor(args.Path)}
	return result, fault.In(p.files.Name(args.Path), err)
}

func loaderFor(file string) api.Loader {
	switch strings.ToLower(path.Ext(file)) {
	case ".ts", ".mts", ".cts", ".js", ".mjs", ".cjs":
		return api.LoaderTS
	}
	return api.LoaderDefault
}
