package match_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// inEachWay runs a test with the solver always walking, never walking, and changing over early.
func inEachWay(t *testing.T, test func(*testing.T)) {
	for _, steps := range []int{math.MaxInt, 0, 5} {
		t.Run(fmt.Sprint("walking for ", steps), func(t *testing.T) {
			match.WalkFor(t, steps)
			test(t)
		})
	}
}

// cachedParser parses each pattern once.
func cachedParser(t *testing.T) match.Parse {
	files := map[string]*ast.SourceFile{}
	return func(name, code string) (*ast.SourceFile, error) {
		if files[name+code] == nil {
			files[name+code] = fixture.Parse(t, name, code)
		}
		return files[name+code], nil
	}
}

func TestComposedSelectorsAgreeWithANaiveMatcher(t *testing.T) {
	const selectorsForAFile = 20
	inEachWay(t, func(t *testing.T) {
		parse := cachedParser(t)
		withMatches := 0
		fixture.Property(t, func(rt *rapid.T) {
			g := &generator{t: rt}
			file := fixture.Parse(t, "a.ts", "g("+g.expression(3)+", "+g.expression(2)+", "+g.expression(2)+")")
			for range selectorsForAFile {
				g.parts = 0
				if expectAgreement(rt, g.complex(), file, parse) > 0 {
					withMatches++
				}
			}
		})
		if withMatches < 200 {
			t.Errorf("only %d selectors matched anything", withMatches)
		}
	})
}

// expectAgreement returns the number of matches.
func expectAgreement(t *rapid.T, selector naive, file *ast.SourceFile, parse match.Parse) int {
	q, err := match.Compile(match.Source{Text: selector.text}, parse)
	if err != nil && strings.Contains(err.Error(), "no node is both") {
		return 0
	}
	if err != nil {
		t.Fatal(err)
	}

	matches := map[ast.Node]match.Match{}
	for m := range q.All(file) {
		matches[m.Node] = m
	}
	if len(matches) > 0 && !q.MayMatch(file.Text) {
		t.Fatalf("%s would skip %s", selector.text, file.Text)
	}

	for n := range ast.All[ast.Node](file) {
		solutions := selector.finished(n, map[string]string{})
		m, matched := matches[n]
		if matched != (len(solutions) > 0) {
			t.Fatalf("%s at %s (%d) in %s: matched is %v", selector.text, ast.SourceText(n), n.Start(), file.Text, matched)
		}

		got := capturedTexts(m)
		if matched && !slices.ContainsFunc(solutions, func(s solution) bool { return maps.Equal(s.captures, got) }) {
			t.Fatalf("%s at %s in %s: %v is no solution", selector.text, ast.SourceText(n), file.Text, got)
		}
		for _, name := range q.Names() {
			if _, ok := got[name]; matched && !ok && q.AlwaysCaptures(name) {
				t.Fatalf("%s in %s: $%s is missing", selector.text, file.Text, name)
			}
		}
	}

	misses, err := q.Misses(t.Context(), file, nil, 3)
	for _, miss := range misses {
		if _, matched := matches[miss.Node]; matched || miss.Reason == "" || miss.Nearness < 0 || miss.Nearness > 1 {
			t.Fatalf("%s in %s: the miss %+v is wrong", selector.text, file.Text, miss)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return len(matches)
}

func capturedTexts(m match.Match) map[string]string {
	texts := map[string]string{}
	for name, capture := range m.Captures {
		texts[name] = capture.Text
	}
	return texts
}

// expectFound checks the code of each match, which has its captures after it, as in "f(a) A=a".
func expectFound(t *testing.T, query match.Source, source string, expected ...string) {
	t.Helper()
	q, err := match.Compile(query, parserOf(t))
	fixture.Check(t, err)

	var found []string
	for m := range q.All(fixture.Parse(t, "a.tsx", source)) {
		text := source[m.Start:m.End]
		for _, name := range slices.Sorted(maps.Keys(m.Captures)) {
			text += " " + name + "=" + m.Captures[name].Text
		}
		found = append(found, text)
	}
	want.Equal(t, found, expected)
	want.Equal(t, q.MayMatch(source) || len(found) == 0, true)
}

func selecting(text string, where ...string) match.Source {
	return match.Source{Text: text, Where: where}
}

func code(text string, where ...string) match.Source {
	return match.Source{Text: text, IsPattern: true, Where: where}
}

func TestANameInTwoPatternsMeansEqualCode(t *testing.T) {
	inEachWay(t, func(t *testing.T) {
		expectFound(t, selecting(`:code("for (const $_ of $LIST) $_") :code("$LIST.push($$$)")`),
			`for (const a of x["k"]) for (const b of y) { x[ 'k' ].push(1); y.push(2); z.push(3) } y.push(4)`,
			"x[ 'k' ].push(1) LIST=x[ 'k' ]", "y.push(2) LIST=y")
		expectFound(t, selecting(`:code("function $F($$$) { $$$ }"):has(:code("$F($$$)")) > .name`),
			"function a() { b() } function b(n) { return n && b(n - 1) }", "b F=b")
		expectFound(t, selecting(`:code("const $A = $B;") + :code("return $A;")`),
			"function f() { const a = 1; return a } function g() { const a = 1; return b }", "return a A=a B=1")
		expectFound(t, selecting(`:code("f($$$XS)") :code("g($$$XS)")`), "f(g()); f(); [f(1), g(1)]")
		expectFound(t, selecting(`:code("f($$$XS)") ~ :code("g($$$XS)")`),
			"[f(), f(1, 2), g(1), g(1, 2), g()]", "g(1, 2) XS=1, 2", "g() XS=")
		expectFound(t, selecting(`:code("($P) => $_") :code("use($P)")`), "(a) => use(a); (a) => use(b)", "use(a) P=a")
	})
}

func TestANegationSeesTheCapturesOfAllOtherParts(t *testing.T) {
	inEachWay(t, func(t *testing.T) {
		const source = "function f() { const a = open(); const b = open(); if (x) { close(b) } }"
		expectFound(t, selecting(`:code("const $A = open();"):not(:has(~ * :code("close($A)")))`), source,
			"const a = open(); A=a")
		expectFound(t, selecting(`:not(:has(~ * :code("close($A)"))):code("const $A = open();")`), source,
			"const a = open(); A=a")
		expectFound(t, selecting(`:code("with ($A) $_") :code("$_.go()"):not(:code("$A.go()"))`),
			"with (a) { a.go(); b.go() }", "b.go() A=a")
		expectFound(t, selecting(`CallExpression:not(:code("f($X, $X)"))`), "f(1, 1); f(1, 2)", "f(1, 2)")
	})
}

func TestEachDecoratorIsTriedForACapture(t *testing.T) {
	inEachWay(t, func(t *testing.T) {
		expectFound(t, selecting(`:code("@$D class $_ { $$$ }") :code("use($D)")`),
			"@a @b class C { m() { use(a); use(b); use(c) } }", "use(a) D=a", "use(b) D=b")
	})
}

func TestThePatternAtTheNodeSaysHowFarTheMatchReaches(t *testing.T) {
	expectFound(t, selecting(`Block > :code("a(); b();")`), "a(); b(); { a(); b(); c() }", "a(); b();")
	expectFound(t, selecting(`:code("a(); b();") > *`), "a(); b();", "a()")
}

func TestCodeIsReadInARole(t *testing.T) {
	const source = "let x: a[b] = c[d]"
	expectFound(t, selecting(`:code("$A[$_]")`), source, "c[d] A=c")
	expectFound(t, selecting(`:code("$A[$_]", type)`), source, "a[b] A=a")
	expectFound(t, match.Source{Text: `:code("$A[$_]")`, Role: "type"}, source, "a[b] A=a")
}

func TestBackslashesInCode(t *testing.T) {
	expectFound(t, selecting(`:code("f(\"a\", /\d/, '\\n')")`), `f('a', /\d/, "\n"); f('a', /d/, "\n")`, `f('a', /\d/, "\n")`)
	expectFound(t, selecting(`:code('a\nb')`), "a; b", "a; b")
}

func TestBadCode(t *testing.T) {
	expectBadSelector(t, `:code(‸f($A))`, "expected a pattern in quotes")
	expectBadSelector(t, `:code("f(\"a\", $A‸")`, "')' expected")
	expectBadSelector(t, `:code("‸")`, "expected one piece of code")
	expectBadSelector(t, `:code("a", ‸value)`, `cannot be read as "value"`)
	expectBadSelector(t, `IfStatement‸:code("f()")`, "no node is both")
	expectBadSelector(t, `Block‸:code("{ $$$A }")`, "a role says how to read a pattern")
	expectBadSelector(t, strings.Repeat(`:code("a")`, 200)+`:code(‸"a")`, "more than 200 patterns")
}

func TestAConditionNarrowsACaptureByASelector(t *testing.T) {
	const calls = "useA(1); use(2); a.useB(x, 3); useC()"
	expectFound(t, code("$F($$$)", "F is Identifier[text=/^use[A-Z]/]"), calls, "useA(1) F=useA", "useC() F=useC")
	expectFound(t, code("$_($$$A)", "$$$A is NumericLiteral", "A is [value>1]"), calls, "use(2) A=2", "useC() A=")
	expectFound(t, code("f($$$, $A, $$$)", "A is StringLiteral"), `f(1, "a", 2)`, `f(1, "a", 2) A="a"`)
	expectFound(t, code("f($A)", "MATCH is IfStatement *"), "f(1); if (a) f(2)", "f(2) A=2")
	expectFound(t, code("f($MATCH)", "MATCH is Identifier"), "f(1); f(a)", "f(a) MATCH=a")
	expectFound(t, selecting(`:code("g($A, $$$)") :code("f()")`, "A is Identifier"), "g(a, g(1, f()))", "f() A=a")

	// A condition holds for a capture that is absent.
	expectFound(t, selecting(`:code("f($A)"), :code("g()")`, "A is [text=x]"), "f(1); g()", "g()")
}

func TestAConditionCanCapture(t *testing.T) {
	const source = "a && a.b; a && c.b; a && a.long"
	expectFound(t, code("$A && $B", `B is :code("$A.$P")`), source,
		"a && a.b A=a B=a.b P=b", "a && a.long A=a B=a.long P=long")
	expectFound(t, code("$A && $B", "P is [text.length>1]", `B is :code("$A.$P")`), source,
		"a && a.long A=a B=a.long P=long")
	expectFound(t, code("$A && $B", `B is :not(:code("$A.$_"))`), source, "a && c.b A=a B=c.b")
	expectFound(t, code("[$$$XS]", `XS is :code("$O.$_")`), "[a.b, a.c]; [a.b, b.c]", "[a.b, a.c] O=a XS=a.b, a.c")
}

func TestACaptureInANegationIsUnknown(t *testing.T) {
	_, err := match.Compile(selecting(`:code("f($A)"):not(:has(:code("g($B)")))`, "B: Date"), parserOf(t))
	want.Error(t, err, nil, "$B, which stands only inside :not, where nothing is captured; the known names are $A, $MATCH")
}

func TestAComposedQuerySkipsFilesThatLackItsWords(t *testing.T) {
	q, err := match.Compile(selecting(`:code("open($A)") :code("read($B)"):not(:has(:code("close()")))`,
		"B is Identifier[text=size]"), parserOf(t))
	fixture.Check(t, err)

	want.Equal(t, q.MayMatch("open read size"), true)
	for _, source := range []string{"read size close", "open size close", "open read close"} {
		want.Equal(t, q.MayMatch(source), false)
	}
}
