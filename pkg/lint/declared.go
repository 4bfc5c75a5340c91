package lint

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
)

// declared is a rule that a configuration makes of a selector or a pattern.
type declared struct {
	config   RuleConfig
	query    *match.Query
	lets     *let.Set         // nil without any
	template *splice.Template // nil without a fix
}

// declare compiles the rule that a configuration declares.
func declare(ctx context.Context, name string, config RuleConfig, all *settings.Settings) (Rule, error) {
	hasSelector := config.Selector != ""
	hasPattern := config.Pattern != ""
	if hasSelector == hasPattern || config.Message == "" {
		return Rule{}, errors.New("a new rule needs a message, and either a selector or a pattern")
	}

	source := match.Source{Text: config.Selector + config.Pattern, IsPattern: hasPattern, Where: config.Where}
	query, err := syntax.Compile(ctx, source, all)
	if err != nil {
		return Rule{}, err
	}
	parsing := syntax.OptionsOf(all)
	lets, err := let.Compile(definitionsOf(config), query, syntax.PatternParser(ctx, parsing))
	if err != nil {
		return Rule{}, err
	}

	rule := &declared{config: config, query: query, lets: lets}
	if config.Fix != nil {
		rule.template, err = splice.NewTemplate(ctx, *config.Fix, query, lets, parsing)
		if err != nil {
			return Rule{}, err
		}
	}
	return Rule{Name: name, Description: config.Message, Types: len(query.Conditions) > 0, declared: rule}, nil
}

func definitionsOf(config RuleConfig) []let.Definition {
	var definitions []let.Definition
	for _, name := range slices.Sorted(maps.Keys(config.Let)) {
		definitions = append(definitions, let.Definition{Name: name, Expression: config.Let[name]})
	}
	return definitions
}

// message returns the rule's message with the captures and the values of a match in it, each on one short line.
func (d *declared) message(m match.Match, values let.Values) (string, error) {
	text := d.config.Message
	metavariables := match.MetavariablesInProse(text)
	for i, metavariable := range metavariables {
		if err := values[metavariable.Name].Err(); err != nil {
			return "", err
		}
		// In a message, any number of dollar signs will do.
		metavariables[i].Start = len(strings.TrimRight(text[:metavariable.Start], "$"))
	}

	return match.Substitute(text, metavariables, func(metavariable match.Metavariable) string {
		if value, ok := values[metavariable.Name]; ok {
			return match.OnOneLine(value.String())
		}
		capture, ok := match.CaptureOf(m, metavariable.Name)
		if !ok && !d.query.Captures(metavariable.Name) {
			return text[metavariable.Start:metavariable.End]
		}
		return match.OnOneLine(capture.Text)
	}), nil
}
