package match_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// expectEvents runs selectors, of which those that end in :exit match on leaving a node, as in ESLint.
// An expected event is the index of the selector, and the code of the node.
func expectEvents(t *testing.T, selectors []string, source string, expected ...string) {
	t.Helper()
	var queries []*match.Query
	var onExit []bool
	for _, text := range selectors {
		text, isExit := strings.CutSuffix(text, ":exit")
		queries = append(queries, selector(t, text))
		onExit = append(onExit, isExit)
	}

	file := fixture.Parse(t, "a.ts", source)
	indexes := match.Indexes(file)
	var got []string
	for _, event := range match.Events(t.Context(), file, queries, onExit) {
		got = append(got, fmt.Sprint(event.Selector, " ", ast.SourceText(event.Node)))
		want.Equal(t, event.Index, int(indexes[event.Node]))
	}
	want.Equal(t, got, expected)
}

func TestEventsComeInTheOrderOfAWalk(t *testing.T) {
	expectEvents(t, []string{"CallExpression:exit", "CallExpression", "NumericLiteral"}, "f(g(1), 2)",
		"1 f(g(1), 2)", "1 g(1)", "2 1", "0 g(1)", "2 2", "0 f(g(1), 2)")
}

func TestOnlySelectorsThatNameDocCommentsSeeIntoThem(t *testing.T) {
	expectEvents(t, []string{"Identifier", "JSDocNameReference > Identifier"}, "/** @see a */ function f() {}",
		"1 a", "0 f")
}

func TestPreOrderHasDocCommentsBeforeOtherChildren(t *testing.T) {
	nodes := match.PreOrder(fixture.Parse(t, "a.ts", "/** A. */ class B {}"))
	want.Equal(t, sourceTexts(nodes[1:4]), []string{"class B {}", "/** A. */", "B"})
}

func TestOnlyAListOfKindsIsPlain(t *testing.T) {
	kinds, isPlain := selector(t, "block, Identifier").PlainKinds()
	want.Equal(t, isPlain, true)
	want.Equal(t, kinds, []ast.Kind{ast.KindIdentifier, ast.KindBlock})

	for _, text := range []string{"Block > *", "Block, Identifier[text=a]", ".name", ":not(Block)", "JSDoc"} {
		_, isPlain := selector(t, text).PlainKinds()
		want.Equal(t, isPlain, false)
	}
}
