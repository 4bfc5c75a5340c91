package match

// A pattern matches by structure. This file says what is only layout, and so makes no difference.

import (
	"reflect"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// layoutFields say only how code is written down.
var layoutFields = []string{
	"spelling",
	"rawText",
	"multiLine",
	"numericLiteralFlags",
	"templateFlags",
	"hasExtendedUnicodeEscape",
	"containsOnlyTriviaWhiteSpaces",
}

func isLayoutField(field *schema.Field) bool {
	return slices.Contains(layoutFields, field.Name) || strings.HasSuffix(field.Name, "TrailingComma")
}

// isLayoutNode reports whether n is only white space or a comment between JSX tags.
func isLayoutNode(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.JsxText:
		return strings.TrimSpace(n.Text) == ""
	case *ast.JsxExpression:
		return n.Expression == nil
	}
	return false
}

// isString reports whether n is a constant string, in any of the three quotes.
func isString(n ast.Node) bool {
	return n.Kind() == ast.KindStringLiteral || n.Kind() == ast.KindNoSubstitutionTemplateLiteral
}

// children returns the nodes in a field that count for matching.
func children(n ast.Node, field *schema.Field) []ast.Node {
	held := field.Of(n)
	if held.IsNil() || field.Name == docsField {
		return nil
	}
	if held.Kind() != reflect.Slice {
		return []ast.Node{held.Interface().(ast.Node)}
	}

	nodes := make([]ast.Node, 0, held.Len())
	for i := range held.Len() {
		element := held.Index(i).Interface().(ast.Node)
		if !isLayoutNode(element) {
			nodes = append(nodes, element)
		}
	}
	return nodes
}

// alike compares two nodes apart from their children.
func alike(a, b ast.Node) bool {
	switch {
	case isString(a) && isString(b):
		return textOf(a) == textOf(b)
	case a.Kind() != b.Kind():
		return false
	case a.Kind() == ast.KindJsxText:
		return slices.Equal(strings.Fields(textOf(a)), strings.Fields(textOf(b)))
	}

	kind := &schema.Kinds[a.Kind()]
	for i := kind.Children; i < len(kind.Fields); i++ {
		field := &kind.Fields[i]
		differs := !field.Of(a).Equal(field.Of(b))
		if differs && !isLayoutField(field) {
			return false
		}
	}
	return true
}

// sameCode compares two runs of nodes, whatever their spacing, comments and quotes.
func sameCode(left, right []ast.Node) bool {
	if len(left) != len(right) {
		return false
	}
	for i := range left {
		if !sameTree(unwrapped(left[i]), unwrapped(right[i])) {
			return false
		}
	}
	return true
}

// sameTree compares two nodes and all below them. It does not recurse, because a tree may be of any depth.
func sameTree(left, right ast.Node) bool {
	type pair struct{ left, right ast.Node }

	pending := []pair{{left, right}}
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !alike(next.left, next.right) {
			return false
		}

		kind := &schema.Kinds[next.left.Kind()]
		for i := range kind.Children {
			leftChildren := children(next.left, &kind.Fields[i])
			rightChildren := children(next.right, &kind.Fields[i])
			if len(leftChildren) != len(rightChildren) {
				return false
			}
			for j := range leftChildren {
				pending = append(pending, pair{leftChildren[j], rightChildren[j]})
			}
		}
	}
	return true
}

// wrapperSizeLimit is a size in bytes that no name is expected to reach. It spares unwrapped from
// listing the children of a large node.
const wrapperSizeLimit = 256

// unwrapped returns the name that a node only wraps, so that the parameter x equals the expression x.
// Any other node it returns as it is.
func unwrapped(n ast.Node) ast.Node {
	for n.End()-n.Start() < wrapperSizeLimit {
		kind := &schema.Kinds[n.Kind()]
		var inner []ast.Node
		for i := range kind.Children {
			inner = append(inner, children(n, &kind.Fields[i])...)
		}

		isWrapper := len(inner) == 1 && inner[0].Start() == n.Start() && inner[0].End() == n.End()
		if !isWrapper {
			break
		}
		n = inner[0]
	}
	return n
}
