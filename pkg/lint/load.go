package lint

import (
	"context"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// BuiltIn returns the rules that come with tsast.
func BuiltIn() (rules []Rule) {
	_ = json.Unmarshal([]byte(assets.Rules), &rules) // generated, and tested
	for i := range rules {
		rules[i].script = &script.Bundle{}
	}
	return rules
}

// LoadRules returns the rules of TypeScript files, whose default export is a rule or a list of rules. A
// folder stands for the files directly in it, apart from tests and helpers. Scripts are trusted code.
func LoadRules(ctx context.Context, paths []string, opts ...parser.Option) (rules []Rule, err error) {
	s := settings.Of(opts...)
	host, _, err := project.Open(ctx, s)
	if err != nil {
		return nil, err
	}
	runner := script.NewRunner(host, script.New(ctx, host.Workspace.Workspace, settings.Get[script.Options](s).Console), nil)
	defer runner.Close()
	for _, path := range paths {
		before := len(rules)
		for _, name := range scriptsIn(host.Workspace.Workspace, path) {
			source, err := runner.Bundle(name, "")
			if err != nil {
				return nil, err
			}
			found, err := describe(ctx, host, runner, source)
			if err != nil {
				return nil, err
			}
			rules = append(rules, found...)
		}
		if len(rules) == before {
			return nil, fmt.Errorf("%s: there is no rule here; write export default defineRule({...})", path)
		}
	}
	return rules, nil
}

func scriptsIn(files *workspace.Workspace, path string) (names []string) {
	entries, err := files.List(path)
	if err != nil {
		return []string{path}
	}
	for _, entry := range entries {
		name := strings.ToLower(entry.Name)
		inner := filepath.Ext(strings.TrimSuffix(name, filepath.Ext(name)))
		if slices.Contains(workspace.Extensions, filepath.Ext(name)) && !slices.Contains([]string{".d", ".test", ".spec"}, inner) && name[0] != '.' && entry.Kind == workspace.File {
			names = append(names, filepath.Join(path, entry.Name))
		}
	}
	return names
}

// describe asks a script for its rules. The answer is cached, so that a run with nothing to do needs no V8.
func describe(ctx context.Context, host *project.Host, runner *script.Runner, source *script.Bundle) (rules []Rule, err error) {
	entry := host.Results.Entry(cache.Job{Section: cache.Checks, Name: "rules", Inputs: []string{source.Digest}})
	if json.Unmarshal(entry.Recall(ctx), &rules) != nil {
		if err := runner.Call(ctx, "rules", source.Path, &rules); err != nil {
			if !strings.Contains(err.Error(), filepath.Base(source.Path)) {
				err = fault.In(host.Name(source.Path), err)
			}
			return nil, err
		}
		data, _ := json.Marshal(rules)
		entry.Remember(data)
	}
	for i := range rules {
		rules[i].script = source
	}
	return rules, nil
}
