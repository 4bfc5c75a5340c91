package types_test

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// The expected values in these tests are those of typescript 6.0.3 under Node.

func memory(files map[string]string) fstest.MapFS {
	fileSystem := fstest.MapFS{"tsconfig.json": {Data: []byte(`{"compilerOptions": {"lib": ["es2022"]}}`)}}
	for name, text := range files {
		fileSystem[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return fileSystem
}

func load(t *testing.T, files map[string]string, options ...parser.Option) *types.Program {
	t.Helper()
	p := must(types.Load(t.Context(), append(options, types.WithFS(memory(files)))...))(t)
	t.Cleanup(func() { fixture.Check(t, p.Close()) })
	return p
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		fixture.Check(t, err)
		return value
	}
}

// named returns the first identifier of that name in a.ts.
func named(t *testing.T, p *types.Program, name string) ast.Node {
	t.Helper()
	for n := range ast.All[*ast.Identifier](must(p.File(t.Context(), "a.ts"))(t)) {
		if n.Text == name {
			return n
		}
	}
	t.Fatal("no ", name)
	return nil
}

func typeOf(t *testing.T, p *types.Program, name string) *types.Type {
	t.Helper()
	return must(p.TypeOf(t.Context(), named(t, p, name)))(t)
}

func TestTypeTexts(t *testing.T) {
	var wide string
	for i := range 30 {
		wide += fmt.Sprintf("compartment%d: number; ", i)
	}
	city, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(`export const city = "Malmö";`)
	p := load(t, map[string]string{"dir/city.ts": city, "a.ts": `/** {@link early} é */ import * as module from "./dir/city"; import { city } from "./dir/city";
		declare const early: "west" | "east", late: "east" | "west" | "up", wide: { ` + wide + `}; const words = ["oak"];`})
	for name, text := range map[string]string{
		"module": `typeof import("./dir/city")`, "city": `"Malmö"`, "late": `"east" | "up" | "west"`, "wide": "{ " + wide + "}", "words": "string[]",
	} {
		want.Equal(t, typeOf(t, p, name).Text, text)
	}
	want.Equal(t, p.FileNames(), []string{"dir/city.ts", "a.ts"})
}

func TestProgramsTreeEqualsTheParsers(t *testing.T) {
	for _, sample := range fixture.Samples(t) {
		p := load(t, map[string]string{sample.Name: sample.Text}, types.WithFiles(sample.Name), types.WithCompilerOptions(map[string]any{"target": "esnext"}))
		must(p.Diagnostics(t.Context()))(t)
		file := must(p.File(t.Context(), sample.Name))(t)
		want.Equal(t, fixture.JSON(t, file), fixture.JSON(t, fixture.Parse(t, sample.Name, sample.Text)))

		// Any node may be asked about.
		var nodes []ast.Node
		ast.Walk(file, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action { nodes = append(nodes, n); return ast.Continue }})
		want.Equal(t, len(must(p.SymbolsOf(t.Context(), nodes))(t)), len(nodes))
		for _, found := range slices.Compact(must(p.TypesOf(t.Context(), nodes))(t)) {
			must(found.Structure(t.Context()))(t)
		}
		fixture.Check(t, p.Close())
	}
}

func TestStructure(t *testing.T) {
	p := load(t, map[string]string{"a.ts": `
		interface Base { [key: string]: unknown }
		interface Tree<T> extends Base { readonly kids?: Tree<T>[];
			/** Finds. */ find<K extends string>(key: K, limit?: number, ...rest: T[]): T }
		declare const tree: Tree<Date>, literals: [1.5, "a", true, -2n], either: string | null;`})
	structure := func(of *types.Type) *types.Structure { return must(of.Structure(t.Context()))(t) }
	tree := typeOf(t, p, "tree")
	s := structure(tree)
	want.Equal(t, fmt.Sprint(s.Name, s.TypeArguments, s.BaseTypes, s.Indexes), "Tree[Date] [Base] [{string unknown false}]")
	kids, find := s.Properties[0], s.Properties[1]
	want.Equal(t, fmt.Sprintf("%v %v", kids, find.Documentation), "{kids Tree<Date>[] | undefined true true } Finds.")
	array := structure(kids.Type).Members[1]
	want.Equal(t, []any{array.Kind, structure(array).Elements[0] == tree}, []any{"array", true})

	call := structure(find.Type).Calls[0]
	want.Equal(t, fmt.Sprint(call.Parameters, call.ReturnType), "[{key K false false} {limit number | undefined true false} {rest Date[] false true}] Date")
	want.Equal(t, structure(call.TypeParameters[0]).Constraint.Text, "string")

	var values []string
	for _, element := range structure(typeOf(t, p, "literals")).Elements {
		values = append(values, fmt.Sprintf("%T %[1]v", element.Value))
	}
	want.Equal(t, values, []string{"float64 1.5", "string a", "bool true", "*big.Int -2"})
	want.Equal(t, must(call.TypeParameters[0].AssignableTo(t.Context(), typeOf(t, p, "either")))(t), true)
	want.Equal(t, must(tree.AssignableTo(t.Context(), typeOf(t, p, "either")))(t), false)
}

func TestExportsHaveDeclaredAndValueTypes(t *testing.T) {
	p := load(t, map[string]string{"a.ts": `export { Tram as Streetcar } from "./b"; export * from "./b";`, "b.ts": `
		export interface Ticket { seat: number }
		export class Tram { line = 4; static depot = "north"; }
		export type Fare = number;
		export const Fare = "flat";`})
	var got []string
	for _, s := range must(p.Exports(t.Context(), "a.ts"))(t) {
		got = append(got, fmt.Sprint(s.Name, " ", s.DeclaredType, " ", s.Type, " ", s.Declarations[0]))
	}
	want.Equal(t, got, []string{"Streetcar Tram typeof Tram b.ts:3:16", "Ticket Ticket <nil> b.ts:2:20", "Tram Tram typeof Tram b.ts:3:16", `Fare number "flat" b.ts:4:15`})
}

// spy notes the files that are read.
type spy struct {
	fs.FS
	opened map[string]int
}

func (s spy) Open(name string) (fs.File, error)     { s.opened[name]++; return s.FS.Open(name) }
func (s spy) Stat(name string) (fs.FileInfo, error) { return fs.Stat(s.FS, name) }

func TestUpdateReusesTheRestAndMakesTypesStale(t *testing.T) {
	ctx := t.Context()
	files := spy{memory(map[string]string{"a.ts": `import { n } from "./b"; import "./c"; export const m: number = n;`, "b.ts": "export const n = 1"}), map[string]int{}}
	p := must(types.Load(ctx, types.WithFS(files), types.WithOverlay(map[string][]byte{"b.ts": []byte("export const n = 2")})))(t)
	codes := func() (codes []int) {
		for _, d := range must(p.Diagnostics(ctx))(t) {
			codes = append(codes, d.Code)
		}
		return codes
	}
	n, old, b := named(t, p, "n"), typeOf(t, p, "n"), must(p.File(ctx, "b.ts"))(t)
	want.Equal(t, []any{old.Text, codes()}, []any{"2", []int{2882}})

	fixture.Check(t, p.Update(ctx, "b.ts", []byte(`export const n = ""`)))
	fixture.Check(t, p.Update(ctx, "c/index.ts", []byte{}))
	want.Equal(t, []any{must(p.TypeOf(ctx, n))(t).Text, codes(), files.opened["a.ts"]}, []any{`""`, []int{2322}, 1})
	_, err := old.Structure(ctx)
	want.Error(t, err, types.ErrStale)
	for _, foreign := range []ast.Node{b, fixture.Parse(t, "a.ts", ""), &ast.Identifier{}, nil} {
		_, err = p.TypeOf(ctx, foreign)
		want.Error(t, err, types.ErrStale)
	}

	fixture.Check(t, p.Update(ctx, "b.ts", nil))
	want.Equal(t, codes(), []int{2307})
	current := typeOf(t, p, "m")
	fixture.Check(t, p.Close())
	_, err = current.Structure(ctx)
	want.Error(t, err, parser.ErrClosed)
}

func TestProgramOverAnFSReadsNothingOutside(t *testing.T) {
	fixture.Folder(t, map[string]string{"secret.ts": "export const secret = 1", "root/tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}}`})
	here := must(os.Getwd())(t)
	fixture.Check(t, os.WriteFile("root/a.ts", fmt.Appendf(nil, `export * from "../secret"; export * from %q;`, here+"/secret"), 0o600))
	report := must(types.Check(t.Context(), types.WithFS(os.DirFS("root"))))(t)
	want.Equal(t, []int{report.Diagnostics[0].Code, report.Diagnostics[1].Code}, []int{2307, 2307})
}

func TestLimitsAndCancellationApply(t *testing.T) {
	p := load(t, map[string]string{"a.ts": "const n = 1"})
	n := named(t, p, "n")
	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	_, err := p.Match(ctx, "", "{ ["+fixture.Exponential+"]: 1 }", "any")
	want.Error(t, err, context.DeadlineExceeded)
	want.Equal(t, must(p.TypeOf(t.Context(), n))(t).Text, "1")

	_, err = types.Check(t.Context(), types.WithFS(memory(map[string]string{"a.ts": fixture.Exponential})), parser.WithTimeout(time.Second))
	want.Error(t, err, parser.ErrTimeout)
	_, err = types.Load(t.Context(), types.WithFS(memory(map[string]string{"a.ts": strings.Repeat("a;", 2<<20)})), parser.WithMaxMemory(64<<20))
	want.Error(t, err, parser.ErrMemory)
}

func TestParserAloneLinksNoChecker(t *testing.T) {
	binary := filepath.Join(t.TempDir(), "service")
	if output, err := exec.CommandContext(t.Context(), "go", "build", "-o", binary, fixture.Path("docs/service")).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	content := must(os.ReadFile(binary))(t)
	for text, expected := range map[string]bool{"Unterminated template literal": true, "Argument of type": false, "interface HTMLElement": false} {
		want.Equal(t, bytes.Contains(content, []byte(text)), expected)
	}
}
