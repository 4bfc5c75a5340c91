package explorer

import (
	"context"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// maxMatches bounds how many the page has to draw.
const maxMatches = 20_000

// query returns the number of a query's matches, and the ranges of the first maxMatches.
func (d *Document) query(ctx context.Context, asked request) (any, error) {
	parsed, err := d.parse(ctx, asked)
	if err != nil {
		return nil, err
	}
	matches, err := d.search(ctx, parsed, asked)
	if err != nil {
		return nil, err
	}

	ranges := [][2]int{}
	for _, m := range matches[:min(len(matches), maxMatches)] {
		ranges = append(ranges, [2]int{parsed.lines.Unit(m.Start), parsed.lines.Unit(m.End)})
	}
	return map[string]any{"count": len(matches), "ranges": ranges}, nil
}

func (d *Document) search(ctx context.Context, parsed *version, asked request) (matches []query.Match, err error) {
	s := settings.Of(d.options...)
	var compiled *match.Query
	if asked.Pattern {
		compiled, err = syntax.Pattern(ctx, asked.Query, s)
	} else {
		compiled, err = match.Selector(asked.Query)
	}
	if err != nil {
		return nil, err
	}
	if len(compiled.Conditions) == 0 {
		return syntax.Search(ctx, compiled, parsed.SourceFile, nil, settings.Get[engine.Limits](s))
	}

	// On the page, only a selector can ask about types. It is compiled again, because a program takes a types.Query.
	typed, err := types.Selector(asked.Query)
	if err != nil {
		return nil, err
	}
	err = d.withChecker(ctx, parsed, func(ctx context.Context, program *types.Program, file *ast.SourceFile) (err error) {
		matches, err = program.Search(ctx, typed, file)
		return err
	})
	return matches, err
}
