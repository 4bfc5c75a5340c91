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

func TestFunctionInDetail(t *testing.T) {
	const source = "/**\r\n * Pours.\r\n * Slowly.\r\n * @param {number} litres - how much\r\n * @returns {Promise<void>} when done\r\n */\r\n" +
		"const pour = async (litres, { spout } = {}, ...cups) => {};\r\nexport { pour };"
	got := outline.Of(fixture.Parse(t, "a.js", source)).Declarations[0]
	want.Equal(t, [2]int{got.Line, got.Column}, [2]int{7, 7})
	got.Range = outline.Range{}
	want.Equal(t, got, outline.Declaration{
		Kind: "function", Name: "pour", Exported: true, Modifiers: []string{"const", "async"}, ReturnType: "Promise<void>",
		Signature: "const pour = async (litres, { spout } = {}, ...cups): Promise<void> => …",
		Parameters: []outline.Parameter{
			{Name: "litres", Type: "number", Doc: "how much"}, {Name: "{ spout }", Default: "{}", Optional: true}, {Name: "cups", Rest: true},
		},
		Doc: &outline.Doc{Text: "Pours.\nSlowly.", Tags: []outline.Tag{
			{Tag: "param", Name: "litres", Type: "number", Text: "- how much"}, {Tag: "returns", Type: "Promise<void>", Text: "when done"},
		}},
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
