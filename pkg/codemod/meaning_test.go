package codemod_test

// The same text can mean two things: a block or an object, code or what JSX shows. An edit keeps the one that is meant.

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/types"
)

func TestAComputedBodyOfAnArrowFunction(t *testing.T) {
	for _, body := range []string{"{ if (a) { go() } }", "{ go(); }", "{ go = 1 }", "{ go }", "{ return go; }"} {
		expectComputed(t, "f(() => $B)", "X = B.replace('go', 'go')", "g(() => $X)", "f(() => "+body+")", "g(() => "+body+")")
	}
	expectComputed(t, "f($A)", "X = A", "() => $X", "f({}); f({ a })", "() => ({}); () => ({ a })")
	expectComputed(t, "f($A)", "X = `{ ${A}() }`", "() => $X", "f(a)", "() => { a() }")
	expectComputed(t, "() => $B", "X = B.slice(9, -2)", "() => $X", "() => { return { a: 1 } }", "() => ({ a: 1 })")
}

func TestReplacingTheBodyOfAnArrowFunction(t *testing.T) {
	const body = "ArrowFunction > .body"
	expectBySelector(t, body, "{ return $MATCH; }", "f(() => a)", "f(() => { return a; })")
	expectBySelector(t, body, "{ if (c) { $MATCH } }", "f(() => a())", "f(() => { if (c) { a() } })")
	expectBySelector(t, body, "{ b = $MATCH }", "f(() => a)", "f(() => { b = a })")
	expectBySelector(t, body, "{ b: $MATCH }", "f(() => a)", "f(() => ({ b: a }))")
	expectBySelector(t, body, "{}", "f(() => a, () => { b() })", "f(() => ({}), () => {})")
	expectBySelector(t, body+`:code("{ return $A }")`, "$A",
		"f(() => { return { a: 1 } }, () => { return a, b }, () => { return c })",
		"f(() => ({ a: 1 }), () => (a, b), () => c)")
	expectComputedBySelector(t, `:code("{ $$$A }", statement)`, "X = A.reverse()", "{ $$$X }", "if (c) { a(); b(); }", "if (c) { b(); a(); }")
	expectComputedBySelector(t, body, "X = '{}'", "$X", "f(() => { a })", "f(() => {})")
	expectComputed(t, "() => { $$$B }", "X = `{${B.slice(1)}}`", "() => $X", "f(() => { a; }, () => { })", "f(() => {}, () => {})")
	expectComputed(t, "if ($_) { $$$B }", "X = B", "{ $$$X }", "if (c) { a(); b(); }", "{ a(); b(); }")
	expectComputedBySelector(t, body, "X = `{ log(${MATCH}) }`", "$X", "f(() => a)", "f(() => { log(a) })")
}

func TestAComputedDeclarationStaysOne(t *testing.T) {
	for _, code := range []string{"function a() {}", "async function a() {}", "class a {}", "{ a() }"} {
		expectComputed(t, "f();", "X = '"+code+"'", "if (c) { $X }", "f();", "if (c) { "+code+" }")
	}
}

func TestStatementsNeverEndUpInAnObject(t *testing.T) {
	const refused = "error: an object cannot have statements"
	expectRewrite(t, "f($A)", "{ go(); }", "g(f(a))", refused)
	expectComputed(t, "f($A)", "X = `{ ${A} = 1 }`", "g($X)", "f(a)", refused)
	expectRewrite(t, "() => $B", "() => f($B)", "() => { if (a) { b() } }", "error: cannot stand where")
	expectComputed(t, "() => $B", "X = B.replace('a', 'c')", "() => f($X)", "() => { if (a) { b() } }", "error: not valid code")
	expectRewrite(t, "f(() => $B)", "$B", "v = f(() => { if (a) { b() } })", "error: cannot stand where")
	expectRewrite(t, "f(() => $B)", "$B", "v = f(() => {})", "error: cannot stand where")
	expectRewrite(t, "f(() => $B)", "$B", "v = () => f(() => { if (a) { b() } })", "v = () => { if (a) { b() } }")
	expectRewrite(t, "f(() => { $$$B })", "{ $$$B }", "v = f(() => { while (a) { b() } })", refused)
	expectRewrite(t, "f(() => { $$$B })", "{ $$$B }", "v = f(() => { a })", refused)
	expectComputed(t, "f(() => { $$$B })", "X = B", "{ $$$X }", "v = f(() => { if (a) { b() } })", refused)
	expectRewrite(t, "when", "if", "q = { when(a) {} }", "q = { if(a) {} }")
	for _, body := range []string{"{ if (a) { b() } }", "{ a(); b(); }", "{ }"} {
		expectRewrite(t, "f(() => { $$$B })", "{ $$$B }", "g(() => f(() => "+body+"))", "g(() => "+body+")")
	}
	expectRewrite(t, "{ if($A) { $$$ } }", "$A", "f({ if(a) {} })", "f(a)")
	expectRewrite(t, "f($A)", "[{ b: { $A = 1 } }] = o", "f(a)", "[{ b: { a = 1 } }] = o")
}

func TestAsyncFollowsTheBodyOfAFunctionInsideTheMatch(t *testing.T) {
	expectWhere := func(inner, template, source, result string) {
		t.Helper()
		where := []string{`X is :code("` + inner + `")`}
		expect(t, resultOf(t, codemod.Rewrite{Pattern: "const $N = $X", Where: where, To: template}, source), result)
	}
	const source = "export const f = async () => 1"
	expectWhere("() => $B", "function $N() { return $B + $B }", source, "export async function f() { return 1 + 1 }")
	expectWhere("async () => $B", "function $N() { return $B }", source, "export function f() { return 1 }")
	expectWhere("() => $B", "const $N = wrap($X)", source, "export const f = wrap(async () => 1)")
	expectWhere("() => $B", "const $N = $B", source, `error: no place for the "async"`)
	expectWhere("() => $B", "function $N() $B", "const f = async () => { await a }", `error: no place for the "async"`)
	expectWhere("() => g($A)", "q(() => $A, [$A], $X)", "const f = async () => g(a)", "q(() => a, [a], async () => g(a))")
	expectWhere("() => g($A)", "q(() => $A, $X)", "const f = async () => g(await a)", "q(async () => await a, async () => g(await a))")
	expectWhere("() => { $$$B }", "function $N() { $$$B }", "const f = async () => {}", "async function f() { }")
	expectWhere("($$$P) => {}", "function $N($$$P) {}", "const f = async () => {}", "async function f() {}")
	expectWhere("() => g($A)", "q([$A], () => g($A))", "const f = async () => g(a)", "q([a], async () => g(a))")
	expectWhere("() => $B", "const $N = s => () => $B", source, "export const f = s => async () => 1")

	expectComputed(t, "function f() { $$$B }", "K = B.length", "function f() { g(() => $K); $$$B }",
		"async function f() { a(); }", "async function f() { g(() => 1); a(); }")
}

func TestANewCallbackGetsAsyncOnlyWithAnAwait(t *testing.T) {
	const pattern, template = "function f() { return $XS.filter($G) }", "function f() { return $XS.filter(x => $G(x)) }"
	expectRewrite(t, pattern, template, "async function f() { return xs.filter(ok) }",
		"async function f() { return xs.filter(x => ok(x)) }")
	expectRewrite(t, pattern, template, "async function f() { return xs.filter(by(async () => await a)) }",
		"async function f() { return xs.filter(x => by(async () => await a)(x)) }")
	for _, awaiting := range []string{"for await (a of b);", "await using a = b;"} {
		expectRewrite(t, "function f() { $$$B }", "function f() { g(() => { $$$B }) }", "async function f() { "+awaiting+" }",
			"async function f() { g(async () => { "+awaiting+" }) }")
	}

	const refused = `error: no place for the "async"`
	expectRewrite(t, "function f() { $$$B }", "function f() { return (() => { $$$B })().then(() => 2) }",
		"async function f() { return 1 }", "async function f() { return (async () => { return 1 })().then(() => 2) }")
	expectRewrite(t, "function f() { $$$B }", "const f = () => { run(() => { $$$B }) }", "async function f() { a() }", refused)
	expectRewrite(t, "function f() { g($A) }", "const f = () => { run(() => $A) }", "async function f() { g(await a) }", refused)
	expectRewrite(t, "function f() { g($A) }", "const f = run(function* () { yield $A })", "async function f() { g(a) }", refused)

	expectInner := func(template, result string, lets ...string) {
		t.Helper()
		where := []string{`F is :code("() => $XS.filter($G)")`}
		rewrite := codemod.Rewrite{Pattern: "use($F)", Where: where, Let: lets, To: template}
		expect(t, resultOf(t, rewrite, "use(async () => xs.filter(ok))"), result)
	}
	const filtered = "use(async () => xs.filter(x => ok(x)))"
	expectInner("use(() => $XS.filter(x => $G(x)))", filtered)
	expectInner("use(async () => $XS.filter(x => $G(x)))", filtered)
	expectInner("use(async () => xs.filter(x => $G(x)))", filtered)
	expectInner("use(() => xs.filter(x => $G(x)))", refused)
	expectInner("use(() => $XS, () => $G)", refused)
	expectInner("use(function* () { yield $Y })", refused, "Y = XS")
}

func TestAComputedChildStaysCodeOrText(t *testing.T) {
	expectComputed(t, "<b>{$A}</b>", "X = A.replace('user', 'me')", "<i>$X</i>", "<b>{user.name}</b>", "<i>{me.name}</i>")
	expectComputed(t, "f($A)", "X = `{${A}}`", "<i>$X</i>", "f(a)", "<i>{a}</i>")
	expectComputed(t, "f($$$A)", "X = A", "<i>$$$X</i>", `f(a, "b", <c />)`, `<i>{a}{"b"}<c /></i>`)
	expectComputed(t, "f($A)", "X = A.slice(1, -1)", "<i>$X</i>", `f("a")`, "<i>a</i>")
	expectComputed(t, `f("$A")`, "X = A.trim()", "<i>$X</i>", `f(" a "); f(" {b}\n ")`, `<i>a</i>; <i>{"{b}\n"}</i>`)
	expectComputed(t, `f("$A")`, "X = `<b>${A}</b>`", "<i>$X</i>", `f("a {b}")`, "error: write the markup in the template")
	expectComputed(t, `f("$A")`, "X = `<b>${A.toUpperCase()}</b>`", "<i>$X</i>", `f("a & b")`, "<i><b>A & B</b></i>")
	expectComputed(t, `f("$A")`, "X = `{t('${A}')}`", "<i>$X</i>", `f("a < b")`, "<i>{t('a < b')}</i>")
	expectComputed(t, "f($A)", "X = A === 'a' ? 'Yes' : A + 'px'", "<i>$X</i>", "f(a); f(12)", "<i>Yes</i>; <i>12px</i>")
	for _, prose := range []string{"v%s", "%s/10", "%s.00", "Step (%s)", "1-%s"} {
		expectComputed(t, "f($A)", "X = `"+fmt.Sprintf(prose, "${A}")+"`", "<i>$X</i>", "f(5)", "<i>"+fmt.Sprintf(prose, "5")+"</i>")
	}
	expectComputed(t, "f($A)", "X = `ok && ${A}`", "<i>$X</i>", "f(<b />)", "<i>{ok && <b />}</i>")
	expectComputed(t, "f($A)", "X = `Price (${A})`", "<i>$X</i>", "f(<b>a</b>)", "<i>Price (<b>a</b>)</i>")
	expectComputed(t, `f("$K", $A)`, "X = K + (A.endsWith('!') ? '*' : '')", "<i>$X</i>", `f("mail", mail)`, "<i>mail</i>")
	expectComputed(t, `f("$A")`, "X = A.slice(4)", "<i>$X</i>", `f("a > b > c")`, `<i>{"b > c"}</i>`)
	for _, code := range []string{"12", "this.#a", `["a"]`, `"a" + "b"`, "<b />", `url("http://a")`} {
		expectComputed(t, "f($A)", "X = `g(${A})`", "<i>$X</i>", "f("+code+")", "<i>{g("+code+")}</i>")
	}
	expectComputed(t, "f($A)", "X = A + ' // why'", "<i>$X</i>", "f(a)", "<i>{a // why\n}</i>")
	expectComputed(t, `f("$K", $A)`, "X = `t('${K}', ${A})`", "<i>$X</i>", `f("k", v)`, "<i>{t('k', v)}</i>")
	expectComputed(t, `f("$A")`, "X = A.replace('{{a}}', '{a}')", "<i>$X</i>", `f("Hi {{a}}")`, "error: not clear what is text")
}

func TestAComputedCopyOfUseStrictKeepsItsEffect(t *testing.T) {
	const pattern, source = "function f() { $$$B }", `function f() { "use strict"; a(); }`
	expectComputed(t, pattern, "X = B", "function g() { log(); $$$X }", source, "error: lose its effect")
	expectComputed(t, pattern, "X = B", "function g() { $$$X }", source, `function g() { "use strict"; a(); }`)
}

func TestAnyWhiteSpaceSeparatesTokens(t *testing.T) {
	for _, space := range []string{"\u00a0", "\u3000", "\f"} {
		expectWords := func(rewrite codemod.Rewrite, source, result string) {
			t.Helper()
			got := resultOf(t, rewrite, strings.ReplaceAll(source, " ", space))
			expect(t, strings.Join(strings.Fields(got), " "), result)
		}
		expectWords(codemod.Rewrite{Pattern: "m() {}", To: "n() {}"}, "class A { private static m() {} }",
			"class A { private static n() {} }")
		expectWords(codemod.Rewrite{Pattern: "function f() {}", To: "const f = () => {}"}, "export async function f() {}",
			"export const f = async () => {}")
		expectWords(codemod.Rewrite{Pattern: "let $A = $B", To: "const $A = $B"}, "let a = 1 ; b", "const a = 1 ; b")
		expectWords(codemod.Rewrite{Pattern: "b"}, "f(a , b , c)", "f(a , c)")
	}

	// Between tags, a no-break space is text.
	expectRewrite(t, "<b />", "<i />", "<p>\u00a0<b />\u00a0</p>", "<p>\u00a0<i />\u00a0</p>")
	expectRewrite(t, "<b />", "", "<p>\u00a0<b />\u00a0</p>", "<p>\u00a0\u00a0</p>")
}

func TestALoopKeepsTheLabelThatItContinues(t *testing.T) {
	const template = "a(); $MATCH"
	expectBySelector(t, "WhileStatement", template, "l: while (b) { continue l }", "error: its label is not that of a loop")
	expectBySelector(t, "WhileStatement", template, "l: while (b) { break l }", "l: { a(); while (b) { break l } }")
}

func TestDeletingFromAnArrayPatternMovesNoOtherName(t *testing.T) {
	expectBySelector(t, "BindingElement[name=x]", "", "let [x, a] = f(), [b, x] = f()", "let [, a] = f(), [b] = f()")
	expectRewrite(t, "x", "", "[a, x, b] = [a, x, b]", "[a, , b] = [a, b]")
	expectBySelector(t, "BindingElement[name=x]", "", "let [\n  // @ts-expect-error\n  /** X. */ x = g(), // x\n  b,\n] = f()",
		"let [\n  ,\n  b,\n] = f()")
}

func TestWhatFollowsADeclarationGoesOnWithAllOfItsEnd(t *testing.T) {
	expectBySelector(t, "Parameter", "$MATCH | null", "(a: () => b, c: d[]) => 0", "(a: (() => b) | null, c: d[] | null) => 0")
	expectBySelector(t, "TypeAliasDeclaration", "$MATCH | c", "type A = a | b", "type A = a | b | c")
	expectBySelector(t, "Parameter", "$MATCH & e", "(a: b & c, d: b | c) => 0", "(a: b & c & e, d: (b | c) & e) => 0")
	expectBySelector(t, "EnumMember", "$MATCH * 2", "enum E { A = 1 | 2, B = f() }", "enum E { A = (1 | 2) * 2, B = f() * 2 }")
	expectBySelector(t, "VariableDeclaration", "$MATCH as T", "const a = b ? c : d", "const a = (b ? c : d) as T")
}

func TestATemplateIsReadAsWhatTheSelectorMatches(t *testing.T) {
	const named = `:has(> .name:code("$N"))`
	const valued = named + `:has(> .initializer:code("$V"))`
	expectBySelector(t, "VariableDeclaration"+valued, "$N: T = w($V)", "const a = 1, b = c", "const a: T = w(1), b: T = w(c)")
	expectBySelector(t, "VariableDeclaration"+valued, "$N = $V!", "const a = b + c", "const a = (b + c)!")
	expectBySelector(t, "Parameter"+named, "$N = 2", "function f(a) {}; b => b", "function f(a = 2) {}; (b = 2) => b")
	expectBySelector(t, "BindingElement"+named, "$N = 2", "let [a] = c, { b } = c", "let [a = 2] = c, { b = 2 } = c")
	expectBySelector(t, "EnumMember"+named, `$N = "$N"`, "enum E { A }", `enum E { A = "A" }`)
	expectBySelector(t, "TypeParameter"+named, "$N = any", "class A<T> {}", "class A<T = any> {}")
	expectBySelector(t, "ImportSpecifier"+named, "$N as _$N", "import { a } from 'm'", "import { a as _a } from 'm'")
	expectBySelector(t, "ExportSpecifier"+named, "$N as default", "export { a }", "export { a as default }")
}

// The plain capture is the peer here: handing it on through an expression must change nothing.
func TestACaptureThatIsComputedAsItselfGivesWhatTheCaptureGives(t *testing.T) {
	captures := map[string][]string{
		"old($A)": {
			"a", "A", "1", "-1", "'s'", "`t`", "a.b", "a?.b", "a()", "a + b", "a ?? b", "a = b", "a ? b : c", "() => {}", "{}",
			"{ a }", "{ a: 1 }", "{ m() {} }", "[a]", "...a", "function () {}", "class {}", "new A", "await a", "a as B", "/r/",
			"<p />", "a<B>", "this",
		},
		"old(($A))":       {"a, b"},
		"old(() => $A)":   {"{}", "{ a }", "{ a(); }", "{ a: b }", "{ if (a) { b } }", "{ a = b }"},
		"old<$A>()":       {"T", "T | U", "() => T", "keyof T", "{ a: T }", "T extends U ? V : W", "'s'"},
		"old(<p b=$A />)": {`"s"`, `"\\ &amp;"`, "{a + b}"},
	}
	templates := map[string][]string{
		"expression": {
			"$A", "f($A)", "[$A]", "$A.b", "$A()", "new $A()", "$A ** 2", "- $A", "$A || b", "() => $A", "({ a: $A })", "({ ...$A })",
			"`${$A}`", "<p>$A</p>", "<p>{$A}</p>", "<p b=$A />", "<p b={$A} />", "<$A />", "b[$A]", "$A!", "() => { $A }",
			"() => { if (b) $A; }", "class extends $A {}", "f(`$A`)",
		},
		"type": {"f<$A>()", "f<$A[]>()", "f<$A | null>()", "f<keyof $A>()", "b as $A", "(): $A => b"},
	}

	accepted := 0
	for pattern, codes := range captures {
		role := "expression"
		if strings.Contains(pattern, "<$A>") {
			role = "type"
		}
		sources := map[string]string{}
		for i, code := range codes {
			sources[fmt.Sprint(i, ".tsx")] = "x = " + strings.Replace(pattern, "$A", code, 1) + ";"
		}
		for _, template := range templates[role] {
			plain := textsAfter(t, codemod.Rewrite{Pattern: pattern, To: template}, sources)
			viaLet := codemod.Rewrite{Pattern: pattern, Let: []string{"X = A"}, To: strings.ReplaceAll(template, "$A", "$X")}
			computed := textsAfter(t, viaLet, sources)
			accepted += len(plain)
			for name, source := range sources {
				// Only a capture can do without the braces around an attribute's string.
				sameString := strings.NewReplacer("b={'s'}", "b='s'")
				if sameString.Replace(plain[name]) != sameString.Replace(computed[name]) {
					t.Errorf("%s to %s: %q, but computed: %q", source, template, plain[name], computed[name])
				}
			}
		}
	}
	if accepted < 700 {
		t.Errorf("only %d rewrites were not refused", accepted)
	}
}

// textsAfter returns the new texts of those files that a rewrite does not refuse.
func textsAfter(t *testing.T, rewrite codemod.Rewrite, sources map[string]string) map[string]string {
	texts := map[string]string{}
	for change, err := range rewrite.Files(t.Context(), []string{"."}, types.WithFS(fixture.Memory(sources))) {
		if err == nil {
			texts[change.File] = change.New
		}
	}
	return texts
}
