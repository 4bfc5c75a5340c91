package match

// Selectors and patterns treat all kinds of node alike, so they read a node's fields through the schema.

import (
	"reflect"
	"sync"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// docsField is the name of the field that holds a node's doc comments.
const docsField = "jsDoc"

// A fieldByKind has the field of one name for each kind, or nil where a kind has none.
type fieldByKind [len(schema.Kinds)]*schema.Field

func fieldsNamed(name string) *fieldByKind {
	var fields fieldByKind
	for i := range schema.Kinds {
		fields[i] = schema.Kinds[i].Field(name)
	}
	return &fields
}

var textFields = sync.OnceValue(func() *fieldByKind { return fieldsNamed("text") })

// textOf returns the value of a name or a literal, and the source of any other node.
func textOf(n ast.Node) string {
	if field := textFields()[n.Kind()]; field != nil {
		return field.Of(n).String()
	}
	return ast.SourceText(n)
}

// listOf returns the list that holds n, and its index there. The index is -1 if n is in no list.
func listOf(n ast.Node) (list reflect.Value, index int) {
	name, index := ast.CursorOf(n).Field()
	if index < 0 {
		return reflect.Value{}, -1
	}
	parent := n.Parent()
	field := schema.Kinds[parent.Kind()].Field(name)
	return field.Of(parent), index
}
