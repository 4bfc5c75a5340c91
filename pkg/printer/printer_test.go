package printer_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/printer"
)

func Example() {
	id := func(name string) *ast.Identifier { return &ast.Identifier{Text: name} }
	user := &ast.InterfaceDeclaration{
		JSDoc:     []*ast.JSDoc{{CommentText: "A user of the shop."}},
		Modifiers: []ast.ModifierLike{&ast.ExportKeyword{}},
		Name:      id("User"),
		Members: []ast.TypeElement{
			&ast.PropertySignature{Name: id("first-name"), Type: &ast.StringKeyword{}},
			&ast.PropertySignature{Name: id("keys"), QuestionToken: &ast.QuestionToken{}, Type: &ast.ArrayType{
				ElementType: &ast.UnionType{Types: []ast.TypeNode{&ast.StringKeyword{}, &ast.NumberKeyword{}}},
			}},
		},
	}
	source, err := printer.Print(context.Background(), user)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(source)
	// Output:
	// /** A user of the shop. */
	// export interface User {
	//     "first-name": string;
	//     keys?: (string | number)[];
	// }
}

func printed(t *testing.T, n ast.Node) string {
	t.Helper()
	text, err := printer.Print(t.Context(), n)
	fixture.Check(t, err)
	return text
}

func expectPrinted(t *testing.T, source string, n ast.Node) {
	t.Helper()
	want.Equal(t, printed(t, n), source)
}

func expectReprinted(t *testing.T, source, result string) {
	t.Helper()
	want.Equal(t, printed(t, fixture.Parse(t, "a.tsx", source)), result)
}

// expectFault takes a part of the error.
func expectFault(t *testing.T, complaint string, n ast.Node) {
	t.Helper()
	_, err := printer.Print(t.Context(), n)
	want.Error(t, err, nil, complaint)
}

func id(name string) *ast.Identifier { return &ast.Identifier{Text: name} }

func binary(left ast.Expression, operator ast.BinaryOperatorToken, right ast.Expression) ast.Expression {
	return &ast.BinaryExpression{Left: left, OperatorToken: operator, Right: right}
}

func TestBuiltNodes(t *testing.T) {
	sum := binary(id("a"), &ast.PlusToken{}, id("b"))
	call := &ast.ExpressionStatement{Expression: &ast.CallExpression{Expression: id("f")}}
	expectPrinted(t, "(a + b) * c", binary(sum, &ast.AsteriskToken{}, id("c")))
	expectPrinted(t, "c - (a + b)", binary(id("c"), &ast.MinusToken{}, sum))
	expectPrinted(t, "(a || b) ?? c",
		binary(binary(id("a"), &ast.BarBarToken{}, id("b")), &ast.QuestionQuestionToken{}, id("c")))
	expectPrinted(t, "(-1) ** c", binary(&ast.NumericLiteral{Text: "-1"}, &ast.AsteriskAsteriskToken{}, id("c")))
	expectPrinted(t, "() => ({})", &ast.ArrowFunction{Body: &ast.ObjectLiteralExpression{}})
	expectPrinted(t, "new (f())()", &ast.NewExpression{Expression: call.Expression, Arguments: []ast.Expression{}})
	expectPrinted(t, `a["b c"]`, &ast.PropertyAccessExpression{Expression: id("a"), Name: id("b c")})
	expectPrinted(t, "a?.b.c", &ast.PropertyAccessExpression{
		Expression: &ast.PropertyAccessExpression{
			Expression:       id("a"),
			QuestionDotToken: &ast.QuestionDotToken{},
			Name:             id("b"),
		},
		Name: id("c"),
	})
	expectPrinted(t, `"é\"\n\\"`, &ast.StringLiteral{Text: "é\"\n\\"})
	expectPrinted(t, `"new"`, &ast.StringLiteral{Text: "new", Spelling: "'old'"})
	expectPrinted(t, "`\\`\\${a}`", &ast.NoSubstitutionTemplateLiteral{Text: "`${a}"})
	expectPrinted(t, "&#123;a&#125;", &ast.JsxText{Text: "{a}"})
	expectPrinted(t, "const __a = b", &ast.VariableDeclarationList{
		Keyword:      "const",
		Declarations: []*ast.VariableDeclaration{{Name: id("__a"), Initializer: id("b")}},
	})
	expectPrinted(t, "/** *\\/ */\n;", &ast.EmptyStatement{JSDoc: []*ast.JSDoc{{CommentText: "*/"}}})
	expectPrinted(t, "f();\n", &ast.SourceFile{Statements: []ast.Statement{call}})
	expectPrinted(t, "if (a) {\n    if (b)\n        f();\n}\nelse\n    f();", &ast.IfStatement{
		Expression:    id("a"),
		ThenStatement: &ast.IfStatement{Expression: id("b"), ThenStatement: call},
		ElseStatement: call,
	})
}

func TestFaultyNodes(t *testing.T) {
	cycle := &ast.ParenthesizedExpression{}
	cycle.Expression = cycle
	expectFault(t, "no node", (*ast.Block)(nil))
	expectFault(t, "IfStatement.ThenStatement is miss", &ast.IfStatement{Expression: id("a")})
	expectFault(t, "CallExpression.Arguments[1]", &ast.CallExpression{
		Expression: id("f"),
		Arguments:  []ast.Expression{id("a"), nil},
	})
	expectFault(t, "BinaryExpression.OperatorToken", &ast.BinaryExpression{Left: id("a"), Right: id("b")})
	expectFault(t, "PrefixUnaryExpression.Operator", &ast.PrefixUnaryExpression{Operand: id("a")})
	expectFault(t, "VariableDeclarationList.Keyword", &ast.VariableDeclarationList{})
	expectFault(t, "Identifier.Text", &ast.Identifier{})
	expectFault(t, `"f(); g", which is not a valid`, &ast.CallExpression{Expression: id("f(); g")})
	expectFault(t, `Name is "class"`, &ast.VariableDeclaration{Name: id("class")})
	expectFault(t, "not such a number", &ast.NumericLiteral{Text: "1;"})
	expectFault(t, "UnionType.Types[0]", &ast.TypeAliasDeclaration{Name: id("T"), Type: &ast.UnionType{}})
	expectFault(t, "TemplateExpression.TemplateSpans[0]", &ast.TemplateExpression{Head: &ast.TemplateHead{}})
	expectFault(t, "Declarations[0]", &ast.VariableDeclarationList{Keyword: "const"})
	expectFault(t, "CatchClause and FinallyBlock", &ast.TryStatement{TryBlock: &ast.Block{}})
	expectFault(t, "JSDocTag.TagName", &ast.JSDoc{Tags: []ast.JSDocTagNode{&ast.JSDocTag{}}})
	expectFault(t, "JSDocParameterTag.Name", &ast.JSDocParameterTag{})
	expectFault(t, "with a syntax error", &ast.IfStatement{
		Expression:    &ast.OmittedExpression{},
		ThenStatement: &ast.Block{},
	})
	expectFault(t, "cannot be printed", struct{ *ast.Identifier }{id("a")})
	expectFault(t, "holds itself", cycle)
}

func kinds(file *ast.SourceFile) []ast.Kind { return fixture.Map(file, ast.Node.Kind) }

func TestParsedFilesKeepTheirTree(t *testing.T) {
	samples := append(fixture.Samples(t),
		fixture.Sample{Name: "long.ts", Text: "a" + strings.Repeat(" + a", 20_000)},
		fixture.Sample{Name: "deep.ts", Text: fixture.Nested(2000)})
	for _, sample := range samples {
		file := fixture.Parse(t, sample.Name, sample.Text)
		isValidCode := len(file.Diagnostics) == 0 && file.ScriptKind != ast.ScriptKindJSON
		if isValidCode {
			reparsed := fixture.Parse(t, sample.Name, printed(t, file))
			want.Equal(t, kinds(reparsed), kinds(file))
			continue
		}
		if _, err := printer.Print(t.Context(), file); err != nil {
			want.Error(t, err, nil, "mend its syntax errors")
		}
	}
}

func TestSpellingsAndCommentsStay(t *testing.T) {
	const source = `#!/bin/sh
// ü
const a = 'grüß 🍵', b = 0xF0; // end
/** Doc. */
const c = <input pattern="\d+"/>;
type T = A | B & C;
`
	expectReprinted(t, source, source)
}

func TestChangedJSONGetsBrackets(t *testing.T) {
	original := fixture.JSON(t, fixture.Parse(t, "a.ts", "a * b + c"))
	changed := strings.Replace(original, "AsteriskToken", "BarBarToken", 1)
	var file ast.SourceFile
	fixture.Check(t, file.UnmarshalJSON([]byte(changed)))
	want.Equal(t, printed(t, &file), "(a || b) + c;\n")
}

func TestTextsAndBuiltTags(t *testing.T) {
	want.Equal(t, printed(t, edit.Text("a + b")), "a + b")

	doc := &ast.JSDoc{CommentText: "Adds.", Tags: []ast.JSDocTagNode{
		&ast.JSDocParameterTag{
			Name:           id("a"),
			TypeExpression: &ast.JSDocTypeExpression{Type: &ast.NumberKeyword{}},
			IsBracketed:    true,
			CommentText:    "a term",
		},
		&ast.JSDocDeprecatedTag{CommentText: "use */ sum"},
	}}
	want.Equal(t, printed(t, doc), "/**\n * Adds.\n * @param {number} [a] a term\n * @deprecated use *\\/ sum\n */")
}

func TestTreeThatSharesNodesExponentially(t *testing.T) {
	var shared ast.Expression = id("a")
	for range 60 {
		shared = &ast.ArrayLiteralExpression{Elements: []ast.Expression{shared, shared}}
	}
	_, err := printer.Print(t.Context(), shared, parser.WithMaxMemory(16<<20))
	want.Error(t, err, parser.ErrMemory)
}

func TestPrintKeepsCommentsAndWhatDirectivesGovern(t *testing.T) {
	expectReprinted(t, "class A {\n  // one\n}", "class A {\n    // one\n}\n")
	expectReprinted(t, "x = {\n  a: 1,\n  // one\n};", "x = {\n    a: 1,\n    // one\n};\n")
	expectReprinted(t, "f(\n  a,\n  b, // one\n);", "f(a, b // one\n);\n")
	expectReprinted(t,
		"// @ts-expect-error\nif (a) b();\nif (a) b();",
		"// @ts-expect-error\nif (a) b();\nif (a)\n    b();\n")
	expectReprinted(t, "type A = B<\n  C, // one\n  D | E\n>;", "type A = B<C, // one\nD | E>;\n")
	expectReprinted(t,
		"if (a) { b() } // eslint-disable-line\nc;",
		"if (a) { b(); } // eslint-disable-line\nc;\n")
	expectReprinted(t, "x = <p>{a}//{b} /* c */</p>;", "x = <p>{a}//{b} /* c */</p>;\n")
	expectReprinted(t, "type A = { [K in B] };", "type A = {\n    [K in B];\n};\n")
}
