package jsonschema_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	validator "github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/jsonschema"
	"github.com/tsast/tsast/pkg/types"
)

func ExampleGenerate() {
	ctx := context.Background()
	files := fstest.MapFS{"a.ts": {Data: []byte("/** @format uuid */ export type Id = string;")}}
	program, err := types.Load(ctx, types.WithFS(files), types.WithFiles("a.ts"))
	if err != nil {
		log.Fatal(err)
	}
	defer program.Close()

	schema, err := jsonschema.Generate(ctx, program, jsonschema.Request{File: "a.ts", Types: []string{"Id"}})
	if err != nil {
		fmt.Println(err)
	}
	fmt.Print(string(schema))
	// Output:
	// {
	//   "$schema": "https://json-schema.org/draft/2020-12/schema",
	//   "$ref": "#/$defs/Id",
	//   "$defs": {
	//     "Id": {
	//       "type": "string",
	//       "format": "uuid"
	//     }
	//   }
	// }
}

// generator returns a function that makes the schema for a text. All the texts of a test share a program.
func generator(t *testing.T) func(code string, request jsonschema.Request) ([]byte, error) {
	program, err := types.Load(t.Context(), types.WithFS(fixture.Memory(map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es2022"], "allowJs": true}}`,
		"script.js":     "/** @typedef {Object} Documented\n@property {string} a */\nexport class Lost {\n/** @type {Missing} */ a }",
		"a.ts":          "",
		"other.ts":      "export interface User { other: true } export default interface Main<X = 1> { x: X }",
	})))
	fixture.Check(t, err)
	t.Cleanup(func() { fixture.Check(t, program.Close()) })

	return func(code string, request jsonschema.Request) ([]byte, error) {
		fixture.Check(t, program.Update(t.Context(), "a.ts", []byte(code)))
		request.File = "a.ts"
		return jsonschema.Generate(t.Context(), program, request)
	}
}

var ofT = jsonschema.Request{Types: []string{"T"}}

func parsed(t *testing.T, text string) any {
	value, err := validator.UnmarshalJSON(strings.NewReader(text))
	fixture.Check(t, err)
	return value
}

// expectVerdicts takes two lists in JSON. To compile a schema also checks it against the standard's own.
func expectVerdicts(t *testing.T, code string, schema []byte, good, bad string) {
	t.Helper()
	compiler := validator.NewCompiler()
	compiler.AssertFormat()
	fixture.Check(t, compiler.AddResource("mem:a", parsed(t, string(schema))))
	compiled, err := compiler.Compile("mem:a")
	fixture.Check(t, err)

	for list, passes := range map[string]bool{good: true, bad: false} {
		for _, value := range parsed(t, "["+list+"]").([]any) {
			if err := compiled.Validate(value); (err == nil) != passes {
				t.Errorf("%s\n%v gives %v under\n%s", code, value, err, schema)
			}
		}
	}
}

// make conformance compares thousands of random types and values with tsc. These are the cases that it does not have.
func TestValues(t *testing.T) {
	generate := generator(t)
	for _, c := range []struct{ code, good, bad string }{
		{"export interface T { a: 1; next?: T }", `{"a":1,"next":{"a":1,"z":0}}`, `{"a":1,"next":{}}`},
		{"export interface T { a: 1; next?: Partial<T> }", `{"a":1,"next":{"next":{}}}`, `{"a":1,"next":{"next":{"a":2}}}`},
		{"export type T = number | T[] | { [key: string]: T }", `1,[[{"a":[2]}]]`, `[[{"a":[""]}]]`},
		{"interface List<X> extends Array<X> {} export type T = List<1>", `[1]`, `[2],{}`},
		{"type Deep<X> = { [K in keyof X]?: Deep<X[K]> }; interface N { n: N; a: 1 } export type T = Deep<N>", `{"n":{"n":{}}}`, `{"n":{"a":2}}`},
		{"const v = { a: 1, b: ['x'] } as const; export type T = typeof v", `{"a":1,"b":["x"]}`, `{"a":1,"b":[]}`},
		{"export type T = never | Readonly<{ a: 1 }>", `{"a":1}`, `{}`},
		{"export enum T { A = 'a', B = 2 }", `"a",2`, `"A",0`},
		{"export enum T { Only = 'a' }", `"a"`, `"b"`},
		{"enum E { A = 'a', B = 'b' } export type T = E.A | null", `"a",null`, `"b"`},
		{"enum E { A = 'a' } export type T = typeof E", `{"A":"a"}`, `"a"`},
		{"export enum T { A = 'a'.length }", `7`, `""`},
		{"export type T = string & { readonly brand: unique symbol }", `"a"`, `{}`},
		{"export type T = { at: Date & { brand: 1 } }", `{"at":"2026-01-02T03:04:05Z"}`, `{"at":"now"}`},
		{"export type T = object & { a: 1 }", `{"a":1}`, `{},[]`},
		{"interface Map { a: 1 } interface Date { b: 1 } export type T = Map | Date", `{"a":1},{"b":1}`, `"2026-01-02T03:04:05Z"`},
		{
			"export class T { a = 1; private b = 1; #c = 1; static d = 1; m() {} get g() { return 1 } constructor(public e: 1) {} }",
			`{"a":2,"e":1}`, `{"a":2}`,
		},
		{"export type T = { a: 1; b?: never } | { a?: undefined; b: 1 }", `{"a":1},{"b":1}`, `{"a":1,"b":1}`},
		{"export type T = { a: string | undefined }", `{"a":""}`, `{},{"a":null}`},
		{"export type T = Record<number, 1>", `{"1.5":1,"x":2}`, `{"-1":2}`},
		{"export type T = `${Uppercase<string>}.(${number})`", `"É.(1e3)"`, `"é.(1)","Ax(1)","A.()"`},
		{"export type T = [1, ...string[], null]", `[1,null],[1,"",null]`, `[1],[1,2,null]`},
		{"export interface T {\n/** @ignore */ f(): void; 'a/b~': 1 }", `{"a/b~":1}`, `{}`},
		{"interface P<X> { x: X } export type T = [P<'a/~%é'>, P<1>]", `[{"x":"a/~%é"},{"x":1}]`, `[{"x":1},{"x":1}]`},
		{
			"import type { User as Other } from './other'; interface User { own: true } export type T = [User, Other]",
			`[{"own":true},{"other":true}]`, `[{"own":true},{"own":true}]`,
		},
		{"export { default as T } from './other'", `{"x":1}`, `{"x":2}`},
		{"export type T = string[] & { 0: string }", `["a"],["a","b"]`, `[],["a",1]`},
		{"export interface T extends Array<string | number> { 0: string; 1: number; length: 2 }", `["a",1]`, `[],[1,"a"],["a",1,1]`},
		{"type Pair = [string, number]; export interface T extends Pair {}", `["a",1]`, `["a"],[1,"a"]`},
		{"class C { get a() { return 1 } m() {} } export type T = Pick<C, 'a' | 'm'>", `{"a":1}`, `{}`},
		{"interface T { a: 1 } export = T", `{"a":1}`, `{}`},
		{"export default interface T { a: 1 }", `{"a":1}`, `{}`},
		{"export type T = import('./script').Documented", `{"a":""}`, `{"a":1}`},
		{"enum E { A = 1, B } export type T = { a: number } & Record<string, E>", `{"a":1}`, `{"a":7}`},
		// Tags.
		{
			"interface U {\n/** @format email */ a: string } type E = { [K in keyof U]: string }; export type T = [Partial<E>, Partial<U>]",
			`[{"a":"is required"},{"a":"a@b.c"}]`, `[{},{"a":"is required"}]`,
		},
		{"export interface T {\n/** @asType string\n@nullable */ a: bigint }", `{"a":"1"},{"a":null}`, `{"a":1}`},
		{"/** @TJS-type integer\n@minimum .5 */ export type T = number", `1`, `0,1.5`},
		{"/** @additionalProperties false */ export interface T { a: 1 }", `{"a":1}`, `{"a":1,"b":1}`},
		{"export enum T { A,\n/** @hidden */ B, C }", `0,2`, `1`},
		{"/** @minLength 2 */ export type Id = string; export type T = [import('./a').Id, Id & { brand: 1 }]", `["xx","xx"]`, `["","xx"],["xx",""]`},
		{"export interface T {\n/** @minimum 1 apple\n@integer */ a: number | null }", `{"a":1},{"a":null}`, `{"a":0},{"a":1.5}`},
		{"/** @pattern ^\\S+@\\S{2,3}$ */ export type T = `a${string}`", `"a@bc"`, `"b@bc","a@b"`},
		{"/** @minItems 0 */ export type T = [1, 1?]", `[1]`, `[]`},
		{
			"/** @minLength 2 */ type Id = string; export interface T { a?: Id; b?: (Id | null)[]; c?: Record<string, Id>; d?: [Id, string]; e?: string }",
			`{"a":"xx","b":["xx",null],"c":{"":"xx"},"d":["xx",""],"e":""}`, `{"a":""},{"b":[""]},{"c":{"x":""}},{"d":["",""]}`,
		},
		{"/** @minLength 2 */ type Id = string; interface U { a: Id } export type T = Partial<U>", `{},{"a":"xx"}`, `{"a":""}`},
	} {
		schema, err := generate(c.code, ofT)
		if err != nil {
			t.Errorf("%s: %v", c.code, err)
			continue
		}
		expectVerdicts(t, c.code, schema, c.good, c.bad)
	}
}

func TestATypeThatDoublesGivesASmallSchema(t *testing.T) {
	code := "const v0 = 1;\n" + fixture.Doubling("const v%d = { l: v%d, r: v%[2]d };", 14) + "export type T = typeof v14"
	schema, err := generator(t)(code, ofT)
	fixture.Check(t, err)
	if count := bytes.Count(schema, []byte(`"number"`)); count > 1000 {
		t.Errorf("the schema has %d of the 16,384 numbers", count)
	}

	value := "1"
	for range 14 {
		value = fmt.Sprintf(`{"l":%s,"r":%[1]s}`, value)
	}
	expectVerdicts(t, code, schema, value, strings.Replace(value, "1", "null", 1))
}

func TestNoExtraProperties(t *testing.T) {
	const code = "interface A { a?: { b: 1 } } export type T = A & { c?: Record<`k${string}`, 1> }"
	schema, err := generator(t)(code, jsonschema.Request{NoExtraProperties: true})
	fixture.Check(t, err)
	expectVerdicts(t, code, schema, `{"a":{"b":1},"c":{"k":1}}`, `{"z":1},{"a":{"b":1,"z":1}},{"c":{"z":1}}`)
}

func definitionsIn(t *testing.T, schema []byte) map[string]string {
	var document struct {
		Definitions map[string]json.RawMessage `json:"$defs"`
	}
	fixture.Check(t, json.Unmarshal(schema, &document))
	texts := map[string]string{}
	for name, definition := range document.Definitions {
		var compact bytes.Buffer
		fixture.Check(t, json.Compact(&compact, definition))
		texts[name] = compact.String()
	}
	return texts
}

func TestNamesAndKeywords(t *testing.T) {
	const code = `export type Color = "red" | "blue";
		/**
		 * A <b>page</b>.
		 * More.
		 * @deprecated use another
		 * @example {"items": []}
		 * @example page()
		 */
		export interface Page<X> { items: X[] }
		export interface User {
			/** @default 'red' */ color?: Color | null;
			/** @default [1] */ marks: number[];
		}
		export type Same = User;
		export type Users = { page: Page<User> };
		/** @ignore */ export type Handler = () => void;
		export const value = 1;`
	generate := generator(t)
	expected := map[string]string{
		"Color": `{"type":"string","enum":["blue","red"]}`,
		"Page<User>": `{"type":"object","properties":{"items":{"type":"array","items":{"$ref":"#/$defs/User"}}},"required":["items"],` +
			`"description":"A <b>page</b>.\nMore.","deprecated":true,"examples":[{"items":[]}]}`,
		"Same": `{"$ref":"#/$defs/User"}`,
		"User": `{"type":"object","properties":{"color":{"anyOf":[{"$ref":"#/$defs/Color"},{"type":"null"}],"default":"red"},` +
			`"marks":{"type":"array","items":{"type":"number"},"default":[1]}},"required":["marks"]}`,
		"Users": `{"type":"object","properties":{"page":{"$ref":"#/$defs/Page%3CUser%3E"}},"required":["page"]}`,
	}
	for _, saved := range []string{code, "\uFEFF" + strings.ReplaceAll(code, "\n", " \r\n"), strings.ReplaceAll(code, "\n", "\r")} {
		schema, err := generate(saved, jsonschema.Request{})
		fixture.Check(t, err)
		want.Equal(t, definitionsIn(t, schema), expected)
	}

	schema, err := generate(code+"export namespace N { export type In = { a: 1 } }", jsonschema.Request{Types: []string{"Page<Color>", "N.In"}})
	fixture.Check(t, err)
	want.Equal(t, slices.Sorted(maps.Keys(definitionsIn(t, schema))), []string{"Color", "In", "Page<Color>"})
}

func TestWhatJSONCannotHold(t *testing.T) {
	generate := generator(t)
	for code, words := range map[string]string{
		"export interface T { a: { b: (() => void)[] } }":                   "a.ts: T.a.b[]: JSON cannot hold () => void",
		"interface U { m(): void } export type T = { 'a b': [1, U] }":       `T["a b"][1].m: JSON cannot hold`,
		"export type T = { a?: Map<string, 1> }":                            "T.a: JSON cannot hold Map<string, 1>",
		"class Mine extends Set<1> {} export type T = Record<string, Mine>": "T[string]: JSON cannot hold Mine",
		"export type T = string | bigint":                                   "T: JSON cannot hold bigint",
		"export type T = { a: symbol; b: Promise<1> }":                      "T.b: JSON cannot hold Promise<1>",
		"export type T = { a: undefined }":                                  "T.a: JSON cannot hold undefined",
		"export type T = Iterable<1> & { a: 1 }":                            "JSON cannot hold Iterable<1>",
		"export type T = 1e999":                                             "JSON cannot hold Infinity",
	} {
		_, err := generate(code, ofT)
		want.Error(t, err, jsonschema.ErrNotJSON, words)
	}
}

func TestOtherErrors(t *testing.T) {
	generate := generator(t)
	for code, words := range map[string]string{
		"export type A = 1; export type B = 1; type T = 1":                      `no exported type is called "T"; there are A, B`,
		"export type T<X> = X[]":                                                "requires 1 type argument",
		"export interface T { a: ":                                              "a.ts:1:24: error TS1110",
		"import { Base } from 'gone'; export interface T extends Base {}":       "Base on line 1 of a.ts, which does not resolve",
		"export { Lost as T } from './script'":                                  "Missing on line 4 of script.js, which does not resolve",
		"const z = { a: 1 }; const v = { b: z.typo }; export type T = typeof v": "z.typo on line 1 of a.ts, which does not resolve",
		"export { T } from 'gone'":                                              "does not resolve",
		"export interface T {\n/** @minimum many */ a: number }":                `T.a: @minimum has "many"; give it a number`,
		"type Nest<X> = { next?: Nest<X[]> }; export type T = Nest<1>":          "grows without end",
		"type N<X> = { a?: N<[X]>; b?: N<X[]> }; export type T = N<1>":          "grows without end",
	} {
		_, err := generate(code, ofT)
		want.Error(t, err, nil, words)
	}
	_, err := generate("export const a = 1", jsonschema.Request{})
	want.Error(t, err, nil, "exports no type")
}
