package codemod

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// Rename gives a new name to what is at a file's line and column, throughout its project and the
// projects built with it. Shorthand keys and the names in export lists stay as they are: { a } becomes { a: b }.
//
// It refuses a name that is not valid, that causes a new error, or after which any name would mean
// something else. It also refuses if a tsconfig has errors, since a mention could then be missed.
func Rename(ctx context.Context, at ast.Position, name string, opts ...parser.Option) ([]edit.Change, error) {
	host, request, err := project.Open(ctx, settings.With(settings.Of(opts...), types.WithFiles(at.File)))
	if err != nil {
		return nil, err
	}
	path := withRealProject(host, host.Absolute(at.File))
	if request.Project != "" {
		request.Project = withRealProject(host, request.Project)
	}
	request.Files = []string{path}
	source, err := host.Source(path)
	if err != nil {
		return nil, err
	}
	lines := position.NewLines(source.UTF8)
	offset, ok := lines.Offset(at.Line, at.Column)
	if !ok {
		return nil, fmt.Errorf("%s: the file has no such place; lines and columns start at 1", at)
	}
	host.More = spellers(ctx, host)
	job := map[string]any{"request": request, "path": path, "position": lines.Unit(offset), "name": name}
	reply, err := host.Call(ctx, project.Calls(host.Limits), "rename", job)
	if broken := host.TakeBroken(); len(broken) > 0 {
		return nil, broken[0]
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", at, err)
	}
	var result struct {
		Texts   map[string]string
		Missed  []string
		Untyped []string
	}
	err = json.Unmarshal(reply.Result, &result)
	if host.Options.Warn != nil {
		for _, path := range result.Missed {
			host.Options.Warn(fmt.Errorf("%s spells the old name and may use it, and is not part of the project; check it by hand", host.Name(path)))
		}
		for _, place := range result.Untyped {
			host.Options.Warn(fmt.Errorf("%s reads a property of the old name from a value without a type; check it by hand", place))
		}
	}
	var changes []edit.Change
	for _, path := range slices.Sorted(maps.Keys(result.Texts)) {
		changes = append(changes, changeTo(host, path, result.Texts[path]))
	}
	return changes, err
}

// WithWarnings names a function that hears of each use which [Rename] may have left behind: in a file that is outside
// the project or is not TypeScript, as a .vue file is, or on a value without a type.
func WithWarnings(hear func(error)) parser.Option {
	return settings.Change(func(o *project.Options) { o.Warn = hear })
}

// componentExtensions are those of files that can import code, and that the compiler cannot read.
var componentExtensions = []string{".vue", ".svelte", ".astro", ".mdx"}

// spellers answers which files in a folder contain a name. One that cannot be read as text has none.
func spellers(ctx context.Context, host *project.Host) engine.Host {
	return func(request string, details []string) (string, bool) {
		if request != "spellers" {
			return "", false
		}
		paths := []string{}
		for entry := range host.Workspace.FindWith(ctx, details[0], componentExtensions) {
			source, err := host.Workspace.Read(ctx, entry.Path)
			if err == nil && strings.Contains(source.UTF8, details[1]) {
				paths = append(paths, entry.Path)
			}
		}
		answer, _ := json.Marshal(paths)
		return string(answer), true
	}
}

// withRealProject takes the links out of the path to a file's project. Other projects import the file by its real path.
func withRealProject(host *project.Host, file string) string {
	for folder := filepath.Dir(file); folder != "/"; folder = filepath.Dir(folder) {
		if host.Workspace.Exists(folder+"/tsconfig.json") || host.Workspace.Exists(folder+"/jsconfig.json") {
			return filepath.Join(host.Workspace.RealPath(folder), file[len(folder):])
		}
	}
	return file
}

// changeTo returns the change to a file that the compiler has read, and has seen without a byte order mark.
func changeTo(host *project.Host, path, body string) edit.Change {
	source, _ := host.Source(path)
	mark := source.UTF8[:len(source.UTF8)-len(position.Body(source.UTF8))]
	return edit.Change{File: source.Name, Old: source.UTF8, New: mark + body, Encoding: source.Encoding, FromFS: source.FromFS}
}
