package parser_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

func newParser(t *testing.T, options ...parser.Option) *parser.Parser {
	p, err := parser.New(options...)
	fixture.Check(t, err)
	t.Cleanup(func() { fixture.Check(t, p.Close()) })
	return p
}

func TestDeepCodeWorksThroughEveryFormatAndWalk(t *testing.T) {
	for name, c := range map[string]struct {
		source       string
		nodes, depth int
	}{
		"brackets":      {fixture.Nested(2000), 2003, 2002},
		"else if":       {"if(a);" + strings.Repeat("else if(a);", 5000), 15005, 5003},
		"concatenation": {`export const banner = "z"` + strings.Repeat(`+"z"`, 11999) + `+"z";`, 36008, 12005},
		"sum":           {"1" + strings.Repeat("+1", 199_999), 600_001, 200_002},
	} {
		t.Run(name, func(t *testing.T) {
			file := fixture.Parse(t, "a.ts", c.source, parser.WithTokens())
			want.Equal(t, len(file.Diagnostics), 0)
			expectSize(t, file, c.nodes, c.depth)
			expectSize(t, roundTrip(t, file), c.nodes, c.depth)

			var tree strings.Builder
			fixture.Check(t, ast.Fprint(&tree, file))
			want.Equal(t, strings.Count(tree.String(), "\n"), c.nodes)
			if tree.Len() > 170*c.nodes {
				t.Errorf("the tree takes %d bytes a node", tree.Len()/c.nodes)
			}
		})
	}
}

// expectSize measures a tree with each of the three walks.
func expectSize(t *testing.T, file *ast.SourceFile, nodes, depth int) {
	t.Helper()
	want.Equal(t, countNodes(file), nodes)

	inspected := 0
	ast.Inspect(file, func(ast.Node) bool {
		inspected++
		return true
	})
	want.Equal(t, inspected, nodes)

	var open, deepest int
	ast.Walk(file, ast.Visitor{
		Enter: func(ast.Node) ast.Action {
			open++
			deepest = max(deepest, open)
			return ast.Continue
		},
		Exit: func(ast.Node) ast.Action {
			open--
			return ast.Continue
		},
	})
	want.Equal(t, deepest, depth)
}

func countNodes(file *ast.SourceFile) int { return len(slices.Collect(ast.All[ast.Node](file))) }

func TestEachLimitHasItsErrorAndTheParserGoesOn(t *testing.T) {
	p := newParser(t, parser.WithJobs(1))
	expectLimit := func(source string, option parser.Option, class error, words ...string) {
		t.Helper()
		_, err := p.Parse(t.Context(), "big.ts", []byte(source), option)
		want.Error(t, err, class, append(words, "big.ts: ")...)
		if failure, ok := errors.AsType[*parser.FileError](err); !ok || failure.File != "big.ts" {
			t.Errorf("%v is no FileError", err)
		}

		_, err = p.Parse(t.Context(), "next.ts", []byte("next()"))
		fixture.Check(t, err)
	}

	expectLimit(strings.Repeat(" ", 3000), parser.WithMaxFileSize(1024),
		parser.ErrTooLarge, "2.9 KiB is over the 1 KiB limit", "WithMaxFileSize")
	expectLimit(strings.Repeat("a;", 2<<20), parser.WithMaxMemory(32<<20),
		parser.ErrMemory, "32 MiB", "WithMaxMemory")
	expectLimit(fixture.Exponential, parser.WithTimeout(100*time.Millisecond),
		parser.ErrTimeout, "100ms", "WithTimeout")
	expectLimit(fixture.Exponential, parser.WithTimeout(0),
		parser.ErrTimeout, "3s")
	expectLimit(fixture.Nested(500_000), parser.WithTimeout(0),
		parser.ErrTooDeep, "nested")
	want.Equal(t, p.Stats().Replaced, 4)
}

func TestExceptionsAreJSErrors(t *testing.T) {
	_, err := parser.Parse(t.Context(), "a.ts", []byte(fixture.Nested(500_000)))
	exception, ok := errors.AsType[*v8go.JSError](err)
	if !ok {
		t.Fatalf("%v is no JSError", err)
	}
	want.Equal(t, strings.HasPrefix(exception.Message, "RangeError"), true)
	want.Equal(t, strings.HasPrefix(exception.Location, "parser.js:"), true)
	want.Equal(t, strings.Contains(exception.StackTrace, " at "), true)
}

// endless reads as spaces without end.
type endless struct{}

func (endless) Read(b []byte) (int, error) { return copy(b, bytes.Repeat([]byte(" "), len(b))), nil }

func TestEndlessAndSilentInput(t *testing.T) {
	_, err := parser.ParseReader(t.Context(), "in.ts", endless{})
	want.Error(t, err, parser.ErrTooLarge, "64 MiB")

	silent, writer := io.Pipe()
	defer writer.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err = parser.ParseReader(ctx, "in.ts", silent)
	want.Error(t, err, context.DeadlineExceeded)
}

func TestLargeFileIsRefusedBeforeReading(t *testing.T) {
	fixture.Folder(t, map[string]string{"huge.ts": ""})
	fixture.Check(t, os.Truncate("huge.ts", 900<<30))
	_, err := parser.ParseFile(t.Context(), "huge.ts")
	want.Error(t, err, parser.ErrTooLarge, "huge.ts: 900 GiB is over the 64 MiB limit")
}

func TestDeadlineAndClose(t *testing.T) {
	p := newParser(t, parser.WithTimeout(time.Hour))
	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	_, err := p.Parse(ctx, "a.ts", []byte(fixture.Exponential))
	want.Error(t, err, context.DeadlineExceeded)

	file, err := p.Parse(t.Context(), "a.ts", []byte("kept"))
	fixture.Check(t, err)
	fixture.Check(t, p.Close())
	_, err = p.Parse(t.Context(), "a.ts", nil)
	want.Error(t, err, parser.ErrClosed)
	want.Equal(t, fixture.First[*ast.Identifier](t, file).Text, "kept")
}

func TestInvalidOptions(t *testing.T) {
	for _, option := range []parser.Option{
		parser.WithJobs(-1),
		parser.WithMaxMemory(5),
		parser.WithMaxMemory(8 << 30),
		parser.WithMaxFileSize(-1),
		parser.WithTimeout(-1),
		parser.WithScriptKind("go"),
	} {
		_, err := parser.New(option)
		want.Error(t, err, nil)
	}
}
