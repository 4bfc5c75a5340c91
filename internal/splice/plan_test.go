package splice_test

import (
	"testing"

	"github.com/tsast/tsast/pkg/ast"
)

func TestDeletingFromAList(t *testing.T) {
	expectChange(t, "f(a, b, c);", "f(b, c);", deleting("a"))
	expectChange(t, "f(a, b, c);", "f(a, c);", deleting("b"))
	expectChange(t, "f(a, b, c);", "f(a, b);", deleting("c"))
	expectChange(t, "f(a, b, c);", "f(a);", deleting("b"), deleting("c"))
	expectChange(t, "f(a, b, c);", "f();", deleting("a"), deleting("b"), deleting("c"))
	expectChange(t, "f(\n  a,\n  b,\n);", "f(\n  a,\n);", deleting("b"))
	expectChange(t, "let x: A | B | C;", "let x: A | B;", deleting("C"))
	expectChange(t, "a();\nb();\nc();\n", "a();\nc();\n", deleting("b()"))
}

func TestAListThatCannotBeEmptyGoesWhole(t *testing.T) {
	expectChange(t, "let a = 1, b = 2;\nf();", "f();", deleting("a = 1"), deleting("b = 2"))
	expectChange(t, "class A extends B {}", "class A {}", deleting("B"))
	expectChange(t, "f<T>(a);", "f(a);", deleting("T"))
}

func TestAnOptionalChildTakesItsSignAlong(t *testing.T) {
	expectChange(t, "let a: T = 1;", "let a = 1;", deleting("T"))
	expectChange(t, "let a: T = 1;", "let a: T;", deleting("1"))
	expectChange(t, "if (a) b(); else c();", "if (a) b();", deleting("c();"))
	expectChange(t, `import a, { b } from "m";`, `import { b } from "m";`, deleting("a"))
	expectChange(t, `import a, { b } from "m";`, `import a from "m";`, deleting("{ b }"))
	expectChange(t, `import { a as b } from "m";`, `import { b } from "m";`, deleting("a"))
}

func TestADeletedBodyLeavesABlock(t *testing.T) {
	expectChange(t, "while (a) b();", "while (a) {}", deleting("b();"))
	expectChange(t, "f = () => a;", "f = () => {};", deleting("a"))
}

func TestInsertingIntoAList(t *testing.T) {
	expectChange(t, "f(a, b);", "f(x, a, b);", insertingBefore("a", "x"))
	expectChange(t, "f(a, b);", "f(a, x, b);", insertingAfter("a", "x"))
	expectChange(t, "f(a, b);", "f(a, b, x, y);", insertingAfter("b", "x"), insertingAfter("b", "y"))
	expectChange(t, "f(a, b);", "f(a, x);", deleting("b"), insertingAfter("b", "x"))
	expectChange(t, "f(\n  a, // one\n);", "f(\n  a, // one\n  x,\n);", insertingAfter("a", "x"))
	expectChange(t, "let v: A & B;", "let v: A & B & (C | D);", insertingAfter("B", "C | D"))
	expectChange(t,
		"{\n  // why\n  a();\n}",
		"{\n  x();\n  // why\n  a();\n}",
		insertingBefore("a();", "x();"))
	expectChange(t,
		"if (a) b();",
		"if (a) { x(); b(); y(); }",
		insertingBefore("b();", "x();"), insertingAfter("b();", "y();"))
}

func TestAppendingToAnEmptyList(t *testing.T) {
	expectChange(t, "f();", "f(a);", appending[*ast.CallExpression]("arguments", "a"))
	expectChange(t,
		"x = {};",
		"x = { a: 1 };",
		appending[*ast.ObjectLiteralExpression]("properties", "a: 1"))
	expectChange(t, "x = <a />;", "x = <a b />;", appending[*ast.JsxAttributes]("properties", "b"))
	expectChange(t,
		"if (a) {\n\tif (b) {\n\t\tc();\n\t}\n}\nclass C {}",
		"if (a) {\n\tif (b) {\n\t\tc();\n\t}\n}\nclass C {\n\tm() {}\n}",
		appending[*ast.ClassDeclaration]("members", "m() {}"))
	expectChange(t, "// note", "// note\na();\n", appending[*ast.SourceFile]("statements", "a();"))
}

func TestAppendingToAnAbsentList(t *testing.T) {
	expectChange(t, "f(a);", "f<T>(a);", appending[*ast.CallExpression]("typeArguments", "T"))
	expectChange(t,
		"class A {}",
		"class A<T> extends B {}",
		appending[*ast.ClassDeclaration]("heritageClauses", "extends B"),
		appending[*ast.ClassDeclaration]("typeParameters", "T"))
	expectChange(t,
		"new A;",
		"new A<T>(b);",
		appending[*ast.NewExpression]("arguments", "b"), appending[*ast.NewExpression]("typeArguments", "T"))
}

func TestModifiersGoInTheLegalOrder(t *testing.T) {
	expectChange(t,
		"function f() {}",
		"export async function f() {}",
		appending[*ast.FunctionDeclaration]("modifiers", "async"),
		appending[*ast.FunctionDeclaration]("modifiers", "export"))
	expectChange(t,
		"class A { private async m() {} }",
		"class A { private static async m() {} }",
		appending[*ast.MethodDeclaration]("modifiers", "static"))
	expectChange(t,
		"@a\nclass A {}",
		"@a\n@b\nclass A {}",
		appending[*ast.ClassDeclaration]("modifiers", "@b"))
}

func TestAPlanRefusesWhatHasNoPlace(t *testing.T) {
	expectChangeRefused(t, "x = a + b;", "a.tsx:1:9: cannot delete this Identifier", deleting("b"))
	expectChangeRefused(t, "x = a + b;", "not in a list", insertingAfter("b", "c"))
	expectChangeRefused(t,
		"f();",
		`has no list "members"`,
		appending[*ast.CallExpression]("members", "a"))
	expectChangeRefused(t,
		"f = a => a;",
		`has no place for "typeParameters"`,
		appending[*ast.ArrowFunction]("typeParameters", "T"))
	expectChangeRefused(t, "é;", "not a range of whole characters", replacingRange(0, 1, "e"))
}
