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
	all := settings.With(settings.Of(opts...), types.WithFiles(at.File))
	host, request, err := project.Open(ctx, all)
	if err != nil {
		return nil, err
	}
	path := withRealProject(host, host.Absolute(at.File))
	request.Files = []string{path}
	if request.Project != "" {
		request.Project = withRealProject(host, request.Project)
	}
	offset, err := offsetInUTF16(host, path, at)
	if err != nil {
		return nil, err
	}

	host.More = findSpellers(ctx, host)
	job := map[string]any{"request": request, "path": path, "position": offset, "name": name}
	host.Snapshot = project.WithLibDocs
	reply, err := host.Call(ctx, project.Calls(host.Limits), "rename", job)
	if broken := host.TakeBroken(); len(broken) > 0 {
		return nil, broken[0]
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", at, err)
	}

	var result renaming
	err = json.Unmarshal(reply.Result, &result)
	result.warn(host)
	return result.changes(host), err
}

// offsetInUTF16 returns a line and a column of the file at a path as the compiler counts.
func offsetInUTF16(host *project.Host, path string, at ast.Position) (int, error) {
	source, err := host.Source(path)
	if err != nil {
		return 0, err
	}
	lines := position.NewLines(source.UTF8)
	offset, ok := lines.Offset(at.Line, at.Column)
	if !ok {
		return 0, fmt.Errorf("%s: the file has no such place; lines and columns start at 1", at)
	}
	return lines.Unit(offset), nil
}

// A renaming is the result of a rename as V8 sends it.
type renaming struct {
	Texts   map[string]string // the new ones, by path
	Missed  []string          // the paths of files outside the project that may use the old name
	Untyped []string          // the places that read the old name from a value without a type
}

func (r renaming) warn(host *project.Host) {
	warn := host.Options.Warn
	if warn == nil {
		return
	}
	for _, path := range r.Missed {
		name := host.Name(path)
		warn(fmt.Errorf("%s spells the old name and may use it, and is not part of the project; check it by hand", name))
	}
	for _, place := range r.Untyped {
		warn(fmt.Errorf("%s reads a property of the old name from a value without a type; check it by hand", place))
	}
}

func (r renaming) changes(host *project.Host) []edit.Change {
	var changes []edit.Change
	for _, path := range slices.Sorted(maps.Keys(r.Texts)) {
		changes = append(changes, changeTo(host, path, r.Texts[path]))
	}
	return changes
}

// componentExtensions are those of files that can import code, and that the compiler cannot read.
var componentExtensions = []string{".vue", ".svelte", ".astro", ".mdx"}

// findSpellers answers the request "spellers": which files in a folder contain a name. One that cannot be read as
// text has none.
func findSpellers(ctx context.Context, host *project.Host) engine.Host {
	return func(request string, details []string) (string, bool) {
		if request != "spellers" {
			return "", false
		}
		folder, name := details[0], details[1]

		paths := []string{} // V8 needs a list, and not null.
		for entry := range host.Workspace.FindWith(ctx, folder, componentExtensions) {
			source, err := host.Workspace.Read(ctx, entry.Path)
			if err == nil && strings.Contains(source.UTF8, name) {
				paths = append(paths, entry.Path)
			}
		}
		answer, _ := json.Marshal(paths)
		return string(answer), true
	}
}

// withRealProject takes the links out of the path to a file's project. Other projects import the file by its
// real path.
func withRealProject(host *project.Host, file string) string {
	for folder := filepath.Dir(file); folder != "/"; folder = filepath.Dir(folder) {
		if host.Workspace.Exists(folder+"/tsconfig.json") || host.Workspace.Exists(folder+"/jsconfig.json") {
			inFolder := file[len(folder):]
			return filepath.Join(host.Workspace.RealPath(folder), inFolder)
		}
	}
	return file
}
