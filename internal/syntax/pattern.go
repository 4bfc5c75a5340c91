package syntax

import (
	"context"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// Pattern compiles a code pattern.
func Pattern(ctx context.Context, code string, s *settings.Settings) (*match.Query, error) {
	if s.Err != nil {
		return nil, s.Err
	}
	return match.Pattern(code, s.Role, PatternParser(ctx, s))
}

// PatternParser returns the parser for the code of patterns and templates.
func PatternParser(ctx context.Context, s *settings.Settings) match.Parse {
	plain := *s
	plain.Syntax = settings.Syntax{SkipJSDoc: true}
	return func(name, code string) (*ast.SourceFile, error) {
		return Parse(ctx, nil, workspace.Source{Name: name, Text: charset.Text{UTF8: code}}, &plain)
	}
}

// ParseFor parses a source for a search, or returns workspace.ErrSkip if the query cannot match in it.
func ParseFor(ctx context.Context, q *match.Query, source workspace.Source, s *settings.Settings) (*ast.SourceFile, error) {
	// If the encoding is a guess, the user has to hear of it.
	if !source.Guessed && !q.MayMatch(source.UTF8) {
		return nil, workspace.ErrSkip
	}
	return Parse(ctx, nil, source, s)
}

// Search returns the matches of a query in a file, within the time limit. Meet is as for [match.Query.Find].
func Search(ctx context.Context, q *match.Query, root ast.Node, meet match.Meet, s *settings.Settings) (matches []match.Match, err error) {
	err = engine.Limit(ctx, s.WorkLimit(root.End()-root.Pos()), "the search", func(ctx context.Context) error {
		matches, err = q.Find(ctx, root, meet)
		return err
	})
	if err != nil {
		return nil, err
	}
	return matches, nil
}
