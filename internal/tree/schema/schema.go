// Package schema describes each kind of node as data, for code that treats all kinds alike.
package schema

import (
	"reflect"
	"sync"
)

// A Kind describes the nodes, or the tokens, of one kind.
type Kind struct {
	Name     string
	Spelling string // of a keyword or a punctuation token
	IsNode   bool   // false for a kind that only tokens have
	Children int    // how many of Fields, from the first, hold nodes
	Fields   []Field
}

// A Shape says what a field holds.
type Shape uint8

// The shapes of fields.
const (
	Child Shape = iota
	List
	Text
	Bool
	TokenKind
	TokenFlags
)

// A Field describes one field of a node's struct.
type Field struct {
	Name     string // the compiler's name for it
	Type     string // for a child or a list: the kind or category of its nodes
	Shape    Shape
	Optional bool
	Place    int // its index in the struct
}

// Of returns the field of a node, which is a pointer to a struct of the field's kind.
func (f *Field) Of(node any) reflect.Value {
	return reflect.ValueOf(node).Elem().Field(f.Place)
}

// Index returns the index in Fields of the field with the given name, or -1.
func (k *Kind) Index(name string) int {
	for i := range k.Fields {
		if k.Fields[i].Name == name {
			return i
		}
	}
	return -1
}

// Field returns the field with the given name, or nil.
func (k *Kind) Field(name string) *Field {
	if i := k.Index(name); i >= 0 {
		return &k.Fields[i]
	}
	return nil
}

// A Category is a set of kinds that has a sealed interface.
type Category struct {
	Name  string
	Kinds []uint16
}

// A CompilerOption is one of the compiler's options.
type CompilerOption struct {
	Name  string
	Short string // its short flag, such as "p" for "project", or ""
	Type  string // "boolean", "number", "string" or "list"
}

var kindsByName = sync.OnceValue(func() map[string]uint16 {
	byName := make(map[string]uint16, len(Kinds))
	for i := range Kinds {
		if Kinds[i].Name != "" {
			byName[Kinds[i].Name] = uint16(i)
		}
	}
	return byName
})

// KindNamed returns the number of a kind.
func KindNamed(name string) (uint16, bool) {
	kind, ok := kindsByName()[name]
	return kind, ok
}
