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

// memory returns a file system of some texts, with a tsconfig unless they have their own.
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

// must takes the results of a call, as in must(p.File(ctx, name))(t), and ends the test on an error.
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
	inUTF16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	p := load(t, map[string]string{
		"dir/city.ts": must(inUTF16.String(`export const city = "Malmö";`))(t),
		"a.ts": `/** {@link early} é */ import * as module from "./dir/city";
			import { city } from "./dir/city";
			declare const early: "west" | "east", late: "east" | "west" | "up", wide: { ` + wide + `};
			const words = ["oak"];`,
	})
	want.Equal(t, typeOf(t, p, "module").Text, `typeof import("./dir/city")`)
	want.Equal(t, typeOf(t, p, "city").Text, `"Malmö"`)
	want.Equal(t, typeOf(t, p, "late").Text, `"east" | "up" | "west"`)
	want.Equal(t, typeOf(t, p, "wide").Text, "{ "+wide+"}")
	want.Equal(t, typeOf(t, p, "words").Text, "string[]")
	want.Equal(t, p.FileNames(), []string{"dir/city.ts", "a.ts"})
}

func TestProgramsTreeEqualsTheParsers(t *testing.T) {
	newest := types.WithCompilerOptions(map[string]any{"target": "esnext"})
	for _, sample := range fixture.Samples(t) {
		p := load(t, map[string]string{sample.Name: sample.Text}, types.WithFiles(sample.Name), newest)
		must(p.Diagnostics(t.Context()))(t)
		file := must(p.File(t.Context(), sample.Name))(t)
		want.Equal(t, fixture.JSON(t, file), fixture.JSON(t, fixture.Parse(t, sample.Name, sample.Text)))

		// Any node may be asked about.
		var nodes []ast.Node
		ast.Walk(file, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action {
			nodes = append(nodes, n)
			return ast.Continue
		}})
		want.Equal(t, len(must(p.SymbolsOf(t.Context(), nodes))(t)), len(nodes))
		for _, found := range slices.Compact(must(p.TypesOf(t.Context(), nodes))(t)) {
			must(found.Structure(t.Context()))(t)
		}
		fixture.Check(t, p.Close())
	}
}

func TestStructure(t *testing.T) {
	p := load(t, map[string]string{
		"a.ts": `
		interface Base { [key: string]: unknown }
		interface Tree<T> extends Base { readonly kids?: Tree<T>[];
			/** Finds. */ find<K extends string>(key: K, limit?: number, ...rest: T[]): T }
		declare const tree: Tree<Date>, literals: [1.5, "a", true, -2n], either: string | null;`,
	})
	structure := func(of *types.Type) *types.Structure { return must(of.Structure(t.Context()))(t) }
	tree := typeOf(t, p, "tree")
	parts := structure(tree)
	want.Equal(t, parts.Name, "Tree")
	want.Equal(t, fmt.Sprint(parts.TypeArguments), "[Date]")
	want.Equal(t, fmt.Sprint(parts.BaseTypes), "[Base]")
	want.Equal(t, fmt.Sprint(parts.Indexes), "[{string unknown false}]")

	kids := parts.Properties[0]
	want.Equal(t, fmt.Sprintln(kids.Name, kids.Type, kids.Optional, kids.Readonly), "kids Tree<Date>[] | undefined true true\n")
	array := structure(kids.Type).Members[1]
	want.Equal(t, array.Kind, "array")
	want.Equal(t, structure(array).Elements[0] == tree, true)

	find := parts.Properties[1]
	want.Equal(t, find.Documentation, "Finds.")
	call := structure(find.Type).Calls[0]
	want.Equal(t, fmt.Sprint(call.Parameters),
		"[{key K false false} {limit number | undefined true false} {rest Date[] false true}]")
	want.Equal(t, call.ReturnType.Text, "Date")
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
	p := load(t, map[string]string{
		"a.ts": `export { Tram as Streetcar } from "./b"; export * from "./b";`,
		"b.ts": `
		export interface Ticket { seat: number }
		export class Tram { line = 4; static depot = "north"; }
		export type Fare = number;
		export const Fare = "flat";`,
	})
	var got []string
	for _, s := range must(p.Exports(t.Context(), "a.ts"))(t) {
		got = append(got, fmt.Sprint(s.Name, " ", s.DeclaredType, " ", s.Type, " ", s.Declarations[0]))
	}
	want.Equal(t, got, []string{
		"Streetcar Tram typeof Tram b.ts:3:16",
		"Ticket Ticket <nil> b.ts:2:20",
		"Tram Tram typeof Tram b.ts:3:16",
		`Fare number "flat" b.ts:4:15`,
	})
}

// spy notes the files that are read.
type spy struct {
	fs.FS
	opened map[string]int
}

func (s spy) Open(name string) (fs.File, error) {
	s.opened[name]++
	return s.FS.Open(name)
}

func (s spy) Stat(name string) (fs.FileInfo, error) { return fs.Stat(s.FS, name) }

func TestUpdateReusesTheRestAndMakesTypesStale(t *testing.T) {
	ctx := t.Context()
	sources := memory(map[string]string{
		"a.ts": `import { n } from "./b"; import "./c"; export const m: number = n;`,
		"b.ts": "export const n = 1",
	})
	files := spy{FS: sources, opened: map[string]int{}}
	overlay := types.WithOverlay(map[string][]byte{"b.ts": []byte("export const n = 2")})
	p := must(types.Load(ctx, types.WithFS(files), overlay))(t)
	codes := func() (codes []int) {
		for _, d := range must(p.Diagnostics(ctx))(t) {
			codes = append(codes, d.Code)
		}
		return codes
	}

	n := named(t, p, "n")
	old := typeOf(t, p, "n")
	oldTree := must(p.File(ctx, "b.ts"))(t)
	want.Equal(t, old.Text, "2")
	want.Equal(t, codes(), []int{2882})

	fixture.Check(t, p.Update(ctx, "b.ts", []byte(`export const n = ""`)))
	fixture.Check(t, p.Update(ctx, "c/index.ts", []byte{}))
	want.Equal(t, must(p.TypeOf(ctx, n))(t).Text, `""`)
	want.Equal(t, codes(), []int{2322})
	want.Equal(t, files.opened["a.ts"], 1)
	_, err := old.Structure(ctx)
	want.Error(t, err, types.ErrStale)
	for _, foreign := range []ast.Node{oldTree, fixture.Parse(t, "a.ts", ""), &ast.Identifier{}, nil} {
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
	fixture.Folder(t, map[string]string{
		"secret.ts":          "export const secret = 1",
		"root/tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}}`,
	})
	here := must(os.Getwd())(t)
	source := fmt.Appendf(nil, `export * from "../secret"; export * from %q;`, here+"/secret")
	fixture.Check(t, os.WriteFile("root/a.ts", source, 0o600))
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

	slow := memory(map[string]string{"a.ts": fixture.Exponential})
	_, err = types.Check(t.Context(), types.WithFS(slow), parser.WithTimeout(time.Second))
	want.Error(t, err, parser.ErrTimeout)

	large := memory(map[string]string{"a.ts": strings.Repeat("a;", 2<<20)})
	_, err = types.Load(t.Context(), types.WithFS(large), parser.WithMaxMemory(64<<20))
	want.Error(t, err, parser.ErrMemory)
}

func TestParserAloneLinksNoChecker(t *testing.T) {
	binary := filepath.Join(t.TempDir(), "service")
	build := exec.CommandContext(t.Context(), "go", "build", "-o", binary, fixture.Path("docs/service"))
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}

	content := must(os.ReadFile(binary))(t)
	links := func(text string) bool { return bytes.Contains(content, []byte(text)) }
	want.Equal(t, links("Unterminated template literal"), true) // a message of the parser
	want.Equal(t, links("Argument of type"), false)             // one of the checker
	want.Equal(t, links("interface HTMLElement"), false)        // a lib file
}
