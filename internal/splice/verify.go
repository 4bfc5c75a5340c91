package splice

import (
	"context"
	"fmt"
	"sort"

	"github.com/tsast/tsast/pkg/ast"
)

// An expected node is one that the result has to have. An edge that an edit may move is anywhere.
type expected struct {
	kind       ast.Kind
	start, end int
}

const anywhere = -1

// keptParts are the pieces of the file between the edits, in order.
type keptParts []*Code

// moved returns where an edge of a node is in the result: its start if inward is 1, or its end if it is -1.
func (parts keptParts) moved(offset, inward int) int {
	inside := offset + min(inward, 0)
	i := sort.Search(len(parts), func(i int) bool { return parts[i].from+len(parts[i].text) > inside })
	if i == len(parts) || parts[i].from > inside {
		return anywhere
	}
	// What is inserted at an edge may belong to the node, as a modifier does.
	insertedBefore := inward > 0 && parts[i].from == offset && (offset == 0 || i > 0 && parts[i-1].from+len(parts[i-1].text) == offset)
	insertedAfter := inward < 0 && parts[i].from+len(parts[i].text) == offset && (i+1 == len(parts) || parts[i+1].from == offset)
	if insertedBefore || insertedAfter {
		return anywhere
	}
	return parts[i].start + offset - parts[i].from
}

// meet reports whether a node has both kept and changed text.
func (parts keptParts) meet(n ast.Node) bool {
	i := sort.Search(len(parts), func(i int) bool { return parts[i].from+len(parts[i].text) > n.Start() })
	if i == len(parts) || parts[i].from >= n.End() {
		return false
	}
	return parts[i].from > n.Start() || parts[i].from+len(parts[i].text) < n.End()
}

// keepsItsKind reports whether no edit of a node's parts should make it another kind of node. Deleting the B of A | B does.
func keepsItsKind(n ast.Node) bool {
	switch n.(type) {
	case *ast.UnionType, *ast.IntersectionType, *ast.ExpressionWithTypeArguments, *ast.JsxAttributes, *ast.OmittedExpression:
		return false
	}
	return is[ast.Expression](n) || is[ast.Statement](n) || is[ast.TypeNode](n)
}

// verify holds the rule for every edit: the result is the old tree with the new nodes in place of the old.
// The guards see to the new nodes. This sees that the code around them still parses as it did.
func (f *File) verify(ctx context.Context, statements []ast.Statement, code *Code, result *ast.SourceFile) error {
	var parts keptParts
	for _, part := range code.parts {
		if part.kept && part.text != "" {
			parts = append(parts, part)
		}
	}
	missing := map[expected]ast.Node{}
	expect := func(n ast.Node) bool {
		e := expected{n.Kind(), parts.moved(n.Start(), 1), parts.moved(n.End(), -1)}
		if is[ast.Statement](n) {
			e.end = anywhere // it may gain or lose a semicolon
		}
		if keepsItsKind(n) && (e.start != anywhere || e.end != anywhere) {
			missing[e] = n
		}
		return parts.meet(n) && ctx.Err() == nil
	}
	for _, statement := range statements {
		ast.Inspect(statement, expect)
	}

	for n := range ast.All[ast.Node](result) {
		if len(missing) == 0 {
			break
		}
		delete(missing, expected{n.Kind(), n.Start(), n.End()})
		delete(missing, expected{n.Kind(), n.Start(), anywhere})
		delete(missing, expected{n.Kind(), anywhere, n.End()})
	}
	var first ast.Node
	for _, n := range missing {
		if first == nil || n.Start() < first.Start() || n.Start() == first.Start() && n.End() < first.End() {
			first = n
		}
	}
	if first == nil {
		return ctx.Err()
	}
	return fmt.Errorf("%s: after the change, %s would no longer be read as a %s; change a larger piece of code at once", f.Position(first.Start()), quote(ast.SourceText(first)), first.Kind())
}
