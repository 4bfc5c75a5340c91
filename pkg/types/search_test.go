package types_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func TestSearchByType(t *testing.T) {
	p := load(t, map[string]string{
		"node_modules/kit/index.d.ts": "export function map(): void; export class Box {}",
		"again.ts":                    `export { map as again } from "kit"; export { gone } from "absent";`,
		"a.ts": `import { map as m } from "kit"; import * as kit from "kit";
			import { again, gone as g } from "./again"; import * as absent from "absent";
			declare const date: Date, loose: any, maybe: Date | undefined, nothing: never;
			f(date); f(loose); f(maybe); f(nothing); f(new kit.Box());
			m(); kit.map(); again(); g(); absent.gone(); { const m = () => {}; m(); }`,
	})
	file := must(p.File(t.Context(), "a.ts"))(t)
	found := func(q *types.Query, err error) (texts []string) {
		fixture.Check(t, err)
		for _, m := range must(p.Search(t.Context(), q, file))(t) {
			texts = append(texts, ast.SourceText(m.Node))
		}
		return texts
	}
	where := func(condition string) []string {
		return found(types.Pattern(t.Context(), "f($A)", []string{condition}))
	}
	want.Equal(t, where("A: Date"), []string{"f(date)"})
	want.Equal(t, where("$A: Date | undefined"), []string{"f(date)", "f(maybe)"})
	want.Equal(t, where("A: any"), []string{"f(loose)"})
	want.Equal(t, where("A: Box"), []string{"f(date)", "f(new kit.Box())"})

	selected := func(selector string) []string { return found(types.Selector(selector)) }
	want.Equal(t, selected(".arguments:not(:type(object))"), []string{"loose", "maybe", "nothing"})
	want.Equal(t, selected(`CallExpression > .expression:refers(kit, map)`), []string{"m", "kit.map", "again"})
	want.Equal(t, selected(`CallExpression:has(> :refers("absent", "gone"))`), []string{"g()", "absent.gone()"})

	_, err := types.Pattern(t.Context(), "f($A)", []string{"B: Date"})
	want.Error(t, err, nil, "no metavariable $B")
}

func TestSearchUsesEachFilesProject(t *testing.T) {
	const code = "declare const s: string | null; f(s); export {}"
	fixture.Folder(t, map[string]string{
		"tsconfig.json":       `{"compilerOptions": {"lib": ["es5"]}, "include": ["*.ts"]}`,
		"a.ts":                code,
		"z.ts":                "f(''); export {}",
		"other/b.ts":          "f(''); export {}",
		"loose/tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "strict": false}}`,
		"loose/a.ts":          code,
	})
	query := must(types.Pattern(t.Context(), "f($A)", []string{"A: string"}))(t)
	var names []string
	for result, err := range query.Files(t.Context(), []string{"."}) {
		fixture.Check(t, err)
		if len(result.Matches) > 0 {
			names = append(names, result.File.FileName)
		}
	}
	want.Equal(t, names, []string{"loose/a.ts", "other/b.ts", "z.ts"})
}
