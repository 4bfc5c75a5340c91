package jsonschema

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// A generator makes one document. After an error of the program, its questions have empty answers, so that the work
// runs out without a check at each step.
type generator struct {
	ctx     context.Context
	program *types.Program
	request Request

	definitions
	structures   map[*types.Type]*types.Structure
	declarations map[*types.Symbol][]ast.Node
	inlining     map[*types.Type]bool // the types whose schemas are being written in place
	large        map[*types.Type]bool // those whose schemas are too large to repeat
	described    int                  // how many places have got a schema

	problems []error // what is wrong with the types
	err      error   // why the work has stopped
}

func newGenerator(ctx context.Context, program *types.Program, request Request) *generator {
	return &generator{
		ctx:          ctx,
		program:      program,
		request:      request,
		definitions:  newDefinitions(),
		structures:   map[*types.Type]*types.Structure{},
		declarations: map[*types.Symbol][]ast.Node{},
		inlining:     map[*types.Type]bool{},
		large:        map[*types.Type]bool{},
	}
}

// A place is a type, as one comes upon it on the way from a root.
type place struct {
	typ      *types.Type
	written  ast.Node    // the type as the source has it, or nil; see written.go
	path     string      // such as Order.items[].price
	within   *definition // nil at a root
	isExport bool        // it is a root, and its path is its name
}

// inner returns the place of a part, which a step such as ".price" leads to.
func (p place) inner(t *types.Type, step string) place {
	return place{typ: t, path: p.path + step, within: p.within}
}

const mostProblems = 20

// complain notes a problem at a place. The work goes on, so that the user hears of several.
func (g *generator) complain(at place, problem error) {
	g.problems = append(g.problems, fmt.Errorf("%s: %s: %w", g.request.File, at.path, problem))
	if len(g.problems) == mostProblems {
		g.stop(fmt.Errorf("%s: there may be more than these %d problems", g.request.File, mostProblems))
	}
}

// refuse complains of a type that JSON cannot hold.
func (g *generator) refuse(at place) schema {
	const problem = "%w %s; change the type, or leave it out with @ignore in the doc comment"
	g.complain(at, fmt.Errorf(problem, ErrNotJSON, shortened(at.typ.Text)))
	return nil
}

func shortened(text string) string {
	const mostCharacters = 100
	if characters := []rune(text); len(characters) > mostCharacters {
		return string(characters[:mostCharacters]) + "..."
	}
	return text
}

// stop ends the work, unless the error is nil.
func (g *generator) stop(err error) {
	if g.err == nil {
		g.err = err
	}
}

func (g *generator) result() error {
	return errors.Join(append(g.problems, g.err)...)
}

// ask puts a question to the program, unless the work has stopped.
func ask[Answer any](g *generator, question func(context.Context) (Answer, error)) Answer {
	var answer Answer
	if g.err == nil {
		answer, g.err = question(g.ctx)
	}
	return answer
}

func (g *generator) structureOf(t *types.Type) *types.Structure {
	if g.structures[t] == nil {
		g.structures[t] = ask(g, t.Structure)
	}
	if g.structures[t] == nil {
		return &types.Structure{}
	}
	return g.structures[t]
}

func (g *generator) declarationsOf(symbol *types.Symbol) []ast.Node {
	// To get the tree of a lib file takes long, and it would tell nothing.
	if symbol == nil || symbol.BuiltIn {
		return nil
	}
	nodes, isKnown := g.declarations[symbol]
	if !isKnown {
		nodes = ask(g, func(ctx context.Context) ([]ast.Node, error) { return g.program.DeclarationsOf(ctx, symbol) })
		g.declarations[symbol] = nodes
	}
	// Callers may append to it.
	return slices.Clip(nodes)
}

func (g *generator) typeOf(n ast.Node) *types.Type {
	return ask(g, func(ctx context.Context) (*types.Type, error) { return g.program.TypeOf(ctx, n) })
}

func (g *generator) symbolOf(n ast.Node) *types.Symbol {
	return ask(g, func(ctx context.Context) (*types.Symbol, error) { return g.program.SymbolOf(ctx, n) })
}

func (g *generator) eval(file, text string) *types.Type {
	return ask(g, func(ctx context.Context) (*types.Type, error) { return g.program.Eval(ctx, file, text) })
}
