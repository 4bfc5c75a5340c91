package parser_test

import (
	"encoding/json"
	"errors"
	"strings"
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// The expected values in these tests are those of typescript 6.0.3 under Node.

func codes(file *ast.SourceFile) (codes []int) {
	for _, d := range file.Diagnostics {
		codes = append(codes, d.Code)
	}
	return codes
}

func TestEveryKindOccursInOurTestData(t *testing.T) {
	seen := map[ast.Kind]bool{}
	for _, sample := range fixture.Samples(t) {
		file := fixture.Parse(t, sample.Name, sample.Text)
		ast.Walk(file, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action {
			seen[n.Kind()] = true
			return ast.Continue
		}})
	}
	for number, kind := range schema.Kinds {
		if kind.IsNode && !seen[ast.Kind(number)] {
			t.Errorf("no %s in testdata/kinds", kind.Name)
		}
	}
}

func TestKindsHaveTheirFirstNames(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "let count: Shop.Qty = 7; count = 1; debugger;")
	names := fixture.Map(file, func(n ast.Node) string { return n.Kind().String() })
	want.Equal(t, names, strings.Fields(`
		SourceFile
		VariableStatement VariableDeclarationList VariableDeclaration Identifier
		TypeReference QualifiedName Identifier Identifier NumericLiteral
		ExpressionStatement BinaryExpression Identifier EqualsToken NumericLiteral
		DebuggerStatement EndOfFileToken`))
}

const kettle = `/**
  * Fills a {@link Kettle} to the line.
  * @param litres how much to pour
  * @deprecated
  */
export function fill(litres: number) {}
/** Plain text only. */
export class Kettle {}
`

func TestDocComments(t *testing.T) {
	file := fixture.Parse(t, "a.ts", kettle)
	fill := file.Statements[0]
	want.Equal(t, []int{fill.Pos(), fill.Start(), ast.PositionOf(fill).Line}, []int{0, 100, 6})
	doc := ast.Docs(fill)[0]
	want.Equal(t, fixture.Map(doc, ast.JSDocComment.Kind)[:3],
		[]ast.Kind{ast.KindJSDocText, ast.KindJSDocLink, ast.KindJSDocText})
	want.Equal(t, doc.CommentText, "Fills a {@link Kettle} to the line.")
	want.Equal(t, fixture.Map(doc, ast.JSDocTagNode.Kind),
		[]ast.Kind{ast.KindJSDocParameterTag, ast.KindJSDocDeprecatedTag})
	plain := ast.Docs(file.Statements[1])[0]
	want.Equal(t, plain.CommentText, "Plain text only.")
	want.Equal(t, plain.Comment == nil, true)

	bare := fixture.Parse(t, "a.ts", kettle, parser.WithoutJSDoc())
	want.Equal(t, [2]int{len(ast.Docs(bare.Statements[0])), len(bare.Comments)}, [2]int{0, 2})
}

func TestNumbersKeepValueAndSpelling(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "[0x2A, 12_500, 2.50, 18014398509481985, 7e400, 0b101n, 0xFFn]")
	want.Equal(t, fixture.Map(file, func(n *ast.NumericLiteral) string { return n.Text + " " + n.Spelling }),
		[]string{"42 0x2A", "12500 12_500", "2.5 2.50", "18014398509481984 18014398509481985", "Infinity 7e400"})
	want.Equal(t, fixture.Map(file, func(n *ast.BigIntLiteral) string { return n.Text + " " + n.Spelling }),
		[]string{"5n 0b101n", "0xffn 0xFFn"})
	want.Equal(t, json.Valid([]byte(fixture.JSON(t, file))), true)
}

func TestValuesThatAreNotChildren(t *testing.T) {
	file := fixture.Parse(t, "a.ts", `import type { Hull } from "./hull"; import defer * as dock from "./dock";
		class Boat extends Object implements Hull {}
		-n; ~n; n++; n--; type K = keyof Hull; type R = readonly Hull[]; [1, , 2,]; new Boat; new Boat(); __proto__`)

	want.Equal(t, fixture.Map(file, func(n *ast.ImportClause) ast.Kind { return n.PhaseModifier }),
		[]ast.Kind{ast.KindTypeKeyword, ast.KindDeferKeyword})
	want.Equal(t, fixture.Map(file, func(n *ast.HeritageClause) ast.Kind { return n.Token }),
		[]ast.Kind{ast.KindExtendsKeyword, ast.KindImplementsKeyword})
	want.Equal(t, fixture.Map(file, func(n *ast.PrefixUnaryExpression) ast.Kind { return n.Operator }),
		[]ast.Kind{ast.KindMinusToken, ast.KindTildeToken})
	want.Equal(t, fixture.Map(file, func(n *ast.PostfixUnaryExpression) ast.Kind { return n.Operator }),
		[]ast.Kind{ast.KindPlusPlusToken, ast.KindMinusMinusToken})
	want.Equal(t, fixture.Map(file, func(n *ast.TypeOperator) ast.Kind { return n.Operator }),
		[]ast.Kind{ast.KindKeyOfKeyword, ast.KindReadonlyKeyword})
	want.Equal(t, fixture.Map(file, func(n *ast.NewExpression) bool { return n.Arguments == nil }),
		[]bool{true, false})

	array := fixture.First[*ast.ArrayLiteralExpression](t, file)
	want.Equal(t, len(array.Elements), 3)
	want.Equal(t, array.Elements[1].Kind(), ast.KindOmittedExpression)
	want.Equal(t, array.ElementsTrailingComma, true)

	last := file.Statements[len(file.Statements)-1]
	want.Equal(t, fixture.First[*ast.Identifier](t, last).Text, "__proto__")
}

// expectExpression checks the kind of the first expression in a file.
func expectExpression(t *testing.T, name, source string, expected ast.Kind) {
	t.Helper()
	file := fixture.Parse(t, name, source)
	want.Equal(t, fixture.First[ast.Expression](t, file).Kind(), expected)
}

func TestTheNameDecidesTheLanguage(t *testing.T) {
	const cast = "const width = <number>JSON.parse(\"3\");\nconst echo = <V>(v: V) => v;\n"
	const element = "const tag = <em>ripe</em>;\n"
	want.Equal(t, len(codes(fixture.Parse(t, "cast.ts", cast))), 0)
	want.Equal(t, len(codes(fixture.Parse(t, "cast.tsx", cast))), 5)
	want.Equal(t, len(codes(fixture.Parse(t, "element.js", element))), 0)
	want.Equal(t, len(codes(fixture.Parse(t, "ELEMENT.TSX", element))), 0)
	want.Equal(t, codes(fixture.Parse(t, "element.ts", element)), []int{1161})
	want.Equal(t, len(codes(fixture.Parse(t, "element.ts", element, parser.WithScriptKind(ast.ScriptKindTSX)))), 0)

	expectExpression(t, "a.ts", "pick<low>(high);", ast.KindCallExpression)
	expectExpression(t, "a.js", "pick<low>(high);", ast.KindBinaryExpression)

	// Only in a module is this an await.
	expectExpression(t, "a.ts", "await (x);", ast.KindCallExpression)
	expectExpression(t, "a.mts", "await (x);", ast.KindAwaitExpression)
	expectExpression(t, "a.cjs", "await (x);", ast.KindAwaitExpression)

	want.Equal(t, fixture.Parse(t, "dir/A.D.TS", "").IsDeclarationFile, true)
	want.Equal(t, codes(fixture.Parse(t, "a.json", "{a: 1}")), []int{1327})
}

func TestTarget(t *testing.T) {
	const astral = "let 𐐀;"
	want.Equal(t, fixture.Parse(t, "a.ts", astral).LanguageVersion, "esnext")
	want.Equal(t, len(codes(fixture.Parse(t, "a.ts", astral, parser.WithTarget("ES2020")))), 0)
	want.Equal(t, codes(fixture.Parse(t, "a.ts", astral, parser.WithTarget("es5")))[0], 1127)
	_, err := parser.Parse(t.Context(), "a.ts", nil, parser.WithTarget("es4"))
	want.Error(t, err, nil, `"es4"`, "es2015")
}

func TestCommentLookalikes(t *testing.T) {
	const source = "const glob = `${\"src\"}/*.css /* no */`;\nconst slashes = /[/*]+/; // real one\n" +
		"const view = <p>// shown on the page {/* real two */}</p>;\nfunction idle(/* real three */) {}\n"
	expected := []ast.Token{
		{Kind: ast.KindSingleLineCommentTrivia, Start: 65, End: 76, Text: "// real one"},
		{Kind: ast.KindMultiLineCommentTrivia, Start: 115, End: 129, Text: "/* real two */"},
		{Kind: ast.KindMultiLineCommentTrivia, Start: 150, End: 166, Text: "/* real three */"},
	}
	want.Equal(t, fixture.Parse(t, "a.tsx", source).Comments, expected)
	want.Equal(t, fixture.Parse(t, "a.tsx", source, parser.WithTokens()).Comments, expected)
	want.Equal(t, fixture.Parse(t, "a.tsx", source+")").Comments, expected)
}

func TestTokens(t *testing.T) {
	file := fixture.Parse(t, "a.tsx", "`a${/}/}b`/2;<i>x'</i>;let v:A<B<C>>=a>>=1", parser.WithTokens())
	want.Equal(t, strings.Join(texts(file.Tokens), "|"),
		"`a${|/}/|}b`|/|2|;|<|i|>|x'|</|i|>|;|let| |v|:|A|<|B|<|C|>|>|=|a|>>=|1")
}

func TestSyntaxErrorsComeWithTheTree(t *testing.T) {
	const source = "function first() { return `open; }\nfunction second() {}\n"
	file, err := parser.Parse(t.Context(), "é.ts", []byte(source))
	syntax, ok := errors.AsType[*parser.SyntaxError](err)
	if !ok {
		t.Fatal(err)
	}
	want.Equal(t, len(file.Statements), 1)
	want.Equal(t, syntax.Diagnostics[0], ast.Diagnostic{
		File:     "é.ts",
		Start:    56,
		End:      56,
		Line:     3,
		Column:   1,
		Code:     1160,
		Category: "error",
		Message:  "Unterminated template literal.",
	})
	want.Error(t, err, nil, "é.ts:3:1: error TS1160")

	// These errors are the checker's.
	want.Equal(t, len(codes(fixture.Parse(t, "a.js", "let level: number = 2;"))), 0)
	const misdeclared = "export const missing; class Gate { private public latch = 1; }"
	want.Equal(t, len(codes(fixture.Parse(t, "a.ts", misdeclared))), 0)
}

func TestDirectives(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "/// <reference path=\"é.ts\" />\n"+
		"/// <reference types=\"node\" resolution-mode=\"import\" />\n"+
		"/** @jsx h */\n// @ts-ignore\nx")
	want.Equal(t, file.ReferencedFiles, []ast.FileReference{{FileName: "é.ts", Start: 21, End: 26}})
	want.Equal(t, file.TypeReferenceDirectives,
		[]ast.FileReference{{FileName: "node", Start: 53, End: 57, ResolutionMode: "import"}})
	want.Equal(t, file.Pragmas[2].Name, "jsx")
	want.Equal(t, file.CommentDirectives, []ast.Directive{{Name: "ts-ignore", Start: 101, End: 114}})
}

func TestRepeatedParsesAgree(t *testing.T) {
	var running sync.WaitGroup
	for range 8 {
		running.Go(func() {
			for range 100 {
				file, err := parser.Parse(t.Context(), "a.ts", []byte("export const lap = \"è\" + 1;\n"))
				if err != nil || countNodes(file) != 11 || file.End() != 29 {
					t.Errorf("wrong tree, error %v", err)
				}
			}
		})
	}
	running.Wait()
}
