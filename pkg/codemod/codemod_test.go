package codemod_test

import (
	"context"
	"fmt"
	"iter"
	"log"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

func ExampleRewrite() {
	rewrite := codemod.Rewrite{Pattern: "half($X)", To: "$X / 2"}
	source := parser.WithStdin("a.ts", strings.NewReader("const r = half(a + 6);"))
	for change, err := range rewrite.Files(context.Background(), []string{"-"}, source) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(change.New)
	}
	// Output: const r = (a + 6) / 2;
}

// outcome returns the new text, or the error, or "unchanged".
func outcome(changes iter.Seq2[edit.Change, error]) string {
	for change, err := range changes {
		if err != nil {
			return "error: " + err.Error()
		}
		return change.New
	}
	return "unchanged"
}

func expect(t *testing.T, got, wanted string) {
	t.Helper()
	if part, ok := strings.CutPrefix(wanted, "error: "); !ok || !strings.HasPrefix(got, "error: ") || !strings.Contains(got, part) {
		want.Equal(t, got, wanted)
	}
}

func from(source string) parser.Option { return parser.WithStdin("a.tsx", strings.NewReader(source)) }

func TestRewrite(t *testing.T) {
	for _, c := range [][4]string{
		{"half($X)", "$X / 2", "r = 12 / half(a); half(a).toFixed(); 1 + half(a + 6); 12 / half(a * b)", "r = 12 / (a / 2); (a / 2).toFixed(); 1 + (a + 6) / 2; 12 / (a * b / 2)"},
		{"b || a", "b ?? a", "b || a || 1", "(b ?? a) || 1"},
		{"half($X)", "$X / 2", "half(half(a) + half(half(b)))", "(a / 2 + b / 2 / 2) / 2"},
		{"id($X)", "$X", "id(a, b); id(id(a + b)) * 2; f = () => id({})", "id(a, b); (a + b) * 2; f = () => ({})"},
		{"f($$$A)", "g(0, $$$A)", "f(); f(1, /* two */ f(2))", "g(0); g(0, 1, /* two */ g(0, 2))"},
		{"f($$$A)", "[$$$A, 0]", "x\nf(f())", "x\n;[[0], 0]"},
		{"var $A = $B", "let $A = $B", "export var a = 1; // c\nvar b = 2\n", "export let a = 1; // c\nlet b = 2\n"},
		{"function $F() { $$$B }", "const $F = () => { $$$B }", "async function f() {}", "const f = async () => { }"},
		{"if ($A) { $$$B }", "while ($A) {\n    $$$B\n}", "{\r\n\tif (a) {\r\n\t\t// why\r\n\t\tb(`\r\n`) // so\r\n\t}\r\n}", "{\r\n\twhile (a) {\r\n\t\t// why\r\n\t\tb(`\r\n`) // so\r\n\t}\r\n}"},
		{"if ($A) { $$$B }", "if (!$A) { $$$B }", "if (a && b) { c() // d\n}", "if (!(a && b)) { c() // d\n}"},
		{"f($N, () => { $$$B })", "g($N, () => { $$$B })", "f(1, () => {\n  // a\n  b();\n  // c\n});\nf(2, () => { /* d */ })", "g(1, () => {\n  // a\n  b();\n  // c\n});\ng(2, () => { /* d */ })"},
		{"f($$$A)", "g(0, $$$A)", "f(\n  a, // one\n  b, // two\n);", "g(0, a, // one\n  b // two\n);"},
		{"<Old $$$P>$$$C</Old>", "<New $$$P>$$$C</New>", "<p>a<Old> hi, {b} </Old>c</p>", "<p>a<New> hi, {b} </New>c</p>"},
		{"<Old>$$$C</Old>", "$$$C", "[<p>a<Old> hi </Old>b</p>, <Old>hi</Old>, <Old> <b/></Old>]", "[<p>a hi b</p>, <>hi</>, <b/>]"},
		{`<T id="$K" />`, `t("$K")`, `x = <T id="a &amp; C:\new" />`, `x = t("a & C:\\new")`},
		{`t("$K")`, `<T id="$K" />`, `x = t('say "hi" \\ &')`, `x = <T id="say &#34;hi&#34; \ &amp;" />`},
		{"Array<$T>", "$T[]", "interface L extends Array<Array<A>> {}", "interface L extends Array<A[]> {}"},
		{`t("$A")`, `t('x.$A')`, `t("it's"); t('a')`, `t('x.it\'s'); t('x.a')`},
		{"Array<$T>", "$T[]", "let a: Array<Array<A | B>>", "let a: (A | B)[][]"},
		{"log($$$)", "", "a()\nlog(1)\n  log(2);\nif (x) log(3)\nf(() => log(4), log(5))", "a()\nif (x) {}\nf(() => {})"},
		{"log($$$)", "", "a && log(1)", "error: a.tsx:1:6: cannot delete"},
		{"a(); b();", "c();", "a(); b(); d(); a(); b();", "c(); d(); c();"},
		{"f($A)", "g($B)", "f(1)", "error: does not capture"},
		{"f($A)", "g($A", "f(1)", "error: syntax error"},
		{"f($A)", "g($A, $A)", strings.Repeat("f(", 40) + "1" + strings.Repeat(")", 40), "error: explode"},
		{"f($A)", "f($A)", "f(1)", "unchanged"},
		{"1", "2", strings.Repeat("1 + ", 12000) + "1", strings.Repeat("2 + ", 12000) + "2"},
	} {
		expect(t, outcome(codemod.Rewrite{Pattern: c[0], To: c[1]}.Files(t.Context(), []string{"-"}, from(c[2]))), c[3])
	}
	typed := codemod.Rewrite{Pattern: "+$D", Where: []string{"D: Date"}, To: "$D.getTime()"}
	expect(t, outcome(typed.Files(t.Context(), []string{"-"}, from(`[+new Date, +"1"]`))), `[(new Date).getTime(), +"1"]`)
}

func rewritten(t *testing.T, pattern, to, source string, options ...parser.Option) string {
	return outcome(codemod.Rewrite{Pattern: pattern, To: to}.Files(t.Context(), []string{"-"}, append(options, from(source))...))
}

func TestRename(t *testing.T) {
	const config = `{"compilerOptions": {"lib": ["es5"]}}`
	for _, c := range [][3]string{
		{
			"const |qty = 3;\nexport const row = { qty };\nexport function peek(o: { qty: number }) { const { qty } = o; return qty; }\nexport { qty };", "amount",
			"a.ts: const amount = 3;\nexport const row = { qty: amount };\nexport function peek(o: { qty: number }) { const { qty } = o; return qty; }\nexport { amount as qty };",
		},
		{"\uFEFF/*🍵*/ export const |qty = 1", "n", "a.ts: \uFEFF/*🍵*/ export const n = 1use.ts: import { n } from './a'; export const o = { qty: n };"},
		{"export interface I { |p: 1 }; const p = 1, i: I = { p }; { const { p } = i; p }", "q", "a.ts: export interface I { q: 1 }; const p = 1, i: I = { q: p }; { const { q: p } = i; p }"},
		{"export class C { |#a = 1; m() { return this.#a } }", "#b", "a.ts: export class C { #b = 1; m() { return this.#b } }"},
		{"export let |a", "1a", "error: not a valid name"},
		{"export let |a", "class", "error: would then have the error"},
		{"export let |a, b", "b", "error: Cannot redeclare"},
		{"export {}; var |a = 1, b = 2", "b", "error: would then mean"},
		{"export let |sum = 1;\n{ let total = 2;\n sum++ }", "total", "error: the name at a.ts:3:2 would then mean the one declared at a.ts:2:7"},
		{"export let total = 1;\n{ let |sum = 2;\n ({ total }) }", "total", "error: the name at a.ts:3:5 would then mean"},
		{"export function f(|a: any) { return NaN }", "NaN", "error: would then mean"},
		{"export class B { go() {} }\nclass D extends B { |run() {} }", "go", "error: would then mean the one declared at a.ts:1:18"},
		{"export class B { |go() {} }\nclass D extends B { go() {} }", "run", "a.ts: export class B { run() {} }\nclass D extends B { run() {} }"},
		{"export const o = { |a: 1 }", "__proto__", "error: a meaning of its own"},
		{"export class C { |m() {} }", "constructor", "error: a meaning of its own"},
		{"|Math.abs(1)", "M", "error: standard TypeScript library"},
	} {
		files := map[string]string{"tsconfig.json": config, "a.ts": strings.Replace(c[0], "|", "", 1), "use.ts": "import { qty } from './a'; export const o = { qty };"}
		fixture.Folder(t, files)
		at := fixture.Parse(t, "a.ts", files["a.ts"]).Position(strings.Index(c[0], "|"))
		changes, err := codemod.Rename(t.Context(), at, c[1])
		got := ""
		for _, change := range changes {
			got += change.File + ": " + change.New
		}
		if err != nil {
			got = "error: " + err.Error()
		}
		expect(t, got, c[2])
	}
}

func TestRenameReachesTheOtherProjectsOfASolution(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tsconfig.json":     `{"files": [], "references": [{"path": "app"}]}`,
		"lib/tsconfig.json": `{"compilerOptions": {"composite": true, "lib": ["es5"]}}`, "lib/a.ts": "export const a = 1",
		"app/tsconfig.json": `{"references": [{"path": "../lib"}]}`, "app/b.ts": "import { a } from '../lib/a'",
	})
	changes, err := codemod.Rename(t.Context(), ast.Position{File: "lib/a.ts", Line: 1, Column: 14}, "z")
	fixture.Check(t, err)
	want.Equal(t, changes[0].New, "import { z } from '../lib/a'")
}

// renamed returns the new texts, and the warnings.
func renamed(t *testing.T, files map[string]string, at ast.Position) (texts map[string]string, warnings []string) {
	t.Helper()
	fixture.Folder(t, files)
	changes, err := codemod.Rename(t.Context(), at, "z", codemod.WithWarnings(func(warning error) {
		warnings = append(warnings, strings.Fields(warning.Error())[0])
	}))
	fixture.Check(t, err)
	texts = map[string]string{}
	for _, change := range changes {
		texts[change.File] = change.New
	}
	return texts, warnings
}

func TestRenameInJavaScript(t *testing.T) {
	texts, _ := renamed(t, map[string]string{"a.mjs": "export const n = 1", "b/c.mjs": "import { n } from '../a.mjs'", "d.mjs": "export const n = 2"}, ast.Position{File: "a.mjs", Line: 1, Column: 14})
	want.Equal(t, texts, map[string]string{"a.mjs": "export const z = 1", "b/c.mjs": "import { z } from '../a.mjs'"})

	common := map[string]string{
		"jsconfig.json": `{"compilerOptions": {"module": "nodenext", "lib": ["es5"]}}`,
		"a.js":          "function n() {}\nmodule.exports = { n };", "b.js": "const a = require('./a.js');\na.n();",
	}
	texts, _ = renamed(t, common, ast.Position{File: "a.js", Line: 1, Column: 10})
	want.Equal(t, texts, map[string]string{"a.js": "function z() {}\nmodule.exports = { n: z };"})
	texts, _ = renamed(t, common, ast.Position{File: "b.js", Line: 2, Column: 3})
	want.Equal(t, texts, map[string]string{"a.js": "function n() {}\nmodule.exports = { z: n };", "b.js": "const a = require('./a.js');\na.z();"})

	texts, _ = renamed(t, map[string]string{"a.jsx": "/** @jsx n */\nconst n = {};\n/** @type {keyof n} */\nexport let k = <a />;"}, ast.Position{File: "a.jsx", Line: 2, Column: 7})
	want.Equal(t, texts["a.jsx"], "/** @jsx z */\nconst z = {};\n/** @type {keyof z} */\nexport let k = <a />;")
}

func TestRenameNamesTheImportersThatItCannotChange(t *testing.T) {
	_, warnings := renamed(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "include": ["src"]}`,
		"src/a.ts":      "export const price = 1", "src/index.ts": "export * from './a'",
		"src/A.vue": "<script>import { price } from '@/a'</script>", "src/B.svelte": "<script>import { price } from '.'</script>",
		"src/C.vue": "<p>price</p>", "test/a.ts": "import { price } from '../src/a'", "test/b.ts": "import { price } from 'shop'",
	}, ast.Position{File: "src/a.ts", Line: 1, Column: 14})
	want.Equal(t, warnings, []string{"src/A.vue", "src/B.svelte", "test/a.ts"})
}

func TestRenameWarnsOfUsesThatNeedNoImport(t *testing.T) {
	_, warnings := renamed(t, map[string]string{"a.js": "function n() {}", "b.js": "n();"}, ast.Position{File: "a.js", Line: 1, Column: 10})
	want.Equal(t, warnings, []string{"b.js"})

	_, warnings = renamed(t, map[string]string{"a.cjs": "exports.n = function () {};\nexports.g = function (o) { o.n() };"}, ast.Position{File: "a.cjs", Line: 1, Column: 9})
	want.Equal(t, warnings, []string{"a.cjs:2:30"})

	_, warnings = renamed(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "include": ["src"]}`,
		"src/k.ts":      "export class K { n() {} }", "src/made.ts": "import { K } from './k'; export const k = new K",
		"test/t.ts": "import { k } from '../src/made'; k.n()",
	}, ast.Position{File: "src/k.ts", Line: 1, Column: 18})
	want.Equal(t, warnings, []string{"test/t.ts"})
}

func TestRenameRefusesTheNamesOfCommonJS(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.cjs": "const n = 1; module.exports = { n };"})
	for _, name := range []string{"module", "exports"} {
		_, err := codemod.Rename(t.Context(), ast.Position{File: "a.cjs", Line: 1, Column: 7}, name)
		want.Error(t, err, nil, "a meaning of its own")
	}
}

func TestAddImportLeavesGlobalDeclarationsGlobal(t *testing.T) {
	options := codemod.WithScriptOptions(map[string]any{"module": "m", "name": "a"})
	source := parser.WithStdin("a.d.ts", strings.NewReader("declare const g: 1;"))
	expect(t, outcome(codemod.Transform(t.Context(), "add-import", []string{"-"}, source, options)), "error: would make a module")
}

func TestBuiltInTransformers(t *testing.T) {
	const prologue = "#!/usr/bin/env node\n/// <reference lib=\"es2022\" />\n"
	options := codemod.WithScriptOptions(map[string]any{"module": "m", "name": "a"})
	for _, c := range [][3]string{
		{"add-logging", "// top\nfunction f( a ) {\r\n\t'use strict'; // why\r\n\r\n\t// how\r\n\treturn  0xF0;\r\n}", "// top\nfunction f( a ) {\n\t'use strict'; // why\n\tconsole.log('Entering f');\r\n\r\n\t// how\r\n\treturn  0xF0;\r\n}"},
		{"add-logging", "const g = x => x /* c */ + 1\nclass C {\n  m() {}\n  n() { [1].at(0) }\n}\n", "const g = x => {\n  console.log(\"Entering g\")\n  return x /* c */ + 1\n}\nclass C {\n  m() {\n    console.log(\"Entering m\")\n  }\n  n() { console.log(\"Entering n\"); [1].at(0) }\n}\n"},
		{"add-logging", "declare function f(): void", "unchanged"},
		{"add-logging", "function f( {", "error: a.tsx: line 1 has a syntax error"},
		{"add-import", prologue + "\"use client\";\nexport const b = 1;\n", prologue + "\"use client\";\nimport { a } from \"m\";\nexport const b = 1;\n"},
		{"add-import", "\uFEFF" + prologue + "// about b\nlet b = 'b'\n", "\uFEFF" + prologue + "import { a } from 'm'\n// about b\nlet b = 'b'\n"},
		{"add-import", "x = <b>a{/* note */}c</b>;", "import { a } from \"m\";\nx = <b>a{/* note */}c</b>;"},
		{"add-import", "", "import { a } from \"m\";\n"},
		{"add-import", "import { a } from 'm'", "unchanged"},
		{"add-import", "import { b } from 'm'", "import { b, a } from 'm'"},
		{"add-import", "import b from 'm'", "import b, { a } from 'm'"},
		{"add-import", "import type { a, B } from 'm';\n", "import type { B } from 'm';\nimport { a } from 'm';\n"},
		{"add-import", "import { a } from 'other'", "error: line 1 gives that name another meaning"},
		{"add-import", "if (b) { var a }", "error: another meaning"},
		{"add-import", "/** @jsx h */\nlet v = <p />;\n", "/** @jsx h */\nimport { a } from \"m\";\nlet v = <p />;\n"},
		{"add-logging", "const f = () =>\n  // @ts-expect-error\n  a.b;\n", "const f = () => {\n  console.log(\"Entering f\");\n  // @ts-expect-error\n  return a.b;\n};\n"},
		{"add-import", "type A = | (() => 1);\ntype B = { [K in 1] };", "import { a } from \"m\";\ntype A = | (() => 1);\ntype B = { [K in 1] };"},
	} {
		expect(t, strings.ReplaceAll(outcome(codemod.Transform(t.Context(), c[0], []string{"-"}, from(c[1]), options)), "\r", ""), strings.ReplaceAll(c[2], "\r", ""))
	}
}

func TestAddImportInCommonJS(t *testing.T) {
	options := codemod.WithScriptOptions(map[string]any{"module": "m", "name": "a"})
	for source, result := range map[string]string{
		"const os = require('os');\nf();\n":             "const os = require('os');\nconst { a } = require('m');\nf();\n",
		"const { b } = require('m');":                   "const { b, a } = require('m');",
		"/** @import { a } from 'm' */\nexports.b = 1;": "error: line 1 gives that name another meaning",
		"const { a } = require('m');":                   "unchanged",
	} {
		for _, name := range []string{"a.cjs", "a.js"} {
			expect(t, outcome(codemod.Transform(t.Context(), "add-import", []string{"-"}, parser.WithStdin(name, strings.NewReader(source)), options)), result)
		}
	}
}

func TestTransformersChangeOnlyWhatTheyMust(t *testing.T) {
	for _, c := range [][3]string{
		{"expressions", "x = !a /* 1 */ . b + 1 // 2", "x = (a /* 1 */ . b === false) + 1 // 2"},
		{"expressions", "new A(\r\n  1, // one\r\n  2, // two\r\n)", "new A(\r\n  1, // one\r\n  2, // two\r\n  \"it's\",\r\n)"},
		{"expressions", "o = {\n\t// about a\n\ta: 0x1,\n\n\tb: 2\n}", "o = {\n\tfirst: null,\n\t// about a\n\ta: 0x1\n}"},
		{"statements", "let  a = 1 , /* b */ b\n\n/** Doc. */\ntype Abc = 1\nf(a => a)\n", "var  a = 1 , /* b */ b\n\nf((a: T) => a)\n"},
		{"statements", "/** I. */\nexport interface I {\n  /** A. */\n  a: 1\n  b( ): 2\n}", "/** I. */\ninterface I {\n  b( ): 2\n  /** A. */\n  a: 1\n}"},
		{"statements", "f()\nif (a) {\n  g()\n  throw  e\n}", "f()\n// checked\nif (a) {\n  g();\n  [mark_1]\n  throw  e\n}"},
		{"statements", "export function f() {\n  // @ts-expect-error\n  a( ); // one\n}", "export async function f() {\n  // @ts-expect-error\n  a( ); // one\n}"},
		{"statements", "class C {\n  // about a\n  a = 1 // one\n  b = 2 // two\n}", "class C {\n  b = 2 // two\n  // about a\n  a = 1 // one\n}"},
		{"statements", "f = ()=>{\n  // @ts-ignore\n  return a; // one\n};\n", "f = ()=>{\n  try {\n    // @ts-ignore\n    return a; // one\n  }\n  finally { }\n};\n"},
		{"rebuild", "x = [0xff, 1_000, 'a', \"\\x1b\", a ** -b, new (a.b)];\ntype A = | (() => 1) | B & C;", "unchanged"},
		{"calls", "x = same(/* s */ 30);\ny = /*#__PURE__*/ make(/* in */ 1);", "x = /* s */ 30;\ny = track(/*#__PURE__*/ make(/* in */ 1));"},
		{"calls", "function f() {\n  return same(\n    // why\n    a);\n}", "function f() {\n  // why\n  return a;\n}"},
		{"calls", "a;\n// note\n// @ts-expect-error\ngone(); // its own\nb;\n", "a;\n// note\nb;\n"},
		{"calls", "x = [\n  a, // one\n  gone(), // two\n  b,\n];", "x = [\n  a, // one\n  b,\n];"},
		{"identity", strings.Repeat("a + ", 12000) + "a", "unchanged"},
	} {
		expect(t, outcome(codemod.Transform(t.Context(), fixture.Path("testdata/transformers/"+c[0]+".ts"), []string{"-"}, from(c[1]))), c[2])
	}
}

func TestScripts(t *testing.T) {
	for script, result := range map[string]string{
		"import { fail } from './dep';\nexport default () => () => fail(1 as number);": "error: dep.ts:2:9: Error: no 1",
		"export default () => () => { for (;;); }":                                     "error: endless loop",
		"import fs from 'node:fs'; export default fs":                                  `error: s.ts:1:16: Could not resolve "node:fs"`,
		"export default 1":       "error: no transformer",
		"export default () => 1": "error: s.ts: TypeError",
		"let a = ;":              "error: s.ts:1:9",
		"throw [typeof process, typeof fetch, typeof host].join()":                                                          "error: it threw undefined,undefined,undefined",
		`import { defineTransformer } from "tsast"; export default defineTransformer({ create: ({ checker }) => checker })`: "error: set types: true",
		`import ts from "typescript"; import { defineTransformer } from "tsast"; import suffix from "suffix";
		export default defineTransformer({ types: true, create: ({ checker }) => (context) => (file) => {
			const visit = (n) => ts.isIdentifier(n) ? ts.factory.createIdentifier(checker.typeToString(checker.getTypeAtLocation(n)) + suffix) : ts.visitEachChild(n, visit, context);
			return visit(file);
		} })`: "let number_ = 1",
	} {
		fixture.Folder(t, map[string]string{
			"s.ts": script, "a.ts": "let a = 1", "dep.ts": "export function fail(n: number) {\n  throw new Error(`no ${n}`);\n}",
			"node_modules/suffix/index.js": "module.exports = '_'", "tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "files": []}`,
		})
		timeout := map[bool]time.Duration{true: time.Second}[strings.Contains(script, "for (;;)")]
		expect(t, outcome(codemod.Transform(t.Context(), "s.ts", []string{"a.ts"}, parser.WithTimeout(timeout))), result)
	}
}
