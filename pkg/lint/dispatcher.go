package lint

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A dispatcher finds the nodes that the listeners of rules are to get, be the rules in Go or in TypeScript.
type dispatcher struct {
	limits   engine.Limits
	parse    match.Parse             // for the patterns in selectors
	compiled map[string]*match.Query // by selector, for the whole run
}

// An event is a node for one of a rule's listeners.
type event struct {
	match.Event
	listener int // its index among the rule's selectors
	query    *match.Query
}

// events takes the selectors of several rules, and matches them all in one walk. It returns for each rule its
// events, or else the fault in one of its selectors.
func (d *dispatcher) events(ctx context.Context, file *ast.SourceFile, rules [][]string) ([][]event, []error) {
	events := make([][]event, len(rules))
	errs := make([]error, len(rules))

	// These three lists have an element for each selector.
	type owner struct{ rule, listener int }
	var (
		queries []*match.Query
		onExit  []bool
		owners  []owner
	)
	for rule, selectors := range rules {
		for listener, text := range selectors {
			selector, exits := cutExit(text)
			query, err := d.compile(selector)
			if err != nil {
				errs[rule] = err
				break
			}
			queries = append(queries, query)
			onExit = append(onExit, exits)
			owners = append(owners, owner{rule: rule, listener: listener})
		}
	}
	if len(queries) == 0 {
		return events, errs
	}

	walk := func(ctx context.Context) error {
		for _, found := range match.Events(ctx, file, queries, onExit) {
			owner := owners[found.Selector]
			due := event{Event: found, listener: owner.listener, query: queries[found.Selector]}
			events[owner.rule] = append(events[owner.rule], due)
		}
		return nil
	}
	err := engine.Limit(ctx, d.limits.TimeInGo(len(file.Text)), "the search for the rules' selectors", walk)

	// A walk that was stopped fails every rule that had a part in it.
	for _, owner := range owners {
		errs[owner.rule] = cmp.Or(errs[owner.rule], err)
	}
	return events, errs
}

// A plainSelector looks at nothing but a node's kind, so V8 can find its nodes without sending the tree.
type plainSelector struct {
	Kinds  []int `json:"kinds"`
	OnExit bool  `json:"onExit"`
}

// plain returns nil for a selector that is not plain, or has a fault.
func (d *dispatcher) plain(text string) *plainSelector {
	selector, exits := cutExit(text)
	query, err := d.compile(selector)
	if err != nil {
		return nil
	}
	kinds, ok := query.PlainKinds()
	if !ok {
		return nil
	}

	plain := &plainSelector{OnExit: exits}
	for _, kind := range kinds {
		plain.Kinds = append(plain.Kinds, int(kind))
	}
	return plain
}

func cutExit(text string) (selector string, exits bool) {
	return strings.CutSuffix(strings.TrimSpace(text), ":exit")
}

func (d *dispatcher) compile(selector string) (*match.Query, error) {
	if query := d.compiled[selector]; query != nil {
		return query, nil
	}
	query, err := match.Compile(match.Source{Text: selector}, d.parse)
	if err != nil {
		return nil, err
	}
	if len(query.Conditions) > 0 {
		return nil, errors.New("a listener's selector cannot have :type or :refers; ask the checker in the listener")
	}
	d.compiled[selector] = query
	return query, nil
}
