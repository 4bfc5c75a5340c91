package outline

// Many kinds of node have a name, modifiers or parameters, and an outline treats them alike. So it asks
// for a field by the compiler's name for it, and a kind without that field simply has nothing there.

import (
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// field returns one of a node's fields, or the zero value if its kind has none of that name and type.
// The node may be nil.
func field[T any](n ast.Node, name string) T {
	var none T
	if n == nil {
		return none
	}
	described := schema.Kinds[n.Kind()].Field(name)
	if described == nil || described.Of(n).IsZero() {
		return none
	}
	value, _ := described.Of(n).Interface().(T)
	return value
}

// child returns the node in one of a node's fields, or nil.
func child(n ast.Node, name string) ast.Node { return field[ast.Node](n, name) }

// parametersOf returns nil only if n has no brackets for parameters. For f() the list is empty.
func parametersOf(n ast.Node) []*ast.Parameter { return field[[]*ast.Parameter](n, "parameters") }

func typeParametersOf(n ast.Node) []string {
	return codeOfEach(field[[]*ast.TypeParameter](n, "typeParameters"))
}

func modifiersOf(n ast.Node) []string {
	// The field's type depends on whether the kind can have decorators.
	if modifiers := field[[]ast.ModifierLike](n, "modifiers"); modifiers != nil {
		return codeOfEach(modifiers)
	}
	return codeOfEach(field[[]ast.Modifier](n, "modifiers"))
}

// originalName returns the a of "a as b" or "a: b". Where there is only one name, propertyName is nil.
func originalName(propertyName, name ast.Node) string {
	if propertyName != nil {
		return ast.NameOf(propertyName)
	}
	return ast.NameOf(name)
}

func placeOf(n ast.Node) Range {
	at := ast.PositionOf(n)
	return Range{Start: n.Start(), End: n.End(), Line: at.Line, Column: at.Column, Node: n}
}

func isJavaScript(n ast.Node) bool { return n.Flags()&ast.FlagJavaScriptFile != 0 }

func isName(n ast.Node, text string) bool {
	name, ok := n.(*ast.Identifier)
	return ok && name.Text == text
}

func isString(n ast.Node) bool {
	return n.Kind() == ast.KindStringLiteral || n.Kind() == ast.KindNoSubstitutionTemplateLiteral
}
