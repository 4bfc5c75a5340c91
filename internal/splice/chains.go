package splice

// In a?.b.c, the ?. skips both links if there is no a. In (a?.b).c it skips only the first. So brackets change what a
// chain does although they leave its shape alone, and guards have to ask more than the kind of a node.

import "github.com/tsast/tsast/pkg/ast"

func inChain(n ast.Node) bool { return n.Flags()&ast.FlagOptionalChain != 0 }

// isHeadOfParent reports whether n is the a of a.b, a[b], a(), a! or a`b`.
func isHeadOfParent(n ast.Node) bool {
	switch n.Parent().(type) {
	case *ast.PropertyAccessExpression, *ast.ElementAccessExpression, *ast.CallExpression,
		*ast.NonNullExpression, *ast.TaggedTemplateExpression:
		return n.Parent().Start() == n.Start()
	}
	return false
}

// continuesChain reports whether a ?. in n also skips the link after n. Brackets around n would end that.
func continuesChain(n ast.Node) bool {
	if !inChain(n) || !isHeadOfParent(n) || !inChain(n.Parent()) {
		return false
	}
	return !hasQuestionDot(n.Parent())
}

// hasQuestionDot reports whether a link is written with a ?. of its own.
func hasQuestionDot(link ast.Node) bool {
	field := fieldNamed(link, "questionDotToken")
	return field != nil && !field.Of(link).IsNil()
}

// needsBracketsAsHead finds the new A of new A?.b, and the f<T> of f<T>.b. The parser reports those, and still gives
// the tree that was meant. It also finds the await (a) of await (a).b, which is a call until its function becomes
// async.
func needsBracketsAsHead(n ast.Node) bool {
	if !isHeadOfParent(n) {
		return false
	}
	switch n := n.(type) {
	case *ast.NewExpression:
		return n.Arguments == nil
	case *ast.CallExpression:
		return is[*ast.Identifier](n.Expression) && ast.NameOf(n.Expression) == "await"
	case *ast.ExpressionWithTypeArguments:
		return is[*ast.PropertyAccessExpression](n.Parent())
	}
	return false
}

// isChainForbidden reports whether a chain that starts at n would be assigned to, or tag a template. Only the checker
// refuses those.
func isChainForbidden(n ast.Node) bool {
	for isHeadOfParent(n) {
		n = n.Parent()
		if is[*ast.TaggedTemplateExpression](n) {
			return true
		}
	}
	return isAssignedTo(n)
}

func isAssignedTo(n ast.Node) bool {
	switch parent := n.Parent().(type) {
	case *ast.BinaryExpression:
		return ast.Node(parent.Left) == n && isAssignmentOperator(parent.OperatorToken.Kind())
	case *ast.PrefixUnaryExpression:
		return parent.Operator == ast.KindPlusPlusToken || parent.Operator == ast.KindMinusMinusToken
	case *ast.PostfixUnaryExpression:
		return true
	}
	return false
}

// isAssignmentOperator relies on the compiler's numbering, which has them all in a row.
func isAssignmentOperator(kind ast.Kind) bool {
	return ast.KindEqualsToken <= kind && kind <= ast.KindCaretEqualsToken
}
