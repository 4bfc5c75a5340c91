package script

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/workspace"
)

// A Bundle is a script with all that it imports.
type Bundle struct {
	Path      string
	Code      string
	Digest    string // stands for the code in a cache job
	sourceMap []byte
}

const (
	// entryName is what esbuild calls the one line that imports the script.
	entryName = "<stdin>"
	// unresolved is how esbuild's message about a missing import starts.
	unresolved = "Could not resolve"
	// chromeVersion stands for the embedded V8. esbuild lowers any newer syntax.
	chromeVersion = "109"
)

// providedModules are those that the isolate has, and a bundle leaves out.
var providedModules = []string{"typescript", "tsast"}

var errPluginInFS = errors.New("a tsconfig from an fs.FS runs no plugin, because it may be a stranger's; " +
	`turn them off with WithCompilerOptions and an empty "plugins", ` +
	"and name the scripts that you trust with WithTransformers")

// build bundles the script at an absolute path, or if from is a folder, what an import there would name.
// The second is how a tsconfig names a plugin.
func build(ctx context.Context, files *workspace.Workspace, name, from string) (*Bundle, error) {
	label := name
	if from == "" {
		label = files.Name(name)
		if files.Kind(name) == workspace.Missing {
			return nil, fault.In(label, fs.ErrNotExist)
		}
	} else if files.Confined() {
		return nil, fault.In(label, errPluginInFS)
	}

	result := api.Build(buildOptions(ctx, files, name, cmp.Or(from, files.Cwd)))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if len(result.Errors) > 0 {
		return nil, buildError(label, result.Errors[0])
	}

	sourceMap := result.OutputFiles[0].Contents
	// assets/src/scripts/load.ts opens the function that this closes, on a line of its own.
	code := string(result.OutputFiles[1].Contents) + "})"
	return &Bundle{
		Path:      name,
		Code:      code,
		Digest:    fmt.Sprintf("%x", sha256.Sum256([]byte(code))),
		sourceMap: sourceMap,
	}, nil
}

// buildOptions returns the options that bundle what an import in a folder names.
func buildOptions(ctx context.Context, files *workspace.Workspace, name, folder string) api.BuildOptions {
	entry := &api.StdinOptions{Contents: "module.exports = require(" + strconv.Quote(name) + ")"}
	if !files.Confined() {
		entry.ResolveDir = folder
	}
	plugin := &workspacePlugin{ctx: ctx, files: files, start: folder}

	return api.BuildOptions{
		Stdin:         entry,
		AbsWorkingDir: files.Cwd,
		Plugins:       []api.Plugin{{Name: "workspace", Setup: plugin.setup}},
		LogLevel:      api.LogLevelSilent,

		Bundle:     true,
		Platform:   api.PlatformNeutral,
		MainFields: mainFields,
		External:   providedModules,
		// A tsconfig near the script is about the user's product, and may map the provided modules to declarations.
		TsconfigRaw: "{}",

		// Nothing is written, but the names in the source map are relative to this file.
		Outfile:        path.Join(files.Cwd, "script.js"),
		Format:         api.FormatCommonJS,
		Engines:        []api.Engine{{Name: api.EngineChrome, Version: chromeVersion}},
		Sourcemap:      api.SourceMapExternal,
		SourcesContent: api.SourcesContentExclude,
	}
}

// buildError turns one of esbuild's messages into an error that starts with its place, or else the script's name.
func buildError(name string, message api.Message) error {
	if cause, ok := message.Detail.(*fault.FileError); ok {
		return cause
	}

	text := message.Text
	if strings.HasPrefix(text, unresolved) {
		text += "; check the path, or install the package. A script has no Node API, so no files, network or processes"
	}

	at := message.Location
	if at == nil || at.File == entryName {
		return fault.In(name, errors.New(text))
	}
	// esbuild counts bytes from 0, and our columns count UTF-16 units from 1.
	before := at.LineText[:min(at.Column, len(at.LineText))]
	column := position.Units(before) + 1
	return fmt.Errorf("%s:%d:%d: %s", plainName(at.File), at.Line, column, text)
}
