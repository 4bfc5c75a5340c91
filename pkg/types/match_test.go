package types_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/types"
)

// expectVerdicts takes a source, a target, and "true", "false" or words of the error.
func expectVerdicts(t *testing.T, match func([]types.Pair) ([]types.Verdict, error), cases [][3]string) {
	t.Helper()
	var pairs []types.Pair
	for _, c := range cases {
		pairs = append(pairs, types.Pair{Source: c[0], Target: c[1]})
	}
	for i, v := range must(match(pairs))(t) {
		got := fmt.Sprint(v.Assignable)
		if v.Err != nil {
			got = v.Err.Error()
		}
		if !strings.Contains(got, cases[i][2]) || (v.Reason != "") != (got == "false") {
			t.Errorf("%s to %s: got %s with the reason %q, want %s", cases[i][0], cases[i][1], got, v.Reason, cases[i][2])
		}
	}
}

func TestMatchOrdersItsOwnTypesAmongThoseOfTheLibFiles(t *testing.T) {
	verdict, err := types.Match(t.Context(), `({ a?: "b" } | string) & Partial<{ a: { a: unknown } }>`, `({ a?: "b" } | { toString(): string }) & Partial<{ a: { a: Date } }>`)
	fixture.Check(t, err)
	want.Equal(t, verdict.Assignable, false)
}

func TestMatch(t *testing.T) {
	expectVerdicts(t, func(pairs []types.Pair) ([]types.Verdict, error) { return types.MatchAll(t.Context(), pairs) }, [][3]string{
		{"number", "any", "true"}, {"any", "number", "true"},
		{"{a: number, b: string}", "{a: number, b: string}", "true"}, {"{a: number, b: string}", "{a: number}", "true"},
		{"{a: number}", "{a: number, b: string}", "false"},
		{"Date | null", "Date", "false"}, {"string[]", "number[]", "false"}, {"HTMLDivElement // a comment", "Element", "true"},
		{"<T>(a: T) => a is T & 1", "<U>() => boolean", "false"},
		{`"\uD83C"`, `"\uDF75"`, "false"}, {`"\uD83C"`, `"\uFFFD"`, "false"}, {`"\uD83C\uDF75"`, `"🍵"`, "true"},

		{"Nope", "any", "Cannot find name 'Nope'"}, {"any", "{ a: () => Promise<Nope>[] }", "Nope"}, {"typeof nope", "any", "nope"},
		{"{\n// @ts-ignore\na: Nope }", "any", "Nope"}, {"import('nope').A", "any", "nope"}, {"Array", "any", "type argument"},
		{"string; type Date = string", "Date", "not exactly one type"}, {"any) => {}; (a: 1", "1", "not exactly one type"},
		{"1 /*", "*/ 2", "not exactly one type"}, {"", "any", "not exactly one type"}, {"1;", "1", "not exactly one type"},
	})
	verdict := must(types.Match(t.Context(), "Date | null", "Date", types.WithCompilerOptions(map[string]any{"strict": false, "lib": []string{"es5"}})))(t)
	want.Equal(t, verdict.Assignable, true)
}

func TestMatchWithoutLibIsRightOrRefuses(t *testing.T) {
	expectVerdicts(t, func(pairs []types.Pair) ([]types.Verdict, error) {
		return types.MatchAll(t.Context(), pairs, types.WithoutLib())
	}, [][3]string{
		{"() => 1", "() => number", "true"}, {"(a: 1) => void", "(a: number) => void", "false"}, {"{ name: string }", "{ name: string }", "true"},
		{"string[]", "number[]", "without the lib"}, {"string", "{ length: number }", "without the lib"}, {"() => 1", "{ name: string }", "without the lib"},
	})
}

func TestMatchInAFile(t *testing.T) {
	p := load(t, map[string]string{"b.ts": "export interface Deep<T> { next: Deep<T[]>; bad: Missing } export namespace N { export type Good = 1; export type Bad = Gone }", "a.ts": `
		import type { Invoice } from "./not-there"; import type { Deep, N } from "./b"; import * as b from "./b";
		export type Lost = Invoice; type Wrapped = { item: Invoice }; type Typo = Strnig; type RealAny = any; export type Num = number;
		type Index = { a: 1 }["b"]; class Child extends Absent {} const inferred = absent(); export const words = ["oak"];
		function fine(): number { return absent } interface List { next?: List } const { part } = absent;`})
	expectVerdicts(t, func(pairs []types.Pair) ([]types.Verdict, error) { return p.MatchAll(t.Context(), "a.ts", pairs) }, [][3]string{
		{"RealAny", "Num", "true"}, {"typeof words", "number[]", "false"}, {"typeof fine", "() => Num", "true"}, {"List", "List", "true"},
		{"N.Good", "Num", "true"}, {"b.N.Good", "import('./b').N.Good", "true"},
		{"Lost", "Num", "Invoice on line 3 of a.ts"}, {"Wrapped", "{ item: Num }", "Invoice"}, {"Num", "Typo", "Strnig"},
		{"Deep<1>", "object", "Missing on line 1 of b.ts"}, {"N.Bad", "Num", "Gone"}, {"Index", "Num", `["b"]`}, {"Child", "object", "Absent"},
		{"typeof inferred", "Num", "absent"}, {"typeof part", "Num", "absent"},
	})
}
