package edit_test

import (
	"context"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"

	"github.com/go-sourcemap/sourcemap"
	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

func Example() {
	ctx := context.Background()
	file, err := parser.Parse(ctx, "price.ts", []byte("const price = 2 * net() // in euros\n"))
	if err != nil {
		log.Fatal(err)
	}
	e := edit.New(file)
	for call := range ast.All[*ast.CallExpression](file) {
		e.Replace(call, edit.Text("base + tax"))
	}
	e.AddImport(edit.Import{Module: "./tax", Name: "tax"})
	change, err := e.Apply(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(change.New) // edit.Write(ctx, change) would save it
	// Output:
	// import { tax } from "./tax"
	// const price = 2 * (base + tax) // in euros
}

// A draft is an editor together with its file.
type draft struct {
	*edit.Editor
	file *ast.SourceFile
}

// at returns the innermost node at the first place that has a text. For a name that is all of a type or an
// attribute, it returns that.
func (d draft) at(text string) (found ast.Node) {
	for n := range ast.All[ast.Node](d.file) {
		if ast.SourceText(n) != text {
			continue
		}
		if found == nil || n.Start() == found.Start() {
			found = n
		}
	}
	switch found.Parent().(type) {
	case ast.TypeNode, *ast.JsxAttribute:
		if ast.SourceText(found.Parent()) == text {
			return found.Parent()
		}
	}
	return found
}

func open(t *testing.T, source string) draft {
	file := fixture.Parse(t, "a.tsx", source)
	return draft{edit.New(file), file}
}

func (d draft) expect(t *testing.T, result string) {
	t.Helper()
	change, err := d.Apply(t.Context())
	if err != nil {
		t.Error(err)
	}
	want.Equal(t, change.New, result)
}

// expectRefusal takes some words of the error.
func (d draft) expectRefusal(t *testing.T, words ...string) {
	t.Helper()
	_, err := d.Apply(t.Context())
	want.Error(t, err, nil, words...)
	if !strings.HasPrefix(err.Error(), "a.tsx:") {
		t.Errorf("the error %q does not start with the file", err)
	}
}

func expectReplace(t *testing.T, source, old, code, result string) {
	t.Helper()
	d := open(t, source)
	d.Replace(d.at(old), edit.Text(code))
	d.expect(t, result)
}

func TestReplaceKeepsTheMeaningAround(t *testing.T) {
	expectReplace(t, "X * 2", "X", "a + b", "(a + b) * 2")
	expectReplace(t, "X + 2", "X", "a * b", "a * b + 2")
	expectReplace(t, "2 - X", "X", "a - b", "2 - (a - b)")
	expectReplace(t, "-X", "X", "-a", "-(-a)")
	expectReplace(t, "X ** 2", "X", "-a", "(-a) ** 2")
	expectReplace(t, "X || 1", "X", "a ?? b", "(a ?? b) || 1")
	expectReplace(t, "X.y", "X", "1", "(1).y")
	expectReplace(t, "X.y", "X", "a?.b", "(a?.b).y")
	expectReplace(t, "X?.y", "X", "a?.b", "a?.b?.y")
	expectReplace(t, "X.y", "X", "{ a: 1 }", "({ a: 1 }).y")
	expectReplace(t, "new X()", "X", "f()", "new (f())()")
	expectReplace(t, "f(X, 1)", "X", "a, b", "f((a, b), 1)")
	expectReplace(t, "f = () => X", "X", "{}", "f = () => ({})")
	expectReplace(t, "for (a = X;;);", "X", "b in c", "for (a = (b in c);;);")
	expectReplace(t, "a\nX.y", "X", "p + q", "a\n;(p + q).y")
	expectReplace(t, "a;\nX.y", "X", "[1]", "a;\n[1].y")
	expectReplace(t, "f(X);", "X", "a // why", "f(a // why\n);")
	expectReplace(t, "function f() { return X }", "X", "// why\na",
		"function f() { return (// why\na) }")
	expectReplace(t, "o = { X }", "X", "a.b", "o = { X: a.b }")
	expectReplace(t, "let a: X[]", "X", "A | B", "let a: (A | B)[]")
	expectReplace(t, "let a: keyof X", "X", "() => 1", "let a: keyof (() => 1)")
	expectReplace(t, "if (a) {\r\n\tf(X)\r\n}\r\n", "X", "{\n  b: `1\n  2`,\n}",
		"if (a) {\r\n\tf({\r\n\t\tb: `1\r\n  2`,\r\n\t})\r\n}\r\n")
	expectReplace(t, "\uFEFF'ü' + X /* c */ // d", "X", "y", "\uFEFF'ü' + y /* c */ // d")

	expectReplace(t, "if (a) x(); else y();", "x();", "if (b) c();",
		"if (a) { if (b) c(); } else y();")
	expectReplace(t, "while (a) x();", "x();", "b(); c();", "while (a) { b(); c(); }")
	expectReplace(t, "x();\n[1].map(f)", "x();", "y()", "y();\n[1].map(f)")
	expectReplace(t, "x(); z()", "x();", "y()", "y(); z()")
	expectReplace(t, "v = typeof(a)", "(a)", "a", "v = typeof a")
	expectReplace(t, "<a><b/></a>", "<b/>", "c ? d : e", "<a>{c ? d : e}</a>")
	expectReplace(t, `<a b="c"/>`, `"c"`, "t(1)", "<a b={t(1)}/>")
}

func TestReplaceByNodes(t *testing.T) {
	const whisk = "// bowl\n/** Whisks. */\nexport function whisk() {\n  return ['eggs',  0xF0];\n} // done\n"
	d := open(t, whisk)
	d.Replace(d.file.Statements[0], d.file.Statements[0])
	d.expect(t, whisk)

	d = open(t, "if (x) {\n  use(a  +  'b');\n}")
	d.Replace(d.at("a  +  'b'"), &ast.ArrowFunction{Body: &ast.Block{Statements: []ast.Statement{
		&ast.ReturnStatement{Expression: &ast.AwaitExpression{Expression: d.at("a  +  'b'").(ast.Expression)}},
	}}})
	d.expect(t, "if (x) {\n  use(() => {\n    return await (a  +  'b');\n  });\n}")
}

func expectDelete(t *testing.T, source string, deleted []string, result string) {
	t.Helper()
	d := open(t, source)
	for _, text := range deleted {
		d.Delete(d.at(text))
	}
	d.expect(t, result)
}

func TestDelete(t *testing.T) {
	expectDelete(t, "f(a, b, c)", []string{"b"}, "f(a, c)")
	expectDelete(t, "f(a, b, c)", []string{"b", "c"}, "f(a)")
	expectDelete(t, "f(a, b, c)", []string{"a", "c"}, "f(b)")
	expectDelete(t, "f(a, b)", []string{"a", "b"}, "f()")
	expectDelete(t, "x = [\n  a, // one\n  b,\n]", []string{"b"}, "x = [\n  a, // one\n]")
	expectDelete(t, "x = [\n  a,\n  b\n]", []string{"b"}, "x = [\n  a\n]")
	expectDelete(t, "a()\n\n// note\n/** Doc. */\nfunction f() {}\r\nb()", []string{"function f() {}"},
		"a()\n\n// note\nb()")
	expectDelete(t, "a()\nb();\n[1].map(f)", []string{"b();"}, "a()\n;[1].map(f)")
	expectDelete(t, "if (a) b(); else c();", []string{"b();"}, "if (a) {} else c();")
	expectDelete(t, "if (a) b(); else c();", []string{"c();"}, "if (a) b();")
	expectDelete(t, "let a = 1, b = 2;\nc", []string{"a = 1", "b = 2"}, "c")
	expectDelete(t, "let a: T = 1", []string{"T", "1"}, "let a")
	expectDelete(t, "f<T>()", []string{"T"}, "f()")
	expectDelete(t, "class A extends B {}", []string{"B"}, "class A {}")
	expectDelete(t, "export async function f() {}", []string{"async"}, "export function f() {}")
	expectDelete(t, "type T = A | B | C", []string{"A", "C"}, "type T = B")
	expectDelete(t, "<a b c='1' />", []string{"b"}, "<a c='1' />")
	expectDelete(t, "f(() => g())", []string{"g()"}, "f(() => {})")
}

// expectInsert takes the result of inserting N before a node, and that of inserting it after.
func expectInsert(t *testing.T, source, neighbour, resultBefore, resultAfter string) {
	t.Helper()
	d := open(t, source)
	d.InsertBefore(d.at(neighbour), edit.Text("N"))
	d.expect(t, resultBefore)

	d = open(t, source)
	d.InsertAfter(d.at(neighbour), edit.Text("N"))
	d.expect(t, resultAfter)
}

func TestInsert(t *testing.T) {
	expectInsert(t, "f(a)", "a", "f(N, a)", "f(a, N)")
	expectInsert(t, "x = [\r\n\ta // one\r\n]", "a",
		"x = [\r\n\tN,\r\n\ta // one\r\n]",
		"x = [\r\n\ta, // one\r\n\tN\r\n]")
	expectInsert(t, "x = [\n  a,\n]", "a", "x = [\n  N,\n  a,\n]", "x = [\n  a,\n  N,\n]")
	expectInsert(t, "{\n  // about a\n  a(); // too\n}", "a();",
		"{\n  N\n  // about a\n  a(); // too\n}",
		"{\n  // about a\n  a(); // too\n  N\n}")
	expectInsert(t, "{ a(); }", "a();", "{ N; a(); }", "{ a(); N }")
	expectInsert(t, "if (x) a();", "a();", "if (x) { N; a(); }", "if (x) { a(); N }")
	expectInsert(t, "interface I { a: 1 }", "a: 1",
		"interface I { N; a: 1 }",
		"interface I { a: 1; N }")
	expectInsert(t, "type T = A | B", "B", "type T = A | N | B", "type T = A | B | N")
}

func TestAppendToEmptyLists(t *testing.T) {
	d := open(t, "function f() {\n  if (a) {}\n  g()\n}")
	d.Append(d.at("{}"), "statements", edit.Text("b();"))
	d.Append(d.at("g()"), "arguments", edit.Text("1"))
	d.Append(d.at("g()"), "arguments", edit.Text("2"))
	d.expect(t, "function f() {\n  if (a) {\n    b();\n  }\n  g(1, 2)\n}")
}

func expectRefused(t *testing.T, complaint string, makeEdits func(draft)) {
	t.Helper()
	d := open(t, "import f from 'f'; f(a + b)")
	makeEdits(d)
	d.expectRefusal(t, complaint)
}

func TestRefusals(t *testing.T) {
	expectRefused(t, "two edits overlap", func(d draft) {
		d.Replace(d.at("a + b"), edit.Text("1"))
		d.Replace(d.at("b"), edit.Text("2"))
	})
	expectRefused(t, "cause a syntax error", func(d draft) { d.Replace(d.at("a"), edit.Text("1 +* 2")) })
	expectRefused(t, "needs its left", func(d draft) { d.Delete(d.at("a")) })
	expectRefused(t, "not in a list", func(d draft) { d.InsertAfter(d.at("a"), edit.Text("1")) })
	expectRefused(t, "not in this file", func(d draft) { d.Delete(&ast.Block{}) })
	expectRefused(t, "whole characters", func(d draft) { d.ReplaceRange(3, 900, "") })
	expectRefused(t, "no node", func(d draft) { d.Replace(d.at("a"), nil) })
	expectRefused(t, "in another way", func(d draft) { d.AddImport(edit.Import{Module: "other", Name: "f"}) })
}

func TestSourceMap(t *testing.T) {
	d := open(t, "one('🍵', two)\nthree()")
	d.InsertBefore(d.file.Statements[0], edit.Text("zero()"))
	d.Replace(d.at("one"), edit.Text("longer"))
	_, data, err := d.ApplyWithSourceMap(t.Context())
	fixture.Check(t, err)
	consumer, err := sourcemap.Parse("", data)
	fixture.Check(t, err)

	// Lines count from 1 here, and columns from 0.
	origin := func(line, column int) string {
		_, _, oldLine, oldColumn, _ := consumer.Source(line, column)
		return fmt.Sprintf("%d:%d", oldLine, oldColumn)
	}
	want.Equal(t, origin(2, 13), "1:10")
	want.Equal(t, origin(3, 5), "2:5")
}

// Whatever the operators, a replacement gives the tree that it would give in brackets.
func TestReplacementIsOneNode(t *testing.T) {
	forms := rapid.SampledFrom([]string{
		"X + z", "z * X", "X ** z", "-X", "X.z", "X()", "new X", "z ? X : z", "X ? z : z", "z => X", "z = X",
		"X, z", "X as z", "z ?? X", "X && z", "[X]", "X`z`", "typeof X", "X!", "{ z: X }.z",
	})
	shape := func(source string) (kinds []ast.Kind) {
		for n := range ast.All[ast.Node](fixture.Parse(t, "a.ts", source)) {
			if n.Kind() != ast.KindParenthesizedExpression {
				kinds = append(kinds, n.Kind())
			}
		}
		return kinds
	}
	fixture.Property(t, func(r *rapid.T) {
		source := "v = (" + forms.Draw(r, "around") + ")"
		code := strings.ReplaceAll(forms.Draw(r, "code"), "X", "y")
		inBrackets := strings.Replace(source, "X", "("+code+")", 1)

		d := open(t, source)
		d.Replace(d.at("X"), edit.Text(code))
		change, err := d.Apply(t.Context())
		if err != nil || !slices.Equal(shape(change.New), shape(inBrackets)) {
			r.Fatalf("got %q, %v", change.New, err)
		}
	})
}
