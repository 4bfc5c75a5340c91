package query_test

import (
	"cmp"
	"errors"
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

func TestPatterns(t *testing.T) {
	for _, c := range [][3]string{
		// Expressions, whatever their layout.
		{"console.log($$$ARGS)", "console . log(/* c */ a, b,); console.log(); console?.log(c); console.warn(d)", "ARGS=a, b | ARGS="},
		{`f("a", 16)`, "f('a', 0x10); f(`\\x61`, 16); f('b', 16)", "f('a', 0x10) | f(`\\x61`, 16)"},
		{"log($_)", `l\u006fg(1)`, `l\u006fg(1)`},
		{"$A === $A", "a.b === a . b; f('x') === f(\"x\"); a === b; -a === +a", "A=a.b | A=f('x')"},
		{"$_ + $_", "a + b", "a + b"},
		{"$a + $", "$a + $; b + c", "$a + $"},
		{"f($$$A, 0, $$$B)", "f(0); f(1, 2, 0, 3); f(1)", "A= B= | A=1, 2 B=3"},
		{"f([$$$, $A, $$$], $A)", "f([1, 2, 3], 2); f([1], 2)", "A=2"},
		{"f($$$A, $$$A)", "f(1, 2, 1, 2); f(1, 2, 2)", "A=1, 2"},
		{"new $C()", "new A; new B(); new C(1)", "C=A | C=B"},
		{"$X => $F($X)", "a => f(a); (b) => g(b); a => f(b)", "F=f X=a | F=g X=b"},
		{`require("$M")`, "require('fs'); require(name)", "M=fs"},
		{"{ a: $V, $$$ }", "x = { a: 1, b }; y = { b: 1 }", "V=1"},
		{"`a${$X}`", "`a${1}`; `b${1}`", "X=1"},
		// Statements.
		{"if ($C) $S", "if (a) { b } if (c) d; else e", "C=a S={ b }"},
		{"const $N = $V", "export const a = 1; let b = 2; const { c } = d", "N=a V=1 | N={ c } V=d"},
		{"async function $F($$$) { $$$ }", "export async function a(b) { c; d } function e() {}", "F=a"},
		{"import { $$$NAMES } from 'a'", `import { b, c as d } from "a"; import type { e } from "a"`, "NAMES=b, c as d"},
		{"try { $$$ } catch ($E) {}", "try { a } catch (e) {} try { a } catch (f) { g }", "E=e"},
		{"switch ($X) { $$$CASES }", "switch (a) { case 1: default: }", "CASES=case 1: default: X=a"},
		{"const $X = $V; return $X", "function f() { g(); const a = 1; return a } function g() { const a = 1; return b }", "V=1 X=a"},
		{"lock($L); $$$BODY; unlock($L)", "lock(a); b; unlock(c); unlock(a); d", "BODY=b; unlock(c); L=a"},
		// Types, members and JSX.
		{"Array<$T>", "let a: Array<string>; new Array<B>()", "T=string"},
		{"$T | null", "let a: B[] | null", "T=B[]"},
		{"readonly $T[]", "let a: readonly B[], c: D[]", "T=B"},
		{"class $C extends $B { $$$ }", "class A extends B<C> { m() {} } class D {}", "B=B<C> C=A"},
		{"render($$$) { $$$BODY }", "class A { public render() { b } } x = { render(c) {} }", "BODY=b | BODY="},
		{"private $N: $T", "class A { private readonly b: C; d: E }", "N=b T=C"},
		{"@Input($$$)", "class A { @Input() b }", "@Input()"},
		{"<img $$$ alt={$A} $$$ />", "<img src='a' alt={b} />; <img alt='c' />", "A=b"},
		{"<$T>$$$KIDS</$T>", "<a>\n  <b/> c</a>", "KIDS=<b/> c T=a"},
		{"<p>two words</p>", "<p>\n two\n words\n</p>", "<p>\n two\n words\n</p>"},
	} {
		q := pattern(t, c[0])
		if got := captured(q, fixture.Parse(t, "a.tsx", c[1])); got != c[2] || !q.MayMatch(c[1]) {
			t.Errorf("%s in %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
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
	file := fixture.Parse(t, "a.ts", "f("+strings.Repeat("a,", 20_000)+"); g("+strings.Repeat("[a, a, a, a],", 200)+")")
	var named string
	for i := range 30 {
		named += fmt.Sprintf("$$$R%d, a, ", i)
	}
	for _, code := range []string{"f(" + named + "$$$, b)", "g(" + strings.Repeat("$$$, [$$$, a, $$$], ", 20) + "b)", "g($$$, $A, $$$, $A, $$$, $A, $$$, b)"} {
		want.Equal(t, captured(pattern(t, code), file), "")
	}
}

func TestFilesSkipsWhatCannotMatch(t *testing.T) {
	fixture.Folder(t, map[string]string{"hit.ts": "console.log(1)", "comment.ts": "// console.log", "never.ts": fixture.Exponential})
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
	for q, expected := range map[*query.Query]string{pattern(t, "$F($$$, 0, $$$)"): "F=f | F=g", query.MustSelector(":has(* ~ *) > .expression > .expression"): "f"} {
		for range 8 {
			running.Go(func() { want.Equal(t, captured(q, file), expected) })
		}
	}
	running.Wait()
}

func FuzzPattern(f *testing.F) {
	for _, seed := range []string{"f($$$A, $B)", "a; $$$; $C", "<a $$$ b='$C'>$$$</a>", "m($$$) {}", "$T[]", "case $A: $$$", "$$$", "switch (a) { $$$ }"} {
		f.Add(seed)
	}
	file := fixture.Parse(f, "a.tsx", "a; f(1, 2); class A { m(a: B[]) { switch (a) { case 1: return <a b='c'>d{e}</a> } } }")
	f.Fuzz(func(t *testing.T, code string) {
		q, err := query.Pattern(t.Context(), code, parser.WithTimeout(time.Second))
		if err != nil {
			if _, ok := errors.AsType[*query.SyntaxError](err); !ok && !errors.Is(err, parser.ErrTimeout) || err.Error() == "" {
				t.Fatal(err)
			}
			return
		}
		for m := range q.All(file) {
			for name, c := range m.Captures {
				if c.Start < m.Node.Pos() || c.End > m.End || !q.MayMatch(file.Text) {
					t.Fatalf("$%s at [%d,%d) is outside the match, or the file would be skipped", name, c.Start, c.End)
				}
			}
		}
	})
}
