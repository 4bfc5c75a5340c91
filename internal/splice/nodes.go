package splice

import (
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// is reports whether a node, which may be nil, has a type.
func is[T any](n ast.Node) bool {
	_, ok := n.(T)
	return ok
}

// FieldOf returns the field that holds n, or nil at the root.
func FieldOf(n ast.Node) *schema.Field {
	if n.Parent() == nil {
		return nil
	}
	name, _ := ast.CursorOf(n).Field()
	return fieldNamed(n.Parent(), name)
}

// fieldNamed returns one of a node's own fields, or nil if its kind has none of that name.
func fieldNamed(n ast.Node, name string) *schema.Field {
	return schema.Kinds[n.Kind()].Field(name)
}

// typeOfPlace returns the type of the field that holds n, or "" if n is nil or the root.
func typeOfPlace(n ast.Node) string {
	if n == nil {
		return ""
	}
	field := FieldOf(n)
	if field == nil {
		return ""
	}
	return field.Type
}

// NameIn returns what a node has in its field for a name, which may be nil.
func NameIn(n ast.Node) ast.Node {
	name, _ := fieldNamed(n, "name").Of(n).Interface().(ast.Node)
	return name
}

// isToken reports whether n is a name, a literal, a keyword or a sign. The compiler numbers those kinds first.
func isToken(n ast.Node) bool { return n.Kind() < ast.KindQualifiedName }

// isItem reports whether n is a statement or a member: one of a list that has no commas.
func isItem(n ast.Node) bool {
	switch n.(type) {
	case ast.Statement, ast.ClassElement, ast.TypeElement, ast.CaseOrDefaultClause:
		return FieldOf(n).Shape == schema.List && !is[*ast.ObjectLiteralExpression](n.Parent())
	}
	return false
}

// isInList reports whether n is an element of one.
func isInList(n ast.Node) bool {
	field := FieldOf(n)
	return field != nil && field.Shape == schema.List
}

// takesExpression reports whether any expression can stand in a node's place.
func takesExpression(n ast.Node) bool {
	switch typeOfPlace(n) {
	case "Expression", "ConciseBody", "ForInitializer":
		return true
	}
	return false
}

// isQuoted reports whether a node is a string, or the text in a template literal.
func isQuoted(n ast.Node) bool {
	switch n.(type) {
	case *ast.StringLiteral, *ast.NoSubstitutionTemplateLiteral, *ast.TemplateHead, ast.TemplateSpanLiteral:
		return true
	}
	return false
}

func canBeAsync(n ast.Node) bool {
	switch n.(type) {
	case *ast.FunctionDeclaration, *ast.FunctionExpression, *ast.ArrowFunction, *ast.MethodDeclaration:
		return true
	}
	return false
}

func isFunction(n ast.Node) bool {
	return canBeAsync(n) || is[*ast.Constructor](n) || is[*ast.GetAccessor](n) || is[*ast.SetAccessor](n)
}

func isJSXChild(n ast.Node) bool { return typeOfPlace(n) == "JsxChild" }

func isTagName(n ast.Node) bool { return typeOfPlace(n) == "JsxTagNameExpression" }

func holdsJSXChildren(n ast.Node) bool { return is[*ast.JsxElement](n) || is[*ast.JsxFragment](n) }

// isJSXElement reports whether n is an element or a fragment.
func isJSXElement(n ast.Node) bool { return holdsJSXChildren(n) || is[*ast.JsxSelfClosingElement](n) }

// isJSXLayout reports whether a child is only white space, or braces with at most a comment.
func isJSXLayout(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.JsxText:
		return isWhiteSpace(n.Text)
	case *ast.JsxExpression:
		return n.Expression == nil && isJSXChild(n)
	}
	return false
}
