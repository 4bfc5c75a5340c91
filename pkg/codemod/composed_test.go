package codemod_test

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func resultOf(t *testing.T, rewrite codemod.Rewrite, source string) string {
	return outcome(rewrite.Files(t.Context(), stdin, from(source)))
}

func expectBySelector(t *testing.T, selector, template, source, result string) {
	t.Helper()
	expect(t, resultOf(t, codemod.Rewrite{Selector: selector, To: template}, source), result)
}

func expectComputed(t *testing.T, pattern, definition, template, source, result string) {
	t.Helper()
	expect(t, resultOf(t, codemod.Rewrite{Pattern: pattern, Let: []string{definition}, To: template}, source), result)
}

// expectRefused checks that a rewrite gives only an error, which has some words.
func expectRefused(t *testing.T, rewrite codemod.Rewrite, source, words string) {
	t.Helper()
	var errs []error
	for _, err := range rewrite.Files(t.Context(), stdin, from(source)) {
		errs = append(errs, err)
	}
	want.Equal(t, len(errs), 1)
	want.Error(t, errs[0], nil, words)
}

// expectInvalid checks that some text is refused as the $X of a template.
func expectInvalid(t *testing.T, expression, template string) {
	t.Helper()
	rewrite := codemod.Rewrite{Pattern: "old($$$)", Let: []string{"X = " + expression}, To: template}
	expectRefused(t, rewrite, "\nold();", "a.tsx:2:")
}

func TestRewriteBySelector(t *testing.T) {
	expectBySelector(t, `MethodDeclaration :code("log($A)")`, "this.log($A)",
		"log(0); class A { m() { log(log(1)) } }",
		"log(0); class A { m() { this.log(this.log(1)) } }")
	expectBySelector(t, `SourceFile > :code("var $A = $B")`, "let $A = $B",
		"export var a = 1; { var b = 2 }",
		"export let a = 1; { var b = 2 }")
	expectBySelector(t, `Block > :code("a(); b();")`, "ab();", "{ a(); b(); c(); }", "{ ab(); c(); }")
	expectBySelector(t, "AnyKeyword", "string | number", "let a: any[], b: any", "let a: (string | number)[], b: string | number")
	expectBySelector(t, "EqualsEqualsToken", "===", "a == b", "a === b")
	expectBySelector(t, "Parameter[name=b]", "b: number = 1", "function f(a, b) {}", "function f(a, b: number = 1) {}")
	expectBySelector(t, "ImportSpecifier[name=b], DebuggerStatement", "",
		"import { a, b } from 'm';\ndebugger;\n", "import { a } from 'm';\n")
	expectBySelector(t, "PropertyDeclaration", "get a() { return 1 }", "class A { a = 1; }", "class A { get a() { return 1 } }")
	expectBySelector(t, "JSDocTypeExpression > *", "number", "/** @type {string} */ let a", "/** @type {number} */ let a")
}

func TestCapturesFromAroundTheMatchAreCopied(t *testing.T) {
	expectBySelector(t, `:code("function $F($$$) { $$$ }") :code("log($$$A)")`, `log("$F", $$$A)`,
		"function /* name */ save() {\n  log(/* why */ 1);\n}",
		"function /* name */ save() {\n  log(\"save\", /* why */ 1);\n}")
	expectBySelector(t, `:code("const $A = $B;") ~ * :code("use($A)")`, "2 * $B",
		"const n = a + /* b */ b;\nuse(n);",
		"const n = a + /* b */ b;\n2 * (a + /* b */ b);")
	expectBySelector(t, `:code("<a><b />$X</a>") > :code("<b />")`, "<i>$X</i>",
		"<a><b /> <c /> </a>",
		"<a><i><c /></i> <c /> </a>")
}

func TestACaptureInsideAnotherKeepsTheCommentsAroundIt(t *testing.T) {
	rewrite := codemod.Rewrite{Pattern: "$A && $B", Where: []string{`B is :code("$A.$P")`}, To: "$A?.$P"}
	expect(t, resultOf(t, rewrite, "a && a./* one */ b; c && d.e"), "a?./* one */ b; c && d.e")
	expectBySelector(t, `:code("f($$$)"):has(:code("g($A)"))`, "h($A)", "f(g(/* two */ a))", "h(/* two */ a)")
	expectBySelector(t, `:code("f($X)"):has(:code("g($A)"))`, "h($X, $A)", "f(g(/* 3 */ a))", "h(g(/* 3 */ a), a)")
}

func TestTheWholeMatch(t *testing.T) {
	expectBySelector(t, `:code("load($$$)"):not(AwaitExpression > *)`, "await $MATCH",
		"load(/* a */ load()).x; await load()",
		"(await load(/* a */ await load())).x; await load()")
	expectRewrite(t, "$A + $B", "$MATCH * $B", "a /* c */ + b", "(a /* c */ + b) * b")
	expectRewrite(t, "f($MATCH)", "g($MATCH)", "f(1)", "g(1)")
	expectRewrite(t, "const $A = $B", "$MATCH\nuse($A);", "export const a = 1;\n", "export const a = 1;\nuse(a);\n")
	expectRewrite(t, "a(); b();", "try { $MATCH } catch {}", "a(); b(); c();", "try { a(); b(); } catch {} c();")
	expectBySelector(t, "ExpressionStatement", "if (a === b) { $MATCH }", "f();\ng();", "if (a === b) { f(); }\nif (a === b) { g(); }")
	expectBySelector(t, "ExpressionStatement", "if (a) $MATCH", "f();\ng()\n", "if (a) f();\nif (a) g();\n")
	expectBySelector(t, "ArrayType", "readonly $MATCH", "let a: b[][]", "let a: readonly (readonly b[])[]")
	expectBySelector(t, "MethodDeclaration", "@bound $MATCH", "class A { m() {} }", "class A { @bound m() {} }")
	expectBySelector(t, "JsxSelfClosingElement", "<i>$MATCH</i>", "<a>x <b /> y</a>", "<a>x <i><b /></i> y</a>")
	expectBySelector(t, "JsxSelfClosingElement", "ok && $MATCH", "<a>x <b /> y</a>", "<a>x {ok && <b />} y</a>")
	expectBySelector(t, "SourceFile", "namespace N { $MATCH }", "f();", "namespace N { f(); }")
	expectRefused(t, codemod.Rewrite{Pattern: "$_?.b", To: "wrap($MATCH)"}, "a?.b.c", "would cut an optional chain")
}

func TestUnknownNames(t *testing.T) {
	const known = "which the query does not capture; the known names are $A, $B"
	expectRefused(t, codemod.Rewrite{Pattern: "f($A, $B)", To: "$C"}, "", "the template has $C, "+known+", $MATCH")
	expectRefused(t, codemod.Rewrite{Pattern: "f($A, $B)", Let: []string{"X = C"}, To: "$X"}, "",
		"the expression for X has $C, "+known+", $X, $MATCH")
	expectRefused(t, codemod.Rewrite{Pattern: "f($A)", Let: []string{"X = $A"}}, "", "no dollar sign, so write A")
	expectRefused(t, codemod.Rewrite{Selector: `:code("f($A)"), :code("g()")`, To: "h($A)"}, "", "only some matches capture")
	expectRefused(t, codemod.Rewrite{Selector: "*", Pattern: "a"}, "", "not both")
}

func TestBadDefinitions(t *testing.T) {
	expectBad := func(words string, definitions ...string) {
		t.Helper()
		expectRefused(t, codemod.Rewrite{Pattern: "f($A)", Let: definitions, To: "$X"}, "f(a)", words)
	}
	expectBad("defines no name", "X")
	expectBad("choose a name in capitals", "x = A")
	expectBad("is a capture already", "A = A")
	expectBad("defines X twice", "X = 1", "X = 2")
	expectBad("by itself, among X, Y", "X = Y", "Y = X")
	expectBad("is not one TypeScript expression (Expression expected)", "X = A +")
	expectBad("is not one TypeScript expression", "X = A) + (A")
	expectBad("is not one TypeScript expression", "X = ")
	expectBad("Invalid regular expression", "X = A.replace(/(/, '')")
	expectBad("1:1: the expression for X threw TypeError", "X = A[9].length")
	expectBad("1:1: the expression for W threw ReferenceError: process is not defined", "X = W", "W = process.pid")
	expectBad("gave undefined, and not a string", "X = A[9]")
	expectBad("gave an array with an object", "X = [{}]")
	expectBad("gave NaN", "X = +A")
	expectBad("half of a character", "X = '😀'[0]")
}

func TestComputedNames(t *testing.T) {
	expectComputed(t, "$O.$M()", "P = M[3].toLowerCase() + M.slice(4)", "$O.$P",
		"\uFEFF'é😀'; a.getName().getSize()", "\uFEFF'é😀'; a.name.size")
	expectComputed(t, "f($A)", "N = (A as string).toUpperCase()", "get$N()", "f(a)", "getA()")
	expectComputed(t, "f($A)", "N = Number(A) * 1000", "g($N) // was $A, is $N", "f(2)", "g(2000) // was 2, is 2000")
	expectComputed(t, "f($A)", "N = [A].map(X => JSON.stringify(X))", "g($N)", "f(a)", `g("a")`)
	expectComputed(t, "f($A)", "N = MATCH.length", "$N", "f(abc)", "6")

	rewrite := codemod.Rewrite{
		Selector: `:code("f($A)"), :code("g()")`,
		Let:      []string{"LAST = WORDS.reverse()[0] + WORDS.length", "WORDS = (A ?? 'none').split('_')"},
		To:       "h($LAST)",
	}
	expect(t, resultOf(t, rewrite, "f(a_b); g()"), "h(b2); h(none1)")
}

func TestComputedCodeIsGuardedAsACaptureIs(t *testing.T) {
	expectComputed(t, "f($A)", "X = A + ' + 1'", "$X * 2", "f(a)", "(a + 1) * 2")
	expectComputed(t, "f($A)", "X = A + ' + 1'", "$X", "f(a) * 2; f(b)", "(a + 1) * 2; b + 1")
	expectComputed(t, "f($A)", "X = A + ', 1'", "g($X)", "f(a)", "g(a, 1)")
	expectComputed(t, "f($A)", "X = A + ', 1'", "g(!$X)", "f(a)", "g(!(a, 1))")
	expectComputed(t, "f(($A))", "X = A", "g($X)", "f((a, b))", "g((a, b))")
	expectComputed(t, "f($$$A)", "X = A.map(a => `'${a}', ${a}`)", "[$$$X]", "f(a, b)", "['a', a, 'b', b]")
	expectComputed(t, "f($$$A);", "X = A.map(a => a + '();')", "$$$X", "if (c) f(a, b); else z", "if (c) { a(); b(); } else z")
	expectComputed(t, "f($A)", "X = A", "$X.c", "f(a?.b)", "(a?.b).c")
	expectComputed(t, "f($A)", "X = A + ' // why'", "g($X)", "f(a)", "g(a // why\n)")
	expectComputed(t, "Set<$T>", "X = T + ' | null'", "$X[]", "let a: Set<b>", "let a: (b | null)[]")
	expectComputed(t, "f($A);", "X = `a(); ${A}()`", "if (c) $X;", "f(b);", "if (c) { a(); b(); }")
	expectComputed(t, "f($A);", "X = `[${A}].sort();\\ng();`", "$X", "x\r\nf(b);\r\n", "x\r\n;[b].sort();\r\ng();\r\n")
	expectComputed(t, "const $A = $B", "X = MATCH.replace('const', 'let')", "$X", "export const a = 1;", "export let a = 1;")
	expectRefused(t, codemod.Rewrite{Pattern: "$S.trim()", Let: []string{"X = S"}, To: "trim($X)"},
		"u?.name.trim().length", "would cut an optional chain")
}

func TestComputedTextThatIsNoCodeInItsPlaceIsRefused(t *testing.T) {
	expectInvalid(t, "'a +'", "$X")
	expectInvalid(t, "'a) + (b'", "$X")
	expectInvalid(t, "'a) + (b'", "f($X)")
	expectInvalid(t, "'a); evil('", "f($$$X)")
	expectInvalid(t, "'a, b).c(d'", "f($$$X)")
	expectInvalid(t, "'a.b'", "o.$X")
	expectInvalid(t, "'a()'", "o.$X")
	expectInvalid(t, "'a-b'", "o.$X")
	expectInvalid(t, "'a-b'", "get$X()")
	expectInvalid(t, "'typeof'", "$X(a)")
	expectInvalid(t, "'a: 1, b'", "({ $X: 2 })")
	expectInvalid(t, "'a = 1, b'", "const $X = 2")
	expectInvalid(t, "'} {'", "{ $X }")
	expectInvalid(t, "'a /*'", "f($X) /* b */")
	expectInvalid(t, "'</b><b>'", "<a><b>$X</b></a>")
	expectInvalid(t, "'a/, /b'", "f(/$X/)")
	expectInvalid(t, "''", "$X + 1")
	expectInvalid(t, "['a', 'b']", "$X + 1")
}

func TestComputedLists(t *testing.T) {
	const thunks = "YS = XS.map(x => `() => ${x}`)"
	expectComputed(t, "all($$$XS)", thunks, "all([$$$YS])", "all(); all(a); all(a, b)",
		"all([]); all([() => a]); all([() => a, () => b])")
	expectComputed(t, "all($$$XS)", thunks, "run($$$YS)",
		"all(\n  a, // one\n  /* two */ b,\n);",
		"run(\n  () => a, // one\n  /* two */ () => b,\n);")
	expectComputed(t, "all($$$XS)", "YS = XS.reverse()", "run(0, $$$YS)", "all(); all(a, b); all(\n  a,\n  b\n)",
		"run(0); run(0, b, a); run(\n  0,\n  b,\n  a\n)")
	expectComputed(t, "all($$$XS)", "YS = XS.sort().join(', ')", "[$$$YS]", "all(b, ...a)", "[...a, b]")
	expectComputed(t, "all($$$XS)", "YS = XS.map(x => `${x}: 1`)", "f({ $$$YS })", "all(a, b)", "f({ a: 1, b: 1 })")
	expectComputed(t, "all($$$XS)", "YS = XS.map(x => `${x}={1}`)", "f(<p $$$YS />)", "all(a, b)",
		"f(<p a={1} b={1} />)")
	expectComputed(t, "all($$$XS);", "YS = XS.map(x => `${x}();`)", "if (c) {\n  $$$YS\n}", "{\n  all(a, b);\n}",
		"{\n  if (c) {\n    a();\n    b();\n  }\n}")
	expectComputed(t, "all($$$XS);", "YS = XS.map(x => `[${x}].sort()`)", "$$$YS", "{\n  all(a, b);\n}",
		"{\n  [a].sort()\n  ;[b].sort()\n}")
	expectComputed(t, "Of<$$$XS>", "YS = XS", "null | $$$YS", "let a: Of<b, () => c>", "let a: null | b | (() => c)")
	expectComputed(t, "f($A)", "X = A === 'a' ? '' : MATCH", "$X", "[f(a), f(b)]", "[f(b)]")
}

func TestWhatLiesBetweenTheNodesOfAListIsNeverMisplaced(t *testing.T) {
	expectListRefused := func(pattern, expression, template, source, words string) {
		t.Helper()
		expectRefused(t, codemod.Rewrite{Pattern: pattern, Let: []string{"Y = " + expression}, To: template}, source, words)
	}
	expectListRefused("[$$$X]", "X", "f($$$Y)", "[a,,b]", "has a gap")
	expectListRefused("class K { $$$X }", "X.sort()", "class K { $$$Y }", "class K { /** Old. */ b() {} a() {} }", "/** Old. */")
	expectListRefused("f($$$X)", "X.slice(1)", "f($$$Y)", "f(\n// @ts-expect-error\nc,\na)", "@ts-expect-error")
	expectListRefused("f($$$X)", "X.reverse()", "f($$$Y)", "f(\na,\nb, // last\n)", "// last")
	expectListRefused("f($$$X)", "X.reverse().join()", "f($$$Y)", "f(a, /** B. */ b)", "/** B. */")
	expectListRefused("f($$$X)", "X.map(x => x.slice(3)).sort()", "f($$$Y)", "f(\ngetB, // b\ngetA)", "// b")
	expectListRefused("f($$$X)", "[...X].sort().map(x => x.toUpperCase())", "f($$$Y)", "f(\nb, // B\na)", "// B")
	expectListRefused("f($$$X);", "X.map(x => x + '();')", "$$$Y", "f(\na, // A\nb);", "// A")
	expectListRefused("<p>$$$X</p>", "X.reverse()", "<p>$$$Y</p>", "<p>{a} {b}</p>", "the space between children")

	expectComputed(t, "f($$$X)", "Y = X.map(x => x.toUpperCase())", "g($$$Y)", "f(/** A. */ a, /** B. */ b)",
		"g(/** A. */ A, /** B. */ B)")
	expectComputed(t, "f($$$X)", "Y = ([...X!].map(x => x.toUpperCase()) as string[])", "g($$$Y)", "f(a, /* B */ b)", "g(A, /* B */ B)")
	expectComputed(t, "f($$$X)", "Y = X.join(' + ')", "$Y", "f(a, /* and */ b)", "/* and */ a + b")
	expectComputed(t, "class K { $$$X }", "Y = X.sort()", "class K { $$$Y }", "class K {\n  b() {}\n  a() {}\n}",
		"class K {\n  a() {}\n  b() {}\n}")
	expectComputed(t, "<p>$$$X</p>", "Y = X", "<q>$$$Y</q>", "<p> {a} {b} c{/* d */}<i /></p>", "<q> {a} {b} c{/* d */}<i /></q>")
	expectComputed(t, "<p>$$$X</p>", "Y = X", "<q>$$$Y</q>", "<p>\n  <a />\n  <b />\n</p>", "<q>\n  <a />\n  <b />\n</q>")
}

func expectComputedBySelector(t *testing.T, selector, definition, template, source, result string) {
	t.Helper()
	expect(t, resultOf(t, codemod.Rewrite{Selector: selector, Let: []string{definition}, To: template}, source), result)
}

func TestPartsOfJSXKeepTheirMeaning(t *testing.T) {
	const text = "<p>{a} b &amp; c {d}\n  <i /></p>"
	expectBySelector(t, "JsxText", `{t("$MATCH")}`, text, "<p>{a} {t(\"b & c\")} {d}\n  <i /></p>")
	expectBySelector(t, "JsxText", "<b>$MATCH</b>", text, "<p>{a} <b>b &amp; c</b> {d}\n  <i /></p>")
	expectComputedBySelector(t, "JsxText", "N = MATCH", `{t("$N")}`, text, "<p>{a} {t(\"b & c\")} {d}\n  <i /></p>")
	expectComputedBySelector(t, "JsxText", "N = MATCH.replace('b', 'Hi,')", "$N", text, "<p>{a} Hi, &amp; c {d}\n  <i /></p>")
	expectComputedBySelector(t, "JsxText", "N = JSON.stringify(MATCH)", "{t($N)}", "<p>hi</p>", `<p>{t("hi")}</p>`)
	expectComputedBySelector(t, "JsxText", "N = '</p><p>'", "$N", "<a><p>hi</p></a>", "error: not valid code")

	const attribute = `<a b="C:\new &amp; old" c='d' />`
	const translated = `<a b={t("C:\\new & old")} c={t('d')} />`
	expectBySelector(t, "JsxAttribute > StringLiteral", "t($MATCH)", attribute, translated)
	expectComputedBySelector(t, "JsxAttribute > StringLiteral", "N = MATCH", "t($N)", attribute, translated)
	expectBySelector(t, "JsxAttribute > JsxExpression", "2 * $MATCH", "<a b={c + d} />", "<a b={2 * (c + d)} />")
	expectComputed(t, "f($A)", "N = A", "<$N />", "f(a)", "error: for an element of HTML")
}

func TestTheWholeMatchKeepsItsDocCommentAndLegalModifiers(t *testing.T) {
	expectBySelector(t, "FunctionDeclaration", "const z = 1;\n$MATCH", "a;\n/** F. */\nexport function f() {}",
		"a;\nconst z = 1;\n/** F. */\nexport function f() {}")
	expectBySelector(t, "FunctionDeclaration", "export $MATCH", "a;\n/** F. */\nasync function f() {}",
		"a;\n/** F. */\nexport async function f() {}")
	expectBySelector(t, "FunctionDeclaration", "export $MATCH", "export function f() {}", `error: puts "export" before "export"`)
	expectBySelector(t, "PropertyDeclaration", "readonly $MATCH", "class A { private a }", `error: before "private"`)
	expectBySelector(t, "Parameter", "$MATCH: any", "[a => a, (b) => b]", "[(a: any) => a, (b: any) => b]")
	expectBySelector(t, "AsteriskToken", "", "function*f() {}", "function f() {}")
}

func TestComputedStatementsAreIndentedForTheirPlace(t *testing.T) {
	const block = "Y = `if (${X}) {\\n  h();\\n}`"
	expectComputed(t, "g($X);", block, "$Y", "{\n\tg(a);\n}", "{\n\tif (a) {\n\t\th();\n\t}\n}")
	expectComputed(t, "g($X);", block, "do {\n  $Y;\n} while (0);", "{\n\tg(a);\n}",
		"{\n\tdo {\n\t\tif (a) {\n\t\t\th();\n\t\t}\n\t} while (0);\n}")
	expectComputed(t, "g($X);", "Y = '{ h() }'", "$Y", "if (c) g(a); else z", "if (c) { h() } else z")
	expectComputed(t, "g($X)", "Y = X", "h($Y)", "{\n  g([\n    a,\n  ]);\n}", "{\n  h([\n    a,\n  ]);\n}")
}

func TestComputedTextInStringsStaysText(t *testing.T) {
	expectComputed(t, "f($A)", "X = A", `g("$X")`, `f(/\d"/)`, `g("/\\d\"/")`)
	expectComputed(t, `f("$A")`, "X = A.replace('a', 'b')", `g("$X")`, `f('a\n\'"')`, `g("b\n\'\"")`)
	expectComputed(t, `f("$A")`, "X = A + '${b}`\\\\'", "g(`$X`)", `f("a")`, "g(`a$\\{b}\\`\\\\`)")
	expectComputed(t, `<a b="$A" />`, "X = A", `f("$X")`, `<a b="&amp;\" />`, `f("&\\")`)
	expectComputed(t, "f($A)", "X = `${A} <i />`", "<b>$X</b>", "f(a)", "<b>a <i /></b>")
}

func TestAnExpressionHasTheLimitsOfAScript(t *testing.T) {
	files := types.WithFS(fixture.Memory(map[string]string{"a.ts": "f(a)", "b.ts": "f(b)"}))
	errorsOf := func(expression string, limit parser.Option) (errs []error) {
		rewrite := codemod.Rewrite{Pattern: "f($A)", Let: []string{"X = " + expression}, To: "$X"}
		for _, err := range rewrite.Files(t.Context(), []string{"."}, files, limit) {
			errs = append(errs, err)
		}
		return errs
	}

	errs := errorsOf("(() => { for (;;); })()", parser.WithTimeout(time.Second))
	want.Equal(t, len(errs), 1)
	want.Error(t, errs[0], parser.ErrTimeout, "a.ts: the script did not finish")

	errs = errorsOf("(() => { const all = []; for (;;) all.push({ all }); })()", parser.WithMaxMemory(200<<20))
	want.Error(t, errs[0], parser.ErrMemory, "a.ts")
}

func TestComputedTextsLeaveNoTreesInTheCache(t *testing.T) {
	folder := t.TempDir()
	var source strings.Builder
	for i := range 100 {
		fmt.Fprintf(&source, "f(a%d);", i)
	}
	rewrite := codemod.Rewrite{Pattern: "f($A)", Let: []string{"X = A + ': 1'"}, To: "g({ $X })"}
	result := outcome(rewrite.Files(t.Context(), stdin, from(source.String()), parser.WithCacheDir(folder)))
	want.Equal(t, strings.Count(result, ": 1 })"), 100)

	entries := 0
	fixture.Check(t, filepath.WalkDir(filepath.Join(folder, "trees"), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			entries++
		}
		return err
	}))
	if entries > 20 {
		t.Errorf("the cache has %d trees", entries)
	}
}

func TestAnExpressionLeavesNothingInThePool(t *testing.T) {
	const count = "X = (globalThis.seen = (globalThis.seen ?? 0) + 1)"
	for range 2 {
		expectComputed(t, "f()", count, "$X", "[f(), f()]", "[1, 2]")
	}
}

// kindsIn returns the names of the kinds of a file's nodes.
func kindsIn(file *ast.SourceFile) []string {
	kinds := fixture.Map(file, func(n ast.Node) string { return n.Kind().String() })
	slices.Sort(kinds)
	return slices.Compact(kinds)
}

func TestANodeOfAnyKindThatIsComputedAsItselfStaysAsItWas(t *testing.T) {
	for _, sample := range fixture.Samples(t) {
		file := fixture.Parse(t, sample.Name, sample.Text)
		if len(file.Diagnostics) > 0 {
			continue
		}
		for _, kind := range kindsIn(file) {
			rewrite := codemod.Rewrite{Selector: kind + `[text!=""]`, Let: []string{"SAME = MATCH"}, To: "$SAME"}
			source := parser.WithStdin(sample.Name, strings.NewReader(sample.Text))
			for change, err := range rewrite.Files(t.Context(), stdin, source) {
				t.Errorf("%s in %s: %v\n%s", kind, sample.Name, err, change.Diff())
			}
		}
	}
}
