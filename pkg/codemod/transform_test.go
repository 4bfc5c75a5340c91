package codemod_test

import (
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/parser"
)

// expectTransform runs one of the transformers in testdata.
func expectTransform(t *testing.T, name, source, result string) {
	t.Helper()
	script := fixture.Path("testdata/transformers/" + name + ".ts")
	expect(t, outcome(codemod.Transform(t.Context(), script, stdin, from(source))), result)
}

func TestTransformKeepsTheMeaningOfTheTree(t *testing.T) {
	expectTransform(t, "moves",
		"if (FLIP) a(); else if (x) b();",
		"if (!FLIP) {\n    if (x) b();\n} else a();")
	expectTransform(t, "moves",
		"x = [same(a || b) as T, same(() => 1) as F, same(c ? a : b) satisfies T, same(a + b) as T];",
		"x = [(a || b) as T, (() => 1) as F, (c ? a : b) satisfies T, a + b as T];")
	expectTransform(t, "moves",
		"x = [same(1).k, same(1.5).k, same(-1) ** 2];",
		"x = [(1).k, 1.5.k, (-1) ** 2];")
	expectTransform(t, "moves",
		"for (const x = same(a in b); ; );",
		"for (const x = (a in b); ; );")
	expectTransform(t, "moves", "<p><b/> <Gone/>\n  <i/></p>", "<p><b/>{\" \"}\n  <i/></p>")
	expectTransform(t, "moves", "<p>\n  <Same> b</Same>c\n</p>", "<p>\n  {\"\"} bc\n</p>")
	expectTransform(t, "moves", "<p>\n  <b/>\n  <Gone/>\n  <i/>\n</p>", "<p>\n  <b/>\n  <i/>\n</p>")
}

func TestTransformDeletesOnlyTheCommentsOfDeletedCode(t *testing.T) {
	expectTransform(t, "moves",
		"a;\ngone(); /* eslint-disable no-console */\nb;",
		"a;\n/* eslint-disable no-console */\nb;")
	expectTransform(t, "moves",
		"a;\n// @ts-expect-error\ngone(); keep(bad);",
		"a;\n// @ts-expect-error\nkeep(bad);")
	expectTransform(t, "moves",
		"keep(bad); gone(); // eslint-disable-line\nb;",
		"keep(bad); // eslint-disable-line\nb;")
	expectTransform(t, "moves",
		"a;\n/** @typedef {string} U */\nfunction gone() {}\nb;",
		"a;\n/** @typedef {string} U */\nb;")
	expectTransform(t, "moves",
		"<b\n  // @ts-expect-error\n  gone=\"1\"\n  k=\"a\" />",
		"<b\n  k=\"a\" />")
	expectTransform(t, "moves",
		"<p>\n  {/* @ts-expect-error */}\n  <Gone bad/>\n  <i/>\n</p>",
		"<p>\n  <i/>\n</p>")
	expectTransform(t, "moves", "keep(a, /* its own */ gone(), b)", "keep(a, b)")
	expectTransform(t, "moves",
		"a;\nif (ON) { // open\n  b();\n  // last\n}\nc;",
		"a;\n// open\nb();\n// last\nc;")
}

func TestTransformReordersElementsWithTheirComments(t *testing.T) {
	expectTransform(t, "moves",
		"swap(\n  a, // about a\n  // above b\n  b, // eslint-disable-line\n)",
		"swap(\n  // above b\n  b, // eslint-disable-line\n  a, // about a\n)")
	expectTransform(t, "moves",
		"swap(/* x= */ 1, /* y= */ 2 /* ! */)",
		"swap(/* y= */ 2 /* ! */, /* x= */ 1)")
	expectTransform(t, "moves",
		"o = {\n  a: 1, // one\n  /** B. */\n  b() {} // two\n}",
		"o = {\n  /** B. */\n  b() {}, // two\n  a: 1 // one\n}")
	expectTransform(t, "moves",
		"type V = A /* a */ | /* b */ B;",
		"type V = /* b */ B | A /* a */;")
	expectTransform(t, "moves",
		"type U =\n  // @ts-expect-error\n  | Nope\n  /** B. */\n  | B;",
		"type U =\n  /** B. */\n  | B\n  // @ts-expect-error\n  | Nope;")
}

// builtIn returns the outcome of a built-in transformer. The one that adds an import adds a from "m".
func builtIn(t *testing.T, transformer, fileName, source string) string {
	options := codemod.WithScriptOptions(map[string]any{"module": "m", "name": "a"})
	input := parser.WithStdin(fileName, strings.NewReader(source))
	return outcome(codemod.Transform(t.Context(), transformer, stdin, input, options))
}

// expectBuiltIn takes no notice of carriage returns.
func expectBuiltIn(t *testing.T, transformer, source, result string) {
	t.Helper()
	got := builtIn(t, transformer, "a.tsx", source)
	expect(t, strings.ReplaceAll(got, "\r", ""), strings.ReplaceAll(result, "\r", ""))
}

func expectRequire(t *testing.T, source, result string) {
	t.Helper()
	expect(t, builtIn(t, "add-import", "a.cjs", source), result)
	expect(t, builtIn(t, "add-import", "a.js", source), result)
}

func TestAddImportLeavesGlobalDeclarationsGlobal(t *testing.T) {
	expect(t, builtIn(t, "add-import", "a.d.ts", "declare const g: 1;"), "error: would make a module")
}

func TestBuiltInTransformers(t *testing.T) {
	const prologue = "#!/usr/bin/env node\n/// <reference lib=\"es2022\" />\n"
	expectBuiltIn(t, "add-logging",
		"// top\nfunction f( a ) {\r\n\t'use strict'; // why\r\n\r\n\t// how\r\n\treturn  0xF0;\r\n}",
		"// top\nfunction f( a ) {\n\t'use strict'; // why\n\tconsole.log('Entering f');\r\n\r\n\t// how\r\n"+
			"\treturn  0xF0;\r\n}")
	expectBuiltIn(t, "add-logging",
		"const g = x => x /* c */ + 1\nclass C {\n  m() {}\n  n() { [1].at(0) }\n}\n",
		"const g = x => {\n  console.log(\"Entering g\")\n  return x /* c */ + 1\n}\nclass C {\n  m() {\n"+
			"    console.log(\"Entering m\")\n  }\n  n() { console.log(\"Entering n\"); [1].at(0) }\n}\n")
	expectBuiltIn(t, "add-logging", "declare function f(): void", "unchanged")
	expectBuiltIn(t, "add-logging", "function f( {", "error: a.tsx: line 1 has a syntax error")
	expectBuiltIn(t, "add-import",
		prologue+"\"use client\";\nexport const b = 1;\n",
		prologue+"\"use client\";\nimport { a } from \"m\";\nexport const b = 1;\n")
	expectBuiltIn(t, "add-import",
		"\uFEFF"+prologue+"// about b\nlet b = 'b'\n",
		"\uFEFF"+prologue+"import { a } from 'm'\n// about b\nlet b = 'b'\n")
	expectBuiltIn(t, "add-import",
		"x = <b>a{/* note */}c</b>;",
		"import { a } from \"m\";\nx = <b>a{/* note */}c</b>;")
	expectBuiltIn(t, "add-import", "", "import { a } from \"m\";\n")
	expectBuiltIn(t, "add-import", "import { a } from 'm'", "unchanged")
	expectBuiltIn(t, "add-import", "import { b } from 'm'", "import { b, a } from 'm'")
	expectBuiltIn(t, "add-import", "import b from 'm'", "import b, { a } from 'm'")
	expectBuiltIn(t, "add-import",
		"import type { a, B } from 'm';\n",
		"import type { B } from 'm';\nimport { a } from 'm';\n")
	expectBuiltIn(t, "add-import",
		"import { a } from 'other'",
		"error: line 1 gives that name another meaning")
	expectBuiltIn(t, "add-import", "if (b) { var a }", "error: another meaning")
	expectBuiltIn(t, "add-import",
		"/** @jsx h */\nlet v = <p />;\n",
		"/** @jsx h */\nimport { a } from \"m\";\nlet v = <p />;\n")
	expectBuiltIn(t, "add-logging",
		"const f = () =>\n  // @ts-expect-error\n  a.b;\n",
		"const f = () => {\n  console.log(\"Entering f\");\n  // @ts-expect-error\n  return a.b;\n};\n")
	expectBuiltIn(t, "add-import",
		"type A = | (() => 1);\ntype B = { [K in 1] };",
		"import { a } from \"m\";\ntype A = | (() => 1);\ntype B = { [K in 1] };")
}

func TestAddImportInCommonJS(t *testing.T) {
	expectRequire(t,
		"const os = require('os');\nf();\n",
		"const os = require('os');\nconst { a } = require('m');\nf();\n")
	expectRequire(t, "const { b } = require('m');", "const { b, a } = require('m');")
	expectRequire(t,
		"/** @import { a } from 'm' */\nexports.b = 1;",
		"error: line 1 gives that name another meaning")
	expectRequire(t, "const { a } = require('m');", "unchanged")
}

func TestTransformersChangeOnlyWhatTheyMust(t *testing.T) {
	expectTransform(t, "expressions",
		"x = !a /* 1 */ . b + 1 // 2",
		"x = (a /* 1 */ . b === false) + 1 // 2")
	expectTransform(t, "expressions",
		"new A(\r\n  1, // one\r\n  2, // two\r\n)",
		"new A(\r\n  1, // one\r\n  2, // two\r\n  \"it's\",\r\n)")
	expectTransform(t, "expressions",
		"o = {\n\t// about a\n\ta: 0x1,\n\n\tb: 2\n}",
		"o = {\n\tfirst: null,\n\t// about a\n\ta: 0x1\n}")
	expectTransform(t, "statements",
		"let  a = 1 , /* b */ b\n\n/** Doc. */\ntype Abc = 1\nf(a => a)\n",
		"var  a = 1 , /* b */ b\n\nf((a: T) => a)\n")
	expectTransform(t, "statements",
		"/** I. */\nexport interface I {\n  /** A. */\n  a: 1\n  b( ): 2\n}",
		"/** I. */\ninterface I {\n  b( ): 2\n  /** A. */\n  a: 1\n}")
	expectTransform(t, "statements",
		"f()\nif (a) {\n  g()\n  throw  e\n}",
		"f()\n// checked\nif (a) {\n  g();\n  [mark_1]\n  throw  e\n}")
	expectTransform(t, "statements",
		"export function f() {\n  // @ts-expect-error\n  a( ); // one\n}",
		"export async function f() {\n  // @ts-expect-error\n  a( ); // one\n}")
	expectTransform(t, "statements",
		"class C {\n  // about a\n  a = 1 // one\n  b = 2 // two\n}",
		"class C {\n  b = 2 // two\n  // about a\n  a = 1 // one\n}")
	expectTransform(t, "statements",
		"f = ()=>{\n  // @ts-ignore\n  return a; // one\n};\n",
		"f = ()=>{\n  try {\n    // @ts-ignore\n    return a; // one\n  }\n  finally { }\n};\n")
	expectTransform(t, "rebuild",
		"x = [0xff, 1_000, 'a', \"\\x1b\", a ** -b, new (a.b)];\ntype A = | (() => 1) | B & C;",
		"unchanged")
	expectTransform(t, "calls",
		"x = same(/* s */ 30);\ny = /*#__PURE__*/ make(/* in */ 1);",
		"x = /* s */ 30;\ny = track(/*#__PURE__*/ make(/* in */ 1));")
	expectTransform(t, "calls",
		"function f() {\n  return same(\n    // why\n    a);\n}",
		"function f() {\n  // why\n  return a;\n}")
	expectTransform(t, "calls",
		"a;\n// note\n// @ts-expect-error\ngone(); // its own\nb;\n",
		"a;\n// note\nb;\n")
	expectTransform(t, "calls",
		"x = [\n  a, // one\n  gone(), // two\n  b,\n];",
		"x = [\n  a, // one\n  b,\n];")
	expectTransform(t, "identity", strings.Repeat("a + ", 12000)+"a", "unchanged")
}

// expectScript runs a script as the transformer s.ts on the source "let a = 1".
func expectScript(t *testing.T, script, result string, options ...parser.Option) {
	t.Helper()
	fixture.Folder(t, map[string]string{
		"s.ts":                         script,
		"a.ts":                         "let a = 1",
		"dep.ts":                       "export function fail(n: number) {\n  throw new Error(`no ${n}`);\n}",
		"node_modules/suffix/index.js": "module.exports = '_'",
		"tsconfig.json":                `{"compilerOptions": {"lib": ["es5"]}, "files": []}`,
	})
	expect(t, outcome(codemod.Transform(t.Context(), "s.ts", []string{"a.ts"}, options...)), result)
}

func TestScripts(t *testing.T) {
	expectScript(t,
		"import { fail } from './dep';\nexport default () => () => fail(1 as number);",
		"error: dep.ts:2:9: Error: no 1")
	expectScript(t, "export default () => () => { for (;;); }", "error: endless loop", parser.WithTimeout(time.Second))
	expectScript(t, "import fs from 'node:fs'; export default fs", `error: s.ts:1:16: Could not resolve "node:fs"`)
	expectScript(t, "export default 1", "error: no transformer")
	expectScript(t, "export default () => 1", "error: s.ts: TypeError")
	expectScript(t, "let a = ;", "error: s.ts:1:9")
	expectScript(t,
		"throw [typeof process, typeof fetch, typeof host].join()",
		"error: it threw undefined,undefined,undefined")
	expectScript(t, `
		import { defineTransformer } from "tsast";
		export default defineTransformer({ create: ({ checker }) => checker })`,
		"error: set types: true")
	expectScript(t, `
		import ts from "typescript";
		import { defineTransformer } from "tsast";
		import suffix from "suffix";
		export default defineTransformer({ types: true, create: ({ checker }) => (context) => (file) => {
			const visit = (n) => ts.isIdentifier(n)
				? ts.factory.createIdentifier(checker.typeToString(checker.getTypeAtLocation(n)) + suffix)
				: ts.visitEachChild(n, visit, context);
			return visit(file);
		} })`,
		"let number_ = 1")
}
