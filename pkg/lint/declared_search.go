package lint

// The declared rules take three steps in a file: each searches, then V8 computes the values of their lets, and then
// their matches become problems. The lets come after all searches, because one that hangs ends the isolate, and with it
// the checker.

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/pkg/ast"
)

// runDeclared fills in the outcomes of the declared rules. The file is the last that V8 has seen.
func (in *inspector) runDeclared(ctx context.Context, file *ast.SourceFile, tasks []task, outcomes []outcome) {
	search := in.newDeclaredSearch(ctx, file)
	limit := in.host.Limits.TimeInGo(len(file.Text))

	matches := make([][]match.Match, len(tasks))
	for i, task := range tasks {
		if task.declared == nil || outcomes[i].err != nil || !task.declared.query.MayMatch(file.Text) {
			continue
		}
		outcomes[i].err = engine.Limit(ctx, limit, "the search", func(ctx context.Context) (err error) {
			matches[i], err = task.declared.query.Find(ctx, file, search.meet)
			return err
		})
	}

	for i, task := range tasks {
		if len(matches[i]) == 0 {
			continue
		}
		values, err := task.declared.lets.Compute(ctx, in.scripts.runner, file, matches[i])
		if errors.Is(err, fault.ErrTimeout) || errors.Is(err, fault.ErrMemory) {
			in.scripts.hung[task.Name] = err
		}
		if err != nil {
			outcomes[i].err = err
			continue
		}
		outcomes[i].err = engine.Limit(ctx, limit, "the search", func(ctx context.Context) (err error) {
			outcomes[i].problems, err = search.problems(ctx, task.declared, matches[i], values)
			return err
		})
	}
}

// A declaredSearch is what the declared rules share in one file.
type declaredSearch struct {
	file       *ast.SourceFile
	editable   func() *splice.File // studies the file's layout on first use
	meet       match.Meet
	keepsFixes bool
}

func (in *inspector) newDeclaredSearch(ctx context.Context, file *ast.SourceFile) *declaredSearch {
	meet := func(nodes []ast.Node, condition match.Condition) ([]bool, error) {
		return in.scripts.meets(ctx, nodes, condition)
	}
	return &declaredSearch{
		file:       file,
		editable:   sync.OnceValue(func() *splice.File { return splice.NewFile(file) }),
		meet:       meet,
		keepsFixes: in.run.fixing,
	}
}

func (s *declaredSearch) problems(
	ctx context.Context, rule *declared, matches []match.Match, values []let.Values,
) ([]Problem, error) {
	var problems []Problem
	for i, m := range matches {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		message, err := rule.message(m, values[i])
		if err == nil && rule.template != nil {
			err = rule.template.Failure(values[i])
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", s.file.Position(m.Start), err)
		}

		problem := problemAt(s.file, m.Start, m.End, message, s.fix(ctx, rule, m, values[i]))
		if !s.keepsFixes {
			problem.fix = nil // It was built only to learn whether the problem is fixable.
		}
		problems = append(problems, problem)
	}
	return problems, nil
}

// fix returns nil where the template does not fit, as for the deletion of an operand.
func (s *declaredSearch) fix(ctx context.Context, rule *declared, m match.Match, values let.Values) *fix {
	if rule.template == nil {
		return nil
	}
	edits, err := s.editable().Rewrite(ctx, []match.Match{m}, []let.Values{values}, rule.template)
	if err != nil {
		return nil
	}

	f := &fix{start: m.Start, end: m.End, file: s.file}
	deletesOneNode := rule.template.Deletes(values) && m.End == m.Node.End()
	if deletesOneNode {
		// The edits are of no use here: which commas stay depends on all the deletions in a list.
		f.addTo = func(plan *splice.Plan) { plan.Delete(m.Node) }
	} else {
		f.addTo = func(plan *splice.Plan) { plan.Edits = append(plan.Edits, edits...) }
	}
	return f
}
