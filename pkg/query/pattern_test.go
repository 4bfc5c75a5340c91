package query_test

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

func pattern(t testing.TB, code string, options ...parser.Option) *query.Query {
	t.Helper()
	q, err := query.Pattern(t.Context(), code, options...)
	fixture.Check(t, err)
	return q
}

// captured describes each match by its captures, or else by its text.
func captured(q *query.Query, file *ast.SourceFile) string {
	var matches []string
	for m := range q.All(file) {
		var parts []string
		for _, name := range slices.Sorted(maps.Keys(m.Captures)) {
			parts = append(parts, name+"="+m.Captures[name].Text)
		}
		matches = append(matches, cmp.Or(strings.Join(parts, " "), file.Text[m.Start:m.End]))
	}
	return strings.Join(matches, " | ")
}

func expectCaptured(t *testing.T, code, source, expected string) {
	t.Helper()
	q := pattern(t, code)
	want.Equal(t, captured(q, fixture.Parse(t, "a.tsx", source)), expected)
	if !q.MayMatch(source) {
		t.Errorf("%s would be skipped for %s", source, code)
	}
}

func TestPatternsOfExpressionsWhateverTheirLayout(t *testing.T) {
	expectCaptured(t, "console.log($$$ARGS)",
		"console . log(/* c */ a, b,); console.log(); console?.log(c); console.warn(d)",
		"ARGS=a, b | ARGS=")
	expectCaptured(t, `f("a", 16)`, "f('a', 0x10); f(`\\x61`, 16); f('b', 16)", "f('a', 0x10) | f(`\\x61`, 16)")
	expectCaptured(t, "log($_)", `l\u006fg(1)`, `l\u006fg(1)`)
	expectCaptured(t, "$A === $A", "a.b === a . b; f('x') === f(\"x\"); a === b; -a === +a", "A=a.b | A=f('x')")
	expectCaptured(t, "$_ + $_", "a + b", "a + b")
	expectCaptured(t, "$a + $", "$a + $; b + c", "$a + $")
	expectCaptured(t, "f($$$A, 0, $$$B)", "f(0); f(1, 2, 0, 3); f(1)", "A= B= | A=1, 2 B=3")
	expectCaptured(t, "f([$$$, $A, $$$], $A)", "f([1, 2, 3], 2); f([1], 2)", "A=2")
	expectCaptured(t, "f($$$A, $$$A)", "f(1, 2, 1, 2); f(1, 2, 2)", "A=1, 2")
	expectCaptured(t, "new $C()", "new A; new B(); new C(1)", "C=A | C=B")
	expectCaptured(t, "$X => $F($X)", "a => f(a); (b) => g(b); a => f(b)", "F=f X=a | F=g X=b")
	expectCaptured(t, `require("$M")`, "require('fs'); require(name)", "M=fs")
	expectCaptured(t, "{ a: $V, $$$ }", "x = { a: 1, b }; y = { b: 1 }", "V=1")
	expectCaptured(t, "`a${$X}`", "`a${1}`; `b${1}`", "X=1")
}

func TestPatternsOfStatements(t *testing.T) {
	expectCaptured(t, "if ($C) $S", "if (a) { b } if (c) d; else e", "C=a S={ b }")
	expectCaptured(t, "const $N = $V", "export const a = 1; let b = 2; const { c } = d", "N=a V=1 | N={ c } V=d")
	expectCaptured(t, "async function $F($$$) { $$$ }",
		"export async function a(b) { c; d } function e() {}",
		"F=a")
	expectCaptured(t, "import { $$$NAMES } from 'a'",
		`import { b, c as d } from "a"; import type { e } from "a"`,
		"NAMES=b, c as d")
	expectCaptured(t, "try { $$$ } catch ($E) {}", "try { a } catch (e) {} try { a } catch (f) { g }", "E=e")
	expectCaptured(t, "switch ($X) { $$$CASES }", "switch (a) { case 1: default: }", "CASES=case 1: default: X=a")
	expectCaptured(t, "const $X = $V; return $X",
		"function f() { g(); const a = 1; return a } function g() { const a = 1; return b }",
		"V=1 X=a")
	expectCaptured(t, "lock($L); $$$BODY; unlock($L)",
		"lock(a); b; unlock(c); unlock(a); d",
		"BODY=b; unlock(c); L=a")
}

func TestPatternsOfTypesMembersAndJSX(t *testing.T) {
	expectCaptured(t, "Array<$T>", "let a: Array<string>; new Array<B>()", "T=string")
	expectCaptured(t, "$T | null", "let a: B[] | null", "T=B[]")
	expectCaptured(t, "readonly $T[]", "let a: readonly B[], c: D[]", "T=B")
	expectCaptured(t, "class $C extends $B { $$$ }", "class A extends B<C> { m() {} } class D {}", "B=B<C> C=A")
	expectCaptured(t, "render($$$) { $$$BODY }",
		"class A { public render() { b } } x = { render(c) {} }",
		"BODY=b | BODY=")
	expectCaptured(t, "private $N: $T", "class A { private readonly b: C; d: E }", "N=b T=C")
	expectCaptured(t, "@Input($$$)", "class A { @Input() b }", "@Input()")
	expectCaptured(t, "<img $$$ alt={$A} $$$ />", "<img src='a' alt={b} />; <img alt='c' />", "A=b")
	expectCaptured(t, "<$T>$$$KIDS</$T>", "<a>\n  <b/> c</a>", "KIDS=<b/> c T=a")
	expectCaptured(t, "<p>two words</p>", "<p>\n two\n words\n</p>", "<p>\n two\n words\n</p>")
}

func TestRoleDecidesAnAmbiguousPattern(t *testing.T) {
	file := fixture.Parse(t, "a.tsx", "let a: B[C] = d[e]; <f key={g} />")
	want.Equal(t, captured(pattern(t, "$A[$B]"), file), "A=d B=e")
	want.Equal(t, captured(pattern(t, "$A[$B]", query.WithRole("type")), file), "A=B B=C")
	want.Equal(t, captured(pattern(t, "key={$K}", query.WithRole("attribute")), file), "K=g")
}

func TestBadPatterns(t *testing.T) {
	for code, words := range map[string]string{
		"f($A":    "')' expected",
		"":        "expected one piece of code",
		"a) + (b": "expected",
		"f($$$A, $$$B, $$$C, $$$D, $$$A, $$$B, $$$C, $$$D)": "exponential",
	} {
		_, err := query.Pattern(t.Context(), code)
		want.Error(t, err, nil, words)
	}
}

// With plain backtracking, these take longer than a lifetime.
func TestManyRestsTakeLittleTime(t *testing.T) {
	longList := "f(" + strings.Repeat("a,", 20_000) + ")"
	manyLists := "g(" + strings.Repeat("[a, a, a, a],", 200) + ")"
	file := fixture.Parse(t, "a.ts", longList+"; "+manyLists)

	var named string
	for i := range 30 {
		named += fmt.Sprintf("$$$R%d, a, ", i)
	}
	for _, code := range []string{
		"f(" + named + "$$$, b)",
		"g(" + strings.Repeat("$$$, [$$$, a, $$$], ", 20) + "b)",
		"g($$$, $A, $$$, $A, $$$, $A, $$$, b)",
	} {
		want.Equal(t, captured(pattern(t, code), file), "")
	}
}

func TestFilesSkipsWhatCannotMatch(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"hit.ts":     "console.log(1)",
		"comment.ts": "// console.log",
		"never.ts":   fixture.Exponential,
	})
	var searched []string
	for result, err := range pattern(t, "console.log($A)").Files(t.Context(), []string{"."}) {
		fixture.Check(t, err)
		searched = append(searched, fmt.Sprint(result.File.FileName, " ", len(result.Matches)))
	}
	want.Equal(t, searched, []string{"comment.ts 0", "hit.ts 1"})
}

func TestOneQueryFromManyGoroutines(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "f(1, 0, 2); g(0)")
	var running sync.WaitGroup
	for q, expected := range map[*query.Query]string{
		pattern(t, "$F($$$, 0, $$$)"):                                 "F=f | F=g",
		query.MustSelector(":has(* ~ *) > .expression > .expression"): "f",
	} {
		for range 8 {
			running.Go(func() { want.Equal(t, captured(q, file), expected) })
		}
	}
	running.Wait()
}

func FuzzPattern(f *testing.F) {
	for _, seed := range []string{
		"f($$$A, $B)", "a; $$$; $C", "<a $$$ b='$C'>$$$</a>", "m($$$) {}",
		"$T[]", "case $A: $$$", "$$$", "switch (a) { $$$ }",
	} {
		f.Add(seed)
	}
	const source = "a; f(1, 2); class A { m(a: B[]) { switch (a) { case 1: return <a b='c'>d{e}</a> } } }"
	file := fixture.Parse(f, "a.tsx", source)

	f.Fuzz(func(t *testing.T, code string) {
		q, err := query.Pattern(t.Context(), code, parser.WithTimeout(time.Second))
		if err != nil {
			expectSyntaxErrorOr(t, err, parser.ErrTimeout)
			return
		}
		for m := range q.All(file) {
			for name, c := range m.Captures {
				if c.Start < m.Node.Pos() || c.End > m.End {
					t.Fatalf("$%s at [%d,%d) is outside the match", name, c.Start, c.End)
				}
				if !q.MayMatch(file.Text) {
					t.Fatal("the file would be skipped")
				}
			}
		}
	})
}
