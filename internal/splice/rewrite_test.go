package splice_test

import "testing"

func TestAMatchInsideACaptureIsReplacedToo(t *testing.T) {
	expectRewrite(t, "f($A)", "g($A)",
		"f(1 + f(2));",
		"g(1 + g(2));")
	expectRewrite(t, "f($A, $_)", "g($A)",
		"f(1, f(2, 3));",
		"g(1);")
}

func TestAnEmptyCaptureTakesItsCommaAlong(t *testing.T) {
	expectRewrite(t, "f($$$A)", "g($$$A, 0)",
		"f(); f(1, 2);",
		"g(0); g(1, 2, 0);")
	expectRewrite(t, "f($$$A)", "g(0, $$$A)",
		"f(); f(1, 2);",
		"g(0); g(0, 1, 2);")
}

func TestAnEmptyTemplateDeletes(t *testing.T) {
	expectRewrite(t, "log($$$)", "",
		"a();\nlog(1);\nb(log(2), 3);",
		"a();\nb(3);")
	expectRewriteRefused(t, "log($$$)", "",
		"a && log(1);",
		"cannot delete")
}

func TestATemplateThatEqualsThePatternChangesNothing(t *testing.T) {
	expectRewrite(t, "f($A)", "f($A)",
		"f( 1 );",
		"f( 1 );")
}

func TestAStatementKeepsItsSemicolonOrItsLackOfOne(t *testing.T) {
	expectRewrite(t, "var $A = $B", "let $A = $B",
		"var a = 1;\nvar b = 2\n",
		"let a = 1;\nlet b = 2\n")
}

func TestAKeyIsReplacedOnlyByAName(t *testing.T) {
	expectRewrite(t, "size", "o.size",
		"f({ size: size }, a.size);",
		"f({ size: o.size }, a.size);")
	expectRewrite(t, "size", "count",
		"f({ size: size }, a.size);",
		"f({ count: count }, a.count);")
}

func TestUnmentionedModifiersStay(t *testing.T) {
	expectRewrite(t, "var $A = $B", "let $A = $B",
		"export var a = 1;",
		"export let a = 1;")
	expectRewrite(t, "function $F() { $$$B }", "const $F = () => { $$$B };",
		"export async function f() { await a; }",
		"export const f = async () => { await a; };")
	expectRewriteRefused(t, "const $A = $B", "use($B);",
		"export const a = 1;",
		`no place for the "export"`)
}

func TestAStringKeepsItsValue(t *testing.T) {
	expectRewrite(t, `t("$S")`, "t('$S')",
		`t("it's");`,
		"t('it\\'s');")
	expectRewrite(t, `t("$S")`, `u("$S")`,
		`t('say "hi"');`,
		`u("say \"hi\"");`)
	expectRewrite(t, `<T id="$S" />`, `t("$S")`,
		`x = <T id="a &lt; b" />;`,
		`x = t("a < b");`)
	expectRewrite(t, `t("$S")`, `<T id="$S" />`,
		`x = t("a & b");`,
		`x = <T id="a &amp; b" />;`)
}

func TestACaptureBecomesANameOnlyIfItSpellsOne(t *testing.T) {
	expectRewrite(t, "read($K)", "get$K()",
		"read(Size);",
		"getSize();")
	expectRewrite(t, `$O["$K"]`, "$O.$K",
		`h["type"];`,
		"h.type;")
	expectRewriteRefused(t, `$O["$K"]`, "$O.$K",
		`h["content-type"];`,
		"is not a name")
	expectRewriteRefused(t, "read($K)", "get$K()",
		"read(a.b);",
		"cannot be part of one")
}

func TestARewriteRefusesWhatWouldMeanSomethingElse(t *testing.T) {
	expectRewriteRefused(t, "f($A)", "g($B)",
		"f(1);",
		"does not capture")
	expectRewriteRefused(t, "neg($A)", "-$A",
		"neg(...a);",
		"cannot stand where")
	expectRewriteRefused(t, "$O.$K", `$O["$K"]`,
		"this.#a;",
		"is a private name")
}
