package lint

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// validateRules checks rules that are sorted by name.
func validateRules(rules []Rule) error {
	for i, rule := range rules {
		switch {
		case !isValidName(rule.Name):
			return fmt.Errorf("a rule cannot be called %q; choose a name such as no-moment", rule.Name)
		case i > 0 && rules[i-1].Name == rule.Name:
			return fmt.Errorf("two rules are called %q; rename one", rule.Name)
		case rule.Create == nil && rule.script == nil && rule.declared == nil:
			return fmt.Errorf("the rule %q has no Create", rule.Name)
		}
	}
	return nil
}

// isValidName reports whether a rule may have a name. Commas and spaces part the names in a directive.
func isValidName(name string) bool {
	return name != "" && name != syntaxRule && !strings.ContainsAny(name, ", \t\r\n")
}

// validateConfig checks the configuration against the linter's rules.
func (l *Linter) validateConfig() error {
	for _, name := range slices.Sorted(maps.Keys(l.config.Rules)) {
		if err := l.validateRuleConfig(name, l.config.Rules[name]); err != nil {
			return err
		}
	}

	globs := slices.Clone(l.config.Ignore)
	for i, override := range l.config.Overrides {
		if err := l.validateOverride(i, override); err != nil {
			return err
		}
		globs = append(globs, override.Files...)
	}

	for _, glob := range globs {
		if !doublestar.ValidatePattern(glob) || strings.HasPrefix(glob, "!") {
			const advice = "close each bracket and brace, and start with no exclamation mark"
			return fmt.Errorf("%q is not a valid glob; %s", glob, advice)
		}
	}
	return nil
}

func (l *Linter) validateOverride(index int, override Override) error {
	if len(override.Files) == 0 {
		return fmt.Errorf("overrides[%d] has no files; give it some globs", index)
	}
	for _, name := range slices.Sorted(maps.Keys(override.Rules)) {
		config := override.Rules[name]
		if config.declares() {
			const advice = "declare it under rules, turn it off there, and turn it on here"
			return fmt.Errorf("overrides[%d] declares the rule %q; %s", index, name, advice)
		}
		if err := l.validateRuleConfig(name, config); err != nil {
			return err
		}
	}
	return nil
}

func (l *Linter) validateRuleConfig(name string, config RuleConfig) error {
	rule, err := l.ruleNamed(name)
	if err != nil {
		return err
	}
	severities := []string{string(Off), string(Warning), string(Error)}
	if config.Severity != "" && !slices.Contains(severities, string(config.Severity.canonical())) {
		return unknown("severity", string(config.Severity), " for "+name, severities)
	}
	for _, option := range slices.Sorted(maps.Keys(config.Options)) {
		if err := validateOption(rule, option, config.Options[option]); err != nil {
			return err
		}
	}
	return nil
}

// validateOption checks that a rule has an option, and that the value is of the same kind as the option's default.
// An option whose default is null takes any value.
func validateOption(rule *Rule, option string, value any) error {
	defaultValue, ok := rule.Options[option]
	if !ok {
		return unknown("option", option, " of "+rule.Name, slices.Sorted(maps.Keys(rule.Options)))
	}
	if defaultValue == nil {
		return nil
	}
	got := jsonKind(reflect.TypeOf(value))
	wanted := jsonKind(reflect.TypeOf(defaultValue))
	if got != wanted {
		return fmt.Errorf("the option %s of %s is %s; make it %s", option, rule.Name, got, wanted)
	}
	return nil
}
