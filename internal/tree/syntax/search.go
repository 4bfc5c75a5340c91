package syntax

import (
	"context"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// Pattern compiles a code pattern.
func Pattern(ctx context.Context, code string, s *settings.Settings) (*match.Query, error) {
	if err := s.Err(); err != nil {
		return nil, err
	}
	role := settings.Get[Role](s)
	return match.Pattern(code, string(role), PatternParser(ctx, OptionsOf(s)))
}

// PatternParser returns the parser for the code of patterns and templates.
func PatternParser(ctx context.Context, options Options) match.Parse {
	options.Language = Language{SkipJSDoc: true}
	return func(name, code string) (*ast.SourceFile, error) {
		source := workspace.Source{Name: name, Text: charset.Text{UTF8: code}}
		return Parse(ctx, nil, source, options)
	}
}

// ParseFor parses a source for a search, or returns workspace.ErrSkip if the query cannot match in it.
func ParseFor(ctx context.Context, q *match.Query, source workspace.Source, options Options) (*ast.SourceFile, error) {
	// A file whose encoding is a guess is never skipped, because the user has to hear of the guess.
	if !source.Guessed && !q.MayMatch(source.UTF8) {
		return nil, workspace.ErrSkip
	}
	return Parse(ctx, nil, source, options)
}

// Search returns the matches of a query in a file, within the time limit. Meet answers the query's questions
// about types, and may be nil if there are none.
func Search(
	ctx context.Context, q *match.Query, root ast.Node, meet match.Meet, limits engine.Limits,
) ([]match.Match, error) {
	var matches []match.Match
	find := func(ctx context.Context) (err error) {
		matches, err = q.Find(ctx, root, meet)
		return err
	}

	timeLimit := limits.TimeInGo(root.End() - root.Pos())
	if err := engine.Limit(ctx, timeLimit, "the search", find); err != nil {
		return nil, err
	}
	return matches, nil
}
