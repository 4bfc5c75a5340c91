package codemod

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/tsast/tsast/internal/position"
	"github.com/tsast/tsast/internal/project"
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
	host, request, err := project.Open(ctx, append(slices.Clip(opts), types.WithFiles(at.File)))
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
	job := map[string]any{"request": request, "path": path, "position": lines.Unit(offset), "name": name}
	reply, err := host.Call(ctx, project.Calls(host.Settings), "rename", job)
	if broken := host.TakeBroken(); len(broken) > 0 {
		return nil, broken[0]
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", at, err)
	}
	var texts map[string]string
	err = json.Unmarshal(reply.Result, &texts)
	var changes []edit.Change
	for _, path := range slices.Sorted(maps.Keys(texts)) {
		changes = append(changes, changeTo(host, path, texts[path]))
	}
	return changes, err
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
