// Package printer turns a tree into source, with the compiler's printer. The tree may be parsed, read
// from JSON, built from struct literals, or a mix.
//
// The printer lays code out in its own way and drops some comments. To change a file and keep the rest
// of it, use package edit.
package printer

import (
	"context"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// Print returns the source of a node. It takes the parser's options for the limits and the cache.
//
// Brackets appear where precedence needs them. Strings are escaped, and a member's name is quoted if it
// is no identifier; a literal keeps its Spelling while that still means its Text. A field that can hold
// only one token, such as an arrow's =>, may be nil. Any other missing field is an error that names it, and
// so is an empty list that needs an element. A doc comment's tag takes its name from its kind if it has none.
func Print(ctx context.Context, n ast.Node, opts ...parser.Option) (string, error) {
	texts, err := printing.Print(ctx, []ast.Node{n}, nil, settings.Of(opts...))
	if err != nil {
		return "", err
	}
	return texts[0], nil
}
