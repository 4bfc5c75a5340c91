package syntax_test

import (
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// unmodifiedCompiler returns a pool that parses with typescript.js as it is published.
func unmodifiedCompiler(t *testing.T) *engine.Pool {
	published, err := os.ReadFile(fixture.Path("assets/typescript/lib/typescript.js"))
	fixture.Check(t, err)

	image := &engine.Image{
		Scripts: []engine.Script{
			{Name: "typescript.js", Source: string(published)},
			{Name: "compiler.js", Source: assets.Compiler},
		},
		Stack: 8 * size.MiB,
		Heap:  128 * size.MiB,
	}
	return engine.NewPool(image, 1, 0)
}

func TestParserBundleEqualsTheUnmodifiedCompiler(t *testing.T) {
	compiler := unmodifiedCompiler(t)
	defer compiler.Close()

	patient := settings.Of(settings.Set(engine.Limits{Timeout: time.Minute}))
	givesSameTree := func(sample fixture.Sample) bool {
		source, err := workspace.FromBytes(sample.Name, []byte(sample.Text), patient)
		fixture.Check(t, err)
		expected, err := syntax.Parse(t.Context(), compiler, source, syntax.OptionsOf(patient))
		fixture.Check(t, err)

		got := fixture.Parse(t, sample.Name, sample.Text)
		return fixture.JSON(t, got) == fixture.JSON(t, expected)
	}

	// The parser reads a top-level await twice, and finds it through flags that the bundle sums lazily.
	awaits := fixture.Sample{
		Name: "a.mts",
		Text: "f(a); function g() { await (b) } h([await (c)]); class D { [await (e)]() {} } aw\\u0061it (i)",
	}
	for _, sample := range append(fixture.Samples(t), awaits) {
		if !givesSameTree(sample) {
			t.Errorf("%s differs", sample.Name)
		}
	}

	damaged := fixture.Damaged(t)
	fixture.Property(t, func(r *rapid.T) {
		if !givesSameTree(damaged.Draw(r, "file")) {
			r.Fatal("the trees differ")
		}
	})

	pieces := rapid.SliceOfN(rapid.SampledFrom(scannerEdges), 1, 40)
	fixture.Property(t, func(r *rapid.T) {
		name := rapid.SampledFrom([]string{"a.mts", "a.tsx", "a.js"}).Draw(r, "name")
		text := strings.Join(pieces.Draw(r, "pieces"), "")
		if !givesSameTree(fixture.Sample{Name: name, Text: text}) {
			r.Fatal("the trees differ")
		}
	})
}

// scannerEdges are pieces of text at which the bundle's quick ways hand over to the compiler's scanner.
var scannerEdges = []string{
	" ", "\t", "\n", "\r", "\u00a0", "\u2028", "\u2029",
	"a", "$", "__", "9", "é", "𐐀", `\u0061`, "if", "in", "await", "let", "constructor",
	"/*", "/**", "*/", "*", "/", "//", "@ts-ignore", "@param", "{@link", "`", "{", "}",
	"<", "<<", ">", "(", ")", ".", ";", "#!",
}

func TestATreeInManyPartsEqualsTheWholeOne(t *testing.T) {
	// The list, the texts that are not in the source, and the comments each go on over several parts.
	const count = 5000
	text := strings.Repeat("/** é\n * b */ f('\\n'); // c\n", count)

	streamed := fixture.Parse(t, "a.ts", text)
	if len(streamed.Statements) != count || len(streamed.Comments) != 2*count {
		t.Fatalf("got %d statements and %d comments", len(streamed.Statements), len(streamed.Comments))
	}

	source, err := workspace.FromBytes("a.ts", []byte(text), new(settings.Settings))
	fixture.Check(t, err)
	whole, err := syntax.Decode(encode(t, "a.ts", text), source)
	fixture.Check(t, err)
	if fixture.JSON(t, streamed) != fixture.JSON(t, whole) {
		t.Error("the trees differ")
	}
}

// encode returns the tree of a text as V8 sends it.
func encode(t testing.TB, name, text string) wire.Tree {
	source, _ := workspace.FromBytes(name, []byte(text), new(settings.Settings))

	var receiver wire.Receiver
	call := syntax.Call("parse", source, syntax.Options{})
	call.Host = receiver.Receive
	facts, err := engine.Shared(syntax.Image, 0).Call(t.Context(), call)
	fixture.Check(t, err)
	return receiver.Tree(facts)
}

func FuzzWireDecoder(f *testing.F) {
	for _, sample := range fixture.Samples(f) {
		for text := range strings.SplitSeq(sample.Text, ";\n") {
			tree := encode(f, sample.Name, text)
			f.Add(tree.Records, tree.Texts, tree.Counts, tree.Facts, text)
		}
	}

	f.Fuzz(func(t *testing.T, records, texts, counts, facts, source string) {
		tree := wire.Tree{Records: records, Texts: texts, Counts: counts, Facts: facts}
		file, err := wire.Decode(tree, "a.ts", source)
		if err != nil {
			want.Error(t, err, wire.ErrDamaged)
			return
		}

		for n := range ast.All[ast.Node](file) {
			if n.Start() > n.End() || n.End() > len(source) {
				t.Fatalf("%s has the range [%d,%d)", n.Kind(), n.Start(), n.End())
			}
		}
		fixture.Check(t, ast.Fprint(io.Discard, file))
	})
}
