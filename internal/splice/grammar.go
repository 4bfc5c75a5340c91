package splice

// The parser leaves some syntax errors to the checker. These are the ones that our own brackets and braces can cause.

import (
	"github.com/tsast/tsast/pkg/ast"
)

const statementsInObject = "an object cannot have statements"

// A slip is such an error.
type slip struct {
	at    ast.Node
	cause string
}

// verifyGrammar refuses a result that has more of them than the file.
func (f *File) verifyGrammar(t *trial) error {
	now := slipsIn(t.tree)
	if len(now) == 0 || len(now) <= len(slipsIn(f.SourceFile)) {
		return nil
	}
	last := now[len(now)-1]
	return syntaxError(t.tree, last.at.Start(), last.cause)
}

func slipsIn(tree *ast.SourceFile) (slips []slip) {
	for n := range ast.All[ast.Node](tree) {
		switch n := n.(type) {
		case *ast.MethodDeclaration, *ast.ShorthandPropertyAssignment:
			if is[*ast.ObjectLiteralExpression](n.Parent()) && isNoMember(n) {
				slips = append(slips, slip{n, statementsInObject})
			}
		case *ast.ContinueStatement:
			if continuesNoLoop(n) {
				slips = append(slips, slip{n, "its label is not that of a loop"})
			}
		}
	}
	return slips
}

func continuesNoLoop(jump *ast.ContinueStatement) bool {
	if jump.Label == nil {
		return false
	}
	for outer := jump.Parent(); outer != nil; outer = outer.Parent() {
		if labeled, ok := outer.(*ast.LabeledStatement); ok && labeled.Label.Text == jump.Label.Text {
			return !isLoop(labeled.Statement)
		}
	}
	return false
}

// isLoop looks through further labels.
func isLoop(n ast.Node) bool {
	for is[*ast.LabeledStatement](n) {
		n = n.(*ast.LabeledStatement).Statement
	}
	switch n.(type) {
	case *ast.ForStatement, *ast.ForInStatement, *ast.ForOfStatement, *ast.WhileStatement, *ast.DoStatement:
		return true
	}
	return false
}

// isNoMember finds the f() of { f() } and the a = 1 of { a = 1 } in an object. The parser leaves those to the checker.
func isNoMember(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.MethodDeclaration:
		return n.Body == nil
	case *ast.ShorthandPropertyAssignment:
		return n.ObjectAssignmentInitializer != nil && !isDestructuring(n.Parent())
	}
	return false
}

// isDestructuring reports whether an object is a pattern, or a part of one, to the left of an = or in a for.
func isDestructuring(n ast.Node) bool {
	for ; ; n = n.Parent() {
		switch parent := n.Parent().(type) {
		case *ast.ObjectLiteralExpression, *ast.ArrayLiteralExpression, *ast.PropertyAssignment,
			*ast.SpreadElement, *ast.SpreadAssignment:
		case *ast.BinaryExpression:
			return hasOperator(parent, ast.KindEqualsToken) && ast.Node(parent.Left) == n
		case *ast.ForInStatement, *ast.ForOfStatement:
			return FieldOf(n).Name == "initializer"
		default:
			return false
		}
	}
}
