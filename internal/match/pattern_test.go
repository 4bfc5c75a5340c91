package match_test

// The expected values follow docs/queries.md.

import (
	"errors"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

func parserOf(t *testing.T) match.Parse {
	return func(name, code string) (*ast.SourceFile, error) { return fixture.Parse(t, name, code), nil }
}

func pattern(t *testing.T, code string) *match.Query {
	t.Helper()
	q, err := match.Compile(match.Source{Text: code, IsPattern: true}, parserOf(t))
	fixture.Check(t, err)
	return q
}

func sourceTexts(nodes []ast.Node) []string {
	var texts []string
	for _, n := range nodes {
		texts = append(texts, ast.SourceText(n))
	}
	return texts
}

// expectMatched checks the code of each match of a pattern in a source.
func expectMatched(t *testing.T, code, source string, expected ...string) {
	t.Helper()
	var matched []string
	for m := range pattern(t, code).All(fixture.Parse(t, "a.tsx", source)) {
		matched = append(matched, source[m.Start:m.End])
	}
	want.Equal(t, matched, expected)
}

func firstMatch(t *testing.T, code, source string) match.Match {
	t.Helper()
	for m := range pattern(t, code).All(fixture.Parse(t, "a.tsx", source)) {
		return m
	}
	t.Fatalf("%s does not match in %s", code, source)
	return match.Match{}
}

// captures has the text of each metavariable.
type captures map[string]string

// expectCaptures checks the captures of the first match.
func expectCaptures(t *testing.T, code, source string, expected captures) {
	t.Helper()
	got := captures{}
	for name, capture := range firstMatch(t, code, source).Captures {
		got[name] = capture.Text
	}
	want.Equal(t, got, expected)
}

// expectReadings checks the kind of the first node in each way to read some code.
func expectReadings(t *testing.T, code, role string, expected ...ast.Kind) {
	t.Helper()
	readings, err := match.Readings(code, role, parserOf(t))
	fixture.Check(t, err)

	var kinds []ast.Kind
	for _, reading := range readings {
		kinds = append(kinds, reading.Nodes[0].Kind())
		want.Equal(t, reading.Nodes[0].Start(), reading.Offset)
	}
	want.Equal(t, kinds, expected)
}

func TestLayoutMakesNoDifference(t *testing.T) {
	expectMatched(t, "f(a, b)", "f( a, /* c */ b, )", "f( a, /* c */ b, )")
	expectMatched(t, "f('a')", "f(\"a\"); f(`a`); f('b')", `f("a")`, "f(`a`)")
	expectMatched(t, "f(255)", "f(0xFF); f(256)", "f(0xFF)")
	expectMatched(t, "<a><b /></a>", "<a>\n  {/* c */}\n  <b/>\n</a>", "<a>\n  {/* c */}\n  <b/>\n</a>")
}

func TestWhatAPatternLeavesOutMustBeAbsent(t *testing.T) {
	expectMatched(t, "$A.b", "a.b; a?.b", "a.b")
	expectMatched(t, "const $A = $B;", "const a: T = 1; const b = 2;", "const b = 2;")
	expectMatched(t, "f($A)", "f(); f(1); f(1, 2)", "f(1)")
}

func TestOnlyTheOutermostNodeMayHaveMoreModifiers(t *testing.T) {
	m := firstMatch(t, "async function $F() {}", "export default async function f() {}")
	want.Equal(t, sourceTexts(match.Unmentioned(m)), []string{"export", "default"})

	m = firstMatch(t, "static $N = 1", "class A { private static readonly b = 1 }")
	want.Equal(t, sourceTexts(match.Unmentioned(m)), []string{"private", "readonly"})

	expectMatched(t, "class $C { m() {} }", "class A { static m() {} }")
}

func TestMetavariablesCapture(t *testing.T) {
	expectCaptures(t, "$F($A)", "a.b(c + 1)", captures{"F": "a.b", "A": "c + 1"})
	expectCaptures(t, "f($A, $$$REST)", "f(1, 2, 3)", captures{"A": "1", "REST": "2, 3"})
	expectCaptures(t, "f($$$REST, $Z)", "f(1)", captures{"REST": "", "Z": "1"})
	expectCaptures(t, `f("$TEXT")`, "f('a b')", captures{"TEXT": "a b"})
	expectCaptures(t, "($P) => 1", "(a: T = b) => 1", captures{"P": "a: T = b"})
	expectCaptures(t, "while (a) $BODY", "while (a) { b }", captures{"BODY": "{ b }"})

	expectMatched(t, `f("$TEXT")`, "f(a); f(1)")
	expectMatched(t, "[$A, b]", "[, b]")
	expectMatched(t, "f($Name)", "f(a); f($Name)", "f($Name)")
}

func TestMetavariablesWithoutANameAreSkipped(t *testing.T) {
	m := firstMatch(t, "f($_, $$$)", "f(1, 2, 3)")
	want.Equal(t, len(m.Captures), 0)

	var skipped []string
	for _, capture := range match.Skipped(m) {
		skipped = append(skipped, capture.Text)
	}
	want.Equal(t, skipped, []string{"1", "2, 3"})
}

func TestARepeatedMetavariableMatchesEqualCode(t *testing.T) {
	expectMatched(t, "$A || $A", "a[0] || a[ 0 ]; a[0] || a[1]", "a[0] || a[ 0 ]")
	expectMatched(t, "$X => $X", "a => a; a => b", "a => a")
	expectCaptures(t, "f($$$, $A, $$$, $A, $$$)", "f(1, 2, 3, 2)", captures{"A": "2"})
	expectCaptures(t, "f([$$$A], $$$A)", "f([1, 2], 1, 2)", captures{"A": "1, 2"})
}

func TestAnEmptyCaptureHasAPlace(t *testing.T) {
	m := firstMatch(t, "f($$$ALL)", "f()")
	want.Equal(t, m.Captures["ALL"].Start, len("f("))
	want.Equal(t, match.HolderOf(m, "ALL").Kind(), ast.KindCallExpression)

	m = firstMatch(t, "f($A, $$$REST)", "f(one)")
	want.Equal(t, m.Captures["REST"].Start, len("f(one"))
	want.Equal(t, match.HolderOf(m, "A"), nil)
}

func TestSeveralStatements(t *testing.T) {
	expectMatched(t, "a(); b();", "x; a(); b(); y; a(); x; b();", "a(); b();")
	expectMatched(t, "a(); $$$; b();", "x; a(); y; z; b(); w;", "a(); y; z; b();")
	expectMatched(t, "a(); $$$", "x; a(); y; z;", "a(); y; z;")
	expectMatched(t, "$$$; b();", "x; y; b(); z;", "x; y; b();")
}

func TestADeclarationAlsoMatchesInTheHeadOfAFor(t *testing.T) {
	const source = "var a = 1; for (var i = 0; ; ) {}"
	expectMatched(t, "var $A = $B", source, "var a = 1;", "var i = 0")
	expectMatched(t, "var $A = $B;", source, "var a = 1;")
}

func TestReadings(t *testing.T) {
	expectReadings(t, "f()", "", ast.KindCallExpression)
	expectReadings(t, "f();", "", ast.KindExpressionStatement)
	expectReadings(t, "{ a: 1 }", "", ast.KindObjectLiteralExpression)
	expectReadings(t, "Set<$T>", "", ast.KindExpressionWithTypeArguments, ast.KindTypeReference)
	expectReadings(t, "$A | $B", "", ast.KindBinaryExpression, ast.KindUnionType)
	expectReadings(t, "case 1:", "", ast.KindCaseClause)
	expectReadings(t, "catch {}", "clause", ast.KindCatchClause)
	expectReadings(t, "$A[$B]", "type", ast.KindIndexedAccessType)
	expectReadings(t, "key={$K}", "attribute", ast.KindJsxAttribute)

	expectReadings(t, "a) + (b", "expression")
	expectReadings(t, "f(", "")
}

func TestBadPatterns(t *testing.T) {
	_, err := match.Compile(match.Source{Text: "f($A", IsPattern: true}, parserOf(t))
	expectSyntaxError(t, err, len("f($A"), "')' expected")

	_, err = match.Compile(match.Source{Text: " ", IsPattern: true}, parserOf(t))
	expectSyntaxError(t, err, 0, "expected one piece of code")

	_, err = match.Compile(match.Source{Text: "f($$$, $A, $B, $C, $D, $$$, $A, $B, $C, $D, $$$)", IsPattern: true}, parserOf(t))
	expectSyntaxError(t, err, 0, "more than 3 metavariables repeat")

	_, err = match.Compile(match.Source{Text: "a", IsPattern: true, Role: "value"}, parserOf(t))
	want.Error(t, err, nil, `cannot be read as "value"`, "use one of expression, statement")

	_, err = match.Compile(match.Source{Text: strings.Repeat("a;", 50_000), IsPattern: true}, parserOf(t))
	want.Error(t, err, nil, "more than 100000 nodes")
}

func TestAFailureOfTheParserIsPassedOn(t *testing.T) {
	failure := errors.New("out of time")
	_, err := match.Compile(match.Source{Text: "a", IsPattern: true}, func(string, string) (*ast.SourceFile, error) { return nil, failure })
	want.Error(t, err, failure)
}
