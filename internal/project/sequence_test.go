package project_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

type texts map[string]string

// expectEachAsCold makes one change after the other, and then undoes them. Each has to change the answer.
func expectEachAsCold(t *testing.T, do job, files texts, changes ...texts) {
	t.Helper()
	states := []texts{files}
	for _, change := range changes {
		files = maps.Clone(files)
		maps.Copy(files, change)
		states = append(states, files)
	}
	for i := len(states) - 2; i >= 0; i-- {
		states = append(states, states[i])
	}

	var last any
	for i, state := range states {
		if !expectAsCold(t, do, fixture.Memory(state), preparedCache(t)) {
			t.Fatalf("in step %d", i)
		}
		answer := do(t, types.WithFS(fixture.Memory(state)), parser.WithCacheDir(preparedCache(t)))
		if cmp.Equal(answer, last) {
			t.Fatalf("step %d has changed nothing: %v", i, answer)
		}
		last = answer
	}
}

func TestImportsThatNobodyWrites(t *testing.T) {
	const runtime = `export namespace JSX { interface Element {} interface IntrinsicElements { p: { id: %s } } }`
	files := texts{
		"tsconfig.json":                       tsconfig(`"skipLibCheck": true, "jsx": "react-jsx", "importHelpers": true, "experimentalDecorators": true`),
		"a.tsx":                               `export const p = <p id="a" />;`,
		"b.ts":                                `declare const mark: any; @mark export class B {}`,
		"node_modules/react/jsx-runtime.d.ts": fmt.Sprintf(runtime, "string"),
		"node_modules/tslib/index.d.ts":       `export declare function __decorate(): void;`,
	}
	expectEachAsCold(t, checkJob, files,
		texts{"node_modules/react/jsx-runtime.d.ts": fmt.Sprintf(runtime, "number")},
		texts{"node_modules/tslib/index.d.ts": `export {};`},
	)
}

func TestEditsInASolution(t *testing.T) {
	member := func(references string) string {
		return `{"compilerOptions": {"composite": true, "lib": ["es5"], "skipLibCheck": true, "outDir": "out"},
			"references": [` + references + `]}`
	}
	files := texts{
		"tsconfig.json":       `{"files": [], "references": [{"path": "left"}, {"path": "right"}]}`,
		"core/tsconfig.json":  member(""),
		"core/a.ts":           `export const value = () => 1;`,
		"core/b.ts":           `export const pick = (flag: boolean) => (flag ? "x" : "y");`,
		"left/tsconfig.json":  member(`{"path": "../core"}`),
		"left/a.ts":           `import { value } from "../core/a"; export const n: number = value();`,
		"right/tsconfig.json": member(`{"path": "../core"}`),
		"right/a.ts":          `import { pick } from "../core/b"; export const s: string = pick(true);`,
	}
	for _, do := range []job{checkJob, emitJob} {
		expectEachAsCold(t, do, files,
			texts{"core/a.ts": `export const value = () => "y";`},
			texts{"right/a.ts": `import { pick } from "../core/b"; export const s: 1 = pick(true);`},
			texts{"core/b.ts": `export const pick = (flag: boolean) => (flag ? "z" : "y");`},
			texts{"core/a.ts": `export const value = () => 1;`},
		)
	}
}

func TestChecksOfSomeFilesShareTheHistory(t *testing.T) {
	someAndThenAll := func(t *testing.T, options ...parser.Option) any {
		return []any{checkJob(t, append(options, types.WithFiles("b.ts"))...), checkJob(t, options...)}
	}
	files := texts{
		"tsconfig.json": tsconfig(`"skipLibCheck": true`),
		"a.ts":          `export const a = 1;`,
		"b.ts":          `import { a } from "./a"; export const b: number = a;`,
		"c.ts":          `import { b } from "./b"; export const c: number = b;`,
	}
	expectEachAsCold(t, someAndThenAll, files,
		texts{"a.ts": `export const a = "a";`},
		texts{"b.ts": `import { a } from "./a"; export const b = a;`},
	)
}

// In each case, a.ts has an edit that its declaration file would not show.
func TestEditsThatOnlySeemToKeepAShape(t *testing.T) {
	const others = `type A = { x: 1 }; type B = { x: 1 }; export declare const a: A, b: B; export interface Date { no: 1 }`
	for name, c := range map[string]struct{ text, old, new, user string }{
		"a literal that widens": {
			`export function f(c?: 1) { return c ? "a" : undefined; }`, `"a"`, `"a" as const`, `export let x = f(); x = "z";`,
		},
		"a member of an enum that widens": {
			`export enum E { A, B, C } export function f(c?: 1) { return c ? E.A : undefined; }`, `E.A`, `E.A as const`,
			`export let x = f(); x = 2;`,
		},
		"an error and any": {
			`declare const api: any; export function f() { return aip; }`, `return aip`, `return api`, `f().get<string>();`,
		},
		"aliases that cannot be named": {
			`import { a, b } from "./c"; export function f() { return a; }`, `return a`, `return b`, `f().y;`,
		},
		"a local type": {
			`export function f() { type One = { x: 1 }; return {} as One; }`, `One`, `Two`, `f().y;`,
		},
		"a predicate": {
			`export const f = (x: unknown) => typeof x === "string";`, `===`, `!==`, `declare const v: unknown; if (f(v)) v.length;`,
		},
		"an import that hides a global": {
			`import {} from "./c"; export declare function f(): Date;`, `{}`, `{ Date }`, `f().getTime();`,
		},
	} {
		t.Run(name, func(t *testing.T) {
			files := texts{
				"tsconfig.json": tsconfig(`"skipLibCheck": true`),
				"a.ts":          c.text,
				"b.ts":          `import { f } from "./a"; ` + c.user,
				"c.ts":          others,
			}
			expectEachAsCold(t, checkJob, files, texts{"a.ts": strings.ReplaceAll(c.text, c.old, c.new)})
		})
	}
}

func TestAPrivateMemberThatAnotherFileReads(t *testing.T) {
	const reader = `import { A } from "./a"; export type B = 1; export function g(a: A): unknown { return a["p"]; }`
	const declarer = `import type { B } from "./b"; export class A { private p = 1; b?: B }`
	files := texts{"tsconfig.json": tsconfig(`"skipLibCheck": true, "noUnusedLocals": true`), "a.ts": declarer, "b.ts": reader}
	expectEachAsCold(t, checkJob, files,
		texts{"a.ts": declarer + " 1 satisfies 2;"},
		texts{"b.ts": strings.Replace(reader, `["p"]`, "", 1)},
	)
}

func TestOnlyTenNamesGetASuggestion(t *testing.T) {
	const typo = `export const counter = 1; countr;`
	files := texts{"tsconfig.json": tsconfig(`"skipLibCheck": true`), "a.ts": `export function f(): void {}`, "b.ts": typo}
	expectEachAsCold(t, checkJob, files,
		texts{"a.ts": `export function f(): void { ` + strings.Repeat("zzq; ", 11) + `}`},
		texts{"b.ts": "\n" + typo},
	)
}

func TestAFileAppearsForAnImportWithoutAnExtension(t *testing.T) {
	files := texts{
		"tsconfig.json": tsconfig(`"skipLibCheck": true, "module": "nodenext"`),
		"package.json":  `{"type": "module"}`,
		"b.ts":          `export * from "./a";`,
		"c.ts":          `export {};`,
	}
	expectEachAsCold(t, checkJob, files, texts{"a.ts": `export {};`})
}
