package types

import (
	"context"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/pkg/ast"
)

// An Info has the facts about the nodes of one file. It is a plain value: its methods do not ask the checker, it is
// safe for concurrent use, and it outlives its program. For a node of any other tree, each method returns nil.
type Info struct {
	indexes map[ast.Node]int32
	facts   []facts // by the nodes' indexes
}

// facts are those about one node.
type facts struct {
	typ       *Type
	symbol    *Symbol
	callee    *Symbol
	signature *Signature
	value     *Constant
}

// sentInfo is the Info of assets/src/checker/info.ts.
type sentInfo struct {
	Types   []typeNumber
	Symbols []symbolNumber
	Calls   map[int]struct {
		Callee    symbolNumber
		Signature *sentSignature
	}
	Values map[int]*sentConstant
}

// Info returns the facts about the tree that [Program.File] gives for a file. It asks the checker once, and then
// returns the same Info until the program changes.
func (p *Program) Info(ctx context.Context, name string) (*Info, error) {
	return exclusively(ctx, p, func(ctx context.Context) (*Info, error) {
		file, err := p.treeOf(ctx, name)
		if err != nil {
			return nil, err
		}
		if known := p.known.infos[file]; known != nil {
			return known, nil
		}

		var sent sentInfo
		if err := p.call(ctx, "info", file.path, &sent); err != nil {
			return nil, fault.In(name, err)
		}
		info := &Info{indexes: file.allIndexes(), facts: p.receiveFacts(sent)}
		p.known.infos[file] = info
		return info, nil
	})
}

func (p *Program) receiveFacts(sent sentInfo) []facts {
	all := make([]facts, len(sent.Types))
	for i := range all {
		all[i].typ = p.typeFor(sent.Types[i])
		all[i].symbol = p.symbolFor(sent.Symbols[i])
	}
	for i, call := range sent.Calls {
		all[i].callee = p.symbolFor(call.Callee)
		if call.Signature != nil {
			all[i].signature = new(p.receiveSignature(*call.Signature))
		}
	}
	for i, value := range sent.Values {
		all[i].value = value.receive()
	}
	return all
}

func (info *Info) about(n ast.Node) facts {
	index, ok := info.indexes[n]
	if !ok {
		return facts{}
	}
	return info.facts[index]
}

// TypeOf returns the type of an expression, a type or a declaration, and nil for the likes of a statement.
// That of a class's or an alias's name is the type that it declares.
func (info *Info) TypeOf(n ast.Node) *Type { return info.about(n).typ }

// SymbolOf returns the symbol that a name refers to or that a declaration declares, or nil.
func (info *Info) SymbolOf(n ast.Node) *Symbol { return info.about(n).symbol }

// Callee returns what a call, a new, a tagged template, a decorator or the opening of a JSX element calls. It sees
// through imports, re-exports, and second names such as const get = api.get. It returns nil if that has no name,
// as in f()().
func (info *Info) Callee(call ast.Node) *Symbol { return info.about(call).callee }

// SignatureOf returns the overload that the checker has chosen for such a call, with its type arguments filled in.
// It returns nil if what is called has no signature, as with any.
func (info *Info) SignatureOf(call ast.Node) *Signature { return info.about(call).signature }

// ValueOf returns the value of a constant expression, or nil. Constant are: the literals of strings, numbers,
// booleans and bigints; enum members; a const or a static readonly property with a constant initializer; a const or
// a readonly property with a literal type, as under "as const"; and templates, sums of texts, arithmetic on numbers
// and prefix operators on those. A text that is joined from parts may have 16,384 characters.
func (info *Info) ValueOf(n ast.Node) *Constant { return info.about(n).value }
