package printing_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/pkg/ast"
)

// A sort is what the three questions about a node answer.
type sort struct{ Nil, Node, Parsed bool }

func expectSort(t *testing.T, n ast.Node, expected sort) {
	t.Helper()
	got := sort{Nil: printing.IsNil(n), Node: printing.IsNode(n), Parsed: printing.IsParsed(n)}
	want.Equal(t, got, expected)
}

func TestSortsOfNodes(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "a")
	parsed := fixture.First[*ast.Identifier](t, file)
	copied := *parsed
	type wrapper struct{ *ast.Identifier }

	expectSort(t, file, sort{Node: true, Parsed: true})
	expectSort(t, parsed, sort{Node: true, Parsed: true})
	expectSort(t, &copied, sort{Node: true})
	expectSort(t, name("a"), sort{Node: true})
	expectSort(t, printing.NewText("a"), sort{})
	expectSort(t, &wrapper{parsed}, sort{})
	expectSort(t, nil, sort{Nil: true})
	expectSort(t, (*ast.Identifier)(nil), sort{Nil: true})
}

func TestWithDocsLeavesTheOriginalAlone(t *testing.T) {
	original := fixture.Parse(t, "a.ts", "/** old */ function f() {}").Statements[0]
	changed := printing.WithDocs(original, []*ast.JSDoc{{CommentText: "new"}})

	want.Equal(t, printing.DocsOf(original)[0].CommentText, "old")
	want.Equal(t, printing.DocsOf(changed)[0].CommentText, "new")
	want.Equal(t, len(printing.DocsOf(name("a"))), 0)
}
