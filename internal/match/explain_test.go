package match_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// expectNearest checks the code and the reason of the nearest miss.
func expectNearest(t *testing.T, query match.Source, source, nearest, reason string) {
	t.Helper()
	q, err := match.Compile(query, parserOf(t))
	fixture.Check(t, err)
	var checker fakeChecker
	misses, err := q.Misses(t.Context(), fixture.Parse(t, "a.ts", source), checker.meet, 1)
	fixture.Check(t, err)

	want.Equal(t, len(misses), 1)
	want.Equal(t, ast.SourceText(misses[0].Node), nearest)
	want.Equal(t, misses[0].Reason, reason)
}

func TestWhyAPatternDoesNotMatch(t *testing.T) {
	expectNearest(t, code("consol.log($A)"), "list.push(a); other.log(a); console.log(a)",
		"console.log(a)", "the pattern has `consol`, and the code has `console`")
	expectNearest(t, code("const $A = $B"), "let b; export const a: T = 1;",
		"export const a: T = 1;", "the code has `T` in type, and the pattern has nothing there")
	expectNearest(t, code("f($A, $B)"), "g(1); f(1)",
		"f(1)", "the pattern has `$B` in arguments, and the code has nothing there")
	expectNearest(t, code("$A === $A"), "a === b", "a === b", "$A is `a` in one place, and `b` in another")
	expectNearest(t, code(`f("$A")`), "f(1)", "f(1)", "the pattern has the string `\"$A\"`, and the code has the NumericLiteral `1`")
	expectNearest(t, code("f($$$, g(1), $$$)"), "f(a, g(2), b)", "f(a, g(2), b)", "the pattern has `1`, and the code has `2`")
	expectNearest(t, code("async function $F() {}"), "export function f() {}",
		"export function f() {}", "the pattern has the modifier `async`, and the code has not")
	expectNearest(t, code("a(); b();"), "x(); a(); c();", "a();", "the pattern has `b`, and the code has `c`")
}

func TestWhyAConditionDoesNotHold(t *testing.T) {
	expectNearest(t, code("f($A)", "A is StringLiteral"), "g(1); f(a)",
		"f(a)", "`A is StringLiteral` does not hold for the Identifier `a`")
	expectNearest(t, code("f($A)", "A: date"), "f(date1); f(time)",
		"f(time)", "`A: date` does not hold for the Identifier `time`")
	expectNearest(t, code("$A && $B", `B is :code("$A.$_")`), "a && b.c",
		"a && b.c", "$B has `b.c`, and there $A is `a` in one place, and `b` in another")
}

func TestWhyASelectorDoesNotMatch(t *testing.T) {
	expectNearest(t, selecting("FunctionDeclaration[name=a][type]"), "function b() {} function a() {}",
		"function a() {}", "`[type]` does not hold, because that attribute is absent")
	expectNearest(t, selecting("ClassDeclaration[name=A]"), "class B {}",
		"class B {}", "`[name=A]` does not hold, because that attribute is `B`")
	expectNearest(t, selecting(`:code("f()"):not(TryStatement *)`), "g(); try { f() } finally {}",
		"f()", "it matches `TryStatement *`, which :not rules out")
	expectNearest(t, selecting(`IfStatement :code("f()")`), "g(); f()",
		"f()", "it has no ancestor that matches `IfStatement`")
	expectNearest(t, selecting(`:code("while ($A) $_") :code("f($A)")`), "f(c);\nwhile (a) f(b)",
		"f(b)", "it has no ancestor that matches `:code(\"while ($A) $_\")`; at 2:1, $A is `b` in one place, and `a` in another")
}

func TestAReadingShowsThePartsAndTheNodesOfPatterns(t *testing.T) {
	q, err := match.Compile(selecting(`Block > :code("-f($$$A)"):not(.body, [end=1])`, "A is Identifier"), parserOf(t))
	fixture.Check(t, err)
	want.Equal(t, strings.Split(q.Reading(), "\n"), []string{
		"The query finds a node that",
		"  is the code `-f($$$A)`, read as",
		"    PrefixUnaryExpression operator=MinusToken",
		"      operand: CallExpression",
		"        expression: Identifier `f`",
		"        arguments: any number of nodes, as $$$A",
		"  is not one that",
		"    either",
		"      matches .body",
		"    or",
		"      matches [end=1]",
		"  has a parent that",
		"    matches Block",
		"where $A",
		"  matches Identifier",
		"It captures $A.",
		"A file needs these words: f.",
		"",
	})
}

func TestASelectorThatDoublesAtEachLevelIsStillExplained(t *testing.T) {
	const levels = 60
	q := selector(t, strings.Repeat(":has(* *", levels)+`:code("f($A)")`+strings.Repeat(")", levels)+` ~ :code("g($A)")`)
	want.Equal(t, strings.Count(q.Reading(), "\n"), 201)

	misses, err := q.Misses(t.Context(), fixture.Parse(t, "a.ts", "[[f(1)], g(2)]"), nil, 1)
	fixture.Check(t, err)
	want.Equal(t, len(misses), 1)
}
