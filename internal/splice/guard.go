package splice

import (
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A guard says what some code has to parse as, and how to mend it if it does not.
type guard struct {
	// fits judges a node that has exactly the code's range. It is nil for a boundary: that code is empty, and no
	// statement or member may run across it.
	fits func(ast.Node) bool
	// open and close go around code that does not fit.
	open, close string
	// lineEnd goes after code whose last comment would swallow what follows.
	lineEnd string
	// refusal is the error for code that does not fit, and that nothing can mend.
	refusal error
}

func (g *guard) isBoundary() bool { return g.fits == nil }

// needsJudging reports whether anything would follow if the code did not fit.
func (g *guard) needsJudging() bool { return g.open != "" || g.refusal != nil }

// withGuard puts a guard, with the file's line end, around code.
func (f *File) withGuard(code *Code, g guard) *Code {
	g.lineEnd = f.LineEnd
	return &Code{parts: []*Code{code}, guard: &g}
}

// guardingComments only keeps a line comment at the end of some code from swallowing what follows.
func (f *File) guardingComments(code *Code) *Code {
	return f.withGuard(code, guard{fits: is[ast.Node]})
}

// demanding guards code that has only one spelling.
func (f *File) demanding(code *Code, fits func(ast.Node) bool, refusal error) *Code {
	return f.withGuard(code, guard{fits: fits, refusal: refusal})
}

// boundary returns a place that lies between two statements or members, if need be by a semicolon.
func (f *File) boundary() *Code {
	return &Code{guard: &guard{open: ";", lineEnd: f.LineEnd}}
}

// InPlaceOf guards code that is to stand where a node of any tree stands. If the node's parent will
// not be around it, sameParent is false.
func (f *File) InPlaceOf(n ast.Node, code *Code, sameParent bool) *Code {
	return f.inPlaceOf(n, code, sameParent, continuesChain(n))
}

// inPlaceOf lets an optional chain in the code go on into what follows only if mayJoinChain is true.
func (f *File) inPlaceOf(n ast.Node, code *Code, sameParent, mayJoinChain bool) *Code {
	field := FieldOf(n)
	if field == nil {
		return code
	}

	var g guard
	switch {
	case standsAsExpression(n, field):
		g = expressionGuard(field, mayJoinChain)
	case field.Type == "TypeNode":
		g = guard{fits: is[ast.TypeNode], open: "(", close: ")"}
	case mayNeedJSXBraces(n, field, code):
		g = guard{fits: is[ast.JsxAttributeValue], open: "{", close: "}"}
	case field.Type == "Statement" && field.Shape == schema.Child:
		g = guard{fits: canBeLoneBody, open: "{ ", close: " }"}
	case isBareParameter(n):
		g = guard{fits: is[*ast.Parameter], open: "(", close: ")"}
	default:
		return f.guardingComments(code)
	}

	if sameParent {
		g.fits = underParent(n.Parent().Kind(), g.fits)
	}
	return f.withGuard(code, g)
}

// isBareParameter reports whether n is the a of a => b.
func isBareParameter(n ast.Node) bool {
	arrow, ok := n.Parent().(*ast.ArrowFunction)
	return ok && is[*ast.Parameter](n) && arrow.EqualsGreaterThanToken.Pos() == n.End()
}

// underParent narrows a test to the nodes whose parent is of a kind.
func underParent(kind ast.Kind, fits func(ast.Node) bool) func(ast.Node) bool {
	return func(n ast.Node) bool { return fits(n) && n.Parent().Kind() == kind }
}

// standsAsExpression reports whether n is an expression in a field that takes any.
func standsAsExpression(n ast.Node, field *schema.Field) bool {
	switch field.Type {
	case "Expression":
		return true
	case "ConciseBody":
		return !is[*ast.Block](n)
	case "ForInitializer":
		return is[ast.Expression](n)
	}
	return false
}

func expressionGuard(field *schema.Field, mayJoinChain bool) guard {
	fits := func(n ast.Node) bool {
		hasRole := is[ast.Expression](n) || field.Type == "ForInitializer"
		joinsChain := !mayJoinChain && continuesChain(n)
		return hasRole && !joinsChain && !mixesOperators(n) && !needsBracketsAsHead(n)
	}
	return guard{fits: fits, open: "(", close: ")"}
}

// mayNeedJSXBraces reports whether code takes the place of an attribute's value, or of an element among children.
func mayNeedJSXBraces(n ast.Node, field *schema.Field, code *Code) bool {
	if field.Type == "JsxAttributeValue" {
		return true
	}
	if field.Type != "JsxChild" || is[*ast.JsxText](n) || is[*ast.JsxExpression](n) {
		return false
	}
	// Several elements in a row are fine among children, and so is anything that starts like one.
	return !startsWithMarkup(strings.TrimSpace(code.firstText()))
}

// mixesOperators finds a ?? beside || or &&, which only the checker refuses.
func mixesOperators(n ast.Node) bool {
	return isLogical(n) && isNullish(n.Parent()) || isNullish(n) && isLogical(n.Parent())
}

func isLogical(n ast.Node) bool {
	return hasOperator(n, ast.KindBarBarToken) || hasOperator(n, ast.KindAmpersandAmpersandToken)
}

func isNullish(n ast.Node) bool { return hasOperator(n, ast.KindQuestionQuestionToken) }

func hasOperator(n ast.Node, operator ast.Kind) bool {
	binary, ok := n.(*ast.BinaryExpression)
	return ok && binary.OperatorToken.Kind() == operator
}

// canBeLoneBody reports whether n may be the body of an if or a loop without braces. A lexical declaration may not.
func canBeLoneBody(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.VariableStatement:
		return n.DeclarationList.Keyword == "var"
	case *ast.ClassDeclaration, *ast.FunctionDeclaration:
		return false
	}
	return is[ast.Statement](n)
}
