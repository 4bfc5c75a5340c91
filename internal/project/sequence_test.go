package project_test

import (
	"fmt"
	"maps"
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
