package types_test

import (
	"fmt"
	"math/big"
	"strings"
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func infoOf(t *testing.T, p *types.Program, name string) (*ast.SourceFile, *types.Info) {
	return must(p.File(t.Context(), name))(t), must(p.Info(t.Context(), name))(t)
}

// lastExpression returns that of the last statement.
func lastExpression(file *ast.SourceFile) ast.Node {
	return file.Statements[len(file.Statements)-1].(*ast.ExpressionStatement).Expression
}

// eachExpression puts each key of a table after some code, in a file of its own.
func eachExpression(t *testing.T, more map[string]string, code string, table map[string]string, answer func(*types.Info, ast.Node) string) {
	t.Helper()
	names := map[string]string{}
	for expression := range table {
		names[expression] = fmt.Sprintf("case%d.ts", len(names))
		more[names[expression]] = code + ";\n" + expression + ";"
	}
	p := load(t, more)
	for expression, expected := range table {
		file, info := infoOf(t, p, names[expression])
		want.Equal(t, expression+" gives "+answer(info, lastExpression(file)), expression+" gives "+expected)
	}
}

func TestCallee(t *testing.T) {
	files := map[string]string{
		"http.ts":  "export function get() {} export default function post() {} export class Client { send() {} }",
		"index.ts": "export { get as load, default } from './http'; export * from './http';",
	}
	const code = `import post, { load, Client } from "./index"; import * as all from "./index";
		const second = load, third = second; const { get: taken } = all; let loose = load;
		const one: any = other, other: any = one; declare const client: Client | undefined`

	eachExpression(t, files, code, map[string]string{
		"load()":           "get in http.ts",
		"post()":           "default in http.ts",
		"all.load()":       "get in http.ts",
		"all['load']()":    "get in http.ts",
		"(load as any)!()": "get in http.ts",
		"third()":          "get in http.ts",
		"taken()":          "get in http.ts",
		"load``":           "get in http.ts",
		"new Client()":     "Client in http.ts",
		"client?.send()":   "send in http.ts",
		"JSON.parse('')":   "parse in lib.es5.d.ts",
		"loose()":          "loose in case",
		"one()":            "other in case",
		"(() => 1)()":      "none",
		"missing()":        "none",
		"load":             "none",
	}, func(info *types.Info, n ast.Node) string {
		callee := info.Callee(n)
		if callee == nil {
			return "none"
		}
		return callee.Name + " in " + strings.Replace(callee.Declarations[0].File, ast.FileOf(n).FileName, "case", 1)
	})
}

func TestSignatureOf(t *testing.T) {
	const code = `export {}; declare function f(a: string): 1;
		/** @deprecated */ declare function f<T>(a: T[], b?: number): T; declare const loose: any; class Empty {}`

	eachExpression(t, map[string]string{}, code, map[string]string{
		"f('')":       "a: string, returns 1 []",
		"f([true])":   "a: boolean[], b: number | undefined, returns boolean [{deprecated }]",
		"new Empty()": "returns Empty []",
		"loose()":     "none",
		"f":           "none",
	}, func(info *types.Info, n ast.Node) string {
		signature := info.SignatureOf(n)
		if signature == nil {
			return "none"
		}
		text := ""
		for _, parameter := range signature.Parameters {
			text += fmt.Sprintf("%s: %s, ", parameter.Name, parameter.Type)
		}
		return fmt.Sprint(text, "returns ", signature.ReturnType, " ", signature.Tags)
	})
}

func TestValueOf(t *testing.T) {
	files := map[string]string{"base.ts": `export const base: string = "/v" + 1; export enum Size { S = 1 << 3, M, Name = "n" }`}
	code := "import { base, Size } from './base'; const routes = { users: '/users', deep: ['x'] } as const;" +
		"const open = { a: 'a' }; let done = false; const self: string = self; declare const maybe: typeof routes | undefined;" +
		"class K { static readonly id = base + '/k'; static loose = 1 } const d0: string = 'xx';" +
		fixture.Doubling("const d%d: string = d%d + d%[2]d;", 40)

	eachExpression(t, files, code, map[string]string{
		"`${base}${routes.users}/${Size.M}`": "string /v1/users/9",
		"routes['deep'][0]":                  "string x",
		"Size.S":                             "float64 8",
		"Size['Name']":                       "string n",
		"K.id":                               "string /v1/k",
		"(1_000 as number) * 1e3":            "float64 1000000",
		"-1 / 0":                             "float64 -Infinity",
		"-0x10n":                             "*big.Int -16",
		"!''":                                "bool true",
		"d2":                                 "string xxxxxxxx",
		"d40":                                "none",
		"open.a":                             "none",
		"K.loose":                            "none",
		"done":                               "none",
		"self":                               "none",
		"maybe?.users":                       "none",
		"`${base}${done}`":                   "none",
		"null":                               "none",
	}, func(info *types.Info, n ast.Node) string {
		value := info.ValueOf(n)
		if value == nil {
			return "none"
		}
		if integer, ok := value.Value.(*big.Int); ok {
			want.Equal(t, integer.String(), value.String())
		}
		return fmt.Sprintf("%T %s", value.Value, value)
	})
}

func TestInfoAgreesWithTheProgramAndOutlivesIt(t *testing.T) {
	p := load(t, map[string]string{"a.ts": `/** {@link f} */ function f<T>(a: T, b: any) { here: { return { a, b }; } } f(1, [])`})
	file, info := infoOf(t, p, "a.ts")

	var nodes []ast.Node
	for n := range ast.All[ast.Node](file) {
		nodes = append(nodes, n)
		var expected *types.Type
		if must(p.HasType(t.Context(), n))(t) {
			expected = must(p.TypeOf(t.Context(), n))(t)
		}
		if info.TypeOf(n) != expected || info.SymbolOf(n) != must(p.SymbolOf(t.Context(), n))(t) {
			t.Errorf("%s %q has %v and %v", n.Kind(), ast.SourceText(n), info.TypeOf(n), info.SymbolOf(n))
		}
	}

	fixture.Check(t, p.Update(t.Context(), "a.ts", []byte("1")))
	newFile, newInfo := infoOf(t, p, "a.ts")
	want.Equal(t, newInfo.ValueOf(lastExpression(newFile)).String(), "1")
	fixture.Check(t, p.Close())

	var readers sync.WaitGroup
	for range 4 {
		readers.Go(func() {
			want.Equal(t, info.TypeOf(lastExpression(file)).Text, "{ a: number; b: any; }")
			if newInfo.TypeOf(lastExpression(file)) != nil || info.TypeOf(nil) != nil || info.Callee(nodes[0]) != nil {
				t.Error("an answer about a foreign node")
			}
		})
	}
	readers.Wait()
}

func TestFromATypeBackToTheTree(t *testing.T) {
	p := load(t, map[string]string{
		"mine.ts": "export interface Map { a: 1 }\nexport interface Map { b: 1 }",
		"a.ts":    "import type { Map as Mine } from './mine'; export type Pair<T> = [T, T]; export enum One { Only }",
	})
	declarations := func(text string) []string {
		symbol := must(must(p.Eval(t.Context(), "a.ts", text))(t).Symbol(t.Context()))(t)
		if symbol == nil {
			return nil
		}
		found := []string{fmt.Sprint(symbol.Name, " ", symbol.BuiltIn)}
		for _, n := range must(p.DeclarationsOf(t.Context(), symbol))(t) {
			file := ast.FileOf(n)
			want.Equal(t, file == must(p.File(t.Context(), file.FileName))(t), true)
			found = append(found, fmt.Sprint(n.Kind(), " ", file.FileName))
		}
		return found
	}

	want.Equal(t, declarations("Mine"), []string{"Map false", "InterfaceDeclaration mine.ts", "InterfaceDeclaration mine.ts"})
	want.Equal(t, declarations("Map<1, 1>")[:2], []string{"Map true", "InterfaceDeclaration lib.es2015.collection.d.ts"})
	want.Equal(t, declarations("Pair<1>"), []string{"Pair false", "TypeAliasDeclaration a.ts"})
	want.Equal(t, declarations("One"), []string{"One false", "EnumDeclaration a.ts"})
	want.Equal(t, declarations("{ a: 1 }"), nil)

	_, err := p.Eval(t.Context(), "a.ts", "Missing[]")
	want.Error(t, err, nil, "a.ts", "Missing")

	symbol := must(p.Exports(t.Context(), "a.ts"))(t)[0]
	fixture.Check(t, p.Update(t.Context(), "mine.ts", []byte("")))
	for _, stale := range []*types.Symbol{symbol, {}, nil} {
		_, err = p.DeclarationsOf(t.Context(), stale)
		want.Error(t, err, types.ErrStale)
	}
}

func TestStructureHasWhatGeneratorsNeed(t *testing.T) {
	p := load(t, map[string]string{"a.ts": `
		export enum E {
			/** First. */ B = 2, A = "a", Same = 2, Late = Math.random() }
		export class C {
			/** @minimum 1 */ a = 1; protected b = 1; private c = 1; #d = 1; [Symbol.iterator]() {} "[e]" = 1 }
		export type Boxes = Set<C>;`,
	})
	structure := func(text string) *types.Structure {
		return must(must(p.Eval(t.Context(), "a.ts", text))(t).Structure(t.Context()))(t)
	}

	tuple := structure("readonly [a: 1, b?: 2, ...c: string[]]")
	want.Equal(t, fmt.Sprint(tuple.Readonly, tuple.Tuple), "true [{a 1 false false} {b 2 | undefined true false} {c string false true}]")
	want.Equal(t, []bool{structure("readonly 1[]").Readonly, structure("1[]").Readonly}, []bool{true, false})
	want.Equal(t, fmt.Sprintf("%q", *structure("`a${number}-${string}`").Template), `{["a" "-" ""] ["number" "string"]}`)
	want.Equal(t, structure("Boxes").Origin.Name, "Set")
	want.Equal(t, must(p.Eval(t.Context(), "a.ts", "{ k: 1 } & { k: 2 }"))(t).Kind, "never")

	var found []string
	for _, member := range structure("E").EnumMembers {
		found = append(found, fmt.Sprint(member.Name, "=", member.Value, member.Documentation))
	}
	for _, property := range structure("C").Properties {
		found = append(found, fmt.Sprint(property.Name, " ", property.Visibility, " ", property.SymbolKeyed, property.Symbol.Tags))
	}
	want.Equal(t, found, []string{
		"B=2First.", "A=a", "Same=2", "Late=<nil>",
		"a public false [{minimum 1}]", "b protected false []", "c private false []", "#d private false []",
		"[Symbol.iterator] public true []", "[e] public false []",
	})
}
