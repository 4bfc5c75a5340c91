package types

import (
	"cmp"
	"context"
	"encoding/json"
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
//
// Within a program, the same symbol is always the same pointer, so do not change one. But each instance of a generic
// type has its own symbols for its members, which share their Declarations.
type Symbol struct {
	Name string `json:"name"` // "" for the likes of an object literal
	// Kind is "variable", "parameter", "function", "class", "interface", "type", "type parameter", "enum",
	// "member", "property", "method", "namespace", "module", "import" if that is unresolved, or "other".
	Kind string `json:"kind"`
	// Declarations is its definition: the name in each of its declarations.
	Declarations  []Location `json:"declarations"`
	Documentation string     `json:"documentation,omitempty"`
	Tags          []Tag      `json:"tags,omitempty"`
	// BuiltIn says that the compiler's lib files declare it, as they do Map and document.
	BuiltIn bool `json:"builtIn,omitempty"`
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

// A symbolNumber is how V8 refers to a symbol. They count as those of types do.
type symbolNumber int

// learnSymbols gives the next numbers to the symbols that are new in a reply. Its types have to be known.
func (p *Program) learnSymbols(news json.RawMessage) error {
	if news == nil {
		return nil
	}
	var sent []sentSymbol
	err := json.Unmarshal(news, &sent)
	for i := range sent {
		symbol := &sent[i].Symbol
		symbol.Type = p.typeFor(sent[i].Type)
		symbol.DeclaredType = p.typeFor(sent[i].DeclaredType)
		for j := range symbol.Declarations {
			p.place(&symbol.Declarations[j])
		}
		p.known.symbols = append(p.known.symbols, symbol)
		p.known.symbolNumbers[symbol] = symbolNumber(len(p.known.symbols))
	}
	return err
}

func (p *Program) symbolFor(number symbolNumber) *Symbol {
	if number == 0 {
		return nil
	}
	return p.known.symbols[number-1]
}

// SymbolOf returns the symbol that a name refers to or that a declaration declares, or nil.
func (p *Program) SymbolOf(ctx context.Context, n ast.Node) (*Symbol, error) {
	return soleResult(p.SymbolsOf(ctx, []ast.Node{n}))
}

// SymbolsOf returns the symbols of many nodes, far faster than one call for each.
func (p *Program) SymbolsOf(ctx context.Context, nodes []ast.Node) ([]*Symbol, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]*Symbol, error) {
		numbers := []symbolNumber{}
		if err := p.ask(ctx, "symbols", nodes, &numbers); err != nil {
			return nil, err
		}
		symbols := make([]*Symbol, len(numbers))
		for i, number := range numbers {
			symbols[i] = p.symbolFor(number)
		}
		return symbols, nil
	})
}

// DeclarationsOf returns the nodes that declare a symbol. They are in the trees of [Program.File], which may be
// those of other files, of packages or of lib files. A property that a mapped type makes up may have none.
func (p *Program) DeclarationsOf(ctx context.Context, symbol *Symbol) ([]ast.Node, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]ast.Node, error) {
		number, ok := p.known.symbolNumbers[symbol]
		if !ok {
			return nil, ErrStale
		}
		var places []struct {
			Path  string
			Index int // negative if it is in no tree
		}
		if err := p.call(ctx, "declarations", number, &places); err != nil {
			return nil, err
		}

		var nodes []ast.Node
		for _, place := range places {
			if place.Index < 0 {
				continue
			}
			file, err := p.treeOf(ctx, p.host.Name(place.Path))
			if err != nil {
				return nil, err
			}
			nodes = append(nodes, file.nodeAt(place.Index))
		}
		return nodes, nil
	})
}

// Exports returns what a module exports, through export * too, each under its exported name.
// What export = assigns is called "export=", as in package outline, and its members follow it.
// A symbol that is exported under another name than its own is a copy.
func (p *Program) Exports(ctx context.Context, name string) ([]*Symbol, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]*Symbol, error) {
		var sent []struct {
			Name   string
			Symbol symbolNumber
		}
		err := p.call(ctx, "moduleExports", p.host.Absolute(name), &sent)

		symbols := make([]*Symbol, len(sent))
		for i, export := range sent {
			symbols[i] = p.symbolNamed(export.Name, export.Symbol)
		}
		return symbols, fault.In(name, err)
	})
}

// symbolNamed returns a symbol, or a copy of it if it has another name.
func (p *Program) symbolNamed(name string, number symbolNumber) *Symbol {
	symbol := p.symbolFor(number)
	if symbol.Name == name {
		return symbol
	}
	renamed := *symbol
	renamed.Name = name
	p.known.symbolNumbers[&renamed] = number
	return &renamed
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
