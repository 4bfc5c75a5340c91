// Package jsonschema writes JSON Schema 2020-12 for TypeScript types. docs/schema.md is the guide.
//
// The checker resolves the types, so this package knows nothing of mapped, conditional or generic ones. It uses only
// the public API of tsast.
package jsonschema

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// ErrNotJSON is in the error for a type that JSON cannot hold, such as a function or a Map.
var ErrNotJSON = errors.New("JSON cannot hold")

// A Request says which types to describe.
type Request struct {
	File string
	// Types has names that the file exports, or types that are made of those, such as "Page<User>". If it is empty,
	// it stands for all the exported types that need no type arguments.
	Types []string
	// NoExtraProperties forbids the properties that a type does not declare, which TypeScript allows.
	NoExtraProperties bool
}

// Generate returns a schema that accepts the values of any of some types. Each named type is one of its $defs.
// The program should have strictNullChecks, as it does by default; without, the checker drops null from most types.
func Generate(ctx context.Context, program *types.Program, request Request) ([]byte, error) {
	if program == nil || request.File == "" {
		return nil, errors.New("a schema needs a program, and a request that names one of its files")
	}
	file, err := program.File(ctx, request.File)
	if err != nil {
		return nil, err
	}
	if len(file.Diagnostics) > 0 {
		return nil, fmt.Errorf("%s; mend the syntax first", strings.TrimSuffix(file.Diagnostics[0].String(), "."))
	}
	exports, err := exportedTypes(ctx, program, request.File)
	if err != nil {
		return nil, err
	}

	g := newGenerator(ctx, program, request)
	var roots []schema
	if len(request.Types) == 0 {
		roots = g.allRoots(exports)
	}
	for _, text := range request.Types {
		roots = append(roots, g.root(text, exports))
	}

	definitions := g.describeDefinitions()
	if err := g.result(); err != nil {
		return nil, err
	}
	return document(anyOf(roots), definitions)
}

func exportedTypes(ctx context.Context, program *types.Program, name string) ([]*types.Symbol, error) {
	exports, err := program.Exports(ctx, name)
	isNoType := func(symbol *types.Symbol) bool { return symbol.DeclaredType == nil && symbol.Kind != "import" }
	return slices.DeleteFunc(exports, isNoType), err
}

func (g *generator) allRoots(exports []*types.Symbol) []schema {
	var roots []schema
	for _, export := range exports {
		if !isIgnored(export) && !g.needsTypeArguments(export) {
			roots = append(roots, g.exportedRoot(export))
		}
	}
	if len(roots) == 0 {
		g.stop(fmt.Errorf("%s: the file exports no type that needs no type arguments; export one", g.request.File))
	}
	return roots
}

func (g *generator) needsTypeArguments(symbol *types.Symbol) bool {
	for _, declaration := range g.declarationsOf(symbol) {
		for child := range ast.CursorOf(declaration).Children() {
			if parameter, ok := child.Node().(*ast.TypeParameter); ok && parameter.Default == nil {
				return true
			}
		}
	}
	return false
}

// root returns the schema for one of the request's types.
func (g *generator) root(text string, exports []*types.Symbol) schema {
	var names []string
	for _, export := range exports {
		if export.Name == text || g.nameOfExport(export) == text {
			return g.exportedRoot(export)
		}
		names = append(names, g.nameOfExport(export))
	}

	// A file without exports is a script, whose types are global.
	isJustAName := !strings.ContainsAny(text, ".<[|&{( ")
	if isJustAName && len(exports) > 0 {
		slices.Sort(names)
		g.stop(fmt.Errorf("%s: no exported type is called %q; there are %s", g.request.File, text, strings.Join(names, ", ")))
		return nil
	}

	t := g.eval(g.request.File, text)
	if t == nil {
		return nil
	}
	return g.describe(place{typ: t, path: text})
}

func (g *generator) exportedRoot(export *types.Symbol) schema {
	declarations := g.declarationsOf(export)
	file, name := g.request.File, export.Name
	// What is exported under another name, such as default, can be named where it is declared.
	if len(declarations) > 0 && ast.NameOf(declarations[0]) != "" {
		if home, isAtTopLevel := declarations[0].Parent().(*ast.SourceFile); isAtTopLevel && export.Kind != "import" {
			file, name = home.FileName, ast.NameOf(declarations[0])
		}
	}

	t := g.eval(file, name)
	if t == nil {
		return nil
	}
	return g.define(export, place{typ: t, path: g.nameOfExport(export), isExport: true}).reference()
}

// nameOfExport returns the name in the declaration of a default export, and for any other its own.
func (g *generator) nameOfExport(export *types.Symbol) string {
	if export.Name != "default" && export.Name != "export=" {
		return export.Name
	}
	for _, declaration := range g.declarationsOf(export) {
		if name := ast.NameOf(declaration); name != "" {
			return name
		}
	}
	return export.Name
}
