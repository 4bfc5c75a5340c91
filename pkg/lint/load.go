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
	_ = json.Unmarshal([]byte(assets.Rules), &rules) // The JSON is generated, and tested.
	for i := range rules {
		rules[i].script = &script.Bundle{}
	}
	return rules
}

// LoadRules returns the rules of TypeScript files, whose default export is a rule or a list of rules. A
// folder stands for the files directly in it, apart from tests and helpers. Scripts are trusted code.
func LoadRules(ctx context.Context, paths []string, opts ...parser.Option) (rules []Rule, err error) {
	all := settings.Of(opts...)
	host, _, err := project.Open(ctx, all)
	if err != nil {
		return nil, err
	}
	bundles := script.New(ctx, host.Workspace.Workspace, settings.Get[script.Options](all).Console)
	runner := script.NewRunner(host, bundles, nil)
	defer runner.Close()

	for _, path := range paths {
		found, err := rulesAt(ctx, host, runner, path)
		if err != nil {
			return nil, err
		}
		rules = append(rules, found...)
	}
	return rules, nil
}

// rulesAt returns the rules of a file or a folder, which must have at least one.
func rulesAt(ctx context.Context, host *project.Host, runner *script.Runner, path string) ([]Rule, error) {
	var rules []Rule
	for _, name := range scriptsAt(host.Workspace.Workspace, path) {
		bundle, err := runner.Bundle(name, "")
		if err != nil {
			return nil, err
		}
		found, err := rulesOf(ctx, host, runner, bundle)
		if err != nil {
			return nil, err
		}
		for _, rule := range found {
			rule.script = bundle
			rules = append(rules, rule)
		}
	}
	if len(rules) == 0 {
		return nil, fmt.Errorf("%s: there is no rule here; write export default defineRule({...})", path)
	}
	return rules, nil
}

// scriptsAt returns the scripts in a folder. Any other path stands for itself.
func scriptsAt(files *workspace.Workspace, path string) []string {
	entries, err := files.List(path)
	if err != nil {
		return []string{path}
	}
	var names []string
	for _, entry := range entries {
		if entry.Kind == workspace.File && mayHoldRules(entry.Name) {
			names = append(names, filepath.Join(path, entry.Name))
		}
	}
	return names
}

// mayHoldRules reports whether a name is that of a source file, and not of declarations, a test or a hidden file.
func mayHoldRules(name string) bool {
	name = strings.ToLower(name)
	extension := filepath.Ext(name)
	if strings.HasPrefix(name, ".") || !slices.Contains(workspace.Extensions, extension) {
		return false
	}
	innerExtension := filepath.Ext(strings.TrimSuffix(name, extension))
	return !slices.Contains([]string{".d", ".test", ".spec"}, innerExtension)
}

// rulesOf asks a script for its rules. The answer is cached, so that a run with nothing to do needs no V8.
func rulesOf(ctx context.Context, host *project.Host, runner *script.Runner, bundle *script.Bundle) ([]Rule, error) {
	var rules []Rule
	entry := host.Results.Entry(cache.Job{Section: cache.Checks, Name: "rules", Inputs: []string{bundle.Digest}})
	if err := json.Unmarshal(entry.Recall(ctx), &rules); err == nil {
		return rules, nil
	}

	if err := runner.Call(ctx, "rules", bundle.Path, &rules); err != nil {
		namesTheScript := strings.Contains(err.Error(), filepath.Base(bundle.Path))
		if namesTheScript {
			return nil, err
		}
		return nil, fault.In(host.Name(bundle.Path), err)
	}
	data, _ := json.Marshal(rules)
	entry.Remember(data)
	return rules, nil
}
