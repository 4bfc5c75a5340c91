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
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

func TestParserBundleEqualsTheUnmodifiedCompiler(t *testing.T) {
	published, err := os.ReadFile(fixture.Path("assets/typescript/lib/typescript.js"))
	fixture.Check(t, err)
	whole := engine.NewPool(&engine.Image{
		Scripts: []engine.Script{{Name: "typescript.js", Source: string(published)}, {Name: "compiler.js", Source: assets.Compiler}},
		Stack:   8 << 20, Heap: 128 << 20,
	}, 1, 0)
	defer whole.Close()
	s := settings.Of(settings.Set(engine.Limits{Timeout: time.Minute}))
	same := func(sample fixture.Sample) bool {
		source, err := workspace.FromBytes(sample.Name, []byte(sample.Text), s)
		fixture.Check(t, err)
		expected, err := syntax.Parse(t.Context(), whole, source, syntax.OptionsOf(s))
		fixture.Check(t, err)
		return fixture.JSON(t, fixture.Parse(t, sample.Name, sample.Text)) == fixture.JSON(t, expected)
	}
	// The parser reads a top-level await twice, and finds it through flags that the bundle sums lazily.
	awaits := fixture.Sample{Name: "a.mts", Text: "f(a); function g() { await (b) } h([await (c)]); class D { [await (e)]() {} } aw\\u0061it (i)"}
	for _, sample := range append(fixture.Samples(t), awaits) {
		if !same(sample) {
			t.Errorf("%s differs", sample.Name)
		}
	}
	damaged := fixture.Damaged(t)
	fixture.Property(t, func(r *rapid.T) {
		if !same(damaged.Draw(r, "file")) {
			r.Fatal("the trees differ")
		}
	})
}

func FuzzWireDecoder(f *testing.F) {
	for _, sample := range fixture.Samples(f) {
		for text := range strings.SplitSeq(sample.Text, ";\n") {
			var receiver wire.Receiver
			source, _ := workspace.FromBytes(sample.Name, []byte(text), new(settings.Settings))
			call := syntax.Call("parse", source, syntax.Options{})
			call.Host = receiver.Receive
			facts, err := engine.Shared(syntax.Image, 0).Call(f.Context(), call)
			fixture.Check(f, err)
			tree := receiver.Tree(facts)
			f.Add(tree.Records, tree.Texts, tree.Counts, tree.Facts, text)
		}
	}
	f.Fuzz(func(t *testing.T, records, texts, counts, facts, source string) {
		file, err := wire.Decode(wire.Tree{Records: records, Texts: texts, Counts: counts, Facts: facts}, "a.ts", source)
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
