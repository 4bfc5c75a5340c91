package types_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/types"
)

// A question is a source, a target, and then "true", "false" or words of the error.
type question [3]string

// expectVerdicts asks all the questions in one call. A verdict has to come with a reason exactly if it is a no.
func expectVerdicts(t *testing.T, matchAll func([]types.Pair) ([]types.Verdict, error), questions []question) {
	t.Helper()
	var pairs []types.Pair
	for _, question := range questions {
		pairs = append(pairs, types.Pair{Source: question[0], Target: question[1]})
	}
	verdicts, err := matchAll(pairs)
	fixture.Check(t, err)

	for i, verdict := range verdicts {
		source, target, expected := questions[i][0], questions[i][1], questions[i][2]
		got := fmt.Sprint(verdict.Assignable)
		if verdict.Err != nil {
			got = verdict.Err.Error()
		}
		hasReason := verdict.Reason != ""
		isNo := got == "false"
		if !strings.Contains(got, expected) || hasReason != isNo {
			t.Errorf("%s to %s: got %s with the reason %q, want %s", source, target, got, verdict.Reason, expected)
		}
	}
}

func TestMatchOrdersItsOwnTypesAmongThoseOfTheLibFiles(t *testing.T) {
	verdict, err := types.Match(t.Context(),
		`({ a?: "b" } | string) & Partial<{ a: { a: unknown } }>`,
		`({ a?: "b" } | { toString(): string }) & Partial<{ a: { a: Date } }>`)
	fixture.Check(t, err)
	want.Equal(t, verdict.Assignable, false)
}

func TestMatch(t *testing.T) {
	matchAll := func(pairs []types.Pair) ([]types.Verdict, error) {
		return types.MatchAll(t.Context(), pairs)
	}
	expectVerdicts(t, matchAll, []question{
		{"number", "any", "true"},
		{"any", "number", "true"},
		{"{a: number, b: string}", "{a: number, b: string}", "true"},
		{"{a: number, b: string}", "{a: number}", "true"},
		{"{a: number}", "{a: number, b: string}", "false"},
		{"Date | null", "Date", "false"},
		{"string[]", "number[]", "false"},
		{"HTMLDivElement // a comment", "Element", "true"},
		{"<T>(a: T) => a is T & 1", "<U>() => boolean", "false"},
		{`"\uD83C"`, `"\uDF75"`, "false"},
		{`"\uD83C"`, `"\uFFFD"`, "false"},
		{`"\uD83C\uDF75"`, `"🍵"`, "true"},

		{"Nope", "any", "Cannot find name 'Nope'"},
		{"any", "{ a: () => Promise<Nope>[] }", "Nope"},
		{"typeof nope", "any", "nope"},
		{"{\n// @ts-ignore\na: Nope }", "any", "Nope"},
		{"import('nope').A", "any", "nope"},
		{"Array", "any", "type argument"},
		{"string; type Date = string", "Date", "not exactly one type"},
		{"any) => {}; (a: 1", "1", "not exactly one type"},
		{"1 /*", "*/ 2", "not exactly one type"},
		{"", "any", "not exactly one type"},
		{"1;", "1", "not exactly one type"},
	})

	lax := types.WithCompilerOptions(map[string]any{"strict": false, "lib": []string{"es5"}})
	verdict := must(types.Match(t.Context(), "Date | null", "Date", lax))(t)
	want.Equal(t, verdict.Assignable, true)
}

func TestMatchWithoutLibIsRightOrRefuses(t *testing.T) {
	matchAll := func(pairs []types.Pair) ([]types.Verdict, error) {
		return types.MatchAll(t.Context(), pairs, types.WithoutLib())
	}
	expectVerdicts(t, matchAll, []question{
		{"() => 1", "() => number", "true"},
		{"(a: 1) => void", "(a: number) => void", "false"},
		{"{ name: string }", "{ name: string }", "true"},
		{"string[]", "number[]", "without the lib"},
		{"string", "{ length: number }", "without the lib"},
		{"() => 1", "{ name: string }", "without the lib"},
	})
}

func TestMatchInAFile(t *testing.T) {
	p := load(t, map[string]string{
		"b.ts": `export interface Deep<T> { next: Deep<T[]>; bad: Missing }
			export namespace N { export type Good = 1; export type Bad = Gone }`,
		"a.ts": `
			import type { Invoice } from "./not-there"; import type { Deep, N } from "./b"; import * as b from "./b";
			export type Lost = Invoice;
			type Wrapped = { item: Invoice };
			type Typo = Strnig;
			type RealAny = any;
			export type Num = number;
			type Index = { a: 1 }["b"];
			class Child extends Absent {}
			const inferred = absent();
			export const words = ["oak"];
			function fine(): number { return absent }
			interface List { next?: List }
			const { part } = absent;`,
	})
	matchAll := func(pairs []types.Pair) ([]types.Verdict, error) {
		return p.MatchAll(t.Context(), "a.ts", pairs)
	}
	expectVerdicts(t, matchAll, []question{
		{"RealAny", "Num", "true"},
		{"typeof words", "number[]", "false"},
		{"typeof fine", "() => Num", "true"},
		{"List", "List", "true"},
		{"N.Good", "Num", "true"},
		{"b.N.Good", "import('./b').N.Good", "true"},
		{"Lost", "Num", "Invoice on line 3 of a.ts"},
		{"Wrapped", "{ item: Num }", "Invoice"},
		{"Num", "Typo", "Strnig"},
		{"Deep<1>", "object", "Missing on line 1 of b.ts"},
		{"N.Bad", "Num", "Gone"},
		{"Index", "Num", `["b"]`}, {"Child", "object", "Absent"},
		{"typeof inferred", "Num", "absent"},
		{"typeof part", "Num", "absent"},
	})
}
