package outline_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/outline"
	"github.com/tsast/tsast/pkg/parser"
)

func ExampleOf() {
	file, err := parser.ParseFile(context.Background(), "../../testdata/greet.ts")
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range outline.Of(file).Declarations {
		fmt.Println(d.Signature, "//", d.Doc.Text)
	}
	// Output: export function greet(name: string): string // Says hello.
}

// expectSignatures checks the signatures of the declarations in a source, each followed by its members'.
func expectSignatures(t *testing.T, source string, expected ...string) {
	t.Helper()
	var signatures []string
	for _, d := range outline.Of(fixture.Parse(t, "a.ts", source)).Declarations {
		signatures = append(signatures, d.Signature)
		for _, member := range d.Members {
			signatures = append(signatures, member.Signature)
		}
	}
	want.Equal(t, signatures, expected)
}

func TestASignatureIsOneLineWithoutBodyAndComments(t *testing.T) {
	expectSignatures(t, "function f<T>(\n  a: /* any */ T,\n  b = 'x  y'\n): T { return a }",
		"function f<T>(a: T, b = 'x  y'): T")
	expectSignatures(t, "export default function (a) {}", "export default function (a)")
	expectSignatures(t, "const limit: number = 3, other = f()", "const limit: number = 3", "const other")
	expectSignatures(t, "const g = async function* (a) {}", "const g = async function* (a)")
	expectSignatures(t, "type Pair<T> = [T, T]", "type Pair<T> = [T, T]")
	expectSignatures(t, "interface I extends J { [key: string]: T; m?(): void }",
		"interface I extends J", "[key: string]: T", "m?(): void")
	expectSignatures(t, "class A implements I { constructor(private b: B, c) {} }",
		"class A implements I", "constructor(private b: B, c)", "private b: B")
}

// expectImport checks the one import of a source, apart from its place.
func expectImport(t *testing.T, source string, expected outline.Import) {
	t.Helper()
	imports := outline.Of(fixture.Parse(t, "a.ts", source)).Imports
	for i := range imports {
		imports[i].Range = outline.Range{}
	}
	want.Equal(t, imports, []outline.Import{expected})
}

func TestImports(t *testing.T) {
	renamed := []outline.Binding{{Name: "b", As: "c"}}
	expectImport(t, "import { b as c } from 'a'", outline.Import{Kind: "static", Module: "a", Names: renamed})
	expectImport(t, "export { b as c } from 'a'", outline.Import{Kind: "re-export", Module: "a", Names: renamed})
	expectImport(t, "const { b: c } = require('a')", outline.Import{Kind: "require", Module: "a", Names: renamed})
	expectImport(t, "import(base + name)", outline.Import{Kind: "dynamic", Expression: "base + name"})
	expectImport(t, "let b: import('a').B", outline.Import{Kind: "dynamic", Module: "a", TypeOnly: true})
	expectImport(t, "/// <reference types='a' />", outline.Import{Kind: "reference", Module: "a", TypeOnly: true})
}

// expectExports checks the names that a source exports.
func expectExports(t *testing.T, source string, expected ...string) {
	t.Helper()
	var names []string
	for _, export := range outline.Of(fixture.Parse(t, "a.ts", source)).Exports {
		names = append(names, export.Name)
	}
	want.Equal(t, names, expected)
}

func TestExports(t *testing.T) {
	expectExports(t, "export const a = 1, { b: [c] } = d; export default class E {}", "a", "c", "default")
	expectExports(t, "export { a as b }; export * from 'c'; export * as d from 'e'", "b", "*", "d")
	expectExports(t, "export function f(): void; export function f() {}", "f")
	expectExports(t, "exports.a = module.exports.b = 1", "a", "b")
	expectExports(t, "module.exports = { a, b: 1, ...c }", "a", "b")
	expectExports(t, "module.exports = f", "export=")
}

func TestFunctionInDetail(t *testing.T) {
	const source = "/**\r\n * Pours.\r\n * Slowly.\r\n * @param {number} litres - how much\r\n" +
		" * @returns {Promise<void>} when done\r\n */\r\n" +
		"const pour = async (litres, { spout } = {}, ...cups) => {};\r\nexport { pour };"
	got := outline.Of(fixture.Parse(t, "a.js", source)).Declarations[0]
	want.Equal(t, [2]int{got.Line, got.Column}, [2]int{7, 7})
	got.Range = outline.Range{}
	want.Equal(t, got, outline.Declaration{
		Kind:       "function",
		Name:       "pour",
		Exported:   true,
		Modifiers:  []string{"const", "async"},
		ReturnType: "Promise<void>",
		Signature:  "const pour = async (litres, { spout } = {}, ...cups): Promise<void> => …",
		Parameters: []outline.Parameter{
			{Name: "litres", Type: "number", Doc: "how much"},
			{Name: "{ spout }", Default: "{}", Optional: true},
			{Name: "cups", Rest: true},
		},
		Doc: &outline.Doc{
			Text: "Pours.\nSlowly.",
			Tags: []outline.Tag{
				{Tag: "param", Name: "litres", Type: "number", Text: "- how much"},
				{Tag: "returns", Type: "Promise<void>", Text: "when done"},
			},
		},
	})
}

func TestBrokenCodeHasAnOutline(t *testing.T) {
	damaged := fixture.Damaged(t)
	fixture.Property(t, func(r *rapid.T) {
		sample := damaged.Draw(r, "file")
		for _, d := range outline.Of(fixture.Parse(t, sample.Name, sample.Text)).Declarations {
			if d.Kind == "" || d.End > len(sample.Text) {
				r.Fatalf("%+v", d)
			}
		}
	})
}

func TestBuiltNodesHaveNoPlace(t *testing.T) {
	built := &ast.FunctionDeclaration{Name: &ast.Identifier{Text: "g"}}
	parsed := fixture.Parse(t, "a.ts", "a")
	parsed.Statements = append(parsed.Statements, built)
	for _, file := range []*ast.SourceFile{parsed, {Statements: []ast.Statement{built}}} {
		entry := outline.Of(file).Declarations[0]
		want.Equal(t, []any{entry.Kind, entry.Name, entry.Line}, []any{"function", "g", 0})
	}
	want.Equal(t, len(outline.Of(nil).Declarations), 0)
}
