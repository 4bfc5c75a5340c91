package types

import (
	"cmp"
	"context"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/pkg/ast"
)

// A Location is a range in a file.
type Location struct {
	File   string `json:"file"`
	Start  int    `json:"start"`
	End    int    `json:"end"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

// String returns "file:line:column".
func (l Location) String() string {
	return ast.Position{File: l.File, Line: l.Line, Column: l.Column}.String()
}

// place turns a location as V8 sends it, with a path and with offsets in UTF-16 units, into one for Go.
func (p *Program) place(l *Location) {
	l.File, l.Start, l.End, l.Line, l.Column = p.host.Place(l.File, l.Start, l.End)
}

// A Symbol is something that has a name. An import or a re-export gives the symbol that it stands for.
type Symbol struct {
	Name string `json:"name"` // "" for the likes of an object literal
	// Kind is "variable", "parameter", "function", "class", "interface", "type", "type parameter", "enum",
	// "member", "property", "method", "namespace", "module", "import" if that is unresolved, or "other".
	Kind string `json:"kind"`
	// Declarations is its definition: the name in each of its declarations.
	Declarations  []Location `json:"declarations"`
	Documentation string     `json:"documentation,omitempty"`
	Tags          []Tag      `json:"tags,omitempty"`
	// Type is that of its value, and DeclaredType the type that it names. Either may be nil. For a
	// class C they are typeof C and C.
	Type         *Type `json:"type,omitempty"`
	DeclaredType *Type `json:"declaredType,omitempty"`
}

// A Tag is one of a doc comment's, such as @deprecated.
type Tag struct {
	Name string `json:"name"`
	Text string `json:"text,omitempty"`
}

// A sentSymbol is a Symbol as V8 sends it: with numbers in place of types.
type sentSymbol struct {
	Symbol
	Type         typeNumber `json:"type"`
	DeclaredType typeNumber `json:"declaredType"`
}

func (p *Program) receiveSymbols(sent []sentSymbol) []*Symbol {
	symbols := make([]*Symbol, len(sent))
	for i := range sent {
		symbol := sent[i].Symbol
		symbol.Type = p.typeFor(sent[i].Type)
		symbol.DeclaredType = p.typeFor(sent[i].DeclaredType)
		for j := range symbol.Declarations {
			p.place(&symbol.Declarations[j])
		}
		symbols[i] = &symbol
	}
	return symbols
}

// SymbolOf returns the symbol that a name refers to or that a declaration declares, or nil.
func (p *Program) SymbolOf(ctx context.Context, n ast.Node) (*Symbol, error) {
	return soleResult(p.SymbolsOf(ctx, []ast.Node{n}))
}

// SymbolsOf returns the symbols of many nodes, far faster than one call for each.
func (p *Program) SymbolsOf(ctx context.Context, nodes []ast.Node) ([]*Symbol, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]*Symbol, error) {
		var sent struct {
			Symbols []sentSymbol // each only once
			Indexes []int        // for each node, that of its symbol, or a negative one
		}
		if err := p.ask(ctx, "symbols", nodes, &sent); err != nil {
			return nil, err
		}

		distinct := p.receiveSymbols(sent.Symbols)
		symbols := make([]*Symbol, len(nodes))
		for i, index := range sent.Indexes {
			if index >= 0 {
				symbols[i] = distinct[index]
			}
		}
		return symbols, nil
	})
}

// Exports returns what a module exports, through export * too, each under its exported name.
// What export = assigns is called "export=", as in package outline, and its members follow it.
func (p *Program) Exports(ctx context.Context, name string) ([]*Symbol, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]*Symbol, error) {
		var sent []sentSymbol
		err := p.call(ctx, "moduleExports", p.host.Absolute(name), &sent)
		return p.receiveSymbols(sent), fault.In(name, err)
	})
}

// A Reference is a mention of a symbol.
type Reference struct {
	Location
	Write bool `json:"write"` // it assigns to the symbol, or declares it with a value
}

// References returns every mention in the solution of what n names, through imports, re-exports and
// their other names, sorted by file and offset. The declarations are among them.
func (p *Program) References(ctx context.Context, n ast.Node) ([]Reference, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]Reference, error) {
		var references []Reference
		err := p.ask(ctx, "references", []ast.Node{n}, &references)
		for i := range references {
			p.place(&references[i].Location)
		}

		slices.SortFunc(references, func(a, b Reference) int {
			return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Start, b.Start))
		})
		references = slices.CompactFunc(references, func(a, b Reference) bool { return a.Location == b.Location })
		return references, err
	})
}
