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
	compiled, err := match.Selector(selector)
	if err != nil {
		return nil, err
	}
	return &Query{compiled: compiled}, nil
}

// Pattern compiles a pattern as [query.Pattern] does. Each condition, such as "A: Date", requires the
// type of a capture to be assignable to a type.
func Pattern(ctx context.Context, code string, conditions []string, opts ...parser.Option) (*Query, error) {
	compiled, err := syntax.Pattern(ctx, code, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	compiled, err = compiled.WhereAll(conditions)
	if err != nil {
		return nil, err
	}
	return &Query{compiled: compiled}, nil
}

// Search returns the matches of a query in root, which is a node from [Program.File].
func (p *Program) Search(ctx context.Context, q *Query, root ast.Node) ([]query.Match, error) {
	if !printing.IsNode(root) {
		return nil, ErrStale
	}
	return exclusively(ctx, p, func(ctx context.Context) ([]query.Match, error) {
		meet := func(nodes []ast.Node, condition match.Condition) ([]bool, error) {
			return p.meet(ctx, nodes, condition)
		}
		return syntax.Search(ctx, q.compiled, root, meet, p.host.Limits)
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
