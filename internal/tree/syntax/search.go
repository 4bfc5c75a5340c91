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

// Compile compiles a query. Its role is that of the settings.
func Compile(ctx context.Context, source match.Source, s *settings.Settings) (*match.Query, error) {
	if err := s.Err(); err != nil {
		return nil, err
	}
	source.Role = string(settings.Get[Role](s))
	return match.Compile(source, PatternParser(ctx, OptionsOf(s)))
}

// PatternParser returns the parser for the code of patterns and templates.
func PatternParser(ctx context.Context, options Options) match.Parse {
	options.Language = Language{SkipJSDoc: true}
	return func(name, code string) (*ast.SourceFile, error) {
		source := workspace.Source{Name: name, Text: charset.Text{UTF8: code}}
		return Parse(ctx, nil, source, options)
	}
}

// A Searcher runs a query on files, under one set of options.
type Searcher struct {
	Query   *match.Query
	Parsing Options
	Misses  Misses
}

// SearcherOf returns the searcher for a query under some settings.
func SearcherOf(q *match.Query, s *settings.Settings) Searcher {
	searcher := Searcher{Query: q, Parsing: OptionsOf(s), Misses: settings.Get[Misses](s)}
	if q.NeedsJSDoc {
		searcher.Parsing.Language.SkipJSDoc = false
	}
	return searcher
}

// Parse parses a source, or returns workspace.ErrSkip if the query cannot match in it.
func (s Searcher) Parse(ctx context.Context, source workspace.Source) (*ast.SourceFile, error) {
	// A file whose encoding is a guess is never skipped, because the user has to hear of the guess.
	maySkip := !source.Guessed && s.Misses <= 0
	if maySkip && !s.Query.MayMatch(source.UTF8) {
		return nil, workspace.ErrSkip
	}
	return Parse(ctx, nil, source, s.Parsing)
}

// Search returns the matches in a tree, and as many misses as are wanted, within the time limit. Meet answers the
// query's questions about types, and may be nil if there are none.
func (s Searcher) Search(
	ctx context.Context, root ast.Node, meet match.Meet,
) (matches []match.Match, misses []match.Miss, err error) {
	find := func(ctx context.Context) (err error) {
		matches, err = s.Query.Find(ctx, root, meet)
		if err == nil && s.Misses > 0 {
			misses, err = s.Query.Misses(ctx, root, meet, int(s.Misses))
		}
		return err
	}

	timeLimit := s.Parsing.Limits.TimeInGo(root.End() - root.Pos())
	if err := engine.Limit(ctx, timeLimit, "the search", find); err != nil {
		return nil, nil, err
	}
	return matches, misses, nil
}
