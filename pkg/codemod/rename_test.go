package codemod_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
)

// expectRename renames what follows the | in the source of a.ts. The result has each changed file after its name.
func expectRename(t *testing.T, marked, name, result string) {
	t.Helper()
	source := strings.Replace(marked, "|", "", 1)
	fixture.Folder(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}}`,
		"a.ts":          source,
		"use.ts":        "import { qty } from './a'; export const o = { qty };",
	})
	at := fixture.Parse(t, "a.ts", source).Position(strings.Index(marked, "|"))

	changes, err := codemod.Rename(t.Context(), at, name)
	if err != nil {
		expect(t, "error: "+err.Error(), result)
		return
	}
	got := ""
	for _, change := range changes {
		got += change.File + ": " + change.New
	}
	expect(t, got, result)
}

func TestRename(t *testing.T) {
	expectRename(t,
		"const |qty = 3;\nexport const row = { qty };\n"+
			"export function peek(o: { qty: number }) { const { qty } = o; return qty; }\nexport { qty };",
		"amount",
		"a.ts: const amount = 3;\nexport const row = { qty: amount };\n"+
			"export function peek(o: { qty: number }) { const { qty } = o; return qty; }\n"+
			"export { amount as qty };")
	expectRename(t,
		"\uFEFF/*🍵*/ export const |qty = 1",
		"n",
		"a.ts: \uFEFF/*🍵*/ export const n = 1use.ts: import { n } from './a'; export const o = { qty: n };")
	expectRename(t,
		"export interface I { |p: 1 }; const p = 1, i: I = { p }; { const { p } = i; p }",
		"q",
		"a.ts: export interface I { q: 1 }; const p = 1, i: I = { q: p }; { const { q: p } = i; p }")
	expectRename(t,
		"export class C { |#a = 1; m() { return this.#a } }",
		"#b",
		"a.ts: export class C { #b = 1; m() { return this.#b } }")
	expectRename(t, "export let |a", "1a", "error: not a valid name")
	expectRename(t, "export let |a", "class", "error: would then have the error")
	expectRename(t, "export let |a, b", "b", "error: Cannot redeclare")
	expectRename(t, "export {}; var |a = 1, b = 2", "b", "error: would then mean")
	expectRename(t,
		"export let |sum = 1;\n{ let total = 2;\n sum++ }",
		"total",
		"error: the name at a.ts:3:2 would then mean the one declared at a.ts:2:7")
	expectRename(t,
		"export let total = 1;\n{ let |sum = 2;\n ({ total }) }",
		"total",
		"error: the name at a.ts:3:5 would then mean")
	expectRename(t, "export function f(|a: any) { return NaN }", "NaN", "error: would then mean")
	expectRename(t,
		"export class B { go() {} }\nclass D extends B { |run() {} }",
		"go",
		"error: would then mean the one declared at a.ts:1:18")
	expectRename(t,
		"export class B { |go() {} }\nclass D extends B { go() {} }",
		"run",
		"a.ts: export class B { run() {} }\nclass D extends B { run() {} }")
	expectRename(t, "export const o = { |a: 1 }", "__proto__", "error: a meaning of its own")
	expectRename(t, "export class C { |m() {} }", "constructor", "error: a meaning of its own")
	expectRename(t, "|Math.abs(1)", "M", "error: standard TypeScript library")
}

func TestRenameReachesTheOtherProjectsOfASolution(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tsconfig.json":     `{"files": [], "references": [{"path": "app"}]}`,
		"lib/tsconfig.json": `{"compilerOptions": {"composite": true, "lib": ["es5"]}}`,
		"lib/a.ts":          "export const a = 1",
		"app/tsconfig.json": `{"references": [{"path": "../lib"}]}`,
		"app/b.ts":          "import { a } from '../lib/a'",
	})
	changes, err := codemod.Rename(t.Context(), place("lib/a.ts", 1, 14), "z")
	fixture.Check(t, err)
	want.Equal(t, changes[0].New, "import { z } from '../lib/a'")
}

func place(file string, line, column int) ast.Position {
	return ast.Position{File: file, Line: line, Column: column}
}

// renamed gives something the name z. It returns the new texts, and the place with which each warning starts.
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
	texts, _ := renamed(t, map[string]string{
		"a.mjs":   "export const n = 1",
		"b/c.mjs": "import { n } from '../a.mjs'",
		"d.mjs":   "export const n = 2",
	}, place("a.mjs", 1, 14))
	want.Equal(t, texts, map[string]string{"a.mjs": "export const z = 1", "b/c.mjs": "import { z } from '../a.mjs'"})

	common := map[string]string{
		"jsconfig.json": `{"compilerOptions": {"module": "nodenext", "lib": ["es5"]}}`,
		"a.js":          "function n() {}\nmodule.exports = { n };",
		"b.js":          "const a = require('./a.js');\na.n();",
	}
	texts, _ = renamed(t, common, place("a.js", 1, 10))
	want.Equal(t, texts, map[string]string{"a.js": "function z() {}\nmodule.exports = { n: z };"})
	texts, _ = renamed(t, common, place("b.js", 2, 3))
	want.Equal(t, texts, map[string]string{
		"a.js": "function n() {}\nmodule.exports = { z: n };",
		"b.js": "const a = require('./a.js');\na.z();",
	})

	texts, _ = renamed(t, map[string]string{
		"a.jsx": "/** @jsx n */\nconst n = {};\n/** @type {keyof n} */\nexport let k = <a />;",
	}, place("a.jsx", 2, 7))
	want.Equal(t, texts["a.jsx"], "/** @jsx z */\nconst z = {};\n/** @type {keyof z} */\nexport let k = <a />;")
}

func TestRenameNamesTheImportersThatItCannotChange(t *testing.T) {
	_, warnings := renamed(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "include": ["src"]}`,
		"src/a.ts":      "export const price = 1",
		"src/index.ts":  "export * from './a'",
		"src/A.vue":     "<script>import { price } from '@/a'</script>",
		"src/B.svelte":  "<script>import { price } from '.'</script>",
		"src/C.vue":     "<p>price</p>",
		"test/a.ts":     "import { price } from '../src/a'",
		"test/b.ts":     "import { price } from 'shop'",
	}, place("src/a.ts", 1, 14))
	want.Equal(t, warnings, []string{"src/A.vue", "src/B.svelte", "test/a.ts"})
}

func TestRenameWarnsOfUsesThatNeedNoImport(t *testing.T) {
	_, warnings := renamed(t, map[string]string{"a.js": "function n() {}", "b.js": "n();"}, place("a.js", 1, 10))
	want.Equal(t, warnings, []string{"b.js"})

	_, warnings = renamed(t, map[string]string{
		"a.cjs": "exports.n = function () {};\nexports.g = function (o) { o.n() };",
	}, place("a.cjs", 1, 9))
	want.Equal(t, warnings, []string{"a.cjs:2:30"})

	_, warnings = renamed(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "include": ["src"]}`,
		"src/k.ts":      "export class K { n() {} }",
		"src/made.ts":   "import { K } from './k'; export const k = new K",
		"test/t.ts":     "import { k } from '../src/made'; k.n()",
	}, place("src/k.ts", 1, 18))
	want.Equal(t, warnings, []string{"test/t.ts"})
}

func TestRenameRefusesTheNamesOfCommonJS(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.cjs": "const n = 1; module.exports = { n };"})
	for _, name := range []string{"module", "exports"} {
		_, err := codemod.Rename(t.Context(), place("a.cjs", 1, 7), name)
		want.Error(t, err, nil, "a meaning of its own")
	}
}
