package codemod_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
)

// Each case is a pattern, a template, a source and its result.
func expectRewrites(t *testing.T, cases [][4]string) {
	t.Helper()
	for _, c := range cases {
		expect(t, rewritten(t, c[0], c[1], c[2]), c[3])
	}
}

func TestRewriteKeepsOptionalChains(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"$S.substr($N)", "$S.slice($N)", "u?.name.substr(1).length", "u?.name.slice(1).length"},
		{"$S.substr($N)", "$S.slice($N)", "(u?.name).substr(a?.b); u?.a!.substr(1); u?.[0]().substr(1)", "(u?.name).slice(a?.b); u?.a!.slice(1); u?.[0]().slice(1)"},
		{"size($A)", "$A.length", "size(u?.list)", "(u?.list).length"},
		{"size($A)", "$A?.length", "size(u?.list)", "u?.list?.length"},
		{"$A.trim()", "trim($A)", "x;\nu?.name.trim().length", "error: a.tsx:2:1: the template would cut an optional chain"},
		{"$M.put($V)", "$M.value = $V", "u?.map.put(1)", "error: part of an optional chain"},
		{"$A?.$B", "$A.$B", "u?.name.length", "u.name.length"},
		{"next($A)", "$A?.next", "next(new Box); next(new Box())", "(new Box)?.next; new Box()?.next"},
		{"next($A)", "$A.next", "next(make<Box>); next(1)", "(make<Box>).next; (1).next"},
	})
}

func TestRewriteKeepsTheRoleOfACapture(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"read($K)", "get$K()", "read(Size)", "getSize()"},
		{`read("$K")`, "o.get$K()", "read('Size')", "o.getSize()"},
		{"read($K)", "get$K()", "read(a.b)", "error: cannot be part of one"},
		{`$O["$K"]`, "$O.$K", `h["type"]`, "h.type"},
		{`$O["$K"]`, "$O.$K", `h["content-type"]`, "error: is not a name"},
		{`$O["$K"]`, "$O.$K", `this["#p"]`, "error: is not a name"},
		{"$O.$K", `$O["$K"]`, "this.#p", "error: private name"},
		{"get($O, $K)", "$O.$K", "get(o, a + b)", "error: cannot stand where"},
		{`one("$K")`, "({ $K: 1 })", `one("a-b"); one("c")`, `({ "a-b": 1 }); ({ c: 1 })`},
		{`t("$K")`, "`$K: ${n}`", "t('a`${b}')", "`a\\`$\\{b}: ${n}`"},
		{"half($X)", "$X / 2", "[half(...a)]", "error: cannot stand where"},
		{"pow($X, 2)", "$X ** 2", "pow(...a, 2)", "error: cannot stand where"},
		{"[$$$A]", "f([$$$A])", `["id", , ]; [,]`, `f(["id", ,]); f([,])`},
		{"[$$$A]", "f([$$$A, 1])", `[a, , ]`, `f([a, , 1])`},
		{"f($$$A)", "x = $$$A", "f(a, b)", "x = (a, b)"},
		{"if ($C) { $$$B }", "if ($C) $$$B", "if (a) { b(); c() }\nif (d) {}\nif (e) { f() }", "if (a) { b(); c(); }\nif (d) {}\nif (e) f();"},
		{"run($A);", "start()\n$A.go()", "run([1]);", "start()\n;[1].go();"},
		{"$F($$$A)", "trace($F($$$A))", `"b".split().sort();`, `trace(trace("b".split()).sort());`},
		{"return $A", "return f($A)", "function g() {\n  return a\n  ;[b] = c\n}", "function g() {\n  return f(a)\n  ;[b] = c\n}"},
		{"b()", "", "[a, , b()]", "[a, ,]"},
		{"d()", "", "if (a) if (b) c(); else d(); else e();", "if (a) if (b) c(); else {} else e();"},
	})
	expect(t, rewritten(t, "$A[$B]", "At<$A, $B>", "let a: T[K];", query.WithRole("type")), "let a: At<T, K>;")
	expect(t, rewritten(t, "Maybe<$T>", "$T | null", "let a: Maybe<A[]>, b: Maybe<() => 1>;"), "let a: A[] | null, b: (() => 1) | null;")
}

func TestRewriteKeepsComments(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"var $A = $B", "const $A = $B", "var t = /*#__PURE__*/ build();", "const t = /*#__PURE__*/ build();"},
		{"build($A)", "track(build($A))", "t = /*#__PURE__*/ build(1);", "t = track(/*#__PURE__*/ build(1));"},
		{"import($M)", "retry(() => import($M))", `import(/* webpackChunkName: "a" */ "./a")`, `retry(() => import(/* webpackChunkName: "a" */ "./a"))`},
		{"f($A, $B)", "f($A, $B, true)", "f(\n  1, // one\n  // @ts-expect-error\n  2,\n);", "f(\n  1, // one\n  // @ts-expect-error\n  2, true\n);"},
		{"f($A, $B)", "f($B, $A)", "f(/* a */ 1, 2 /* b */)", "f(2 /* b */, /* a */ 1)"},
		{"f($A, $B)", "f($B, $A)", "f(\n  1, // one\n  2, // two\n)", "f(\n  2, // two\n  1 // one\n)"},
		{"f($A, $B)", "f($B)", "f(\n  // @ts-expect-error\n  1, // one\n  2\n)", "f(2)"},
		{"f($A, $_)", "g($A)", "f(1, /* gone */ 2)", "g(1)"},
		{"use($A);", "return $A;", "function g() {\n  use(\n    // @ts-ignore\n    a);\n}", "function g() {\n  // @ts-ignore\n  return a;\n}"},
		{"if ($C) { w($A); } else { w($B); }", "w($C ? $A : $B);", "if (c) { /* x */ w(9); } else { /* y */ w(1); }", "w(c ? /* x */ 9 : /* y */ 1);"},
		{"$A.substr($N)", "$A.slice($N)", "a\n  // why\n  .substr(1)\n  .substr(2)", "a\n  // why\n  .slice(1)\n  .slice(2)"},
		{"id($A)", "$A", "f(id(a // why\n), 1)", "f(a // why\n, 1)"},
		{"f($$$A)", "[$$$A]", "x = f(\n  a,\n  b,\n)", "x = [\n  a,\n  b,\n]"},
		{"f($A)", "g($A) // was $A", "f(1); h()", "g(1) // was 1\n; h()"},
		{"old()", "", "x = [\n  a(), // one\n  old(), // two\n  b(),\n];\nold(); // three\nc();", "x = [\n  a(), // one\n  b(),\n];\nc();"},
		{"old()", "", "// @ts-expect-error\n// note\nold();\na(); // eslint-disable-next-line\nold();\nb();", "// note\na();\nb();"},
		{"old()", "", "a(); old(); // eslint-disable-line\nf(/* gone */ old(), 1)", "a(); // eslint-disable-line\nf(1)"},
		{"old()", "", "a;\n/** @typedef {1} U */\nold(); /* eslint-disable */\nb;", "a;\n/** @typedef {1} U */\n/* eslint-disable */\nb;"},
		{"<Old />", "", "<p>\n  {/* @ts-expect-error */}\n  <Old />\n  a<Old /> b\n</p>", "<p>\n  a b\n</p>"},
	})
}

func TestDirectivesFollowTheirCodeToAnotherLine(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"f($A, $B);", "pre($A);\nf($A, $B);", "// note\n// @ts-expect-error\nf(a, b);", "// note\npre(a);\n// @ts-expect-error\nf(a, b);"},
		{"f($A);", "f($A);\npost();", "// @ts-expect-error\nf(a);", "// @ts-expect-error\nf(a);\npost();"},
		{"f($A);", "f($A);\npost();", "f(a); // eslint-disable-line x\ng();", "f(a); // eslint-disable-line x\npost();\ng();"},
		{"f($A);", "pre();\nf($A);", "f(a); // eslint-disable-line x\ng();", "pre();\nf(a); // eslint-disable-line x\ng();"},
		{"log($A);", "if (DEBUG) {\n  log($A);\n}", "{\n  // eslint-disable-next-line\n  log(a);\n}", "{\n  if (DEBUG) {\n    // eslint-disable-next-line\n    log(a);\n  }\n}"},
		{"<A $$$P />", "<B>\n  <A $$$P />\n</B>", "<p>\n  {/* @ts-ignore */}\n  <A x />\n</p>", "<p>\n  <B>\n    {/* @ts-ignore */}\n    <A x />\n  </B>\n</p>"},
		{"<A $$$P />", "<B>\n  <A $$$P />\n</B>", "f(\n  // @ts-ignore\n  <A x />\n)", "f(\n  <B>\n    {/* @ts-ignore */}\n    <A x />\n  </B>\n)"},
	})
}

func TestRewriteKeepsPrologues(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"x()", "", `function g() { x(); "use strict"; }`, `error: a.tsx:1:21: after the change, "use strict" would come first`},
		{"function $F() { $$$B }", "function $F() { trace(); $$$B }", `function g() { "use server"; x(); }`, "error: lose its effect"},
		{"function $F() { $$$B }", "const $F = () => { $$$B }", `function g() { "use server"; x(); }`, `const g = () => { "use server"; x(); }`},
	})
}

func TestRewriteOfANameSparesProperties(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"isNaN", "Number.isNaN", "x = { isNaN: 1, a: Number.isNaN, b: isNaN }; y = { isNaN }", "x = { isNaN: 1, a: Number.isNaN, b: Number.isNaN }; y = { isNaN: Number.isNaN }"},
		{"a", "b", "o.a = { a: a }", "o.b = { b: b }"},
	})
}

func TestRewriteKeepsWhatJSXShows(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"tip($T)", "<a title=$T />", `[tip("a"), tip("a\tb &amp;"), tip(x + 1)]`, `[<a title="a" />, <a title={"a\tb &amp;"} />, <a title={x + 1} />]`},
		{"mount($V)", "<$V />", `[mount(Page), mount(ui.page), mount("div")]`, "[<Page />, <ui.page />, <div />]"},
		{"mount($V)", "<$V />", "mount(page)", "error: for an element of HTML"},
		{"<$T />", "h($T)", "[<div />, <Page />]", `[h("div"), h(Page)]`},
		{"<a text={$T} />", "<a>$T</a>", "[<a text={user} />, <a text={<b />} />]", "[<a>{user}</a>, <a><b /></a>]"},
		{`<a text="$T" />`, "<a>$T</a>", `[<a text="hi" />, <a text="a {b}" />, <a text="&lt; " />]`, `[<a>hi</a>, <a>{"a {b}"}</a>, <a>{"< "}</a>]`},
		{"h($$$C)", "<p>$$$C</p>", "h(a, /* b */ <b />)", "<p>{a}{/* b */}<b /></p>"},
		{"<T>$C</T>", `t("$C")`, "x = <T>\n  a &amp;\n  b\n</T>", `x = t("a & b")`},
		{"<u>$$$C</u>", "<ins>$$$C</ins>", "<p>a<u> </u>b</p>", "<p>a<ins> </ins>b</p>"},
		{"<b>$$$C</b>", "<i>\n  $$$C\n</i>", "<b> {a} </b>", "<i>\n    {\" \"}{a}{\" \"}\n</i>"},
		{"<s>$$$C</s>", "$$$C", "<p>$<s>\n  40\n</s>.00<s></s></p>", "<p>$40.00</p>"},
		{"<s>$$$C</s>", "$$$C", "<p>a\n<s>b</s></p>", "<p>a\n{\"\"}b</p>"},
		{"<A>$$$C</A>", "<B>$$$C</B>", "<A>{/* first */}\n  <i />\n</A>", "<B>{/* first */}\n  <i />\n</B>"},
		{"<A><i /></A>", "<B><i /></B>", "<A>\n  {/* c */}\n  <i />\n</A>", "<B>\n  {/* c */}\n  <i />\n</B>"},
		{"<A on v={$V} />", "<B on v={$V} />", "<A\n  // eslint-disable-next-line\n  on\n  v={1}\n/>", "<B\n  // eslint-disable-next-line\n  on\n  v={1}\n/>"},
	})
}

func TestRewriteOfDeclarations(t *testing.T) {
	expectRewrites(t, [][4]string{
		{"var $A = $B", "let $A = $B;", "var a = 0;\nfor (var i = 1; ; );", "let a = 0;\nfor (let i = 1; ; );"},
		{"var $A = $B;", "let $A = $B;", "for (var i = 1; ; );", "unchanged"},
		{"const $A = $B", "const first = $B;\nconst $A = first;", "export const a = 3;", "const first = 3;\nexport const a = first;"},
		{"const $A = $B", "const x = $B;\nconst y = $B;", "export const a = 3;", `error: no place for the "export"`},
		{"function ($$$P) { $$$B }", "($$$P) => { $$$B }", "f = async function (a) { await a }", "f = async (a) => { await a }"},
		{"($A) => $B", "memo(($A) => $B, () => 1)", "f = async (a) => await a", "f = memo(async (a) => await a, () => 1)"},
		{"function $F() { $$$B }", "const $F = () => { $$$B };", "export async function f() { await a }", "export const f = async () => { await a };"},
		{"function $F() { $$$B }", "function $F() { return run(() => { $$$B }) }", "async function f() { await a }", "async function f() { return run(async () => { await a }) }"},
		{"function $F() { $$$B }", "const $F = 1;", "async function f() { await a }", `error: no place for the "async"`},
		{"function $F() {}", "export function $F() {}", "async function f() {}", "export async function f() {}"},
	})
	for _, c := range [][4]string{
		{"static $M() {}", "static $M(a) {}", "class C { private static async m() {} }", "class C { private static async m(a) {} }"},
		{"$N = $V", "private $N = $V", "class C { #a = 1 }", "error: is a private name"},
		{"size = $V", "protected size = $V", "class C { @a readonly size = 1; private size = 2 }", "class C { @a protected readonly size = 1; protected size = 2 }"},
	} {
		expect(t, rewritten(t, c[0], c[1], c[2], query.WithRole("member")), c[3])
	}
}

// Wherever comments and line breaks stand in a match, the way there and back keeps each comment and the tree.
func TestRewriteThereAndBack(t *testing.T) {
	trips := [][3]string{
		{"$O.at($A, $B)", "get($B, $O, () => $A)", "x = ( a ? b : c ) . at ( 1 + 2 , { k } , ) ;"},
		{"$C ? $A : $B", "pick([$B, $A], !$C)", "function f ( ) { return (a ?. b ? new C : ( ) => 1) }"},
		{"if ($C) { $$$B }", "while (once($C)) { $$$B }", "if ( a ) { b ( ) ; c ( ) ; }"},
	}
	spaces := rapid.SampledFrom([]string{" ", " ", "\n", " /* # */ ", " // #\n", "\n  // #\n  ", "\n/* # */ "})
	facts := func(source string) (kinds []ast.Kind, comments []string) {
		file := fixture.Parse(t, "a.ts", source)
		for n := range ast.All[ast.Node](file) {
			if n.Kind() != ast.KindParenthesizedExpression {
				kinds = append(kinds, n.Kind())
			}
		}
		for _, comment := range file.Comments {
			comments = append(comments, comment.Text)
		}
		slices.Sort(comments)
		return kinds, comments
	}
	fixture.Property(t, func(r *rapid.T) {
		trip := rapid.SampledFrom(trips).Draw(r, "trip")
		source := ""
		for i, word := range strings.Fields(trip[2]) {
			space := spaces.Draw(r, "space")
			if word == "=>" || strings.HasSuffix(source, "return") {
				space = " "
			}
			source += strings.Replace(space, "#", strconv.Itoa(i), 1) + word
		}
		there := rewritten(t, trip[0], trip[1], source)
		back := rewritten(t, trip[1], trip[0], there)
		if fmt.Sprint(facts(back)) != fmt.Sprint(facts(source)) || rewritten(t, trip[0], trip[0], source) != "unchanged" {
			r.Fatalf("%s\nbecame\n%s\nand then\n%s", source, there, back)
		}
	})
}
