package types

import (
	"context"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

// A Query is a selector or a pattern of package query that may also ask about types.
// It is safe for concurrent use.
type Query struct{ compiled *match.Query }

// Selector compiles a selector, in which two more pseudo-classes work:
//
//	:type(Date)           the node's type is assignable to this one
//	:refers("rxjs", map)  the node refers to this export of that module, under whatever name
func Selector(selector string) (*Query, error) {
	return compileQuery(context.Background(), match.Source{Text: selector}, nil)
}

// Pattern compiles a pattern as [query.Pattern] does, with conditions as in [NewQuery].
func Pattern(ctx context.Context, code string, conditions []string, opts ...parser.Option) (*Query, error) {
	return compileQuery(ctx, match.Source{Text: code, IsPattern: true, Where: conditions}, opts)
}

// NewQuery compiles a query as [query.New] does. A selector may have the classes of [Selector]. A condition such as
// "A: Date" requires the type of a capture to be assignable to a type.
func NewQuery(ctx context.Context, spec query.Spec, opts ...parser.Option) (*Query, error) {
	source, err := match.SourceOf(spec.Selector, spec.Pattern, spec.Where)
	if err != nil {
		return nil, err
	}
	return compileQuery(ctx, source, opts)
}

func compileQuery(ctx context.Context, source match.Source, opts []parser.Option) (*Query, error) {
	compiled, err := syntax.Compile(ctx, source, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	return &Query{compiled: compiled}, nil
}

// Reading says how the query was read, in several lines for people.
func (q *Query) Reading() string { return q.compiled.Reading() }

// Search returns the matches of a query in root, which is a node from [Program.File].
func (p *Program) Search(ctx context.Context, q *Query, root ast.Node) ([]query.Match, error) {
	result, err := p.search(ctx, syntax.Searcher{Query: q.compiled}, root)
	return result.Matches, err
}

// search returns a result without its file. It has the program's limits, whatever those of the searcher are.
func (p *Program) search(ctx context.Context, searcher syntax.Searcher, root ast.Node) (query.Result, error) {
	if !printing.IsNode(root) {
		return query.Result{}, ErrStale
	}
	return exclusively(ctx, p, func(ctx context.Context) (result query.Result, err error) {
		meet := func(nodes []ast.Node, condition match.Condition) ([]bool, error) {
			return p.meet(ctx, nodes, condition)
		}
		searcher.Parsing.Limits = p.host.Limits
		result.Matches, result.Misses, err = searcher.Search(ctx, root, meet)
		return result, err
	})
}

// meet reports for each of the nodes, which are in one file, whether it meets a condition.
func (p *Program) meet(ctx context.Context, nodes []ast.Node, condition match.Condition) ([]bool, error) {
	batches, err := p.batches(nodes)
	if err != nil {
		return nil, err
	}
	var met []bool
	err = p.call(ctx, "meets", map[string]any{"nodes": batches[0], "condition": condition}, &met)
	return met, fault.In(ast.FileOf(nodes[0]).FileName, err)
}
