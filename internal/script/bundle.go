package script

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/workspace"
)

// A Bundle is a script with all that it imports.
type Bundle struct {
	Path, Code string
	Digest     string // stands for the code in a cache job
	sourceMap  []byte
}

const (
	entryName = "<stdin>"
	// The files of an fs.FS have a namespace of their own, in which esbuild never turns to the disk.
	confinedSpace = "workspace"
)

// provided are the modules that the isolate has.
var provided = []string{"typescript", "tsast"}

// plainName returns a file's name without its namespace.
func plainName(file string) string { return strings.TrimPrefix(file, confinedSpace+":/") }

// build bundles the script at an absolute path, or if from is a folder, what an import there would name.
func build(ctx context.Context, files *workspace.Workspace, name, from string) (*Bundle, error) {
	label := name
	switch {
	case from != "" && files.Confined():
		return nil, fault.In(label, errors.New("a tsconfig from an fs.FS runs no plugin, because it may be a stranger's; "+
			`turn them off with WithCompilerOptions and an empty "plugins", and name the scripts that you trust with WithTransformers`))
	case from == "":
		label = files.Name(name)
		if files.Kind(name) == workspace.Missing {
			return nil, fault.In(label, fs.ErrNotExist)
		}
	}

	entry := &api.StdinOptions{Contents: "module.exports = require(" + strconv.Quote(name) + ")"}
	if !files.Confined() {
		entry.ResolveDir = cmp.Or(from, files.Cwd)
	}
	result := api.Build(api.BuildOptions{
		Stdin:         entry,
		AbsWorkingDir: files.Cwd, Outfile: path.Join(files.Cwd, "script.js"),
		Bundle: true, Format: api.FormatCommonJS, Platform: api.PlatformNeutral, MainFields: mainFields,
		Engines:  []api.Engine{{Name: api.EngineChrome, Version: "109"}},
		External: provided,
		// A tsconfig near the script is about the user's product, and may map the two names above to declarations.
		TsconfigRaw: "{}",
		Sourcemap:   api.SourceMapExternal, SourcesContent: api.SourcesContentExclude,
		Plugins: []api.Plugin{throughWorkspace(ctx, files, cmp.Or(from, files.Cwd))}, LogLevel: api.LogLevelSilent,
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if len(result.Errors) > 0 {
		return nil, buildError(label, result.Errors[0])
	}
	// assets/src/scripts/load.ts opens the function that this closes, on a line of its own.
	code := string(result.OutputFiles[1].Contents) + "})"
	return &Bundle{Path: name, Code: code, Digest: fmt.Sprintf("%x", sha256.Sum256([]byte(code))), sourceMap: result.OutputFiles[0].Contents}, nil
}

// throughWorkspace makes esbuild read each file from the workspace. Its own resolver knows only the disk, so
// ours finds what is in memory. On the disk, esbuild's also knows Plug'n'Play and each package's module type.
func throughWorkspace(ctx context.Context, files *workspace.Workspace, start string) api.Plugin {
	resolve := func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		if slices.Contains(provided, args.Path) {
			return api.OnResolveResult{Path: args.Path, External: true}, nil
		}
		folder := start
		if path.IsAbs(args.Importer) {
			folder = path.Dir(args.Importer)
		}
		r := &resolver{ctx: ctx, files: files, isRequire: args.Kind == api.ResolveJSRequireCall}
		found := r.resolve(args.Path, folder)
		switch {
		case found == "" && (files.Confined() || r.usedMemory):
			return api.OnResolveResult{}, fmt.Errorf("%s %q", unresolved, args.Path)
		case files.Confined():
			return api.OnResolveResult{Path: found, Namespace: confinedSpace}, nil
		case r.usedMemory:
			return api.OnResolveResult{Path: found}, nil
		}
		return api.OnResolveResult{}, nil
	}
	load := func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		text, err := files.ReadCertain(ctx, args.Path)
		return api.OnLoadResult{Contents: &text, Loader: loaderFor(args.Path)}, fault.In(files.Name(args.Path), err)
	}
	return api.Plugin{Name: "workspace", Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: "."}, resolve)
		build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "file"}, load)
		build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: confinedSpace}, load)
	}}
}

func loaderFor(file string) api.Loader {
	if slices.Contains([]string{".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"}, strings.ToLower(path.Ext(file))) {
		return api.LoaderTS
	}
	return api.LoaderDefault
}

// unresolved is how esbuild's message starts.
const unresolved = "Could not resolve"

func buildError(name string, message api.Message) error {
	if cause, ok := message.Detail.(*fault.FileError); ok {
		return cause
	}
	text := message.Text
	if strings.HasPrefix(text, unresolved) {
		text += "; check the path, or install the package. A script has no Node API, so no files, network or processes"
	}
	if at := message.Location; at != nil && at.File != entryName {
		column := position.Units(at.LineText[:min(at.Column, len(at.LineText))]) + 1
		return fmt.Errorf("%s:%d:%d: %s", plainName(at.File), at.Line, column, text)
	}
	return fault.In(name, errors.New(text))
}
