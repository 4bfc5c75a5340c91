package deps_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/deps"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func expectAffected(t *testing.T, start parser.Option, changed string, expected ...string) {
	t.Helper()
	affected, err := deps.Affected(t.Context(), strings.Fields(changed), start)
	fixture.Check(t, err)
	want.Equal(t, strings.Join(affected, " "), strings.Join(expected, " "))
}

func TestAffected(t *testing.T) {
	workspace(t)
	app := types.WithProject("app")
	expectAffected(t, app, "./lib/src/x.ts", "app/src/main.ts", "lib/src/index.ts", "lib/src/x.ts")
	expectAffected(t, app, "node_modules/lib/src/unused.ts app/src/x.ts", "app/src/main.ts", "app/src/x.ts", "lib/src/unused.ts")
	expectAffected(t, app, "README.md gone/deeper/a.ts")
	expectAffected(t, app, "")

	expectAffected(t, app, "base.json", "app/src/main.ts", "app/src/x.ts")
	expectAffected(t, app, "other/package.json", "app/src/main.ts")
	expectAffected(t, app, "other", "app/src/main.ts", "other/src/index.ts", "other/src/x.ts")
}

func TestADeletedFileAffectsThoseThatImportedIt(t *testing.T) {
	workspace(t)
	app := types.WithProject("app")
	fixture.Check(t, os.Remove("lib/src/index.ts"))
	expectAffected(t, app, "lib/src/index.ts", "app/src/main.ts")
	fixture.Check(t, os.RemoveAll("other/src"))
	expectAffected(t, app, "other/src/index.ts", "app/src/main.ts")
	fixture.Check(t, os.Remove("lib/package.json"))
	expectAffected(t, app, "lib/package.json", "app/src/main.ts", "lib/src/unused.ts", "lib/src/x.ts")

	fromInput := parser.WithStdin("in.ts", strings.NewReader(`import "./gone"`))
	affected, err := deps.Affected(t.Context(), []string{"gone.ts"}, types.WithFiles("-"), fromInput)
	fixture.Check(t, err)
	want.Equal(t, affected, []string{"in.ts"})

	// The import may still lead somewhere.
	shadowed := inMemory(texts{"a.ts": `import "./b"`, "b/index.ts": "", "c.ts": `import "./c.png"`})
	expectAffected(t, shadowed, "b.ts", "a.ts")
	expectAffected(t, shadowed, "c.png", "c.ts")
}

func TestADeletedFileDoesNotHideItsSuccessor(t *testing.T) {
	renamed := inMemory(texts{"tsconfig.json": `{"compilerOptions": {"allowJs": true}}`, "a.js": ""})
	expectAffected(t, renamed, "a.ts a.js", "a.js")

	moved := inMemory(texts{
		"tsconfig.json": `{"files": ["main.ts"]}`, "main.ts": `import "./a"`, "a/index.ts": `import "./b"`, "a/b.ts": "",
	})
	expectAffected(t, moved, "a.ts a/b.ts", "a/b.ts", "a/index.ts", "main.ts")
}

func TestAnAliasMayHaveLedThroughWhatIsGone(t *testing.T) {
	files := inMemory(texts{
		"tsconfig.json": `{"compilerOptions": {"paths": {"@/*": ["./*"]}}}`,
		"a.ts":          `import "@/linked/x"`, "b.ts": `import "virtual:b"`, "c.ts": `import "not-installed"`,
	})
	expectAffected(t, files, "linked", "a.ts", "b.ts")
	expectAffected(t, files, "env.d.ts", "a.ts", "b.ts")
	expectAffected(t, files, "other.ts")
}

func TestAFileMayBeDeletedBehindALink(t *testing.T) {
	fixture.Folder(t, texts{
		"tsconfig.json": `{"include": ["src"]}`, "src/a.ts": `import "./linked/b"`,
		"src/linked": "-> ../common", "common/c.ts": "",
	})
	expectAffected(t, types.WithProject("."), "common/b.ts", "src/a.ts")
}

func TestASolutionAffectsAllInItsFolder(t *testing.T) {
	expectAffected(t, inMemory(twoPlatforms()), "tsconfig.json",
		"both/a.ts", "both/b.ts", "node/main.ts", "node/p.ts", "web/main.ts", "web/p.ts")
}

func TestQuestionsSeeThroughLinks(t *testing.T) {
	fixture.Folder(t, texts{"src/a.ts": `import "./linked/b"`, "src/linked": "-> ../common", "common/b.ts": ""})
	a := types.WithFiles("src/a.ts")
	expectAffected(t, a, "common/b.ts", "src/a.ts", "src/linked/b.ts")
	want.Equal(t, load(t, a).Why("common/b.ts"), []string{"src/a.ts", "src/linked/b.ts"})

	fixture.Check(t, os.Remove("src/linked"))
	expectAffected(t, a, "src/linked", "src/a.ts")
}

func TestGitsNamesWorkFromAFolderBelowItsTop(t *testing.T) {
	fixture.Folder(t, texts{".git/HEAD": "", "web/a.ts": `import "./b"`, "web/c.ts": `import "./gone"`, "web/b.ts": "", "gone.ts": ""})
	t.Chdir("web")
	expectAffected(t, types.WithFiles("."), "web/b.ts web/gone.ts", "a.ts", "b.ts", "c.ts")
	expectAffected(t, types.WithFiles("."), "gone.ts", "c.ts")
}

func TestWhy(t *testing.T) {
	files := inMemory(texts{
		"main.ts": `import "./long"; import type {} from "./short"`, "long.ts": `import "./longer"`,
		"longer.ts": `import "./end"`, "short.ts": `import "./end"; import "node:fs"`, "end.ts": `import "p/sub"`,
		"node_modules/p/sub.js": "", "alone.ts": "",
	})
	graph := load(t, files, types.WithFiles("main.ts"))
	want.Equal(t, graph.Why("./end.ts"), []string{"main.ts", "short.ts", "end.ts"})
	want.Equal(t, graph.Why("p"), []string{"main.ts", "short.ts", "end.ts", "p"})
	want.Equal(t, graph.Why("node_modules/p/sub.js"), []string{"main.ts", "short.ts", "end.ts", "node_modules/p/sub.js"})
	want.Equal(t, graph.Why("p/sub"), []string{"main.ts", "short.ts", "end.ts", "p/sub"})
	want.Equal(t, graph.Why("fs"), []string{"main.ts", "short.ts", "fs"})
	want.Equal(t, graph.Why("main.ts"), []string{"main.ts"})
	want.Equal(t, graph.Why("alone.ts"), nil)

	whole := load(t, files)
	want.Equal(t, whole.Why("longer.ts"), []string{"main.ts", "long.ts", "longer.ts"})
	want.Equal(t, whole.Why("alone.ts"), nil)
}

// expectRuns checks whether b.ts, which has some code about a.ts, imports that at run time.
func expectRuns(t *testing.T, options, code string, expected bool) {
	t.Helper()
	cycles, err := deps.Cycles(t.Context(), inMemory(texts{
		"tsconfig.json": `{"compilerOptions": {` + options + `}}`, "a.ts": `import "./b"`, "b.tsx": code,
	}))
	fixture.Check(t, err)
	if (len(cycles) > 0) != expected {
		t.Errorf("%s under {%s} gives the cycles %v", code, options, cycles)
	}
}

// The expected values are those of ts.transpileModule, apart from the import that is not used at all, and ?raw.
func TestWhichImportsRun(t *testing.T) {
	const named = `import { A } from "./a"; `
	for _, code := range []string{
		named, named + "f(A)", named + "let a: A = new A", named + "class B extends A {}", named + "export { A }",
		named + "f({ A })", named + "export default A", named + "import B = A.B; B()", named + "<A />",
		named + "let a: A; function f(b = A) { var A }", named + "let a: A; { let A } f(A)",
		named + "let a: A; function f<A>() { A }",
		`import React from "./a"; let a: React.Node = <p />`, `import("./a")`, `export * from "./a"`,
	} {
		expectRuns(t, "", code, true)
	}
	for _, code := range []string{
		named + "let a: A<typeof A.b>", named + "class B implements A {}", named + "interface B extends A.C {}",
		named + "const b = { A: 1 } as A", `import type A from "./a"`, `import { type A } from "./a"`, `let a: import("./a").A`,
		named + "export type { A }", named + "declare class B extends A {}", named + "f(B.A as A)",
		`import A = require("./a"); let a: A.B`, named + "let a: typeof A; const f = (A) => ({ A, b: A })",
		named + "let a: A; const { A: b } = c", named + `let a: A; export { A as B } from "b"`,
		named + "let a: A; export { a as A }", `import { A as B, C as A } from "./a"; let a: B, b: typeof A`,
		`import React from "./a"; let a: React.Node`,
	} {
		expectRuns(t, "", code, false)
	}

	expectRuns(t, `"verbatimModuleSyntax": true`, `import { type A } from "./a"`, true)
	expectRuns(t, `"verbatimModuleSyntax": true`, named+"let a: A", true)
	expectRuns(t, `"emitDecoratorMetadata": true, "experimentalDecorators": true`, named+"class B { @d a: A }", true)
	expectRuns(t, `"emitDecoratorMetadata": true, "experimentalDecorators": true`, named+"@d class B {} let a: A", false)
	expectRuns(t, `"emitDecoratorMetadata": true`, named+`let a: A = "@"`, false)
	expectRuns(t, "", `import text from "./a.ts?raw"; f(text)`, false)
}

// distancesIn returns the length of the shortest way with at least one step between any two files, as Floyd and
// Warshall do.
func distancesIn(edges [][]int) [][]int {
	const far = 1000
	distances := make([][]int, len(edges))
	for from, targets := range edges {
		distances[from] = slices.Repeat([]int{far}, len(edges))
		for _, to := range targets {
			distances[from][to] = 1
		}
	}
	for via := range edges {
		for from := range edges {
			for to := range edges {
				distances[from][to] = min(distances[from][to], distances[from][via]+distances[via][to])
			}
		}
	}
	return distances
}

func TestQuestionsOnRandomGraphs(t *testing.T) {
	const size = 7
	nameOf := func(file int) string { return fmt.Sprintf("%d.ts", file) }
	numberOf := func(name string) int { return int(name[0] - '0') }

	fixture.Property(t, func(rt *rapid.T) {
		edges := rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(0, size-1), 0, 3), size, size).Draw(rt, "edges")
		files := texts{}
		for from, targets := range edges {
			files[nameOf(from)] = ""
			for _, to := range targets {
				files[nameOf(from)] += fmt.Sprintf("import './%d';", to)
			}
		}
		distances := distancesIn(edges)
		reaches := func(from, to int) bool { return distances[from][to] <= size }

		cycles, err := deps.Cycles(t.Context(), inMemory(files))
		fixture.Check(t, err)
		onCycles := map[[2]int]bool{}
		for i, cycle := range cycles {
			for j, name := range cycle {
				onCycles[[2]int{numberOf(name), numberOf(cycle[(j+1)%len(cycle)])}] = true
			}
			if i > 0 && slices.Equal(cycle, cycles[i-1]) {
				rt.Fatalf("%v comes twice", cycle)
			}
		}

		affected, err := deps.Affected(t.Context(), []string{"0.ts"}, inMemory(files))
		fixture.Check(t, err)
		graph := load(t, inMemory(files), types.WithFiles("0.ts"))
		for from := range size {
			if slices.Contains(affected, nameOf(from)) != (from == 0 || reaches(from, 0)) {
				rt.Fatalf("0.ts affects %v", affected)
			}
			chain := graph.Why(nameOf(from))
			isShortest := len(chain) == distances[0][from]+1 || chain == nil && !reaches(0, from)
			if from > 0 && !isShortest {
				rt.Fatalf("the chain to %d is %v", from, chain)
			}
			for to := range size {
				if onCycles[[2]int{from, to}] != (slices.Contains(edges[from], to) && reaches(to, from)) {
					rt.Fatalf("the cycles %v are wrong about %d -> %d", cycles, from, to)
				}
			}
		}
	})
}
