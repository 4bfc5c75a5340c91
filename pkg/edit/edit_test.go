package edit_test

import (
	"context"
	"fmt"
	"log"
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

type draft struct {
	*edit.Editor
	file *ast.SourceFile
}

// at returns the innermost node with a text. For a name that is all of a type or an attribute, it returns that.
func (s draft) at(text string) (found ast.Node) {
	for n := range ast.All[ast.Node](s.file) {
		if ast.SourceText(n) == text && (found == nil || n.Start() == found.Start()) {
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

func (s draft) expect(t *testing.T, result string) {
	t.Helper()
	change, err := s.Apply(t.Context())
	if err != nil {
		t.Error(err)
	}
	want.Equal(t, change.New, result)
}

func TestReplaceKeepsTheMeaningAround(t *testing.T) {
	for _, c := range [][3]string{
		{"X * 2", "a + b", "(a + b) * 2"},
		{"X + 2", "a * b", "a * b + 2"},
		{"2 - X", "a - b", "2 - (a - b)"},
		{"-X", "-a", "-(-a)"},
		{"X ** 2", "-a", "(-a) ** 2"},
		{"X || 1", "a ?? b", "(a ?? b) || 1"},
		{"X.y", "1", "(1).y"},
		{"X.y", "a?.b", "(a?.b).y"},
		{"X?.y", "a?.b", "a?.b?.y"},
		{"X.y", "{ a: 1 }", "({ a: 1 }).y"},
		{"new X()", "f()", "new (f())()"},
		{"f(X, 1)", "a, b", "f((a, b), 1)"},
		{"f = () => X", "{}", "f = () => ({})"},
		{"for (a = X;;);", "b in c", "for (a = (b in c);;);"},
		{"a\nX.y", "p + q", "a\n;(p + q).y"},
		{"a;\nX.y", "[1]", "a;\n[1].y"},
		{"f(X);", "a // why", "f(a // why\n);"},
		{"function f() { return X }", "// why\na", "function f() { return (// why\na) }"},
		{"o = { X }", "a.b", "o = { X: a.b }"},
		{"let a: X[]", "A | B", "let a: (A | B)[]"},
		{"let a: keyof X", "() => 1", "let a: keyof (() => 1)"},
		{"if (a) {\r\n\tf(X)\r\n}\r\n", "{\n  b: `1\n  2`,\n}", "if (a) {\r\n\tf({\r\n\t\tb: `1\r\n  2`,\r\n\t})\r\n}\r\n"},
		{"\uFEFF'ü' + X /* c */ // d", "y", "\uFEFF'ü' + y /* c */ // d"},
	} {
		s := open(t, c[0])
		s.Replace(s.at("X"), edit.Text(c[1]))
		s.expect(t, c[2])
	}
	for _, c := range [][4]string{
		{"if (a) x(); else y();", "x();", "if (b) c();", "if (a) { if (b) c(); } else y();"},
		{"while (a) x();", "x();", "b(); c();", "while (a) { b(); c(); }"},
		{"x();\n[1].map(f)", "x();", "y()", "y();\n[1].map(f)"},
		{"x(); z()", "x();", "y()", "y(); z()"},
		{"v = typeof(a)", "(a)", "a", "v = typeof a"},
		{"<a><b/></a>", "<b/>", "c ? d : e", "<a>{c ? d : e}</a>"},
		{`<a b="c"/>`, `"c"`, "t(1)", "<a b={t(1)}/>"},
	} {
		s := open(t, c[0])
		s.Replace(s.at(c[1]), edit.Text(c[2]))
		s.expect(t, c[3])
	}
}

func TestReplaceByNodes(t *testing.T) {
	const whisk = "// bowl\n/** Whisks. */\nexport function whisk() {\n  return ['eggs',  0xF0];\n} // done\n"
	s := open(t, whisk)
	s.Replace(s.file.Statements[0], s.file.Statements[0])
	s.expect(t, whisk)

	s = open(t, "if (x) {\n  use(a  +  'b');\n}")
	s.Replace(s.at("a  +  'b'"), &ast.ArrowFunction{Body: &ast.Block{Statements: []ast.Statement{
		&ast.ReturnStatement{Expression: &ast.AwaitExpression{Expression: s.at("a  +  'b'").(ast.Expression)}},
	}}})
	s.expect(t, "if (x) {\n  use(() => {\n    return await (a  +  'b');\n  });\n}")
}

func TestDelete(t *testing.T) {
	for _, c := range [][]string{
		{"f(a, b, c)", "f(a, c)", "b"},
		{"f(a, b, c)", "f(a)", "b", "c"},
		{"f(a, b, c)", "f(b)", "a", "c"},
		{"f(a, b)", "f()", "a", "b"},
		{"x = [\n  a, // one\n  b,\n]", "x = [\n  a, // one\n]", "b"},
		{"x = [\n  a,\n  b\n]", "x = [\n  a\n]", "b"},
		{"a()\n\n// note\n/** Doc. */\nfunction f() {}\r\nb()", "a()\n\n// note\nb()", "function f() {}"},
		{"a()\nb();\n[1].map(f)", "a()\n;[1].map(f)", "b();"},
		{"if (a) b(); else c();", "if (a) {} else c();", "b();"},
		{"if (a) b(); else c();", "if (a) b();", "c();"},
		{"let a = 1, b = 2;\nc", "c", "a = 1", "b = 2"},
		{"let a: T = 1", "let a", "T", "1"},
		{"f<T>()", "f()", "T"},
		{"class A extends B {}", "class A {}", "B"},
		{"export async function f() {}", "export function f() {}", "async"},
		{"type T = A | B | C", "type T = B", "A", "C"},
		{"<a b c='1' />", "<a c='1' />", "b"},
		{"f(() => g())", "f(() => {})", "g()"},
	} {
		s := open(t, c[0])
		for _, text := range c[2:] {
			s.Delete(s.at(text))
		}
		s.expect(t, c[1])
	}
}

func TestInsert(t *testing.T) {
	for _, c := range [][4]string{
		{"f(a)", "a", "f(N, a)", "f(a, N)"},
		{"x = [\r\n\ta // one\r\n]", "a", "x = [\r\n\tN,\r\n\ta // one\r\n]", "x = [\r\n\ta, // one\r\n\tN\r\n]"},
		{"x = [\n  a,\n]", "a", "x = [\n  N,\n  a,\n]", "x = [\n  a,\n  N,\n]"},
		{"{\n  // about a\n  a(); // too\n}", "a();", "{\n  N\n  // about a\n  a(); // too\n}", "{\n  // about a\n  a(); // too\n  N\n}"},
		{"{ a(); }", "a();", "{ N; a(); }", "{ a(); N }"},
		{"if (x) a();", "a();", "if (x) { N; a(); }", "if (x) { a(); N }"},
		{"interface I { a: 1 }", "a: 1", "interface I { N; a: 1 }", "interface I { a: 1; N }"},
		{"type T = A | B", "B", "type T = A | N | B", "type T = A | B | N"},
	} {
		before, after := open(t, c[0]), open(t, c[0])
		before.InsertBefore(before.at(c[1]), edit.Text("N"))
		after.InsertAfter(after.at(c[1]), edit.Text("N"))
		before.expect(t, c[2])
		after.expect(t, c[3])
	}
	s := open(t, "function f() {\n  if (a) {}\n  g()\n}")
	s.Append(s.at("{}"), "statements", edit.Text("b();"))
	s.Append(s.at("g()"), "arguments", edit.Text("1"))
	s.Append(s.at("g()"), "arguments", edit.Text("2"))
	s.expect(t, "function f() {\n  if (a) {\n    b();\n  }\n  g(1, 2)\n}")
}

func TestImports(t *testing.T) {
	const prologue = "#!/usr/bin/env node\n/// <reference lib=\"es2022\" />\n"
	for source, result := range map[string]string{
		"":                                       "import { a } from \"m\";\n",
		prologue + "\"use client\";\nlet x;\n":   prologue + "\"use client\";\nimport { a } from \"m\";\nlet x;\n",
		prologue + "/** X. */\nlet x = 'x'\n":    prologue + "import { a } from 'm'\n/** X. */\nlet x = 'x'\n",
		"\uFEFF// Licence.\r\n\r\nlet x;":        "\uFEFF// Licence.\r\n\r\nimport { a } from \"m\";\r\nlet x;",
		"import { b } from 'm'":                  "import { b, a } from 'm'",
		"import { a } from 'm'":                  "import { a } from 'm'",
		"import type { B } from 'm'; // types\n": "import type { B } from 'm'; // types\nimport { a } from 'm';\n",
	} {
		s := open(t, source)
		s.AddImport(edit.Import{Module: "m", Name: "a"})
		s.expect(t, result)
	}
	for source, result := range map[string]string{
		"import { a } from 'm'\nx":      "x",
		"import { z as a, b } from 'm'": "import { b } from 'm'",
		"import a, { b } from 'm'":      "import { b } from 'm'",
		"import b, { a } from 'm'":      "import b from 'm'",
		"import b, * as a from 'm'":     "import b from 'm'",
	} {
		s := open(t, source)
		s.RemoveImport("a")
		s.expect(t, result)
	}
}

func TestRefusals(t *testing.T) {
	for complaint, do := range map[string]func(draft){
		"two edits overlap":    func(s draft) { s.Replace(s.at("a + b"), edit.Text("1")); s.Replace(s.at("b"), edit.Text("2")) },
		"cause a syntax error": func(s draft) { s.Replace(s.at("a"), edit.Text("1 +* 2")) },
		"needs its left":       func(s draft) { s.Delete(s.at("a")) },
		"not in a list":        func(s draft) { s.InsertAfter(s.at("a"), edit.Text("1")) },
		"not in this file":     func(s draft) { s.Delete(&ast.Block{}) },
		"whole characters":     func(s draft) { s.ReplaceRange(3, 900, "") },
		"no node":              func(s draft) { s.Replace(s.at("a"), nil) },
		"in another way":       func(s draft) { s.AddImport(edit.Import{Module: "other", Name: "f"}) },
	} {
		s := open(t, "import f from 'f'; f(a + b)")
		do(s)
		if _, err := s.Apply(t.Context()); err == nil || !strings.Contains(err.Error(), complaint) || !strings.HasPrefix(err.Error(), "a.tsx:") {
			t.Errorf("got %v, want %q", err, complaint)
		}
	}
}

func TestSourceMap(t *testing.T) {
	s := open(t, "one('🍵', two)\nthree()")
	s.InsertBefore(s.file.Statements[0], edit.Text("zero()"))
	s.Replace(s.at("one"), edit.Text("longer"))
	_, data, err := s.ApplyWithSourceMap(t.Context())
	fixture.Check(t, err)
	consumer, err := sourcemap.Parse("", data)
	fixture.Check(t, err)
	for now, before := range map[[2]int][2]int{{2, 13}: {1, 10}, {3, 5}: {2, 5}} {
		_, _, line, column, _ := consumer.Source(now[0], now[1])
		want.Equal(t, [2]int{line, column}, before)
	}
}

// Whatever the operators, a replacement gives the tree that it would give in brackets.
func TestReplacementIsOneNode(t *testing.T) {
	forms := rapid.SampledFrom([]string{
		"X + z", "z * X", "X ** z", "-X", "X.z", "X()", "new X", "z ? X : z", "X ? z : z", "z => X", "z = X", "X, z", "X as z", "z ?? X", "X && z", "[X]", "X`z`", "typeof X", "X!", "{ z: X }.z",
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
		source, code := "v = ("+forms.Draw(r, "around")+")", strings.ReplaceAll(forms.Draw(r, "code"), "X", "y")
		s := open(t, source)
		s.Replace(s.at("X"), edit.Text(code))
		change, err := s.Apply(t.Context())
		if err != nil || fmt.Sprint(shape(change.New)) != fmt.Sprint(shape(strings.Replace(source, "X", "("+code+")", 1))) {
			r.Fatalf("got %q, %v", change.New, err)
		}
	})
}
