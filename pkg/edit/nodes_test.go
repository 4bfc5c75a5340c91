package edit_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func name(text string) *ast.Identifier { return &ast.Identifier{Text: text} }

func TestAppendToAnyList(t *testing.T) {
	for _, c := range []struct{ source, owner, field, code, result string }{
		{"/** Doc. */\nfunction f() {}", "function f() {}", "modifiers", "export", "/** Doc. */\nexport function f() {}"},
		{"async function f() {}", "async function f() {}", "modifiers", "export", "export async function f() {}"},
		{"class C {\n  public m() {}\n}", "public m() {}", "modifiers", "async", "class C {\n  public async m() {}\n}"},
		{"class C { private async m() {} }", "private async m() {}", "modifiers", "static", "class C { private static async m() {} }"},
		{"class C {\n  @a\n  m() {}\n}", "@a\n  m() {}", "modifiers", "public", "class C {\n  @a\n  public m() {}\n}"},
		{"class C {\n  @a\n  static m() {}\n}", "@a\n  static m() {}", "modifiers", "@b", "class C {\n  @a\n  @b\n  static m() {}\n}"},
		{"function f() {}", "function f() {}", "typeParameters", "T", "function f<T>() {}"},
		{"type A = 1;", "type A = 1;", "typeParameters", "T", "type A<T> = 1;"},
		{"f?.(1);", "f?.(1)", "typeArguments", "T", "f?.<T>(1);"},
		{"let a: Set;", "Set", "typeArguments", "T", "let a: Set<T>;"},
		{"new C;", "new C", "arguments", "1", "new C(1);"},
		{"class C<T> {}", "class C<T> {}", "heritageClauses", "extends B", "class C<T> extends B {}"},
		{"class C {\n  m() {}\n}", "m() {}", "jsDoc", "/** Doc. */", "class C {\n  /** Doc. */\n  m() {}\n}"},
		{"class C {\n  a = 1;\n}", "class C {\n  a = 1;\n}", "members", "m() {\n  x;\n}", "class C {\n  a = 1;\n  m() {\n    x;\n  }\n}"},
	} {
		s := open(t, c.source)
		s.Append(s.at(c.owner), c.field, edit.Text(c.code))
		s.expect(t, c.result)
	}

	s := open(t, "class C {}")
	for _, modifier := range []ast.Node{&ast.AbstractKeyword{}, &ast.DefaultKeyword{}, &ast.ExportKeyword{}} {
		s.Append(s.at("class C {}"), "modifiers", modifier)
	}
	s.expect(t, "export default abstract class C {}")

	s = open(t, "class C {\n  public m() {}\n}")
	s.InsertAfter(s.at("public"), &ast.AsyncKeyword{})
	s.expect(t, "class C {\n  public async m() {}\n}")

	s = open(t, "a => a;")
	s.Append(s.at("a => a"), "typeParameters", edit.Text("T"))
	_, err := s.Apply(t.Context())
	want.Error(t, err, nil, "a.tsx:1:1", "no place")
}

func TestAdditionsAtOnePlaceFollowTheGrammar(t *testing.T) {
	s := open(t, "class A {}")
	class := s.at("class A {}")
	s.Append(class, "modifiers", edit.Text("export"))
	s.Append(class, "heritageClauses", edit.Text("extends B"))
	s.Append(class, "typeParameters", edit.Text("T"))
	s.Append(class, "jsDoc", edit.Text("/** Doc. */"))
	s.InsertBefore(class, edit.Text("let z;"))
	s.expect(t, "let z;\n/** Doc. */\nexport class A<T> extends B {}")

	s = open(t, "new A;")
	s.Append(s.at("new A"), "arguments", edit.Text("1"))
	s.Append(s.at("new A"), "typeArguments", edit.Text("T"))
	s.expect(t, "new A<T>(1);")
}

func TestOnlyVariablesOfTheFileClashWithAnImport(t *testing.T) {
	for _, source := range []string{"let f: ({ global }: X) => void;", "declare global {}"} {
		s := open(t, source)
		s.AddImport(edit.Import{Module: "m", Name: "global"})
		s.expect(t, "import { global } from \"m\";\n"+source)
	}
	_, err := edit.New(nil).Apply(t.Context())
	want.Error(t, err, nil, "no file")
}

func TestCopyOfANodeCountsAsBuilt(t *testing.T) {
	s := open(t, "f( a+b, 0xF );")
	call := s.at("f( a+b, 0xF )").(*ast.CallExpression)
	changed := *call
	changed.Expression = name("g")
	s.Replace(call, &changed)
	s.expect(t, "g(a+b, 0xF);")

	s = open(t, "f(a);")
	renamed := *s.at("a").(*ast.Identifier)
	renamed.Text = "b"
	s.Replace(s.at("f"), &ast.CallExpression{Expression: &renamed})
	s.expect(t, "b()(a);")

	for result, docs := range map[string][]*ast.JSDoc{"/** Doc. */\nfunction g() {}": nil, "/** New. */\nfunction g() {}": {{CommentText: "New."}}} {
		s = open(t, "/** Doc. */\nfunction f() {}")
		function := s.at("function f() {}").(*ast.FunctionDeclaration)
		copied := *function
		copied.Name = name("g")
		if docs != nil {
			copied.JSDoc = docs
		}
		s.Replace(function, &copied)
		s.expect(t, result)
	}

	const class = "class C {\n  /** Doc. */\n  a() { /* in */ } // behind\n}"
	s = open(t, class)
	longer := *s.at(class).(*ast.ClassDeclaration)
	longer.Members = append(slices.Clip(longer.Members), &ast.PropertyDeclaration{Name: name("b")})
	s.Replace(s.at(class), &longer)
	s.expect(t, "class C {\n  /** Doc. */\n  a() { /* in */ } // behind\n  b;\n}")

	s = open(t, "f(a);")
	copied := *s.at("a").(*ast.Identifier)
	s.Delete(&copied)
	_, err := s.Apply(t.Context())
	want.Error(t, err, nil, "not in this file's tree")
}

func TestReplaceDocComments(t *testing.T) {
	const source = "/**\n * Old.\n * @since 1\n */\nfunction f() {}"
	s := open(t, source)
	s.Replace(fixture.First[*ast.JSDoc](t, s.file), &ast.JSDoc{CommentText: "New."})
	s.expect(t, "/** New. */\nfunction f() {}")

	s = open(t, source)
	s.Replace(fixture.First[*ast.JSDoc](t, s.file).Tags[0], &ast.JSDocDeprecatedTag{CommentText: "use g"})
	s.expect(t, "/**\n * Old.\n * @deprecated use g\n */\nfunction f() {}")
}

func TestImportNeverClashes(t *testing.T) {
	join := edit.Import{Module: "path", Name: "join"}
	for _, source := range []string{"const join = 1;", "function join() {}", "let { a: [join] } = b;", "if (a) { var join; }", "type join = 1;", "import join = require('x');"} {
		s := open(t, source)
		s.AddImport(join)
		_, err := s.Apply(t.Context())
		want.Error(t, err, nil, "a.tsx", `cannot import "join"`)
	}

	const inner = "{ let join; } function f(join) { var join; } try {} catch (join) {}"
	s := open(t, inner+"\nconst join = 1;\n")
	s.Delete(s.at("const join = 1;"))
	s.AddImport(join)
	s.expect(t, "import { join } from \"path\";\n"+inner+"\n")
}

func TestChangeFromAFileSystemIsNotWritten(t *testing.T) {
	files := map[string]string{"a.ts": "a;"}
	fixture.Folder(t, files)
	file, err := parser.ParseFile(t.Context(), "a.ts", types.WithFS(fixture.Memory(files)))
	fixture.Check(t, err)
	e := edit.New(file)
	e.ReplaceRange(0, 1, "b")
	change, err := e.Apply(t.Context())
	fixture.Check(t, err)

	want.Error(t, edit.Write(t.Context(), change), nil, "a.ts", "WithFS")
	saved, err := os.ReadFile("a.ts")
	want.Equal(t, []any{string(saved), err}, []any{"a;", nil})
}

func TestReusedNodesKeepTheirComments(t *testing.T) {
	s := open(t, "x = same(/* seconds */ 30 /* about */);")
	s.Replace(s.at("same(/* seconds */ 30 /* about */)"), s.at("30"))
	s.expect(t, "x = /* seconds */ 30 /* about */;")

	s = open(t, "function f(a /* c */, b) {}")
	function := *s.file.Statements[0].(*ast.FunctionDeclaration)
	function.Name = name("g")
	s.Replace(s.file.Statements[0], &function)
	s.expect(t, "function g(a /* c */, b) {}")

	s = open(t, "f(/* kept */ a, /* gone */ b);")
	s.Replace(s.at("f(/* kept */ a, /* gone */ b)"), edit.Text("g(a)"))
	s.expect(t, "/* kept */ g(a);")

	s = open(t, "// head\na;\nb;\n")
	shorter := *s.file
	shorter.Statements = shorter.Statements[:1]
	s.Replace(s.file, &shorter)
	change, err := s.Apply(t.Context())
	fixture.Check(t, err)
	want.Equal(t, strings.Fields(change.New), []string{"//", "head", "a;"})
}

func TestDirectiveFollowsAReusedNode(t *testing.T) {
	s := open(t, "{\n  // @ts-expect-error\n  f(1);\n}")
	call := s.file.Statements[0].(*ast.Block).Statements[0]
	s.Replace(call, &ast.IfStatement{Expression: name("on"), ThenStatement: &ast.Block{Statements: []ast.Statement{call}}})
	s.expect(t, "{\n  if (on) {\n    // @ts-expect-error\n    f(1);\n  }\n}")
}

func TestAnEditThatChangesTheCodeAroundItIsRefused(t *testing.T) {
	s := open(t, "x = a + b - c;")
	s.Replace(s.at("-"), edit.Text("*"))
	_, err := s.Apply(t.Context())
	want.Error(t, err, nil, "a.tsx:1:5", `"a + b" would no longer be read as a BinaryExpression`)
}

func TestAddImportInCommonJS(t *testing.T) {
	e := edit.New(fixture.Parse(t, "a.cjs", "'use strict';\nconst os = require('os');\n"))
	e.AddImport(edit.Import{Module: "os", Name: "default", As: "os"})
	e.AddImport(edit.Import{Module: "path", Name: "join"})
	change, err := e.Apply(t.Context())
	fixture.Check(t, err)
	want.Equal(t, change.New, "'use strict';\nconst { join } = require('path');\nconst os = require('os');\n")
	e.AddImport(edit.Import{Module: "other", Name: "os"})
	_, err = e.Apply(t.Context())
	want.Error(t, err, nil, "declares that name")
}
