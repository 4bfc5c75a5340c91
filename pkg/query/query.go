// Package query finds nodes with selectors, such as
//
//	CallExpression[expression.name.text="subscribe"] > ArrowFunction
//
// and with patterns of code, such as
//
//	console.log($$$ARGS)
//
// A selector can hold patterns, whose captures belong to the whole match:
//
//	:code("JSON.parse($TEXT)"):not(TryStatement > .tryBlock *)
//
// All run in Go, on the trees of package ast. docs/queries.md has their syntax.
package query

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// A Query is a compiled selector or pattern. It is safe for concurrent use, on any number of trees.
type Query struct{ compiled *match.Query }

// A Match is a place where a query matches. Its fields are:
//
//	Node       ast.Node           // for a pattern of several statements, the first
//	Start, End int                // the range of the whole match
//	Captures   map[string]Capture // by a metavariable's name, without its $ signs
type Match = match.Match

// A Capture is the code that a metavariable stands for. Its fields are:
//
//	Nodes      []ast.Node // one for $A, any number for $$$A
//	Start, End int
//	Text       string     // as written; for "$A", without the quotes
type Capture = match.Capture

// A SyntaxError is a fault in a selector or a pattern. It has the fields Query, Offset and Message.
type SyntaxError = match.SyntaxError

// A Miss is a node that nearly matches. Its fields are:
//
//	Node     ast.Node
//	Reason   string  // the first part of the query that does not hold there, in words
//	Nearness float64 // from 0 to 1; more is nearer
type Miss = match.Miss

// ErrNeedsTypes is the error for a query with :type, :refers or a condition on a type, which only package types can
// run.
var ErrNeedsTypes = errors.New("the selector needs the type checker")

// A Spec is a query as it is written: a selector or a pattern, and conditions on its captures.
type Spec struct {
	Selector string
	Pattern  string
	// Where has conditions such as "A is StringLiteral", and for package types also "A: Date".
	Where []string
}

// New compiles a query. It parses the code of its patterns, so it takes the parser's options, and [WithRole].
func New(ctx context.Context, spec Spec, opts ...parser.Option) (*Query, error) {
	source, err := match.SourceOf(spec.Selector, spec.Pattern, spec.Where)
	if err != nil {
		return nil, err
	}
	return compile(ctx, source, opts)
}

func compile(ctx context.Context, source match.Source, opts []parser.Option) (*Query, error) {
	compiled, err := syntax.Compile(ctx, source, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	if len(compiled.Conditions) > 0 {
		return nil, fmt.Errorf("%w; compile it with types.Selector or types.NewQuery", ErrNeedsTypes)
	}
	return &Query{compiled}, nil
}

// Selector compiles a selector. A kind or field that does not exist is a [*SyntaxError]. The code in :code("…") is
// parsed under the default limits; [New] takes others.
func Selector(selector string) (*Query, error) {
	return compile(context.Background(), match.Source{Text: selector}, nil)
}

// MustSelector is like [Selector] for a constant, and panics on an error.
func MustSelector(selector string) *Query {
	q, err := Selector(selector)
	if err != nil {
		panic(err)
	}
	return q
}

// Pattern compiles code in which $A stands for one node and $$$A for any number. It parses the code,
// so it takes the parser's options, and [WithRole].
func Pattern(ctx context.Context, code string, opts ...parser.Option) (*Query, error) {
	return compile(ctx, match.Source{Text: code, IsPattern: true}, opts)
}

// WithRole says how to read a pattern that could be several things, as $A[$B] can: as an "expression",
// "statement", "type", "member", "attribute", "clause" or "decorator".
func WithRole(role string) parser.Option {
	return settings.Set(syntax.Role(role))
}

// WithMisses makes Files give, for each file, up to so many nodes that nearly match. No file is skipped then.
func WithMisses(count int) parser.Option {
	return settings.Set(syntax.Misses(count))
}

// Reading says how the query was read, in several lines for people.
func (q *Query) Reading() string { return q.compiled.Reading() }

// String returns the selector or the pattern.
func (q *Query) String() string { return q.compiled.Source }

// All yields the matches in root, which is a parsed node, in the order of the source. Matches may lie
// inside each other; the outer one comes first.
//
// All and [Query.Match] have no context and no time limit. For a query or a source that you do not trust,
// use [Query.Files], which also takes texts in memory.
func (q *Query) All(root ast.Node) iter.Seq[Match] { return q.compiled.All(root) }

// Match reports whether the query matches at n itself.
func (q *Query) Match(n ast.Node) (Match, bool) { return q.compiled.At(n) }

// A Result is the matches in one file.
type Result struct {
	File    *ast.SourceFile
	Matches []Match
	Misses  []Miss // only with [WithMisses]; the nearest first
}

// Files searches files, folders and globs as [parser.ParseFiles] reads them. It leaves out, without
// parsing them, files that lack a name which the query needs; a result may still have no matches.
// A file with syntax errors is searched as the parser recovered it, and is no error.
func (q *Query) Files(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[Result, error] {
	chosen := settings.Of(opts...)
	searcher := syntax.SearcherOf(q.compiled, chosen)
	searchSource := func(ctx context.Context, source workspace.Source) (Result, error) {
		return search(ctx, searcher, source)
	}
	return workspace.Each(ctx, paths, chosen, searchSource)
}

// search parses one source, unless it cannot match, and finds the matches in it.
func search(ctx context.Context, searcher syntax.Searcher, source workspace.Source) (Result, error) {
	file, err := searcher.Parse(ctx, source)
	if err != nil {
		return Result{}, err
	}
	matches, misses, err := searcher.Search(ctx, file, nil)
	if err != nil {
		return Result{}, fault.In(source.Name, err)
	}
	return Result{File: file, Matches: matches, Misses: misses}, nil
}
