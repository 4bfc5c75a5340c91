package lint

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// A Linter is a set of rules with their configuration. It is safe for concurrent use.
type Linter struct {
	carrier
	config  Config
	folder  string // absolute; the configuration's globs start here
	rules   []Rule // sorted by name
	options []parser.Option
	chosen  bool // the rules were named to Only
}

// A carrier lets package linttest read a linter's settings.
type carrier = settings.Carrier

// New returns a linter with the given rules, and those that the configuration loads and declares.
// The options apply to all that it does.
func New(ctx context.Context, config Config, rules []Rule, opts ...parser.Option) (*Linter, error) {
	all := settings.Of(opts...)
	files, err := workspace.New(all)
	if err != nil {
		return nil, err
	}
	loaded, err := LoadRules(ctx, config.pathsToLoad(), opts...)
	if err != nil {
		return nil, err
	}

	l := &Linter{
		carrier: settings.Carry(all),
		config:  config,
		folder:  files.Absolute(filepath.Dir(config.File)),
		rules:   append(slices.Clone(rules), loaded...),
		options: slices.Clip(opts),
	}
	if err := l.configure(ctx); err != nil {
		if config.File != "" {
			err = fault.In(config.File, err)
		}
		return nil, err
	}
	return l, nil
}

// pathsToLoad returns those of Load as they are seen from the working folder.
func (c *Config) pathsToLoad() []string {
	var paths []string
	for _, path := range c.Load {
		if !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(c.File), path)
		}
		paths = append(paths, path)
	}
	return paths
}

// configure adds the rules that the configuration declares, and checks that all rules and the configuration agree.
func (l *Linter) configure(ctx context.Context) error {
	for _, name := range slices.Sorted(maps.Keys(l.config.Rules)) {
		config := l.config.Rules[name]
		if !config.declares() {
			continue
		}
		rule, err := declare(ctx, name, config, settings.Carried(l))
		if err != nil {
			return fmt.Errorf("rules.%s: %w", name, err)
		}
		l.rules = append(l.rules, rule)
	}

	slices.SortStableFunc(l.rules, func(a, b Rule) int { return cmp.Compare(a.Name, b.Name) })
	// One script may be named twice: by a flag, and by the configuration.
	l.rules = slices.CompactFunc(l.rules, isSameScriptRule)

	if err := validateRules(l.rules); err != nil {
		return err
	}
	return l.validateConfig()
}

func isSameScriptRule(a, b Rule) bool {
	if a.script == nil || b.script == nil {
		return false
	}
	return a.Name == b.Name && a.script.Path == b.script.Path
}

// Rules returns the linter's rules in the order of their names.
func (l *Linter) Rules() []Rule { return slices.Clone(l.rules) }

// Severity returns that of a rule where no override applies.
func (l *Linter) Severity(rule string) Severity {
	severity := l.config.Rules[rule].Severity.canonical()
	runsAnyway := severity == Off && l.chosen
	if severity == "" || runsAnyway {
		return Error
	}
	return severity
}

// Only returns a linter with just the named rules. They run even if the configuration turns them off,
// except where an override does.
func (l *Linter) Only(names ...string) (*Linter, error) {
	for _, name := range names {
		if _, err := l.ruleNamed(name); err != nil {
			return nil, err
		}
	}
	only := *l
	only.chosen = true
	only.rules = slices.DeleteFunc(l.Rules(), func(rule Rule) bool { return !slices.Contains(names, rule.Name) })
	return &only, nil
}

func (l *Linter) ruleNamed(name string) (*Rule, error) {
	var others []string
	for i := range l.rules {
		rule := &l.rules[i]
		if rule.Name == name {
			return rule, nil
		}
		others = append(others, rule.Name)
	}
	return nil, unknown("rule", name, "", others)
}
