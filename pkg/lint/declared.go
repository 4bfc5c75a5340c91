package lint

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/pkg/ast"
)

// runDeclared fills in the outcomes of the configuration's own rules. The file is the last that V8 has seen.
func (r *run) runDeclared(ctx context.Context, file *ast.SourceFile, tasks []task, outcomes []outcome) {
	var indexes map[ast.Node]int32
	meet := func(nodes []ast.Node, condition match.Condition) (met []bool, err error) {
		if indexes == nil {
			indexes = match.Indexes(file)
		}
		asked := make([]int32, len(nodes))
		for i, n := range nodes {
			asked[i] = indexes[n]
		}
		if r.scripts.Closed() {
			return nil, errors.New("the checker was stopped by a limit")
		}
		err = r.scripts.Call(ctx, "lintMeets", map[string]any{"indexes": asked, "condition": condition}, &met)
		return met, err
	}
	for i, t := range tasks {
		if t.declared == nil || !t.declared.query.MayMatch(file.Text) {
			continue
		}
		outcomes[i].err = engine.Limit(ctx, r.host.Limits.TimeInGo(len(file.Text)), "the search", func(ctx context.Context) (err error) {
			outcomes[i].problems, err = t.declared.find(ctx, file, meet)
			return err
		})
	}
}

func (d *declared) find(ctx context.Context, file *ast.SourceFile, meet match.Meet) (problems []Problem, err error) {
	matches, err := d.query.Find(ctx, file, meet)
	for _, m := range matches {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		problems = append(problems, problemAt(file, m.Start, m.End, d.message(m), d.fix(ctx, file, m)))
	}
	return problems, err
}

// message returns the rule's message with the captures of a match in it, each on one short line.
func (d *declared) message(m match.Match) string {
	text := d.config.Message
	metavariables := match.MetavariablesInProse(text)
	// In a message, any number of dollar signs will do.
	for i, metavariable := range metavariables {
		metavariables[i].Start = len(strings.TrimRight(text[:metavariable.Start], "$"))
	}

	return match.Substitute(text, metavariables, func(metavariable match.Metavariable) string {
		capture, ok := m.Captures[metavariable.Name]
		if !ok {
			return text[metavariable.Start:metavariable.End]
		}
		words := strings.Fields(report.Shorten(capture.Text, 400))
		return report.Shorten(strings.Join(words, " "), 80)
	})
}

// fix returns nil where the template does not fit, as for the deletion of an operand.
func (d *declared) fix(ctx context.Context, file *ast.SourceFile, m match.Match) *fix {
	if d.template == nil {
		return nil
	}
	if _, err := (&splice.File{SourceFile: file}).Rewrite(ctx, []match.Match{m}, d.template); err != nil {
		return nil
	}
	return &fix{start: m.Start, end: m.End, file: file, plan: func(ctx context.Context, p *splice.Plan) {
		if strings.TrimSpace(*d.config.Fix) == "" && m.End == m.Node.End() {
			p.Delete(m.Node) // the plan has to know of all deletions in a list
			return
		}
		edits, err := p.Rewrite(ctx, []match.Match{m}, d.template)
		p.Edits, p.Err = append(p.Edits, edits...), cmp.Or(p.Err, err)
	}}
}
