package lint

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// A Linter is a set of rules with their configuration. It is safe for concurrent use.
type Linter struct {
	carrier
	config  Config
	folder  string // absolute; the configuration's globs start here
	rules   []Rule // by name
	options []parser.Option
	chosen  bool // by Only
}

// A carrier lets package linttest read a linter's settings.
type carrier = settings.Carrier

// New returns a linter with the given rules, and those that the configuration loads and declares.
// The options apply to all that it does.
func New(ctx context.Context, config Config, rules []Rule, opts ...parser.Option) (*Linter, error) {
	s := settings.Of(opts...)
	l := &Linter{carrier: settings.Carry(s), config: config, rules: slices.Clone(rules), options: slices.Clip(opts)}
	files, err := workspace.New(s)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, path := range config.Load {
		if !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(config.File), path)
		}
		paths = append(paths, path)
	}
	loaded, err := LoadRules(ctx, paths, opts...)
	if err != nil {
		return nil, err
	}
	l.rules = append(l.rules, loaded...)
	l.folder = files.Absolute(filepath.Dir(config.File))
	err = l.declare(ctx)
	if err == nil {
		err = l.sortRules()
	}
	if err == nil {
		err = l.validate()
	}
	if err != nil && config.File != "" {
		err = fault.In(config.File, err)
	}
	if err != nil {
		return nil, err
	}
	return l, nil
}

// Rules returns the linter's rules in the order of their names.
func (l *Linter) Rules() []Rule { return slices.Clone(l.rules) }

// Severity returns that of a rule where no override applies.
func (l *Linter) Severity(rule string) Severity {
	if severity := l.config.Rules[rule].Severity.canonical(); severity != "" && (severity != Off || !l.chosen) {
		return severity
	}
	return Error
}

// canonical also takes ESLint's word.
func (s Severity) canonical() Severity {
	if s == "warn" {
		return Warning
	}
	return s
}

// Only returns a linter with just the named rules. They run even if the configuration turns them off,
// except where an override does.
func (l *Linter) Only(names ...string) (*Linter, error) {
	for _, name := range names {
		if _, err := l.rule(name); err != nil {
			return nil, err
		}
	}
	only := *l
	only.chosen, only.rules = true, slices.DeleteFunc(l.Rules(), func(r Rule) bool { return !slices.Contains(names, r.Name) })
	return &only, nil
}

func (l *Linter) rule(name string) (*Rule, error) {
	var names []string
	for i := range l.rules {
		if names = append(names, l.rules[i].Name); l.rules[i].Name == name {
			return &l.rules[i], nil
		}
	}
	return nil, unknown("rule", name, "", names)
}

func (c RuleConfig) declares() bool {
	return c.Selector != "" || c.Pattern != "" || c.Message != "" || c.Fix != nil || c.Where != nil
}

func (l *Linter) declare(ctx context.Context) error {
	for _, name := range slices.Sorted(maps.Keys(l.config.Rules)) {
		if c := l.config.Rules[name]; c.declares() {
			d, err := compile(ctx, c, settings.Carried(l))
			if err != nil {
				return fmt.Errorf("rules.%s: %w", name, err)
			}
			l.rules = append(l.rules, Rule{Name: name, Description: c.Message, Types: len(d.query.Conditions) > 0, declared: d})
		}
	}
	return nil
}

func compile(ctx context.Context, c RuleConfig, s *settings.Settings) (d *declared, err error) {
	d = &declared{config: c}
	switch {
	case (c.Selector == "") == (c.Pattern == "") || c.Message == "":
		err = errors.New("a new rule needs a message, and either a selector or a pattern")
	case c.Pattern != "":
		if d.query, err = syntax.Pattern(ctx, c.Pattern, s); err == nil {
			d.query, err = d.query.WhereAll(c.Where)
		}
	case c.Where != nil:
		err = errors.New("where needs a pattern; in a selector, use :type()")
	default:
		d.query, err = match.Selector(c.Selector)
	}
	if err == nil && c.Fix != nil {
		d.template, err = splice.NewTemplate(ctx, *c.Fix, d.query, syntax.OptionsOf(s))
	}
	return d, err
}

func (l *Linter) sortRules() error {
	slices.SortStableFunc(l.rules, func(a, b Rule) int { return cmp.Compare(a.Name, b.Name) })
	// One script may be named twice: by a flag, and by the configuration.
	l.rules = slices.CompactFunc(l.rules, func(a, b Rule) bool {
		return a.Name == b.Name && a.script != nil && b.script != nil && a.script.Path == b.script.Path
	})
	for i, r := range l.rules {
		switch {
		case r.Name == "" || r.Name == syntaxRule || strings.ContainsAny(r.Name, ", \t\r\n"):
			return fmt.Errorf("a rule cannot be called %q; choose a name such as no-moment", r.Name)
		case i > 0 && l.rules[i-1].Name == r.Name:
			return fmt.Errorf("two rules are called %q; rename one", r.Name)
		case r.Create == nil && r.script == nil && r.declared == nil:
			return fmt.Errorf("the rule %q has no Create", r.Name)
		}
	}
	return nil
}

func (l *Linter) validate() error {
	globs := l.config.Ignore
	for i, override := range append([]Override{{Rules: l.config.Rules}}, l.config.Overrides...) {
		if globs = slices.Concat(globs, override.Files); i > 0 && len(override.Files) == 0 {
			return fmt.Errorf("overrides[%d] has no files; give it some globs", i-1)
		}
		for _, name := range slices.Sorted(maps.Keys(override.Rules)) {
			if i > 0 && override.Rules[name].declares() {
				return fmt.Errorf("overrides[%d] declares the rule %q; declare it under rules, turn it off there, and turn it on here", i-1, name)
			}
			if err := l.validateRule(name, override.Rules[name]); err != nil {
				return err
			}
		}
	}
	for _, glob := range globs {
		if !doublestar.ValidatePattern(glob) || strings.HasPrefix(glob, "!") {
			return fmt.Errorf("%q is not a valid glob; close each bracket and brace, and start with no exclamation mark", glob)
		}
	}
	return nil
}

func (l *Linter) validateRule(name string, c RuleConfig) error {
	rule, err := l.rule(name)
	if err != nil {
		return err
	}
	if !slices.Contains([]Severity{"", Off, Warning, Error}, c.Severity.canonical()) {
		return unknown("severity", string(c.Severity), " for "+name, []string{"off", "warning", "error"})
	}
	for _, option := range slices.Sorted(maps.Keys(c.Options)) {
		standard, ok := rule.Options[option]
		if !ok {
			return unknown("option", option, " of "+name, slices.Sorted(maps.Keys(rule.Options)))
		}
		if got, wanted := jsonKind(reflect.TypeOf(c.Options[option])), jsonKind(reflect.TypeOf(standard)); standard != nil && got != wanted {
			return fmt.Errorf("the option %s of %s is %s; make it %s", option, name, got, wanted)
		}
	}
	return nil
}

// matches reports whether a glob matches a file, or a folder that holds it.
func (l *Linter) matches(globs []string, absolute string) bool {
	path, _ := filepath.Rel(l.folder, absolute)
	return slices.ContainsFunc(globs, func(glob string) bool {
		if glob = strings.TrimSuffix(glob, "/"); !strings.Contains(glob, "/") {
			glob = "**/" + glob
		}
		glob = strings.TrimPrefix(strings.TrimPrefix(glob, "./"), "/")
		return doublestar.MatchUnvalidated(glob, path) || doublestar.MatchUnvalidated(glob+"/**", path)
	})
}

// A task is a rule as it applies to one file.
type task struct {
	*Rule
	severity Severity
	options  map[string]any
}

func (l *Linter) tasksFor(absolute string) (tasks []task) {
	overrides := slices.DeleteFunc(slices.Clone(l.config.Overrides), func(o Override) bool { return !l.matches(o.Files, absolute) })
	for i := range l.rules {
		t := task{&l.rules[i], l.Severity(l.rules[i].Name), map[string]any{}}
		maps.Copy(t.options, t.Options)
		maps.Copy(t.options, l.config.Rules[t.Name].Options)
		for _, override := range overrides {
			t.severity = cmp.Or(override.Rules[t.Name].Severity.canonical(), t.severity)
			maps.Copy(t.options, override.Rules[t.Name].Options)
		}
		if t.severity != Off {
			tasks = append(tasks, t)
		}
	}
	return tasks
}
