package edit_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
)

func name(text string) *ast.Identifier { return &ast.Identifier{Text: text} }

func expectAppend(t *testing.T, source, owner, field, code, result string) {
	t.Helper()
	d := open(t, source)
	d.Append(d.at(owner), field, edit.Text(code))
	d.expect(t, result)
}

func TestAppendToAnyList(t *testing.T) {
	expectAppend(t,
		"/** Doc. */\nfunction f() {}",
		"function f() {}",
		"modifiers",
		"export",
		"/** Doc. */\nexport function f() {}")
	expectAppend(t,
		"async function f() {}",
		"async function f() {}",
		"modifiers",
		"export",
		"export async function f() {}")
	expectAppend(t,
		"class C {\n  public m() {}\n}",
		"public m() {}",
		"modifiers",
		"async",
		"class C {\n  public async m() {}\n}")
	expectAppend(t,
		"class C { private async m() {} }",
		"private async m() {}",
		"modifiers",
		"static",
		"class C { private static async m() {} }")
	expectAppend(t,
		"class C {\n  @a\n  m() {}\n}",
		"@a\n  m() {}",
		"modifiers",
		"public",
		"class C {\n  @a\n  public m() {}\n}")
	expectAppend(t,
		"class C {\n  @a\n  static m() {}\n}",
		"@a\n  static m() {}",
		"modifiers",
		"@b",
		"class C {\n  @a\n  @b\n  static m() {}\n}")
	expectAppend(t,
		"function f() {}",
		"function f() {}",
		"typeParameters",
		"T",
		"function f<T>() {}")
	expectAppend(t, "type A = 1;", "type A = 1;", "typeParameters", "T", "type A<T> = 1;")
	expectAppend(t, "f?.(1);", "f?.(1)", "typeArguments", "T", "f?.<T>(1);")
	expectAppend(t, "let a: Set;", "Set", "typeArguments", "T", "let a: Set<T>;")
	expectAppend(t, "new C;", "new C", "arguments", "1", "new C(1);")
	expectAppend(t,
		"class C<T> {}",
		"class C<T> {}",
		"heritageClauses",
		"extends B",
		"class C<T> extends B {}")
	expectAppend(t,
		"class C {\n  m() {}\n}",
		"m() {}",
		"jsDoc",
		"/** Doc. */",
		"class C {\n  /** Doc. */\n  m() {}\n}")
	expectAppend(t,
		"class C {\n  a = 1;\n}",
		"class C {\n  a = 1;\n}",
		"members",
		"m() {\n  x;\n}",
		"class C {\n  a = 1;\n  m() {\n    x;\n  }\n}")

	d := open(t, "class C {}")
	for _, modifier := range []ast.Node{&ast.AbstractKeyword{}, &ast.DefaultKeyword{}, &ast.ExportKeyword{}} {
		d.Append(d.at("class C {}"), "modifiers", modifier)
	}
	d.expect(t, "export default abstract class C {}")

	d = open(t, "class C {\n  public m() {}\n}")
	d.InsertAfter(d.at("public"), &ast.AsyncKeyword{})
	d.expect(t, "class C {\n  public async m() {}\n}")

	d = open(t, "a => a;")
	d.Append(d.at("a => a"), "typeParameters", edit.Text("T"))
	d.expectRefusal(t, "a.tsx:1:1", "no place")
}

func TestAdditionsAtOnePlaceFollowTheGrammar(t *testing.T) {
	d := open(t, "class A {}")
	class := d.at("class A {}")
	d.Append(class, "modifiers", edit.Text("export"))
	d.Append(class, "heritageClauses", edit.Text("extends B"))
	d.Append(class, "typeParameters", edit.Text("T"))
	d.Append(class, "jsDoc", edit.Text("/** Doc. */"))
	d.InsertBefore(class, edit.Text("let z;"))
	d.expect(t, "let z;\n/** Doc. */\nexport class A<T> extends B {}")

	d = open(t, "new A;")
	d.Append(d.at("new A"), "arguments", edit.Text("1"))
	d.Append(d.at("new A"), "typeArguments", edit.Text("T"))
	d.expect(t, "new A<T>(1);")
}

func TestCopyOfANodeCountsAsBuilt(t *testing.T) {
	d := open(t, "f( a+b, 0xF );")
	call := d.at("f( a+b, 0xF )").(*ast.CallExpression)
	changed := *call
	changed.Expression = name("g")
	d.Replace(call, &changed)
	d.expect(t, "g(a+b, 0xF);")

	d = open(t, "f(a);")
	renamed := *d.at("a").(*ast.Identifier)
	renamed.Text = "b"
	d.Replace(d.at("f"), &ast.CallExpression{Expression: &renamed})
	d.expect(t, "b()(a);")

	d = open(t, "/** Doc. */\nfunction f() {}")
	function := *d.at("function f() {}").(*ast.FunctionDeclaration)
	function.Name = name("g")
	d.Replace(d.at("function f() {}"), &function)
	d.expect(t, "/** Doc. */\nfunction g() {}")

	d = open(t, "/** Doc. */\nfunction f() {}")
	function = *d.at("function f() {}").(*ast.FunctionDeclaration)
	function.Name = name("g")
	function.JSDoc = []*ast.JSDoc{{CommentText: "New."}}
	d.Replace(d.at("function f() {}"), &function)
	d.expect(t, "/** New. */\nfunction g() {}")

	const class = "class C {\n  /** Doc. */\n  a() { /* in */ } // behind\n}"
	d = open(t, class)
	longer := *d.at(class).(*ast.ClassDeclaration)
	longer.Members = append(slices.Clip(longer.Members), &ast.PropertyDeclaration{Name: name("b")})
	d.Replace(d.at(class), &longer)
	d.expect(t, "class C {\n  /** Doc. */\n  a() { /* in */ } // behind\n  b;\n}")

	d = open(t, "f(a);")
	copied := *d.at("a").(*ast.Identifier)
	d.Delete(&copied)
	d.expectRefusal(t, "not in this file's tree")
}

func TestReplaceDocComments(t *testing.T) {
	const source = "/**\n * Old.\n * @since 1\n */\nfunction f() {}"
	d := open(t, source)
	d.Replace(fixture.First[*ast.JSDoc](t, d.file), &ast.JSDoc{CommentText: "New."})
	d.expect(t, "/** New. */\nfunction f() {}")

	d = open(t, source)
	d.Replace(fixture.First[*ast.JSDoc](t, d.file).Tags[0], &ast.JSDocDeprecatedTag{CommentText: "use g"})
	d.expect(t, "/**\n * Old.\n * @deprecated use g\n */\nfunction f() {}")
}

func TestReusedNodesKeepTheirComments(t *testing.T) {
	d := open(t, "x = same(/* seconds */ 30 /* about */);")
	d.Replace(d.at("same(/* seconds */ 30 /* about */)"), d.at("30"))
	d.expect(t, "x = /* seconds */ 30 /* about */;")

	d = open(t, "function f(a /* c */, b) {}")
	function := *d.file.Statements[0].(*ast.FunctionDeclaration)
	function.Name = name("g")
	d.Replace(d.file.Statements[0], &function)
	d.expect(t, "function g(a /* c */, b) {}")

	d = open(t, "f(/* kept */ a, /* gone */ b);")
	d.Replace(d.at("f(/* kept */ a, /* gone */ b)"), edit.Text("g(a)"))
	d.expect(t, "/* kept */ g(a);")

	d = open(t, "// head\na;\nb;\n")
	shorter := *d.file
	shorter.Statements = shorter.Statements[:1]
	d.Replace(d.file, &shorter)
	change, err := d.Apply(t.Context())
	fixture.Check(t, err)
	want.Equal(t, strings.Fields(change.New), []string{"//", "head", "a;"})
}

func TestDirectiveFollowsAReusedNode(t *testing.T) {
	d := open(t, "{\n  // @ts-expect-error\n  f(1);\n}")
	call := d.file.Statements[0].(*ast.Block).Statements[0]
	block := &ast.Block{Statements: []ast.Statement{call}}
	d.Replace(call, &ast.IfStatement{Expression: name("on"), ThenStatement: block})
	d.expect(t, "{\n  if (on) {\n    // @ts-expect-error\n    f(1);\n  }\n}")
}

func TestAnEditThatChangesTheCodeAroundItIsRefused(t *testing.T) {
	d := open(t, "x = a + b - c;")
	d.Replace(d.at("-"), edit.Text("*"))
	d.expectRefusal(t, "a.tsx:1:5", `"a + b" would no longer be read as a BinaryExpression`)
}
