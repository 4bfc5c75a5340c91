package lint

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"strings"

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
		var matches []match.Match
		matches, outcomes[i].err = t.declared.query.Resolve(file, meet)
		for _, m := range matches {
			outcomes[i].problems = append(outcomes[i].problems, problemAt(file, m.Start, m.End, t.declared.message(m), t.declared.fix(file, m)))
		}
	}
}

var metavariable = regexp.MustCompile(`\$+[A-Z_][A-Z0-9_]*`)

func (d *declared) message(m match.Match) string {
	return metavariable.ReplaceAllStringFunc(d.config.Message, func(name string) string {
		if capture, ok := m.Captures[strings.TrimLeft(name, "$")]; ok {
			return report.Shorten(strings.Join(strings.Fields(report.Shorten(capture.Text, 400)), " "), 80)
		}
		return name
	})
}

// fix returns nil where the template does not fit, as for the deletion of an operand.
func (d *declared) fix(file *ast.SourceFile, m match.Match) *fix {
	if d.template == nil {
		return nil
	}
	if _, err := (&splice.File{SourceFile: file}).Rewrite([]match.Match{m}, d.template); err != nil {
		return nil
	}
	return &fix{start: m.Start, end: m.End, file: file, plan: func(p *splice.Plan) {
		if strings.TrimSpace(*d.config.Fix) == "" && m.End == m.Node.End() {
			p.Delete(m.Node) // the plan has to know of all deletions in a list
			return
		}
		edits, err := p.Rewrite([]match.Match{m}, d.template)
		p.Edits, p.Err = append(p.Edits, edits...), cmp.Or(p.Err, err)
	}}
}
