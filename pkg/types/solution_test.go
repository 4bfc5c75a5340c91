package types_test

import (
	"strings"
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func TestSolutionTypesEachFileUnderItsOwnOptions(t *testing.T) {
	p := load(t, map[string]string{
		"tsconfig.json":       `{"files": [], "references": [{"path": "picky"}, {"path": "lax"}]}`,
		"picky/tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "noUncheckedIndexedAccess": true}}`,
		"lax/tsconfig.json":   `{"compilerOptions": {"lib": ["es5"]}}`,
		"picky/a.ts":          "export const first: number = [1][0];",
		"lax/a.ts":            "export const first: number = [1][0];",
	})
	want.Equal(t, p.FileNames(), []string{"picky/a.ts", "lax/a.ts"})
	var nodes []ast.Node
	for _, name := range p.FileNames() {
		file := must(p.File(t.Context(), name))(t)
		nodes = append(nodes, fixture.First[*ast.ElementAccessExpression](t, file))
	}
	found := must(p.TypesOf(t.Context(), nodes))(t)
	want.Equal(t, []string{found[0].Text, found[1].Text}, []string{"number | undefined", "number"})

	diagnostics := must(p.Diagnostics(t.Context()))(t)
	want.Equal(t, len(diagnostics), 1)
	want.Equal(t, diagnostics[0].File, "picky/a.ts")
	_, err := found[0].AssignableTo(t.Context(), found[1])
	want.Error(t, err, nil, "two projects")
}

func TestTypesAreComparedAcrossAReference(t *testing.T) {
	p := load(t, map[string]string{
		"tsconfig.json":      `{"compilerOptions": {"lib": ["es5"]}, "files": ["app.ts"], "references": [{"path": "core"}]}`,
		"core/tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "composite": true, "strict": false}}`,
		"core/a.ts":          "export class Id { private n = 1 }\nexport declare const box: { id: Id };",
		"app.ts":             "import { Id } from './core/a';\nexport const id = new Id();",
	})
	id := must(p.Exports(t.Context(), "app.ts"))(t)[0].Type
	core := must(p.Exports(t.Context(), "core/a.ts"))(t)
	class := core[0].DeclaredType
	box := core[1].Type
	member := must(box.Structure(t.Context()))(t).Properties[0].Type
	file := must(p.File(t.Context(), "core/a.ts"))(t)
	written := must(p.TypeOf(t.Context(), fixture.First[*ast.TypeReference](t, file)))(t)

	for _, other := range []*types.Type{class, member, written} {
		want.Equal(t, must(id.AssignableTo(t.Context(), other))(t), true)
		want.Equal(t, must(other.AssignableTo(t.Context(), id))(t), true)
	}
	want.Equal(t, must(id.AssignableTo(t.Context(), box))(t), false)
}

func TestExportsWithoutNames(t *testing.T) {
	p := load(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "module": "commonjs"}}`,
		"arrow.ts":      "export default () => 1;",
		"function.ts":   "export default async function () {}",
		"assigned.ts":   "class Shop { static open = 1 }\nexport = Shop;",
		"common.ts":     "export = { a: 1 };",
		"main.ts":       "import one from './arrow';\nimport two from './function';\none(); two();",
	})
	for name, expected := range map[string]string{"arrow.ts": "main.ts:3:1", "function.ts": "main.ts:3:8"} {
		export := must(p.File(t.Context(), name))(t).Statements[0]
		var places []string
		for _, reference := range must(p.References(t.Context(), export))(t) {
			places = append(places, reference.String())
		}
		want.Equal(t, len(places), 3)
		want.Equal(t, places[2], expected)
		want.Equal(t, must(p.SymbolOf(t.Context(), export))(t).Name, "default")
	}

	for name, expected := range map[string][]string{
		"assigned.ts": {"export=: typeof Shop", "open: number"},
		"common.ts":   {"export=: { a: number; }"},
	} {
		var exports []string
		for _, symbol := range must(p.Exports(t.Context(), name))(t) {
			exports = append(exports, symbol.Name+": "+symbol.Type.Text)
		}
		want.Equal(t, exports, expected)
	}
}

func TestNoInternalNameShows(t *testing.T) {
	p := load(t, map[string]string{"a.ts": `
		export default class Shop {
			constructor({ id }: { id: 1 }, [first]: [1], __own: 1) {}
			#secret = 1;
			[Symbol.iterator]() {}
		}
		export interface __Marked { (): void; new (): 1; [key: string]: unknown }
		export const maker = Shop;
		export const made = [Shop, class {}, () => 1, { [String(1)]: 1 }];
		declare global { type Literal = { a: 1 } }`})
	file := must(p.File(t.Context(), "a.ts"))(t)
	nodes := fixture.Map(file, func(n ast.Node) ast.Node { return n })

	names := map[string]bool{}
	for _, symbol := range must(p.SymbolsOf(t.Context(), nodes))(t) {
		if symbol != nil {
			names[symbol.Name] = true
		}
	}
	for _, found := range must(p.TypesOf(t.Context(), nodes))(t) {
		structure := must(found.Structure(t.Context()))(t)
		names[structure.Name] = true
		for _, property := range structure.Properties {
			names[property.Name] = true
		}
		for _, signature := range structure.Constructs {
			for _, parameter := range signature.Parameters {
				names[parameter.Name] = true
			}
		}
	}
	for _, name := range []string{"Shop", "{ id }", "[first]", "__own", "#secret", "[Symbol.iterator]", "__Marked"} {
		if !names[name] {
			t.Errorf("the name %s does not show", name)
		}
		delete(names, name)
	}
	for name := range names {
		if strings.HasPrefix(name, "__") {
			t.Errorf("the name %s shows", name)
		}
	}
}

func TestNodesAndTypesThatAreNotTheProgramsAreRefused(t *testing.T) {
	p := load(t, map[string]string{"a.ts": "export const a = 1; // one"}, parser.WithTokens())
	file := must(p.File(t.Context(), "a.ts"))(t)
	want.Equal(t, file.Tokens, fixture.Parse(t, "a.ts", file.Text, parser.WithTokens()).Tokens)

	copied := *fixture.First[*ast.Identifier](t, file)
	for _, n := range []ast.Node{&copied, (*ast.Identifier)(nil), &ast.Identifier{}, nil} {
		_, err := p.TypeOf(t.Context(), n)
		want.Error(t, err, types.ErrStale)
	}
	_, err := must(p.TypeOf(t.Context(), file))(t).AssignableTo(t.Context(), nil)
	want.Error(t, err, types.ErrStale)
	_, err = new(types.Type).Structure(t.Context())
	want.Error(t, err, types.ErrStale)
}

// About twenty programs fit into a process.
func TestProgramsWaitTheirTurnAndForgottenOnesAreFreed(t *testing.T) {
	options := []parser.Option{
		types.WithFS(memory(map[string]string{"a.ts": ""})),
		types.WithCompilerOptions(map[string]any{"lib": []string{}}),
	}
	var loads sync.WaitGroup
	for range 26 {
		loads.Go(func() {
			if _, err := types.Load(t.Context(), options...); err != nil {
				t.Error(err)
			}
		})
	}
	loads.Wait()
}
