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
func NewText(code string) Text { return Text{&ast.Identifier{}, code} }

// IsNil also sees a nil pointer inside the interface.
func IsNil(n ast.Node) bool {
	value := reflect.ValueOf(n)
	return n == nil || value.Kind() == reflect.Pointer && value.IsNil()
}

var astPackage = reflect.TypeFor[ast.Identifier]().PkgPath()

// IsNode reports whether n is one of package ast's structs, and not nil, a [Text], or a type that embeds a node.
func IsNode(n ast.Node) bool {
	t := reflect.TypeOf(n)
	return !IsNil(n) && t.Kind() == reflect.Pointer && t.Elem().PkgPath() == astPackage
}

// IsParsed reports whether n is a node of a parsed tree. A copy of one has the same range and parent, and is not.
func IsParsed(n ast.Node) bool {
	if !IsNode(n) || ast.FileOf(n) == nil {
		return false
	}
	if n.Parent() == nil {
		return n == ast.Node(ast.FileOf(n))
	}
	field, _ := ast.CursorOf(n).Field()
	return field != ""
}

// fieldOf returns a field of n by the compiler's name, or false if n has none or it is empty.
func fieldOf(n ast.Node, name string) (reflect.Value, bool) {
	field := schema.Kinds[n.Kind()].Field(name)
	if field == nil {
		return reflect.Value{}, false
	}
	return field.Of(n), !field.Of(n).IsZero()
}

// DocsOf returns the doc comments in n's own field.
func DocsOf(n ast.Node) []*ast.JSDoc {
	if value, ok := fieldOf(n, "jsDoc"); ok {
		return value.Interface().([]*ast.JSDoc)
	}
	return nil
}

// WithDocs returns a copy of n, which can have doc comments, with other ones.
func WithDocs(n ast.Node, docs []*ast.JSDoc) ast.Node {
	copied := reflect.New(reflect.TypeOf(n).Elem())
	copied.Elem().Set(reflect.ValueOf(n).Elem())
	result := copied.Interface().(ast.Node)
	field, _ := fieldOf(result, "jsDoc")
	field.Set(reflect.ValueOf(docs))
	return result
}
