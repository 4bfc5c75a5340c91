package splice

import (
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

func inChain(n ast.Node) bool { return n.Flags()&ast.FlagOptionalChain != 0 }

// isHeadOfParent reports whether n is the a of a.b, a[b], a(), a! or a“.
func isHeadOfParent(n ast.Node) bool {
	switch n.Parent().(type) {
	case *ast.PropertyAccessExpression, *ast.ElementAccessExpression, *ast.CallExpression, *ast.NonNullExpression, *ast.TaggedTemplateExpression:
		return n.Parent().Start() == n.Start()
	}
	return false
}

// continuesChain reports whether a ?. in n also skips the link after n. Brackets around n would end that.
func continuesChain(n ast.Node) bool {
	if !inChain(n) || !isHeadOfParent(n) || !inChain(n.Parent()) {
		return false
	}
	ownMark := schema.Kinds[n.Parent().Kind()].Field("questionDotToken")
	return ownMark == nil || ownMark.Of(n.Parent()).IsNil()
}

// needsBracketsAsHead finds the new A of new A?.b, and the f<T> of f<T>.b. The parser reports those, and still gives the tree that was meant.
func needsBracketsAsHead(n ast.Node) bool {
	if !isHeadOfParent(n) {
		return false
	}
	switch n := n.(type) {
	case *ast.NewExpression:
		return n.Arguments == nil
	case *ast.ExpressionWithTypeArguments:
		return is[*ast.PropertyAccessExpression](n.Parent())
	}
	return false
}

// isChainForbidden reports whether a chain that starts at n would be assigned to, or tag a template. Only the checker refuses those.
func isChainForbidden(n ast.Node) bool {
	for ; isHeadOfParent(n); n = n.Parent() {
		if is[*ast.TaggedTemplateExpression](n.Parent()) {
			return true
		}
	}
	switch parent := n.Parent().(type) {
	case *ast.BinaryExpression:
		operator := parent.OperatorToken.Kind()
		return ast.Node(parent.Left) == n && operator >= ast.KindEqualsToken && operator <= ast.KindCaretEqualsToken
	case *ast.PrefixUnaryExpression:
		return parent.Operator == ast.KindPlusPlusToken || parent.Operator == ast.KindMinusMinusToken
	}
	return is[*ast.PostfixUnaryExpression](n.Parent())
}
