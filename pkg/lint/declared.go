package lint

import (
	"context"
	"errors"
	"strings"
	"sync"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// declared is a rule that a configuration makes of a selector or a pattern.
type declared struct {
	config   RuleConfig
	query    *match.Query
	template *splice.Template // nil without a fix
}

// declare compiles the rule that a configuration declares.
func declare(ctx context.Context, name string, config RuleConfig, all *settings.Settings) (Rule, error) {
	query, err := compileQuery(ctx, config, all)
	if err != nil {
		return Rule{}, err
	}
	var template *splice.Template
	if config.Fix != nil {
		template, err = splice.NewTemplate(ctx, *config.Fix, query, syntax.OptionsOf(all))
		if err != nil {
			return Rule{}, err
		}
	}
	return Rule{
		Name:        name,
		Description: config.Message,
		Types:       len(query.Conditions) > 0,
		declared:    &declared{config: config, query: query, template: template},
	}, nil
}

func compileQuery(ctx context.Context, config RuleConfig, all *settings.Settings) (*match.Query, error) {
	hasSelector := config.Selector != ""
	hasPattern := config.Pattern != ""
	if hasSelector == hasPattern || config.Message == "" {
		return nil, errors.New("a new rule needs a message, and either a selector or a pattern")
	}

	if hasSelector {
		if config.Where != nil {
			return nil, errors.New("where needs a pattern; in a selector, use :type()")
		}
		return match.Selector(config.Selector)
	}
	query, err := syntax.Pattern(ctx, config.Pattern, all)
	if err != nil {
		return nil, err
	}
	return query.WhereAll(config.Where)
}

// runDeclared fills in the outcomes of the declared rules. The file is the last that V8 has seen.
func (in *inspector) runDeclared(ctx context.Context, file *ast.SourceFile, tasks []task, outcomes []outcome) {
	var search *declaredSearch
	for i, task := range tasks {
		if task.declared == nil || !task.declared.query.MayMatch(file.Text) {
			continue
		}
		if search == nil {
			search = in.newDeclaredSearch(ctx, file)
		}
		limit := in.host.Limits.TimeInGo(len(file.Text))
		outcomes[i].err = engine.Limit(ctx, limit, "the search", func(ctx context.Context) (err error) {
			outcomes[i].problems, err = search.problems(ctx, task.declared)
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
	indexesOfNodes := sync.OnceValue(func() map[ast.Node]int32 { return match.Indexes(file) })
	meet := func(nodes []ast.Node, condition match.Condition) ([]bool, error) {
		indexes := indexesOfNodes()
		asked := make([]int32, len(nodes))
		for i, n := range nodes {
			asked[i] = indexes[n]
		}
		return in.scripts.meets(ctx, asked, condition)
	}
	return &declaredSearch{
		file:       file,
		editable:   sync.OnceValue(func() *splice.File { return splice.NewFile(file) }),
		meet:       meet,
		keepsFixes: in.run.fixing,
	}
}

func (s *declaredSearch) problems(ctx context.Context, rule *declared) ([]Problem, error) {
	matches, err := rule.query.Find(ctx, s.file, s.meet)
	var problems []Problem
	for _, m := range matches {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		problem := problemAt(s.file, m.Start, m.End, rule.message(m), s.fix(ctx, rule, m))
		if !s.keepsFixes {
			problem.fix = nil // It was built only to learn whether the problem is fixable.
		}
		problems = append(problems, problem)
	}
	return problems, err
}

// fix returns nil where the template does not fit, as for the deletion of an operand.
func (s *declaredSearch) fix(ctx context.Context, rule *declared, m match.Match) *fix {
	if rule.template == nil {
		return nil
	}
	edits, err := s.editable().Rewrite(ctx, []match.Match{m}, rule.template)
	if err != nil {
		return nil
	}

	f := &fix{start: m.Start, end: m.End, file: s.file}
	deletesOneNode := strings.TrimSpace(*rule.config.Fix) == "" && m.End == m.Node.End()
	if deletesOneNode {
		// The edits are of no use here: which commas stay depends on all the deletions in a list.
		f.addTo = func(plan *splice.Plan) { plan.Delete(m.Node) }
	} else {
		f.addTo = func(plan *splice.Plan) { plan.Edits = append(plan.Edits, edits...) }
	}
	return f
}

const (
	// maxCaptureShown is the length to which a capture in a message is cut.
	maxCaptureShown = 80
	// maxCaptureRead is how much of a capture is put on one line before that, since a capture may be most of a file.
	maxCaptureRead = 400
)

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
		words := strings.Fields(report.Shorten(capture.Text, maxCaptureRead))
		return report.Shorten(strings.Join(words, " "), maxCaptureShown)
	})
}
