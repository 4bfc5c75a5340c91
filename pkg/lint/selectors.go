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

// selectors keeps those that a run has compiled.
type selectors map[string]*match.Query

// An event is a node for one of a rule's listeners.
type event struct {
	match.Event
	listener int
}

// events matches the listeners' selectors of several rules in one walk, and returns each rule's events, or
// the fault in one of its selectors.
func (s selectors) events(ctx context.Context, file *ast.SourceFile, rules [][]string, limits engine.Limits) ([][]event, []error) {
	type owner struct{ rule, listener int }
	var queries []*match.Query
	var onExit []bool
	var owners []owner
	errs := make([]error, len(rules))
	for i, listeners := range rules {
		for j, text := range listeners {
			text, exits := strings.CutSuffix(strings.TrimSpace(text), ":exit")
			q, err := s.compile(text)
			if err != nil {
				errs[i] = err
				break
			}
			queries, onExit, owners = append(queries, q), append(onExit, exits), append(owners, owner{i, j})
		}
	}
	events := make([][]event, len(rules))
	if len(queries) == 0 {
		return events, errs
	}

	err := engine.Limit(ctx, limits.TimeInGo(len(file.Text)), "the search for the rules' selectors", func(ctx context.Context) error {
		for _, e := range match.Events(ctx, file, queries, onExit) {
			o := owners[e.Selector]
			events[o.rule] = append(events[o.rule], event{e, o.listener})
		}
		return nil
	})
	for _, o := range owners {
		errs[o.rule] = cmp.Or(errs[o.rule], err)
	}
	return events, errs
}

func (s selectors) compile(text string) (q *match.Query, err error) {
	if q = s[text]; q != nil {
		return q, nil
	}
	if q, err = match.Selector(text); err != nil {
		return nil, err
	}
	if len(q.Conditions) > 0 {
		return nil, errors.New("a listener's selector cannot have :type or :refers; ask the checker in the listener")
	}
	s[text] = q
	return q, nil
}
