package query_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
)

func found(q *query.Query, file *ast.SourceFile) string {
	var texts []string
	for m := range q.All(file) {
		texts = append(texts, file.Text[m.Start:m.End])
	}
	return strings.Join(texts, " | ")
}

func expectFound(t *testing.T, selector, source, expected string) {
	t.Helper()
	q, err := query.Selector(selector)
	fixture.Check(t, err)
	want.Equal(t, found(q, fixture.Parse(t, "a.ts", source)), expected)
	if !q.MayMatch(source) {
		t.Errorf("%s would be skipped for %s", source, selector)
	}
}

// make conformance compares the common syntax with tsquery. These follow CSS and docs/queries.md.
func TestSelectors(t *testing.T) {
	expectFound(t, "callexpression", "f(g())", "f(g()) | g()")
	expectFound(t, "Statement > Expression", "a; if (b) {}", "a | b")
	expectFound(t, ":function > .body", "(() => 1); ({ m() {} })", "1 | {}")
	expectFound(t, "CallExpression:has(CallExpression)", "f(g())", "f(g())")
	expectFound(t, "CallExpression:has(> NumericLiteral)", "f(g(1))", "g(1)")
	expectFound(t, "CallExpression:has(CallExpression > NumericLiteral)", "f(g(1)); h()", "f(g(1)) | g(1)")
	expectFound(t, "Identifier:has(+ NumericLiteral), Identifier:has(~ StringLiteral)",
		"[a, 1]; [b, c, 'x', d]",
		"a | b | c")
	expectFound(t, "Identifier + Identifier", "f(a, b); x.y", "b")
	expectFound(t, "NumericLiteral:nth-child(2n+1)", "[1, 2, 3, 4]", "1 | 3")
	expectFound(t, "NumericLiteral:nth-child(-n + 2):not(:first-child), :only-child.arguments",
		"[1, 2, 3]; f(4)",
		"2 | 4")
	expectFound(t, "NumericLiteral:nth-last-child(even)", "[1, 2, 3, 4]", "1 | 3")
	expectFound(t, `CallExpression[expression="a.b"]`, "a.b(); a.c()", "a.b()")
	expectFound(t, `FunctionDeclaration[name=f]`, "function f() {} function g() {}", "function f() {}")
	expectFound(t, `[operator="-"], [operatorToken.kind=PlusToken]`, "-a; +b; c + d", "-a | c + d")
	expectFound(t, `VariableDeclarationList[keyword!=const][flags=Let]`, "let a; const b = 1; var c", "let a")
	expectFound(t, `ImportClause[isTypeOnly]`, "import type A from 'a'; import B from 'b'", "type A")
	expectFound(t, `[text='it\'s\n🍵']`, `"it's\n\u{1F375}"`, `"it's\n\u{1F375}"`)
	expectFound(t, `[text=/^[/]x\/$/i]`, `"/X/"`, `"/X/"`)
	expectFound(t, `NumericLiteral[value=16][parent.kind=CallExpression]`, "f(0x10, 17); 16", "0x10")
	expectFound(t, "Identifier", "/** @param a */ function f() {}", "f")
	expectFound(t, "FunctionDeclaration:has(JSDocDeprecatedTag) > .name",
		"/** @deprecated */ function f() {} function g() {}",
		"f")
}

func expectMistake(t *testing.T, selector string, offset int, words string) {
	t.Helper()
	_, err := query.Selector(selector)
	want.Error(t, err, nil, words)
	if syntax, ok := errors.AsType[*query.SyntaxError](err); !ok || syntax.Offset != offset {
		t.Errorf("%.200v: want the offset %d", err, offset)
	}
}

func TestMistakesAreErrorsWithTheNearestName(t *testing.T) {
	expectMistake(t, "Block > CalExpression", 8, "did you mean CallExpression?")
	expectMistake(t, "MemberExpression", 0, "did you mean PropertyAccessExpression?")
	expectMistake(t, "CallExpression[argument.length=1]", 15,
		`CallExpression has no field "argument"; did you mean arguments?`)
	expectMistake(t, "CallExpression[callee]", 15, "did you mean expression?")
	expectMistake(t, "FunctionDeclaration[name.txt=a]", 25, "did you mean text?")
	expectMistake(t, "IfStatement > .body", 15, `IfStatement has no field "body"`)
	expectMistake(t, "[operator=Minus]", 10, "did you mean MinusToken?")
	expectMistake(t, "[flags=Konst]", 7, "did you mean Const?")
	expectMistake(t, ":hass(Block)", 1, "did you mean :has?")
	expectMistake(t, "Block:function", 5, "no node is both")
	expectMistake(t, "OpenBraceToken", 0, "a token")
	expectMistake(t, "console.log($A)", 0, "use a pattern")
	expectMistake(t, "[arguments=1]", 11, "is a list")
	expectMistake(t, "[text=/(?=a)/]", 6, "look-around")
	expectMistake(t, `[text="a]`, 6, "never closed")
	expectMistake(t, ":nth-child(0)", 11, "from 1")
	expectMistake(t, "Block >", 7, "expected a kind")
	expectMistake(t, "", 0, "expected a kind")
	expectMistake(t, strings.Repeat(":not(", 100_000), 10000, "more than 2000 parts")
}

func TestASelectorWithTypesIsRefused(t *testing.T) {
	_, err := query.Selector("Identifier:type(Date)")
	want.Error(t, err, query.ErrNeedsTypes)
}

// Without their memos, these take hours.
func TestCombinatorsOnDeepTreesAndLongLists(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "f(x"+strings.Repeat("+1", 100_000)+");"+strings.Repeat("a;", 100_000))
	for selector, count := range map[string]int{
		"CallExpression BinaryExpression BinaryExpression NumericLiteral": 99_999,
		"BinaryExpression:has(Identifier)":                                100_000,
		"BinaryExpression:has(BinaryExpression:has(StringLiteral))":       0,
		"Block ~ *, :has(~ Block), :has(> Block) > *":                     0,
	} {
		matches := slices.Collect(query.MustSelector(selector).All(file))
		want.Equal(t, len(matches), count)
	}
}

// expectSyntaxErrorOr checks that an error has a message, and is a SyntaxError or else of another class.
func expectSyntaxErrorOr(t *testing.T, err, other error) {
	t.Helper()
	if err.Error() == "" {
		t.Fatal("the error has no message")
	}
	_, isSyntaxError := errors.AsType[*query.SyntaxError](err)
	if !isSyntaxError && !errors.Is(err, other) {
		t.Fatal(err)
	}
}

func FuzzSelector(f *testing.F) {
	for _, seed := range []string{
		"*",
		`A > [b.0.c!="d"] ~ :not(.e, :has(+ F))`,
		"Identifier[text=/a/i]:nth-child(2n+1)",
		"[pos>=1][flags]",
		"Block .body.statements",
		`:code("class $A { $$$ }") :code("-$B"):not(:has(~ :code("$B", type)))`,
	} {
		f.Add(seed)
	}
	file := fixture.Parse(f, "a.tsx", "/** @param a */ class A { m(a = 1) { return <b c='d'>{-a}</b> } }")
	f.Fuzz(func(t *testing.T, selector string) {
		q, err := query.Selector(selector)
		if err != nil {
			expectSyntaxErrorOr(t, err, query.ErrNeedsTypes)
			return
		}
		for m := range q.All(file) {
			if _, ok := q.Match(m.Node); !ok || !q.MayMatch(file.Text) {
				t.Fatalf("All, Match and MayMatch disagree on %s", m.Node.Kind())
			}
		}
	})
}
