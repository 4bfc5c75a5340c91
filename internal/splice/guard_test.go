package splice_test

import "testing"

func TestBracketsAreAddedWherePrecedenceNeedsThem(t *testing.T) {
	expectChange(t, "x = a * b;", "x = (c + d) * b;", replacing("a", "c + d"))
	expectChange(t, "x = a + b;", "x = c * d + b;", replacing("a", "c * d"))
	expectChange(t, "x = a - b;", "x = a - (c - d);", replacing("b", "c - d"))
	expectChange(t, "f(a);", "f((b, c));", replacing("a", "b, c"))
	expectChange(t, "f = () => a;", "f = () => ({});", replacing("a", "{}"))
	expectChange(t, "let x: A[];", "let x: (B | C)[];", replacing("A", "B | C"))
}

func TestBracketsAreAddedWhereOnlyTheCheckerWouldObject(t *testing.T) {
	expectChange(t, "x = a || b;", "x = (c ?? d) || b;", replacing("a", "c ?? d"))
	expectChange(t, "x = a ?? b;", "x = a ?? (c && d);", replacing("b", "c && d"))
}

func TestNestedCodeGetsNoNeedlessBrackets(t *testing.T) {
	expectRewrite(t, "half($X)", "$X / 2",
		"r = half(a + 6);",
		"r = (a + 6) / 2;")
	expectRewrite(t, "half($X)", "$X / 2",
		"r = half(half(a));",
		"r = a / 2 / 2;")
	expectRewrite(t, "not($X)", "!$X",
		"r = not(not(a && b));",
		"r = !!(a && b);")
}

func TestALoneBodyGetsBraces(t *testing.T) {
	expectChange(t, "if (x) a();", "if (x) b();", replacing("a();", "b();"))
	expectChange(t, "if (x) a();", "if (x) { b(); c(); }", replacing("a();", "b(); c();"))
	expectChange(t, "if (x) a();", "if (x) { let b; }", replacing("a();", "let b;"))
	expectChange(t,
		"if (x) a(); else b();",
		"if (x) { if (y) c(); } else b();",
		replacing("a();", "if (y) c();"))
}

func TestASemicolonKeepsStatementsApart(t *testing.T) {
	expectChange(t, "a\nb.c()", "a\n;[1].c()", replacing("b", "[1]"))
	expectChange(t, "a;\nb.c()", "a;\n[1].c()", replacing("b", "[1]"))
	expectChange(t, "a\nb;\n[c].d()", "a\n;[c].d()", deleting("b;"))
}

func TestNewCodeDoesNotRunIntoItsNeighbours(t *testing.T) {
	expectChange(t, "x = typeof(a);", "x = typeof b;", replacing("(a)", "b"))
	expectChange(t, "f(a, b);", "f(c // why\n, b);", replacing("a", "c // why"))
}

func TestAShorthandKeepsItsKey(t *testing.T) {
	expectRewrite(t, "a", "b.c",
		"x = { a };",
		"x = { a: b.c };")
}

func TestAnOptionalChainKeepsItsReach(t *testing.T) {
	expectChange(t, "x = a.b;", "x = (c?.d).b;", replacing("a", "c?.d"))
	expectRewrite(t, "$S.substr($N)", "$S.slice($N)",
		"u?.name.substr(1);",
		"u?.name.slice(1);")
	expectRewriteRefused(t, "$S.trim()", "trim($S)",
		"u?.name.trim().length;",
		"would cut an optional chain")
	expectRewriteRefused(t, "$S.bump()", "$S.count++",
		"u?.stats.bump();",
		"is part of an optional chain")
}
