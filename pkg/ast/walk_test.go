package ast_test

import (
	"os"
	"os/exec"
	"slices"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
)

func TestWalkCanSkipAndStop(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "f(a); b; c")
	var events []string
	ast.Walk(file, ast.Visitor{
		Enter: func(n ast.Node) ast.Action {
			events = append(events, "+"+ast.SourceText(n))
			if n.Kind() == ast.KindCallExpression {
				return ast.Skip
			}
			return ast.Continue
		},
		Exit: func(n ast.Node) ast.Action {
			events = append(events, "-"+ast.SourceText(n))
			if ast.SourceText(n) == "b" {
				return ast.Stop
			}
			return ast.Continue
		},
	})
	want.Equal(t, events, []string{"+f(a); b; c", "+f(a);", "+f(a)", "-f(a)", "-f(a);", "+b;", "+b", "-b"})
}

func TestAllEntersDocCommentsOnlyForTheirTypes(t *testing.T) {
	file := fixture.Parse(t, "a.js", "/** @param {Size} n */ function f(n) {}")
	want.Equal(t, fixture.Map(file, func(n *ast.Identifier) string { return n.Text }), []string{"f", "n"})
	want.Equal(t, fixture.Map(file, func(n *ast.JSDocParameterTag) string { return ast.NameOf(n) }), []string{"n"})
}

func TestCursorAgreesWithChildren(t *testing.T) {
	for _, sample := range fixture.Samples(t) {
		file := fixture.Parse(t, sample.Name, sample.Text)
		ast.Walk(file, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action {
			expectNeighboursInOrder(t, n)
			return ast.Continue
		}})
	}
}

func expectNeighboursInOrder(t *testing.T, parent ast.Node) {
	t.Helper()
	children := slices.Collect(ast.CursorOf(parent).Children())
	for i, child := range children {
		var before, after ast.Cursor
		if i > 0 {
			before = children[i-1]
		}
		if i+1 < len(children) {
			after = children[i+1]
		}

		prev, _ := child.Prev()
		next, _ := child.Next()
		field, _ := child.Field()
		if field == "" || prev != before || next != after {
			t.Errorf("%s: child %d of %s has the wrong neighbours", ast.PositionOf(parent), i, parent.Kind())
		}
	}
}

func TestCursorAtAnOffset(t *testing.T) {
	root := ast.CursorOf(fixture.Parse(t, "a.ts", "f(é,  /* c */ b)"))
	for offset, text := range map[int]string{0: "f", 1: "f(é,  /* c */ b)", 3: "é", 9: "f(é,  /* c */ b)", 15: "b"} {
		c, _ := root.At(offset)
		want.Equal(t, ast.SourceText(c.Node()), text)
	}
	if _, ok := root.At(18); ok {
		t.Error("there is a node after the end")
	}
}

func TestListRanges(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "f( ); g(a, b); h(a,)")
	ranges := fixture.Map(file, func(n *ast.CallExpression) ast.ListRange {
		extent, _ := ast.ListRangeOf(n, "arguments")
		return extent
	})
	want.Equal(t, ranges, []ast.ListRange{{Pos: 2, End: 2}, {Pos: 8, End: 12}, {Pos: 17, End: 19}})
}

func TestBuildsWithoutCgo(t *testing.T) {
	build := exec.CommandContext(t.Context(), "go", "build", ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
