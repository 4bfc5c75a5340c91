package match_test

// The expected values follow CSS and docs/queries.md.

import (
	"errors"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
)

func selector(t *testing.T, text string) *match.Query {
	t.Helper()
	q, err := match.Compile(match.Source{Text: text}, parserOf(t))
	fixture.Check(t, err)
	return q
}

// expectSelected checks the code of each node that a selector matches in a source.
func expectSelected(t *testing.T, text, source string, expected ...string) {
	t.Helper()
	var selected []string
	for m := range selector(t, text).All(fixture.Parse(t, "a.ts", source)) {
		selected = append(selected, source[m.Start:m.End])
	}
	want.Equal(t, selected, expected)
}

// expectSyntaxError checks where an error is, and that its message has some words.
func expectSyntaxError(t *testing.T, err error, offset int, words string) {
	t.Helper()
	want.Error(t, err, nil, words)
	syntaxError, ok := errors.AsType[*match.SyntaxError](err)
	if !ok {
		t.Fatalf("%v is no SyntaxError", err)
	}
	want.Equal(t, syntaxError.Offset, offset)
}

// expectBadSelector takes a selector with a ‸ at the place of its error.
func expectBadSelector(t *testing.T, marked, words string) {
	t.Helper()
	before, after, _ := strings.Cut(marked, "‸")
	_, err := match.Compile(match.Source{Text: before + after}, parserOf(t))
	expectSyntaxError(t, err, len(before), words)
}

func TestKindsAndCategories(t *testing.T) {
	expectSelected(t, "NumericLiteral", "f(1, 'a', 2)", "1", "2")
	expectSelected(t, "numericliteral", "f(1)", "1")
	expectSelected(t, "Statement", "if (a) b;", "if (a) b;", "b;")
	expectSelected(t, "StringLiteral, NumericLiteral", "f(1, 'a')", "1", "'a'")
	expectSelected(t, "CallExpression > *", "f(g(1))", "f", "g(1)", "g", "1")
}

func TestCombinators(t *testing.T) {
	expectSelected(t, "ArrayLiteralExpression NumericLiteral", "[1, f(2)]; 3", "1", "2")
	expectSelected(t, "ArrayLiteralExpression > NumericLiteral", "[1, f(2)]; 3", "1")
	expectSelected(t, "StringLiteral + NumericLiteral", "[1, 'a', 2, 3]", "2")
	expectSelected(t, "StringLiteral~NumericLiteral", "[1, 'a', 2, 3]", "2", "3")

	// Siblings are the elements of one list, so the function is no sibling of its argument.
	expectSelected(t, "Identifier + NumericLiteral", "f(1)")
}

func TestFields(t *testing.T) {
	expectSelected(t, ".arguments", "f(a, b)", "a", "b")
	expectSelected(t, "IfStatement > .expression", "if (a) b", "a")
	expectSelected(t, ".body.statements", "function f() { a; } { b; }", "a;")
}

func TestClassesOfOtherSelectors(t *testing.T) {
	expectSelected(t, ":is(NumericLiteral, StringLiteral).arguments", "f(1, a, 'b'); 2", "1", "'b'")
	expectSelected(t, ":matches(NumericLiteral)", "f(1)", "1")
	expectSelected(t, ".arguments:not(NumericLiteral, StringLiteral)", "f(1, a, 'b')", "a")

	expectSelected(t, "CallExpression:has(NumericLiteral)", "f([1]); g(a)", "f([1])")
	expectSelected(t, "CallExpression:has(> NumericLiteral)", "f([1]); g(2)", "g(2)")
	expectSelected(t, "Identifier:has(+ NumericLiteral)", "[a, b, 1]", "b")
	expectSelected(t, "Identifier:has(~ NumericLiteral)", "[a, b, 1, c]", "a", "b")
	expectSelected(t, "CallExpression:has(> Identifier + NumericLiteral)", "f(a, 1); g(1, a)", "f(a, 1)")
}

func TestClassesOfPlaces(t *testing.T) {
	const list = "[1, 2, 3, 4, 5]"
	expectSelected(t, ".elements:first-child", list, "1")
	expectSelected(t, ".elements:last-child", list, "5")
	expectSelected(t, ".elements:only-child", "[1, 2]; [3]", "3")
	expectSelected(t, ".elements:nth-child(2)", list, "2")
	expectSelected(t, ".elements:nth-child(odd)", list, "1", "3", "5")
	expectSelected(t, ".elements:nth-child(even)", list, "2", "4")
	expectSelected(t, ".elements:nth-child(3n - 1)", list, "2", "5")
	expectSelected(t, ".elements:nth-child(n+4)", list, "4", "5")
	expectSelected(t, ".elements:nth-child(-n+2)", list, "1", "2")
	expectSelected(t, ".elements:nth-child(0n+3)", list, "3")
	expectSelected(t, ".elements:nth-last-child(2)", list, "4")

	// A node that is in no list has no place.
	expectSelected(t, "Identifier:first-child", "a + b")
}

func TestClassesOfKinds(t *testing.T) {
	expectSelected(t, ":function", "function f() {} () => 1; class A {}", "function f() {}", "() => 1")
	expectSelected(t, ":expression", "-1;", "-1", "1")
	expectSelected(t, ":STATEMENT", "-1;", "-1;")
	expectSelected(t, ":declaration", "class A {} let b = 1", "class A {}", "b = 1")
	expectSelected(t, ":pattern", "let [a] = [1], { b } = c", "[a]", "{ b }")
}

func TestAttributesThatArePresent(t *testing.T) {
	expectSelected(t, "Parameter[type]", "function f(a: T, b) {}", "a: T")
	expectSelected(t, "ExportSpecifier[isTypeOnly]", "export { type A, B }", "type A")
}

func TestAttributesThatAreCompared(t *testing.T) {
	expectSelected(t, `CallExpression[arguments.0.text="a"]`, "f('a'); g(b, a); h()", "f('a')")
	expectSelected(t, `CallExpression[expression="a.b"]`, "a.b(); a.c()", "a.b()")
	expectSelected(t, `Identifier[name=/^use/i]`, "UseA; reuse", "UseA")
	expectSelected(t, `Identifier[escapedText=___proto__]`, "__proto__", "__proto__")
	expectSelected(t, `StringLiteral[text.length=2]`, "'a'; '🍵'", "'🍵'")
	expectSelected(t, `[value=1000]`, "1e3; 1_000; 100", "1e3", "1_000")
	expectSelected(t, `[value=true]`, "true; false", "true")
	expectSelected(t, `[operator="!"], [operator=TildeToken]`, "!a; -b; ~c", "!a", "~c")
	expectSelected(t, `VariableDeclarationList[flags=Const]`, "let a; const b = 1", "const b = 1")
	expectSelected(t, `Identifier[start=3]`, "a; b; c", "b")

	expectSelected(t, `NumericLiteral[value<2]`, "[1, 2, 3]", "1")
	expectSelected(t, `NumericLiteral[value<=2]`, "[1, 2, 3]", "1", "2")
	expectSelected(t, `NumericLiteral[value>2]`, "[1, 2, 3]", "3")
	expectSelected(t, `NumericLiteral[value>=2]`, "[1, 2, 3]", "2", "3")

	// What is absent is neither equal nor unequal.
	expectSelected(t, `Parameter[type!=T]`, "function f(a: T, b: U, c) {}", "b: U")
}

func TestDocCommentsAreEnteredOnlyIfNamed(t *testing.T) {
	const source = "/** @see a */ function f() {}"
	expectSelected(t, "Identifier", source, "f")
	expectSelected(t, "JSDocNameReference > Identifier", source, "a")
	expectSelected(t, ".jsDoc", source, "/** @see a */")
}

func TestUnknownNamesGetASuggestion(t *testing.T) {
	expectBadSelector(t, "Block > ‸IfStatment", "did you mean IfStatement?")
	expectBadSelector(t, "‸Program", "did you mean SourceFile?")
	expectBadSelector(t, "FunctionDeclaration[‸params]", "did you mean parameters?")
	expectBadSelector(t, "CallExpression[arguments.‸lengt]", "did you mean length?")
	expectBadSelector(t, "CallExpression > .‸argument", `CallExpression has no field "argument"`)
	expectBadSelector(t, "[pos.‸line]", "nor any other")
	expectBadSelector(t, ":‸frist-child", "did you mean :first-child?")
	expectBadSelector(t, "[isTypeOnly=‸ture]", "did you mean true?")
}

func TestMalformedSelectors(t *testing.T) {
	expectBadSelector(t, "Block,‸", "expected a kind")
	expectBadSelector(t, "Block‸)", "expected a combinator, a comma or the end")
	expectBadSelector(t, "Block‸:pattern", "no node is both Block and :pattern")
	expectBadSelector(t, ":has‸", `expected "("`)
	expectBadSelector(t, ":not(Block‸", `expected ")"`)
	expectBadSelector(t, ":nth-child(‸first)", "odd, even, or a formula")
	expectBadSelector(t, ":type(‸)", "expected a type")
	expectBadSelector(t, ":type‸(A", "never closed")
	expectBadSelector(t, "[text‸^=a]", "use =/regexp/")
	expectBadSelector(t, "[text=/a/‸g]", "only the flags i, m, s and u")
	expectBadSelector(t, "[pos>‸a]", "expected a number")
}

func TestAnErrorCountsCharactersAndNotBytes(t *testing.T) {
	_, err := match.Compile(match.Source{Text: "[text=é"}, parserOf(t))
	want.Error(t, err, nil, `at character 8 of "[text=é"`)
}
