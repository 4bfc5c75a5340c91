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

// make conformance compares the common syntax with tsquery. These follow CSS and docs/queries.md.
func TestSelectors(t *testing.T) {
	for _, c := range [][3]string{
		{"callexpression", "f(g())", "f(g()) | g()"},
		{"Statement > Expression", "a; if (b) {}", "a | b"},
		{":function > .body", "(() => 1); ({ m() {} })", "1 | {}"},
		{"CallExpression:has(CallExpression)", "f(g())", "f(g())"},
		{"CallExpression:has(> NumericLiteral)", "f(g(1))", "g(1)"},
		{"CallExpression:has(CallExpression > NumericLiteral)", "f(g(1)); h()", "f(g(1)) | g(1)"},
		{"Identifier:has(+ NumericLiteral), Identifier:has(~ StringLiteral)", "[a, 1]; [b, c, 'x', d]", "a | b | c"},
		{"Identifier + Identifier", "f(a, b); x.y", "b"},
		{"NumericLiteral:nth-child(2n+1)", "[1, 2, 3, 4]", "1 | 3"},
		{"NumericLiteral:nth-child(-n + 2):not(:first-child), :only-child.arguments", "[1, 2, 3]; f(4)", "2 | 4"},
		{"NumericLiteral:nth-last-child(even)", "[1, 2, 3, 4]", "1 | 3"},
		{`CallExpression[expression="a.b"]`, "a.b(); a.c()", "a.b()"},
		{`FunctionDeclaration[name=f]`, "function f() {} function g() {}", "function f() {}"},
		{`[operator="-"], [operatorToken.kind=PlusToken]`, "-a; +b; c + d", "-a | c + d"},
		{`VariableDeclarationList[keyword!=const][flags=Let]`, "let a; const b = 1; var c", "let a"},
		{`ImportClause[isTypeOnly]`, "import type A from 'a'; import B from 'b'", "type A"},
		{`[text='it\'s\n🍵']`, `"it's\n\u{1F375}"`, `"it's\n\u{1F375}"`},
		{`[text=/^[/]x\/$/i]`, `"/X/"`, `"/X/"`},
		{`NumericLiteral[value=16][parent.kind=CallExpression]`, "f(0x10, 17); 16", "0x10"},
		{"Identifier", "/** @param a */ function f() {}", "f"},
		{"FunctionDeclaration:has(JSDocDeprecatedTag) > .name", "/** @deprecated */ function f() {} function g() {}", "f"},
	} {
		q, err := query.Selector(c[0])
		fixture.Check(t, err)
		if got := found(q, fixture.Parse(t, "a.ts", c[1])); got != c[2] || !q.MayMatch(c[1]) {
			t.Errorf("%s in %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestMistakesAreErrorsWithTheNearestName(t *testing.T) {
	for _, c := range []struct {
		selector string
		offset   int
		words    string
	}{
		{"Block > CalExpression", 8, "did you mean CallExpression?"},
		{"MemberExpression", 0, "did you mean PropertyAccessExpression?"},
		{"CallExpression[argument.length=1]", 15, `CallExpression has no field "argument"; did you mean arguments?`},
		{"CallExpression[callee]", 15, "did you mean expression?"},
		{"FunctionDeclaration[name.txt=a]", 25, "did you mean text?"},
		{"IfStatement > .body", 15, `IfStatement has no field "body"`},
		{"[operator=Minus]", 10, "did you mean MinusToken?"},
		{"[flags=Konst]", 7, "did you mean Const?"},
		{":hass(Block)", 1, "did you mean :has?"},
		{"Block:function", 5, "no node is both"},
		{"OpenBraceToken", 0, "a token"},
		{"console.log($A)", 0, "use a pattern"},
		{"[arguments=1]", 11, "is a list"},
		{"[text=/(?=a)/]", 6, "look-around"},
		{`[text="a]`, 6, "never closed"},
		{":nth-child(0)", 11, "from 1"},
		{"Block >", 7, "expected a kind"},
		{"", 0, "expected a kind"},
		{strings.Repeat(":not(", 100_000), 10000, "more than 2000 parts"},
	} {
		_, err := query.Selector(c.selector)
		want.Error(t, err, nil, c.words)
		if syntax, ok := errors.AsType[*query.SyntaxError](err); !ok || syntax.Offset != c.offset {
			t.Errorf("%.200v: want the offset %d", err, c.offset)
		}
	}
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
		want.Equal(t, len(slices.Collect(query.MustSelector(selector).All(file))), count)
	}
}

func FuzzSelector(f *testing.F) {
	for _, seed := range []string{"*", `A > [b.0.c!="d"] ~ :not(.e, :has(+ F))`, "Identifier[text=/a/i]:nth-child(2n+1)", "[pos>=1][flags]", "Block .body.statements"} {
		f.Add(seed)
	}
	file := fixture.Parse(f, "a.tsx", "/** @param a */ class A { m(a = 1) { return <b c='d'>{-a}</b> } }")
	f.Fuzz(func(t *testing.T, selector string) {
		q, err := query.Selector(selector)
		if err != nil {
			if _, ok := errors.AsType[*query.SyntaxError](err); !ok && !errors.Is(err, query.ErrNeedsTypes) || err.Error() == "" {
				t.Fatal(err)
			}
			return
		}
		for m := range q.All(file) {
			if _, ok := q.Match(m.Node); !ok || !q.MayMatch(file.Text) {
				t.Fatalf("All, Match and MayMatch disagree on %s", m.Node.Kind())
			}
		}
	})
}
