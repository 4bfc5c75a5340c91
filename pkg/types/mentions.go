package types

import (
	"context"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// A Mention is a reference that also says whether it is a definition. Its JSON is that of tsast refs --format json.
type Mention struct {
	Reference
	Definition bool `json:"definition"`
}

// Mentions returns the definitions of what n names, followed by its other [Program.References].
// For a node that names nothing, it returns none.
func (p *Program) Mentions(ctx context.Context, n ast.Node) ([]Mention, error) {
	symbol, err := p.SymbolOf(ctx, n)
	if err != nil {
		return nil, err
	}
	if symbol == nil || n.Kind() == ast.KindSourceFile {
		return nil, nil
	}
	references, err := p.References(ctx, n)
	if err != nil {
		return nil, err
	}

	var mentions []Mention
	for _, place := range symbol.Declarations {
		writes := slices.Contains(references, Reference{Location: place, Write: true})
		mentions = append(mentions, Mention{Reference: Reference{Location: place, Write: writes}, Definition: true})
	}
	for _, reference := range references {
		if !slices.Contains(symbol.Declarations, reference.Location) {
			mentions = append(mentions, Mention{Reference: reference})
		}
	}
	return mentions, nil
}
