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
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

func rewritten(t *testing.T, pattern, template, source string, options ...parser.Option) string {
	rewrite := codemod.Rewrite{Pattern: pattern, To: template}
	return outcome(rewrite.Files(t.Context(), stdin, append(options, from(source))...))
}

func expectRewrite(t *testing.T, pattern, template, source, result string, options ...parser.Option) {
	t.Helper()
	expect(t, rewritten(t, pattern, template, source, options...), result)
}

func TestRewrite(t *testing.T) {
	expectRewrite(t, "half($X)", "$X / 2",
		"r = 12 / half(a); half(a).toFixed(); 1 + half(a + 6); 12 / half(a * b)",
		"r = 12 / (a / 2); (a / 2).toFixed(); 1 + (a + 6) / 2; 12 / (a * b / 2)")
	expectRewrite(t, "wait($X)", "await $X", "function f() { wait(g()).x }", "function f() { (await g()).x }")
	expectRewrite(t, "Or<$T>", "null | $T", "let a: Or<() => b>", "let a: null | (() => b)")
	expectRewrite(t, "b || a", "b ?? a", "b || a || 1", "(b ?? a) || 1")
	expectRewrite(t, "half($X)", "$X / 2",
		"half(half(a) + half(half(b)))",
		"(a / 2 + b / 2 / 2) / 2")
	expectRewrite(t, "id($X)", "$X",
		"id(a, b); id(id(a + b)) * 2; f = () => id({})",
		"id(a, b); (a + b) * 2; f = () => ({})")
	expectRewrite(t, "f($$$A)", "g(0, $$$A)",
		"f(); f(1, /* two */ f(2))",
		"g(0); g(0, 1, /* two */ g(0, 2))")
	expectRewrite(t, "f($$$A)", "[$$$A, 0]", "x\nf(f())", "x\n;[[0], 0]")
	expectRewrite(t, "var $A = $B", "let $A = $B",
		"export var a = 1; // c\nvar b = 2\n",
		"export let a = 1; // c\nlet b = 2\n")
	expectRewrite(t, "function $F() { $$$B }", "const $F = () => { $$$B }",
		"async function f() {}",
		"const f = async () => { }")
	expectRewrite(t, "if ($A) { $$$B }", "while ($A) {\n    $$$B\n}",
		"{\r\n\tif (a) {\r\n\t\t// why\r\n\t\tb(`\r\n`) // so\r\n\t}\r\n}",
		"{\r\n\twhile (a) {\r\n\t\t// why\r\n\t\tb(`\r\n`) // so\r\n\t}\r\n}")
	expectRewrite(t, "if ($A) { $$$B }", "if (!$A) { $$$B }",
		"if (a && b) { c() // d\n}",
		"if (!(a && b)) { c() // d\n}")
	expectRewrite(t, "f($N, () => { $$$B })", "g($N, () => { $$$B })",
		"f(1, () => {\n  // a\n  b();\n  // c\n});\nf(2, () => { /* d */ })",
		"g(1, () => {\n  // a\n  b();\n  // c\n});\ng(2, () => { /* d */ })")
	expectRewrite(t, "f($$$A)", "g(0, $$$A)",
		"f(\n  a, // one\n  b, // two\n);",
		"g(0, a, // one\n  b // two\n);")
	expectRewrite(t, "<Old $$$P>$$$C</Old>", "<New $$$P>$$$C</New>",
		"<p>a<Old> hi, {b} </Old>c</p>",
		"<p>a<New> hi, {b} </New>c</p>")
	expectRewrite(t, "<Old>$$$C</Old>", "$$$C",
		"[<p>a<Old> hi </Old>b</p>, <Old>hi</Old>, <Old> <b/></Old>]",
		"[<p>a hi b</p>, <>hi</>, <b/>]")
	expectRewrite(t, `<T id="$K" />`, `t("$K")`,
		`x = <T id="a &amp; C:\new" />`,
		`x = t("a & C:\\new")`)
	expectRewrite(t, `t("$K")`, `<T id="$K" />`,
		`x = t('say "hi" \\ &')`,
		`x = <T id="say &#34;hi&#34; \ &amp;" />`)
	expectRewrite(t, "Array<$T>", "$T[]",
		"interface L extends Array<Array<A>> {}",
		"interface L extends Array<A[]> {}")
	expectRewrite(t, `t("$A")`, `t('x.$A')`, `t("it's"); t('a')`, `t('x.it\'s'); t('x.a')`)
	expectRewrite(t, "Array<$T>", "$T[]", "let a: Array<Array<A | B>>", "let a: (A | B)[][]")
	expectRewrite(t, "log($$$)", "",
		"a()\nlog(1)\n  log(2);\nif (x) log(3)\nf(() => log(4), log(5))",
		"a()\nif (x) {}\nf(() => {})")
	expectRewrite(t, "log($$$)", "", "a && log(1)", "error: a.tsx:1:6: cannot delete")
	expectRewrite(t, "a(); b();", "c();", "a(); b(); d(); a(); b();", "c(); d(); c();")
	expectRewrite(t, "f($A)", "g($B)", "f(1)", "error: does not capture")
	expectRewrite(t, "f($A)", "g($A", "f(1)", "error: syntax error")
	expectRewrite(t, "f($A)", "g($A, $A)",
		strings.Repeat("f(", 40)+"1"+strings.Repeat(")", 40),
		"error: explode")
	expectRewrite(t, "f($A)", "f($A)", "f(1)", "unchanged")
	expectRewrite(t, "1", "2",
		strings.Repeat("1 + ", 12000)+"1",
		strings.Repeat("2 + ", 12000)+"2")
}

func TestRewriteWhereACaptureHasAType(t *testing.T) {
	rewrite := codemod.Rewrite{Pattern: "+$D", Where: []string{"D: Date"}, To: "$D.getTime()"}
	changes := rewrite.Files(t.Context(), stdin, from(`[+new Date, +"1"]`))
	expect(t, outcome(changes), `[(new Date).getTime(), +"1"]`)
}

func TestRewriteKeepsOptionalChains(t *testing.T) {
	expectRewrite(t, "$S.substr($N)", "$S.slice($N)",
		"u?.name.substr(1).length",
		"u?.name.slice(1).length")
	expectRewrite(t, "$S.substr($N)", "$S.slice($N)",
		"(u?.name).substr(a?.b); u?.a!.substr(1); u?.[0]().substr(1)",
		"(u?.name).slice(a?.b); u?.a!.slice(1); u?.[0]().slice(1)")
	expectRewrite(t, "size($A)", "$A.length", "size(u?.list)", "(u?.list).length")
	expectRewrite(t, "size($A)", "$A?.length", "size(u?.list)", "u?.list?.length")
	expectRewrite(t, "$A.trim()", "trim($A)",
		"x;\nu?.name.trim().length",
		"error: a.tsx:2:1: the template would cut an optional chain")
	expectRewrite(t, "$M.put($V)", "$M.value = $V",
		"u?.map.put(1)",
		"error: part of an optional chain")
	expectRewrite(t, "$A?.$B", "$A.$B", "u?.name.length", "u.name.length")
	expectRewrite(t, "next($A)", "$A?.next",
		"next(new Box); next(new Box())",
		"(new Box)?.next; new Box()?.next")
	expectRewrite(t, "next($A)", "$A.next",
		"next(make<Box>); next(1)",
		"(make<Box>).next; (1).next")
}

func TestRewriteKeepsTheRoleOfACapture(t *testing.T) {
	expectRewrite(t, "read($K)", "get$K()", "read(Size)", "getSize()")
	expectRewrite(t, `read("$K")`, "o.get$K()", "read('Size')", "o.getSize()")
	expectRewrite(t, "read($K)", "get$K()", "read(a.b)", "error: cannot be part of one")
	expectRewrite(t, `$O["$K"]`, "$O.$K", `h["type"]`, "h.type")
	expectRewrite(t, `$O["$K"]`, "$O.$K", `h["content-type"]`, "error: is not a name")
	expectRewrite(t, `$O["$K"]`, "$O.$K", `this["#p"]`, "error: is not a name")
	expectRewrite(t, "$O.$K", `$O["$K"]`, "this.#p", "error: private name")
	expectRewrite(t, "get($O, $K)", "$O.$K", "get(o, a + b)", "error: cannot stand where")
	expectRewrite(t, `one("$K")`, "({ $K: 1 })",
		`one("a-b"); one("c")`,
		`({ "a-b": 1 }); ({ c: 1 })`)
	expectRewrite(t, `t("$K")`, "`$K: ${n}`", "t('a`${b}')", "`a\\`$\\{b}: ${n}`")
	expectRewrite(t, "half($X)", "$X / 2", "[half(...a)]", "error: cannot stand where")
	expectRewrite(t, "pow($X, 2)", "$X ** 2", "pow(...a, 2)", "error: cannot stand where")
	expectRewrite(t, "[$$$A]", "f([$$$A])", `["id", , ]; [,]`, `f(["id", ,]); f([,])`)
	expectRewrite(t, "[$$$A]", "f([$$$A, 1])", `[a, , ]`, `f([a, , 1])`)
	expectRewrite(t, "f($$$A)", "x = $$$A", "f(a, b)", "x = (a, b)")
	expectRewrite(t, "if ($C) { $$$B }", "if ($C) $$$B",
		"if (a) { b(); c() }\nif (d) {}\nif (e) { f() }",
		"if (a) { b(); c(); }\nif (d) {}\nif (e) f();")
	expectRewrite(t, "run($A);", "start()\n$A.go()", "run([1]);", "start()\n;[1].go();")
	expectRewrite(t, "$F($$$A)", "trace($F($$$A))",
		`"b".split().sort();`,
		`trace(trace("b".split()).sort());`)
	expectRewrite(t, "return $A", "return f($A)",
		"function g() {\n  return a\n  ;[b] = c\n}",
		"function g() {\n  return f(a)\n  ;[b] = c\n}")
	expectRewrite(t, "b()", "", "[a, , b()]", "[a, ,]")
	expectRewrite(t, "d()", "",
		"if (a) if (b) c(); else d(); else e();",
		"if (a) if (b) c(); else {} else e();")
	expectRewrite(t, "$A[$B]", "At<$A, $B>",
		"let a: T[K];",
		"let a: At<T, K>;",
		query.WithRole("type"))
	expectRewrite(t, "Maybe<$T>", "$T | null",
		"let a: Maybe<A[]>, b: Maybe<() => 1>;",
		"let a: A[] | null, b: (() => 1) | null;")
}

func TestRewriteKeepsComments(t *testing.T) {
	expectRewrite(t, "var $A = $B", "const $A = $B",
		"var t = /*#__PURE__*/ build();",
		"const t = /*#__PURE__*/ build();")
	expectRewrite(t, "build($A)", "track(build($A))",
		"t = /*#__PURE__*/ build(1);",
		"t = track(/*#__PURE__*/ build(1));")
	expectRewrite(t, "import($M)", "retry(() => import($M))",
		`import(/* webpackChunkName: "a" */ "./a")`,
		`retry(() => import(/* webpackChunkName: "a" */ "./a"))`)
	expectRewrite(t, "f($A, $B)", "f($A, $B, true)",
		"f(\n  1, // one\n  // @ts-expect-error\n  2,\n);",
		"f(\n  1, // one\n  // @ts-expect-error\n  2, true\n);")
	expectRewrite(t, "f($A, $B)", "f($B, $A)", "f(/* a */ 1, 2 /* b */)", "f(2 /* b */, /* a */ 1)")
	expectRewrite(t, "f($A, $B)", "f($B, $A)",
		"f(\n  1, // one\n  2, // two\n)",
		"f(\n  2, // two\n  1 // one\n)")
	expectRewrite(t, "f($A, $B)", "f($B)", "f(\n  // @ts-expect-error\n  1, // one\n  2\n)", "f(2)")
	expectRewrite(t, "f($A, $_)", "g($A)", "f(1, /* gone */ 2)", "g(1)")
	expectRewrite(t, "use($A);", "return $A;",
		"function g() {\n  use(\n    // @ts-ignore\n    a);\n}",
		"function g() {\n  // @ts-ignore\n  return a;\n}")
	expectRewrite(t, "if ($C) { w($A); } else { w($B); }", "w($C ? $A : $B);",
		"if (c) { /* x */ w(9); } else { /* y */ w(1); }",
		"w(c ? /* x */ 9 : /* y */ 1);")
	expectRewrite(t, "$A.substr($N)", "$A.slice($N)",
		"a\n  // why\n  .substr(1)\n  .substr(2)",
		"a\n  // why\n  .slice(1)\n  .slice(2)")
	expectRewrite(t, "id($A)", "$A", "f(id(a // why\n), 1)", "f(a // why\n, 1)")
	expectRewrite(t, "f($$$A)", "[$$$A]", "x = f(\n  a,\n  b,\n)", "x = [\n  a,\n  b,\n]")
	expectRewrite(t, "f($A)", "g($A) // was $A", "f(1); h()", "g(1) // was 1\n; h()")
	expectRewrite(t, "old()", "",
		"x = [\n  a(), // one\n  old(), // two\n  b(),\n];\nold(); // three\nc();",
		"x = [\n  a(), // one\n  b(),\n];\nc();")
	expectRewrite(t, "old()", "",
		"// @ts-expect-error\n// note\nold();\na(); // eslint-disable-next-line\nold();\nb();",
		"// note\na();\nb();")
	expectRewrite(t, "old()", "",
		"a(); old(); // eslint-disable-line\nf(/* gone */ old(), 1)",
		"a(); // eslint-disable-line\nf(1)")
	expectRewrite(t, "old()", "",
		"a;\n/** @typedef {1} U */\nold(); /* eslint-disable */\nb;",
		"a;\n/** @typedef {1} U */\n/* eslint-disable */\nb;")
	expectRewrite(t, "<Old />", "",
		"<p>\n  {/* @ts-expect-error */}\n  <Old />\n  a<Old /> b\n</p>",
		"<p>\n  a b\n</p>")
}

func TestDirectivesFollowTheirCodeToAnotherLine(t *testing.T) {
	expectRewrite(t, "f($A, $B);", "pre($A);\nf($A, $B);",
		"// note\n// @ts-expect-error\nf(a, b);",
		"// note\npre(a);\n// @ts-expect-error\nf(a, b);")
	expectRewrite(t, "f($A);", "f($A);\npost();",
		"// @ts-expect-error\nf(a);",
		"// @ts-expect-error\nf(a);\npost();")
	expectRewrite(t, "f($A);", "f($A);\npost();",
		"f(a); // eslint-disable-line x\ng();",
		"f(a); // eslint-disable-line x\npost();\ng();")
	expectRewrite(t, "f($A);", "pre();\nf($A);",
		"f(a); // eslint-disable-line x\ng();",
		"pre();\nf(a); // eslint-disable-line x\ng();")
	expectRewrite(t, "log($A);", "if (DEBUG) {\n  log($A);\n}",
		"{\n  // eslint-disable-next-line\n  log(a);\n}",
		"{\n  if (DEBUG) {\n    // eslint-disable-next-line\n    log(a);\n  }\n}")
	expectRewrite(t, "<A $$$P />", "<B>\n  <A $$$P />\n</B>",
		"<p>\n  {/* @ts-ignore */}\n  <A x />\n</p>",
		"<p>\n  <B>\n    {/* @ts-ignore */}\n    <A x />\n  </B>\n</p>")
	expectRewrite(t, "<A $$$P />", "<B>\n  <A $$$P />\n</B>",
		"f(\n  // @ts-ignore\n  <A x />\n)",
		"f(\n  <B>\n    {/* @ts-ignore */}\n    <A x />\n  </B>\n)")
}

func TestRewriteKeepsPrologues(t *testing.T) {
	expectRewrite(t, "x()", "",
		`function g() { x(); "use strict"; }`,
		`error: a.tsx:1:21: after the change, "use strict" would come first`)
	expectRewrite(t, "function $F() { $$$B }", "function $F() { trace(); $$$B }",
		`function g() { "use server"; x(); }`,
		"error: lose its effect")
	expectRewrite(t, "function $F() { $$$B }", "const $F = () => { $$$B }",
		`function g() { "use server"; x(); }`,
		`const g = () => { "use server"; x(); }`)
}

func TestRewriteOfANameSparesProperties(t *testing.T) {
	expectRewrite(t, "isNaN", "Number.isNaN",
		"x = { isNaN: 1, a: Number.isNaN, b: isNaN }; y = { isNaN }",
		"x = { isNaN: 1, a: Number.isNaN, b: Number.isNaN }; y = { isNaN: Number.isNaN }")
	expectRewrite(t, "a", "b", "o.a = { a: a }", "o.b = { b: b }")
}

func TestRewriteKeepsWhatJSXShows(t *testing.T) {
	expectRewrite(t, "tip($T)", "<a title=$T />",
		`[tip("a"), tip("a\tb &amp;"), tip(x + 1)]`,
		`[<a title="a" />, <a title={"a\tb &amp;"} />, <a title={x + 1} />]`)
	expectRewrite(t, "mount($V)", "<$V />",
		`[mount(Page), mount(ui.page), mount("div")]`,
		"[<Page />, <ui.page />, <div />]")
	expectRewrite(t, "mount($V)", "<$V />", "mount(page)", "error: for an element of HTML")
	expectRewrite(t, "<$T />", "h($T)", "[<div />, <Page />]", `[h("div"), h(Page)]`)
	expectRewrite(t, "<a text={$T} />", "<a>$T</a>",
		"[<a text={user} />, <a text={<b />} />]",
		"[<a>{user}</a>, <a><b /></a>]")
	expectRewrite(t, `<a text="$T" />`, "<a>$T</a>",
		`[<a text="hi" />, <a text="a {b}" />, <a text="&lt; " />]`,
		`[<a>hi</a>, <a>{"a {b}"}</a>, <a>{"< "}</a>]`)
	expectRewrite(t, "h($$$C)", "<p>$$$C</p>", "h(a, /* b */ <b />)", "<p>{a}{/* b */}<b /></p>")
	expectRewrite(t, "<T>$C</T>", `t("$C")`, "x = <T>\n  a &amp;\n  b\n</T>", `x = t("a & b")`)
	expectRewrite(t, "<u>$$$C</u>", "<ins>$$$C</ins>", "<p>a<u> </u>b</p>", "<p>a<ins> </ins>b</p>")
	expectRewrite(t, "<b>$$$C</b>", "<i>\n  $$$C\n</i>",
		"<b> {a} </b>",
		"<i>\n    {\" \"}{a}{\" \"}\n</i>")
	expectRewrite(t, "<s>$$$C</s>", "$$$C", "<p>$<s>\n  40\n</s>.00<s></s></p>", "<p>$40.00</p>")
	expectRewrite(t, "<s>$$$C</s>", "$$$C", "<p>a\n<s>b</s></p>", "<p>a\n{\"\"}b</p>")
	expectRewrite(t, "<A>$$$C</A>", "<B>$$$C</B>",
		"<A>{/* first */}\n  <i />\n</A>",
		"<B>{/* first */}\n  <i />\n</B>")
	expectRewrite(t, "<A><i /></A>", "<B><i /></B>",
		"<A>\n  {/* c */}\n  <i />\n</A>",
		"<B>\n  {/* c */}\n  <i />\n</B>")
	expectRewrite(t, "<A on v={$V} />", "<B on v={$V} />",
		"<A\n  // eslint-disable-next-line\n  on\n  v={1}\n/>",
		"<B\n  // eslint-disable-next-line\n  on\n  v={1}\n/>")
}

func TestRewriteOfDeclarations(t *testing.T) {
	expectRewrite(t, "var $A = $B", "let $A = $B;",
		"var a = 0;\nfor (var i = 1; ; );",
		"let a = 0;\nfor (let i = 1; ; );")
	expectRewrite(t, "var $A = $B;", "let $A = $B;", "for (var i = 1; ; );", "unchanged")
	expectRewrite(t, "const $A = $B", "const first = $B;\nconst $A = first;",
		"export const a = 3;",
		"const first = 3;\nexport const a = first;")
	expectRewrite(t, "const $A = $B", "const x = $B;\nconst y = $B;",
		"export const a = 3;",
		`error: no place for the "export"`)
	expectRewrite(t, "function ($$$P) { $$$B }", "($$$P) => { $$$B }",
		"f = async function (a) { await a }",
		"f = async (a) => { await a }")
	expectRewrite(t, "($A) => $B", "memo(($A) => $B, () => 1)",
		"f = async (a) => await a",
		"f = memo(async (a) => await a, () => 1)")
	expectRewrite(t, "function $F() { $$$B }", "const $F = () => { $$$B };",
		"export async function f() { await a }",
		"export const f = async () => { await a };")
	expectRewrite(t, "function $F() { $$$B }", "function $F() { return run(() => { $$$B }) }",
		"async function f() { await a }",
		"async function f() { return run(async () => { await a }) }")
	expectRewrite(t, "function $F() { $$$B }", "const $F = 1;",
		"async function f() { await a }",
		`error: no place for the "async"`)
	expectRewrite(t, "function $F() {}", "export function $F() {}",
		"async function f() {}",
		"export async function f() {}")

	asMember := query.WithRole("member")
	expectRewrite(t, "static $M() {}", "static $M(a) {}",
		"class C { private static async m() {} }",
		"class C { private static async m(a) {} }",
		asMember)
	expectRewrite(t, "$N = $V", "private $N = $V",
		"class C { #a = 1 }",
		"error: is a private name",
		asMember)
	expectRewrite(t, "size = $V", "protected size = $V",
		"class C { @a readonly size = 1; private size = 2 }",
		"class C { @a protected readonly size = 1; protected size = 2 }",
		asMember)
}

// A trip is a rewrite that can be undone by exchanging its pattern and its template.
type trip struct {
	pattern  string
	template string
	source   string // with a space wherever a comment may stand
}

// Wherever comments and line breaks stand in a match, the way there and back keeps each comment and the tree.
func TestRewriteThereAndBack(t *testing.T) {
	trips := rapid.SampledFrom([]trip{{
		pattern:  "$O.at($A, $B)",
		template: "get($B, $O, () => $A)",
		source:   "x = ( a ? b : c ) . at ( 1 + 2 , { k } , ) ;",
	}, {
		pattern:  "$C ? $A : $B",
		template: "pick([$B, $A], !$C)",
		source:   "function f ( ) { return (a ?. b ? new C : ( ) => 1) }",
	}, {
		pattern:  "if ($C) { $$$B }",
		template: "while (once($C)) { $$$B }",
		source:   "if ( a ) { b ( ) ; c ( ) ; }",
	}})
	fixture.Property(t, func(r *rapid.T) {
		trip := trips.Draw(r, "trip")
		source := withRandomSpaces(r, trip.source)
		there := rewritten(t, trip.pattern, trip.template, source)
		back := rewritten(t, trip.template, trip.pattern, there)
		inPlace := rewritten(t, trip.pattern, trip.pattern, source)
		if kindsAndComments(t, back) != kindsAndComments(t, source) || inPlace != "unchanged" {
			r.Fatalf("%s\nbecame\n%s\nand then\n%s", source, there, back)
		}
	})
}

// withRandomSpaces puts spaces, line breaks and numbered comments between the words of a source.
func withRandomSpaces(r *rapid.T, words string) string {
	spaces := rapid.SampledFrom([]string{" ", " ", "\n", " /* # */ ", " // #\n", "\n  // #\n  ", "\n/* # */ "})
	source := ""
	for i, word := range strings.Fields(words) {
		space := spaces.Draw(r, "space")
		forbidsLineBreak := word == "=>" || strings.HasSuffix(source, "return")
		if forbidsLineBreak {
			space = " "
		}
		source += strings.Replace(space, "#", strconv.Itoa(i), 1) + word
	}
	return source
}

// kindsAndComments describes the tree of a source without its brackets, and its comments without their order.
func kindsAndComments(t *testing.T, source string) string {
	file := fixture.Parse(t, "a.ts", source)
	var kinds []ast.Kind
	for n := range ast.All[ast.Node](file) {
		if n.Kind() != ast.KindParenthesizedExpression {
			kinds = append(kinds, n.Kind())
		}
	}
	var comments []string
	for _, comment := range file.Comments {
		comments = append(comments, comment.Text)
	}
	slices.Sort(comments)
	return fmt.Sprint(kinds, comments)
}
