package explorer

import (
	"context"
	"maps"
	"slices"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// maxMatches bounds how many the page has to draw.
const maxMatches = 20_000

// A queryAnswer has the number of a query's matches, and the first maxMatches of them.
type queryAnswer struct {
	Count  int      `json:"count"`
	Ranges [][2]int `json:"ranges"`
	// Captures has those of each match, in the order of their names.
	Captures [][]sentCapture `json:"captures"`
}

type sentCapture struct {
	Name  string `json:"name"`
	Range [2]int `json:"range"`
}

func (d *Document) query(ctx context.Context, asked request) (any, error) {
	parsed, err := d.parse(ctx, asked)
	if err != nil {
		return nil, err
	}
	matches, err := d.search(ctx, parsed, asked)
	if err != nil {
		return nil, err
	}

	answer := queryAnswer{Count: len(matches), Ranges: [][2]int{}, Captures: [][]sentCapture{}}
	for _, m := range matches[:min(len(matches), maxMatches)] {
		captures := []sentCapture{}
		for _, name := range slices.Sorted(maps.Keys(m.Captures)) {
			capture := m.Captures[name]
			captures = append(captures, sentCapture{Name: name, Range: parsed.unitRange(capture.Start, capture.End)})
		}
		answer.Ranges = append(answer.Ranges, parsed.unitRange(m.Start, m.End))
		answer.Captures = append(answer.Captures, captures)
	}
	return answer, nil
}

func (v *version) unitRange(start, end int) [2]int {
	return [2]int{v.lines.Unit(start), v.lines.Unit(end)}
}

func (d *Document) search(ctx context.Context, parsed *version, asked request) (matches []query.Match, err error) {
	all := settings.Of(d.options...)
	source := match.Source{Text: asked.Query, IsPattern: asked.Pattern, Where: asked.Where}
	// As in parseAnew, stopping the parse of a pattern would cost a warm isolate.
	compiled, err := syntax.Compile(context.WithoutCancel(ctx), source, all)
	if err != nil {
		return nil, err
	}
	if len(compiled.Conditions) == 0 {
		matches, _, err = syntax.SearcherOf(compiled, all).Search(ctx, parsed.SourceFile, nil)
		return matches, err
	}

	// It is compiled again, because a program takes a types.Query.
	spec := query.Spec{Selector: asked.Query, Where: asked.Where}
	if asked.Pattern {
		spec = query.Spec{Pattern: asked.Query, Where: asked.Where}
	}
	typed, err := types.NewQuery(ctx, spec, d.options...)
	if err != nil {
		return nil, err
	}
	err = d.withChecker(ctx, parsed, func(ctx context.Context, program *types.Program, file *ast.SourceFile) (err error) {
		matches, err = program.Search(ctx, typed, file)
		return err
	})
	return matches, err
}
