package deps_test

// make conformance compares the graphs of real code with the compiler's. The values here follow docs/imports.md.

import (
	"context"
	"fmt"
	"log"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/deps"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func ExampleLoad() {
	files := fstest.MapFS{
		"tsconfig.json": {Data: []byte(`{"compilerOptions": {"paths": {"~/*": ["./src/*"]}}}`)},
		"src/a.ts":      {Data: []byte(`import { b } from "~/b.js"; import "./a.css";`)},
		"src/a.css":     {},
		"src/b.ts":      {Data: []byte(`export const b = 1;`)},
	}
	graph, err := deps.Load(context.Background(), types.WithFS(files), types.WithFiles("src/a.ts"))
	if err != nil {
		log.Fatal(err)
	}
	for _, file := range graph.Files {
		for _, imported := range file.Imports {
			fmt.Println(file.Name, "imports", imported.Resolved)
		}
	}
	// Output:
	// src/a.ts imports src/b.ts
	// src/a.ts imports src/a.css
}

type texts = map[string]string

func inMemory(files texts) parser.Option { return types.WithFS(fixture.Memory(files)) }

func load(t *testing.T, options ...parser.Option) *deps.Graph {
	t.Helper()
	graph, err := deps.Load(t.Context(), options...)
	fixture.Check(t, err)
	return graph
}

func importsOf(t *testing.T, graph *deps.Graph, name string) []deps.Import {
	t.Helper()
	index := slices.IndexFunc(graph.Files, func(file deps.File) bool { return file.Name == name })
	if index < 0 {
		t.Fatalf("%s is not in the graph", name)
	}
	return graph.Files[index].Imports
}

func namesIn(graph *deps.Graph) (names []string) {
	for _, file := range graph.Files {
		names = append(names, file.Name)
	}
	return names
}

// expectWritten checks the imports of a lone file, each as its kind, "type" if it is one of types, and the text of its
// range.
func expectWritten(t *testing.T, name, source string, expected ...string) {
	t.Helper()
	var got []string
	for _, imported := range importsOf(t, load(t, inMemory(texts{name: source})), name) {
		kind := imported.Kind
		if imported.TypeOnly {
			kind += " type"
		}
		got = append(got, kind+" "+source[imported.Start:imported.End])
	}
	want.Equal(t, got, expected)
}

// expectResolved checks where the imports of a file lead, each as its fields that are set.
func expectResolved(t *testing.T, graph *deps.Graph, name string, expected ...string) {
	t.Helper()
	var got []string
	for _, imported := range importsOf(t, graph, name) {
		text := imported.Module + " -> " + imported.Resolved
		for _, field := range [][2]string{
			{"package", imported.Package}, {"runs", imported.Implementation}, {"declared", imported.Declared},
			{"others", strings.Join(imported.Others, ",")},
		} {
			if field[1] != "" {
				text += " " + field[0] + "=" + field[1]
			}
		}
		if imported.Builtin {
			text += " builtin"
		}
		got = append(got, text)
	}
	want.Equal(t, got, expected)
}

func TestEachKindOfImport(t *testing.T) {
	expectWritten(t, "a.ts", "\uFEFF/// <reference path='p' />\r\n/// <reference types='t' />\r\n/// <reference lib='dom' />\r\n"+
		`/* é😀 */ import a from "a"; import type B from "b"; import { type C } from "c"; import { type D, d } from "d"
		export * from "e"; export type { F } from "f"; import g = require("g"); import type H = require("h")
		type I = import("i").I; import("j"); import.defer("k"); require(`+"`l`"+`); import(name); require("m" + n)
		/** @import { N } from "n" */ const text = "import 'o'"; // import "q"`,
		"reference type 'p'", "reference type 't'", `static "a"`, `static type "b"`, `static type "c"`, `static "d"`,
		`re-export "e"`, `re-export type "f"`, `require "g"`, `require type "h"`,
		`dynamic type "i"`, `dynamic "j"`, `dynamic "k"`, "require `l`")
	expectWritten(t, "a.js", "/** @import { A } from 'a' */\nlet a;\n/**\n * @type {import('b').B}\n */",
		"static type 'a'", "dynamic type 'b'")
	expectWritten(t, "a.ts", `import "a"; class { ; import "b"`, `static "a"`, `static "b"`)
}

func TestAnImportIsFoundHoweverLateItComes(t *testing.T) {
	filler := strings.Repeat("f(1);\n", 2000)
	names := strings.Repeat("name,\n", 300)
	for _, late := range []string{
		`import "a"`, `/**/import/**/"a"`, `x = 2 * import("a")`, "x = import\n(\"a\")", `import.defer("a")`,
		`require /**/ ("a")`, `export/**/*from"a"`, `export type{A}from"a"`,
		"export { a /* } */, // }\n b } /* c */ // d\r from 'a'", `export { "}" as a } from "a"`, `let a: typeof import("a")`,
		"import {" + names + `} from "a"`, "export {" + names + `} from "a"`,
		`const f = <T,>(a: import("a").A, ` + names + `) => 1`, `function f() { require("a");` + filler + "}",
	} {
		source := `import "first";` + filler + late + ";\n" + strings.Repeat(filler, 6)
		imports := importsOf(t, load(t, inMemory(texts{"a.ts": source})), "a.ts")
		if len(imports) != 2 || imports[1].Module != "a" {
			t.Errorf("%.40q gives %v", late, imports)
		}
	}
}

func TestComponents(t *testing.T) {
	expectWritten(t, "a.vue", `<template><template #a><script>import "no"</script></template><template /></template>
<!-- <script>import "no"</script> -->
<script setup lang="ts" generic="T extends A<B>">
const é = <T>"😀"; import type A from "a"
</script>
<script lang='tsx'>const b = <p>it's</p>; import("b")</script ><script src="./c.ts" />
<style src='./d.css'></style><style>/* <script>import "no"</script> */</style>`,
		`static type "a"`, `dynamic "b"`, `static "./c.ts"`, `static './d.css'`)
	expectWritten(t, "a.svelte", `<script module>/** @import { A } from "a" */ import "b"</script>
<svelte:head><script>import "no"</script></svelte:head>{"<script>"}<script type="application/json">import "no"</script>
<script lang=ts>import "c"</script>`,
		`static type "a"`, `static "b"`, `static "c"`)
	expectWritten(t, "a.astro", "\r\n---\r\nimport type A from 'a'\r\nconst tag = '<script>'\r\n---\r\n"+
		`<script>import "b"</script><script is:inline>import "no"</script><script src="./c.ts"></script>
<script src="https://example.com/no.js"></script>`,
		"static type 'a'", `static "b"`, `static "./c.ts"`)
	expectWritten(t, "a.vue", `<docs>A <template> and <script>import "no"</script></docs><template lang="pug">| <template></template>
<script>import "a"</script>`, `static "a"`)
	expectWritten(t, "a.vue", `<template><p title="<!--">{{ "<template>" }}</p></template><script>import "a"</script>`, `static "a"`)
	expectWritten(t, "a.svelte", "{@html `<p><style>}`}{#await import('a') then { b }}it's{/await}<script>import 'c'</script>",
		"dynamic 'a'", "static 'c'")
	expectWritten(t, "a.astro", "<!-- A. -->\n---\nimport 'a'\n---\n{/* <script>import 'no'</script> */}", "static 'a'")
	expectWritten(t, "a.astro", "---\nconst m = `\n---\n${/`/}\n---\n`\n/*\n---\n*/import('a')\n---\nimport('no')\n---\n", "dynamic 'a'")
	expectWritten(t, "a.astro", "---\nimport 'a'; `\n---\n<script>import 'b'</script>", "static 'a'", "static 'b'")
	expectWritten(t, "a.svelte", "{#await x ? import(\n'a'\n) : import(/* } */ 'b') then m}{/await}{f(// it's\n)}"+
		`{x.replace(/['{]/g, "")} it's {y}<script>import 'c'</script>`, "dynamic 'a'", "dynamic 'b'", "static 'c'")
	expectWritten(t, "a.svelte", `{#if /^https?:\/\//.test(u)}a{/if}<p>{a! / b}</p>{f(() => /\/\//)}{api.import("no")}{import("a")}`,
		`dynamic "a"`)
	expectWritten(t, "a.svelte", "<b a={() => { return /[{]/.test(s) }} />{#await import('a')}{/await}{`import('no')${import('b')}`}",
		"dynamic 'a'", "dynamic 'b'")
	expectWritten(t, "a.svelte", `{f({ <script>import "a"</script>`, `static "a"`)
	expectWritten(t, "A.VUE", `<script>import "a"`, `static "a"`)

	graph := load(t, inMemory(texts{"tsconfig.json": "{}", "a.vue": "<p />\n<script>\n  import './b.svelte'</script>", "b.svelte": ""}))
	first := importsOf(t, graph, "a.vue")[0]
	want.Equal(t, fmt.Sprint(first.Resolved, ":", first.Line, ":", first.Column), "b.svelte:3:10")
}

func TestFilesThatAreNoCode(t *testing.T) {
	graph := load(t, types.WithFiles("src/a.ts"), inMemory(texts{
		"tsconfig.json": `{"compilerOptions": {"paths": {"~/*": ["./src/*"]}}}`,
		"package.json":  `{"imports": {"#logo": "./src/b.png"}}`,
		"src/a.ts": `import "./a.css"; import "~/b.png?url"; import "#logo"; import "./c.json"; import "./w.ts?worker"
			import "ui/style"; import "./typed.css"; import "./old.js"; import "./gone.svg"`,
		"src/a.css": "", "src/b.png": "\x00\x01", "src/c.json": "{}", "src/w.ts": "",
		"src/typed.css": "", "src/typed.css.d.ts": "", "src/old.js": "require('./w')", "src/old.d.ts": "",
		"src/env.d.ts":                 `declare module "*.svg" {}`,
		"node_modules/ui/package.json": `{"exports": {"./style": "./dist/ui.css"}}`,
		"node_modules/ui/dist/ui.css":  "",
	}))
	expectResolved(t, graph, "src/a.ts",
		"./a.css -> src/a.css", "~/b.png?url -> src/b.png", "#logo -> src/b.png", "./c.json -> src/c.json",
		"./w.ts?worker -> src/w.ts", "ui/style -> node_modules/ui/dist/ui.css package=ui",
		"./typed.css -> src/typed.css.d.ts runs=src/typed.css", "./old.js -> src/old.d.ts runs=src/old.js", "./gone.svg -> ")
	expectResolved(t, graph, "src/old.js", "./w -> src/w.ts")
	expectResolved(t, graph, "src/b.png")
	want.Equal(t, graph.Configs, []string{"node_modules/ui/package.json", "package.json", "tsconfig.json"})
}

func TestWhatABundlerOrNodeWouldLoad(t *testing.T) {
	graph := load(t, types.WithFiles("a.js"), inMemory(texts{
		"a.js":   `require("./b"); require("./c"); import "./LICENSE?raw"; import "/d.svg"; import "./E.svelte"`,
		"b.json": "", "c/index.json": "", "LICENSE": "", "public/d.svg": "",
		"E.svelte": "", "E.svelte.ts": "",
	}))
	expectResolved(t, graph, "a.js", "./b -> b.json", "./c -> c/index.json", "./LICENSE?raw -> LICENSE",
		"/d.svg -> public/d.svg", "./E.svelte -> E.svelte.ts runs=E.svelte")
}

func TestALinkedPackageIsFollowedToItsCode(t *testing.T) {
	const config = `{"compilerOptions": {"outDir": "dist", "rootDir": "src"}, "include": ["src"]}`
	fixture.Folder(t, texts{
		"app/a.ts":           `import "plain"; import "built"; import type {} from "unbuilt"`,
		"plain/package.json": `{"exports": {"types": "./types/a.d.ts", "default": "./src/a.js"}}`,
		"plain/types/a.d.ts": "", "plain/src/a.js": "",
		"built/package.json": `{"main": "dist/a.js"}`, "built/tsconfig.json": config,
		"built/dist/a.js": "", "built/dist/a.d.ts": "", "built/src/a.ts": "",
		"unbuilt/package.json": `{"main": "dist/a.js"}`, "unbuilt/tsconfig.json": config, "unbuilt/src/a.ts": "",
		"node_modules/plain": "-> ../plain", "node_modules/built": "-> ../built", "node_modules/unbuilt": "-> ../unbuilt",
	})
	expectResolved(t, load(t, types.WithFiles("app")), "app/a.ts",
		"plain -> plain/types/a.d.ts package=plain runs=plain/src/a.js",
		"built -> built/dist/a.d.ts package=built runs=built/src/a.ts",
		"unbuilt ->  package=unbuilt runs=unbuilt/src/a.ts")
}

func TestALinkedPackageLeadsToItsSourceHoweverItIsBuilt(t *testing.T) {
	const exports = `{"exports": {"types": "./dist/types/a.d.ts", "default": "./dist/esm/a.mjs"}}`
	for _, c := range []struct{ manifest, config, source, output string }{
		{`{"main": "js/a.js"}`, `{"compilerOptions": {"outDir": "js", "rootDir": "ts"}}`, "ts/a.ts", "js/a.js"},
		{`{"main": "dist/a.js"}`, `{"compilerOptions": {"noEmit": true}}`, "src/a.tsx", "dist/a.js"},
		{`{"main": "lib/a.js"}`, `{"compilerOptions": {"outDir": "lib"}, "include": ["src"]}`, "src/a.ts", "lib/a.d.ts"},
		{`{"main": "dist/a.js", "types": "index.d.ts"}`, "{}", "src/a.js", "dist/a.js"},
		{`{"main": "lib/a.js"}`, "{}", "", "lib/a.js"},
		{exports, "{}", "src/a.ts", "dist/types/a.d.ts"},
		{exports, "{}", "src/a.js", "dist/esm/a.mjs"},
	} {
		files := texts{
			"a.ts": `import "p"`, "node_modules/p": "-> ../p",
			"p/package.json": c.manifest, "p/tsconfig.json": c.config, "p/index.js": "",
		}
		source := ""
		if c.source != "" {
			source = "p/" + c.source
			files[source] = ""
		}
		if strings.Contains(c.manifest, "index.d.ts") {
			files["p/index.d.ts"] = ""
		}
		for range 2 {
			fixture.Folder(t, files)
			want.Equal(t, importsOf(t, load(t, types.WithFiles("a.ts")), "a.ts")[0].Implementation, source)
			files["p/"+c.output] = ""
		}
	}
}

func TestEachEntryOfALinkedPackageIsFollowed(t *testing.T) {
	const config = `{"compilerOptions": {"outDir": "dist", "rootDir": "src", "composite": true}}`
	const apart = `{"main": "dist/a.js", "types": "dist/t.d.ts"}`
	const platforms = `{"exports": {"types": "./dist/t.d.ts", "node": "./dist/n.js", "browser": "./b.js", "default": "./dist/a.js"}}`
	for _, c := range []struct {
		module   string
		files    texts
		expected string
	}{
		{
			"p", texts{"p/package.json": `{"main": "lib/a.js"}`, "p/lib/a.js": "", "p/lib/a.d.ts": ""},
			"p/lib/a.d.ts package=p runs=p/src/a.ts others=p/lib/a.js",
		},
		{"p", texts{"p/package.json": apart, "p/tsconfig.json": config}, " package=p runs=p/src/a.ts others=p/src/t.ts"},
		{
			"p", texts{"p/package.json": apart, "p/tsconfig.json": config, "tsconfig.json": `{"references": [{"path": "p"}]}`},
			"p/src/t.ts package=p runs=p/src/a.ts",
		},
		{"p", texts{"p/package.json": platforms, "p/b.js": ""}, " package=p runs=p/src/a.ts others=p/src/t.ts,p/src/n.ts,p/b.js"},
		{"p", texts{"p/package.json": `{"main": "dist/a.js", "types": "src/a.ts"}`, "p/dist/a.js": ""}, "p/src/a.ts package=p"},
		{"p", texts{"p/package.json": `{"main": "dist/all.js", "types": "src/a.ts"}`, "p/dist/all.js": ""}, "p/src/a.ts package=p"},
		{
			"p", texts{"p/package.json": `{"main": "dist/all.js", "types": "dist/a.d.ts"}`, "p/dist/all.js": "", "p/dist/a.d.ts": ""},
			"p/dist/a.d.ts package=p runs=p/src/a.ts",
		},
		{
			"p", texts{"p/package.json": `{"main": "dist/a.js"}`, "p/dist/a.js": "", "p/dist/a.d.ts": ""},
			"p/dist/a.d.ts package=p runs=p/src/a.ts",
		},
		{
			"#p", texts{"p/package.json": `{"main": "dist/a.js"}`, "package.json": `{"imports": {"#p": "p"}}`},
			" runs=p/src/a.ts",
		},
		{"p/dist/d.json", texts{"p/package.json": "{}", "p/src/d.json": "{}"}, " package=p runs=p/src/d.json"},
		{"p/style", texts{"p/package.json": `{"exports": {"./style": "./dist/s.css"}}`, "p/src/s.css": ""}, " package=p runs=p/src/s.css"},
	} {
		files := texts{
			"a.ts": `import "` + c.module + `"`, "node_modules/p": "-> ../p", "p/src/a.ts": "", "p/src/t.ts": "", "p/src/n.ts": "",
		}
		maps.Copy(files, c.files)
		fixture.Folder(t, files)

		expectResolved(t, load(t, types.WithFiles("a.ts")), "a.ts", c.module+" -> "+c.expected)
		for _, name := range regexp.MustCompile(`p/[\w/.]+`).FindAllString(c.expected, -1) {
			affected, err := deps.Affected(t.Context(), []string{name}, types.WithFiles("a.ts"))
			fixture.Check(t, err)
			want.Equal(t, affected, []string{"a.ts", name})
		}
	}
}

// The compiler's program for app has core/a.ts and ui/b.ios.ts.
func TestASourceFromAnotherProjectIsAlsoReadAsItsImporterDoes(t *testing.T) {
	const manifest = `{"exports": {"source": "./a.ts", "default": "./dist/a.js"}}`
	const alias = `"paths": {"~/*": ["./*"]}`
	fixture.Folder(t, texts{
		"app/tsconfig.json": `{"compilerOptions": {"customConditions": ["source"], "moduleSuffixes": [".ios", ""], ` + alias + `}}`,
		"app/a.ts":          `import "ui"`, "app/c.ts": "",
		"ui/package.json": manifest, "ui/tsconfig.json": `{"compilerOptions": {` + alias + `}}`,
		"ui/a.ts": `import "core"; import "./b"; import "~/c"`, "ui/b.ts": "", "ui/b.ios.ts": "", "ui/c.ts": "",
		"core/package.json": manifest, "core/tsconfig.json": "{}", "core/a.ts": "",
		"node_modules/ui": "-> ../ui", "node_modules/core": "-> ../core",
	})
	expectResolved(t, load(t, types.WithProject("app")), "ui/a.ts",
		"core -> core/a.ts package=core", "./b -> ui/b.ts", "./b -> ui/b.ios.ts", "~/c -> ui/c.ts")
}

func TestAProjectInAFolderComesBeforeTheBaseAboveIt(t *testing.T) {
	files := inMemory(texts{
		"tsconfig.json":     "{}",
		"app/tsconfig.json": `{"extends": "../tsconfig.json", "compilerOptions": {"paths": {"@/*": ["./*"]}}}`,
		"app/a.ts":          `import "@/b"`, "app/b.ts": "",
		"sample/tsconfig.json": `{"extends": "not-installed"}`, "sample/a.ts": "",
	})
	expectResolved(t, load(t, files), "app/a.ts", "@/b -> app/b.ts")
	expectResolved(t, load(t, files, types.WithProject(".")), "app/a.ts", "@/b -> ")
}

// twoPlatforms has a file that is part of two projects, in each of which an alias means another file.
func twoPlatforms() texts {
	files := texts{
		"tsconfig.json": `{"files": [], "references": [{"path": "web.json"}, {"path": "node.json"}]}`,
		"both/a.ts":     `import "platform"; import "./b"`, "both/b.ts": "",
	}
	for _, name := range []string{"web", "node"} {
		files[name+".json"] = fmt.Sprintf(`{"compilerOptions": {"paths": {"platform": ["./%s/p.ts"]}}, "include": ["both", "%[1]s"]}`, name)
		files[name+"/main.ts"] = `import "../both/a"`
		files[name+"/p.ts"] = ""
	}
	return files
}

func TestAFileOfTwoProjectsHasTheImportsOfBoth(t *testing.T) {
	expectResolved(t, load(t, inMemory(twoPlatforms())), "both/a.ts",
		"platform -> web/p.ts", "platform -> node/p.ts", "./b -> both/b.ts")
}

func TestWhereAModuleMayBeDeclared(t *testing.T) {
	graph := load(t, types.WithFiles("a.ts"), inMemory(texts{
		"tsconfig.json": "{}", "a.ts": `import "virtual:a"; import "$old"`,
		"env.d.ts": `import "tool/client"`, "globals.ts": `declare module "$old";`,
		"node_modules/tool/client.d.ts": `declare module "virtual:a" {}`,
	}))
	expectResolved(t, graph, "a.ts", "virtual:a ->  declared=node_modules/tool/client.d.ts", "$old ->  declared=globals.ts")
}

func TestPackagesAndNodesOwnModules(t *testing.T) {
	graph := load(t, inMemory(texts{
		"tsconfig.json": `{"compilerOptions": {"types": ["tool"], "paths": {"@app/*": ["./*"], "util": ["./util.ts"]}}}`,
		"a.ts": `import "fs/promises"; import "node:test"; import "util"; import "@s/p/sub"; import "absent/x"; import "@app/no"
			import "virtual:a"; import "$tool"; import "./node_modules/@types/s__p/sub"`,
		"util.ts":                             "",
		"env.d.ts":                            `declare module "virtual:*" {}`,
		"node_modules/@types/s__p/sub.d.ts":   `import "./never-read"`,
		"node_modules/@types/tool/index.d.ts": `/// <reference path="more.d.ts" />`,
		"node_modules/@types/tool/more.d.ts":  `declare module "$tool" {}`,
	}))
	expectResolved(t, graph, "a.ts",
		"fs/promises ->  builtin", "node:test ->  builtin", "util -> util.ts",
		"@s/p/sub -> node_modules/@types/s__p/sub.d.ts package=@s/p", "absent/x ->  package=absent", "@app/no -> ",
		"virtual:a ->  declared=env.d.ts", "$tool ->  declared=node_modules/@types/tool/more.d.ts",
		"./node_modules/@types/s__p/sub -> node_modules/@types/s__p/sub.d.ts package=@s/p")
	want.Equal(t, namesIn(graph), []string{"a.ts", "env.d.ts", "util.ts"})
}

// workspace has an app that refers to lib, which is not built, and that also imports other without a reference.
func workspace(t *testing.T) {
	const own = `"compilerOptions": {"composite": true, "outDir": "dist", "rootDir": "src", "paths": {"~/*": ["./src/*"]}}`
	fixture.Folder(t, texts{
		"base.json":           "{}",
		"app/tsconfig.json":   `{"extends": "../base.json", ` + own + `, "references": [{"path": "../lib"}]}`,
		"app/src/main.ts":     `import "~/x"; import "lib"; import "other"`,
		"app/src/x.ts":        "",
		"lib/tsconfig.json":   "{" + own + "}",
		"lib/package.json":    `{"exports": "./dist/index.js"}`,
		"lib/src/index.ts":    `import "~/x"`,
		"lib/src/x.ts":        "",
		"lib/src/unused.ts":   "",
		"other/tsconfig.json": "{" + own + "}",
		"other/package.json":  `{"main": "src/index.ts"}`,
		"other/src/index.ts":  `import "~/x"`,
		"other/src/x.ts":      "",
		"node_modules/lib":    "-> ../lib",
		"node_modules/other":  "-> ../other",
	})
}

func TestEachFileIsResolvedUnderItsOwnProject(t *testing.T) {
	workspace(t)
	for _, start := range []parser.Option{types.WithProject("app"), types.WithFiles("app/src/main.ts")} {
		graph := load(t, start)
		expectResolved(t, graph, "app/src/main.ts",
			"~/x -> app/src/x.ts", "lib -> lib/src/index.ts package=lib", "other -> other/src/index.ts package=other")
		expectResolved(t, graph, "lib/src/index.ts", "~/x -> lib/src/x.ts")
		expectResolved(t, graph, "other/src/index.ts", "~/x -> other/src/x.ts")
		want.Equal(t, graph.Configs, []string{
			"app/tsconfig.json", "base.json", "lib/package.json", "lib/tsconfig.json", "other/package.json", "other/tsconfig.json",
		})
	}

	want.Equal(t, slices.Contains(namesIn(load(t, types.WithProject("app"))), "lib/src/unused.ts"), true)
	want.Equal(t, slices.Contains(namesIn(load(t, types.WithFiles("app"))), "lib/src/unused.ts"), false)
}

func TestABrokenProjectGivesAGraphAndAnError(t *testing.T) {
	files := inMemory(texts{"tsconfig.json": `{"extends": "./none", "files": ["a.ts", "gone.ts"]}`, "a.ts": ""})
	cache := parser.WithCacheDir(t.TempDir())
	for range 2 {
		graph, err := deps.Load(t.Context(), files, cache)
		want.Error(t, err, nil, "mend the tsconfig", "gone.ts: a tsconfig lists this file")
		want.Equal(t, namesIn(graph), []string{"a.ts"})
	}
}

func TestAMissingReferenceIsAnError(t *testing.T) {
	files := inMemory(texts{"tsconfig.json": `{"files": [], "references": [{"path": "ap"}]}`, "app/tsconfig.json": "{}"})
	_, err := deps.Load(t.Context(), files)
	want.Error(t, err, nil, "tsconfig.json", "'ap/tsconfig.json' not found", "mend the tsconfig")
}

func TestTheCacheFollowsEachChange(t *testing.T) {
	cache := parser.WithCacheDir(t.TempDir())
	fixture.Folder(t, texts{
		"tsconfig.json":               `{"compilerOptions": {"module": "nodenext"}}`,
		"a.ts":                        `import "p"`,
		"b/index.ts":                  "",
		"node_modules/p/package.json": `{"exports": {"import": "./m.js", "require": "./c.js"}}`,
		"node_modules/p/m.js":         "",
		"node_modules/p/c.js":         "",
	})
	expectAfter := func(name, text, expected string) {
		t.Helper()
		fixture.Check(t, os.WriteFile(name, []byte(text), 0o600))
		for range 2 {
			want.Equal(t, importsOf(t, load(t, cache), "a.ts")[0].Resolved, expected)
		}
	}

	expectAfter("package.json", "{}", "node_modules/p/c.js")
	expectAfter("package.json", `{"type": "module"}`, "node_modules/p/m.js")
	expectAfter("a.ts", `import "./b"`, "")
	expectAfter("tsconfig.json", "{}", "b/index.ts")
	expectAfter("b.ts", "", "b.ts")
}

func TestOnlyAChangedFileIsParsedAgain(t *testing.T) {
	// The tree of this file needs more memory than the limit allows.
	large := "[" + strings.Repeat("a,", 2<<20) + `]; import "./b"`
	limit := parser.WithMaxMemory(128 << 20)
	_, err := deps.Load(t.Context(), limit, inMemory(texts{"a.ts": large}))
	want.Error(t, err, parser.ErrMemory, "a.ts")

	cache := parser.WithCacheDir(t.TempDir())
	load(t, cache, inMemory(texts{"a.ts": large, "b.ts": ""}))
	graph := load(t, cache, limit, inMemory(texts{"a.ts": large, "b.ts": "import './a'"}))
	expectResolved(t, graph, "a.ts", "./b -> b.ts")
	expectResolved(t, graph, "b.ts", "./a -> a.ts")
}
