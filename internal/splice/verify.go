package splice

// The rule for every edit is that the result is the old tree with the new nodes in place of the old. The guards see to
// the new nodes, and this file to the code around them. It works out where each old node near an edit has to be in the
// result, and then looks there for a node of the same kind.

import (
	"context"
	"sort"

	"github.com/tsast/tsast/pkg/ast"
)

// An expected node is one that the result has to have.
type expected struct {
	kind       ast.Kind
	start, end int
}

// anywhere stands for an edge of an expected node that an edit may move.
const anywhere = -1

// verify refuses a result in which the kept parts of some statements no longer parse as they did.
func (f *File) verify(ctx context.Context, statements []ast.Statement, code *Code, result *ast.SourceFile) error {
	missing := keptPartsOf(code).expectations(ctx, statements, len(result.Text))
	for n := range ast.All[ast.Node](result) {
		if len(missing) == 0 {
			break
		}
		delete(missing, expected{kind: n.Kind(), start: n.Start(), end: n.End()})
		delete(missing, expected{kind: n.Kind(), start: n.Start(), end: anywhere})
		delete(missing, expected{kind: n.Kind(), start: anywhere, end: n.End()})
	}
	if len(missing) == 0 {
		return ctx.Err()
	}

	var first ast.Node
	for _, n := range missing {
		if first == nil || comesBefore(n, first) {
			first = n
		}
	}
	return f.errorAt(first.Start(),
		"after the change, %s would no longer be read as a %s; change a larger piece of code at once",
		quote(ast.SourceText(first)), first.Kind())
}

// comesBefore orders nodes by their starts, and the shorter of two with the same start first. Their kinds break a tie.
func comesBefore(a, b ast.Node) bool {
	if a.Start() != b.Start() {
		return a.Start() < b.Start()
	}
	if a.End() != b.End() {
		return a.End() < b.End()
	}
	return a.Kind() < b.Kind()
}

// keptParts are the pieces of the file between the edits, in order.
type keptParts []*Code

func keptPartsOf(row *Code) keptParts {
	var parts keptParts
	for _, part := range row.parts {
		if part.kept && part.text != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

// expectations maps each kind and range that the result has to have to the old node, in some statements, that it
// stands for. It does not look into a node that is kept, or changed, as a whole.
func (parts keptParts) expectations(
	ctx context.Context, statements []ast.Statement, resultLength int,
) map[expected]ast.Node {
	nodes := map[expected]ast.Node{}
	visit := func(n ast.Node) bool {
		e := expected{kind: n.Kind(), start: parts.movedStart(n.Start()), end: parts.movedEnd(n.End(), resultLength)}
		if is[ast.Statement](n) {
			e.end = anywhere // it may gain or lose a semicolon
		}
		hasKnownEdge := e.start != anywhere || e.end != anywhere
		if hasKnownEdge && keepsItsKind(n) {
			nodes[e] = n
		}
		return parts.coverPartly(n) && ctx.Err() == nil
	}
	for _, statement := range statements {
		ast.Inspect(statement, visit)
	}
	return nodes
}

// firstEndingAfter returns the index of the first part that ends after an offset of the file, or the number of parts.
func (parts keptParts) firstEndingAfter(offset int) int {
	return sort.Search(len(parts), func(i int) bool { return parts[i].keptEnd() > offset })
}

// holding returns the index of the part that has the byte at an offset of the file.
func (parts keptParts) holding(offset int) (index int, found bool) {
	i := parts.firstEndingAfter(offset)
	return i, i < len(parts) && parts[i].from <= offset
}

// movedStart returns where the start of a node is in the result.
func (parts keptParts) movedStart(offset int) int {
	i, found := parts.holding(offset)
	if !found {
		return anywhere
	}
	part := parts[i]

	// What is inserted at an edge may belong to the node, as a modifier does.
	insertedAtFileStart := offset == 0 && part.start > 0
	insertedAfterPrevious := i > 0 && parts[i-1].keptEnd() == offset
	if part.from == offset && (insertedAtFileStart || insertedAfterPrevious) {
		return anywhere
	}
	return part.start + offset - part.from
}

// movedEnd is like movedStart for the other edge.
func (parts keptParts) movedEnd(offset, resultLength int) int {
	i, found := parts.holding(offset - 1)
	if !found {
		return anywhere
	}
	part := parts[i]

	// After the last part, any more text is an insertion.
	precedesInsertion := part.end < resultLength
	if i+1 < len(parts) {
		precedesInsertion = parts[i+1].from == offset
	}
	if part.keptEnd() == offset && precedesInsertion {
		return anywhere
	}
	return part.start + offset - part.from
}

// coverPartly reports whether a node has both kept and changed text.
func (parts keptParts) coverPartly(n ast.Node) bool {
	i := parts.firstEndingAfter(n.Start())
	if i == len(parts) || parts[i].from >= n.End() {
		return false
	}
	kept := span{parts[i].from, parts[i].keptEnd()}
	return !kept.contains(spanOf(n))
}

// keepsItsKind reports whether a node has to keep its kind when its parts are edited. A union need not: deleting
// the B of A | B leaves A.
func keepsItsKind(n ast.Node) bool {
	switch n.(type) {
	case *ast.UnionType, *ast.IntersectionType, *ast.ExpressionWithTypeArguments,
		*ast.JsxAttributes, *ast.OmittedExpression:
		return false
	case ast.Expression, ast.Statement, ast.TypeNode:
		return true
	}
	return false
}
