package printing

import (
	"reflect"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A Text is source code in the form of a node.
type Text struct {
	*ast.Identifier
	Code string
}

// NewText returns the node for some code.
func NewText(code string) Text {
	return Text{Identifier: &ast.Identifier{}, Code: code}
}

// IsNil reports whether n is nil, or a nil pointer inside the interface.
func IsNil(n ast.Node) bool {
	if n == nil {
		return true
	}
	value := reflect.ValueOf(n)
	return value.Kind() == reflect.Pointer && value.IsNil()
}

var astPackage = reflect.TypeFor[ast.Identifier]().PkgPath()

// IsNode reports whether n is one of package ast's structs, and not nil, a [Text], or a type that embeds a node.
func IsNode(n ast.Node) bool {
	if IsNil(n) {
		return false
	}
	nodeType := reflect.TypeOf(n)
	return nodeType.Kind() == reflect.Pointer && nodeType.Elem().PkgPath() == astPackage
}

// isPrintable reports whether n is a node or a [Text].
func isPrintable(n ast.Node) bool {
	_, isText := n.(Text)
	return isText || IsNode(n)
}

// IsParsed reports whether n is a node of a parsed tree. A copy of one has the same range and parent, and is not.
func IsParsed(n ast.Node) bool {
	if !IsNode(n) || ast.FileOf(n) == nil {
		return false
	}
	if n.Parent() == nil {
		return n == ast.Node(ast.FileOf(n))
	}

	// A copy is in none of its parent's fields.
	field, _ := ast.CursorOf(n).Field()
	return field != ""
}

// fieldOf returns a field of n by the compiler's name, or false if n has none or it is empty.
func fieldOf(n ast.Node, name string) (reflect.Value, bool) {
	field := schema.Kinds[n.Kind()].Field(name)
	if field == nil {
		return reflect.Value{}, false
	}
	value := field.Of(n)
	return value, !value.IsZero()
}

// childOf returns the node in one of n's fields, or nil.
func childOf(n ast.Node, field string) ast.Node {
	value, ok := fieldOf(n, field)
	if !ok {
		return nil
	}
	child, _ := value.Interface().(ast.Node)
	if !isPrintable(child) {
		return nil
	}
	return child
}

// DocsOf returns the doc comments in n's own field.
func DocsOf(n ast.Node) []*ast.JSDoc {
	if value, ok := fieldOf(n, "jsDoc"); ok {
		return value.Interface().([]*ast.JSDoc)
	}
	return nil
}

// WithDocs returns a copy of n with other doc comments. N has to be of a kind that can have them.
func WithDocs(n ast.Node, docs []*ast.JSDoc) ast.Node {
	copied := reflect.New(reflect.TypeOf(n).Elem())
	copied.Elem().Set(reflect.ValueOf(n).Elem())
	result := copied.Interface().(ast.Node)

	field, _ := fieldOf(result, "jsDoc")
	field.Set(reflect.ValueOf(docs))
	return result
}
