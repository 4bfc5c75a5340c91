package lint

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/files"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/pkg/parser"
)

// BuiltIn returns the rules that come with tsast.
func BuiltIn() (rules []Rule) {
	_ = json.Unmarshal([]byte(assets.Rules), &rules) // generated, and tested
	for i := range rules {
		rules[i].script = &scriptSource{}
	}
	return rules
}

// LoadRules returns the rules of TypeScript files, whose default export is a rule or a list of rules. A
// folder stands for the files directly in it, apart from tests and helpers. Scripts are trusted code.
func LoadRules(ctx context.Context, paths []string, opts ...parser.Option) (rules []Rule, err error) {
	host, _, err := project.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	runner := script.NewRunner(host, nil)
	defer runner.Close()
	for _, path := range paths {
		before := len(rules)
		for _, name := range scriptsIn(path) {
			source := &scriptSource{path: host.Absolute(name)}
			if source.code, err = runner.Code(name, ""); err != nil {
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

func scriptsIn(path string) (names []string) {
	entries, err := os.ReadDir(path)
	if err != nil {
		return []string{path}
	}
	for _, entry := range entries {
		name := strings.ToLower(entry.Name())
		inner := filepath.Ext(strings.TrimSuffix(name, filepath.Ext(name)))
		if slices.Contains(files.Extensions, filepath.Ext(name)) && !slices.Contains([]string{".d", ".test", ".spec"}, inner) && name[0] != '.' && !entry.IsDir() {
			names = append(names, filepath.Join(path, entry.Name()))
		}
	}
	return names
}

// describe asks a script for its rules. The answer is cached, so that a run with nothing to do needs no V8.
func describe(ctx context.Context, host *project.Host, runner *script.Runner, source *scriptSource) (rules []Rule, err error) {
	key := project.Key("rules", source.code)
	if json.Unmarshal(host.Cache.Get(cache.Checks, key), &rules) != nil {
		if err := runner.Call(ctx, "rules", source.path, &rules); err != nil {
			if !strings.Contains(err.Error(), filepath.Base(source.path)) {
				err = fault.In(host.Name(source.path), err)
			}
			return nil, err
		}
		data, _ := json.Marshal(rules)
		host.Cache.Put(cache.Checks, key, data)
	}
	for i := range rules {
		rules[i].script = source
	}
	return rules, nil
}
