package types

import (
	"context"

	"github.com/tsast/tsast/pkg/ast"
)

// HasType reports whether a node has a type. An expression, a type and a declaration have one. For the
// likes of a block, the compiler gives any in place of none, and so does [Program.TypeOf].
func (p *Program) HasType(ctx context.Context, n ast.Node) (bool, error) {
	found, err := p.TypeOf(ctx, n)
	if err != nil {
		return false, err
	}
	switch n.(type) {
	case *ast.SourceFile:
		return false, nil
	case ast.Expression, ast.TypeNode:
		return true, nil
	}
	if found.Kind != "any" {
		return true, nil
	}

	// A declaration may really be of type any.
	symbol, err := p.SymbolOf(ctx, n)
	return symbol != nil, err
}
