package ast

// Code that treats all kinds of node alike reads their fields by reflection, as package schema describes them.

import (
	"reflect"
	"slices"
	"sort"

	"github.com/tsast/tsast/internal/tree/schema"
)

// docsField is the name of the field that holds a node's doc comments.
const docsField = "jsDoc"

func describe(n Node) *schema.Kind { return &schema.Kinds[n.Kind()] }

// nodeIn returns the node in a field or a list's element, or nil.
func nodeIn(value reflect.Value) Node {
	if value.IsNil() {
		return nil
	}
	return value.Interface().(Node)
}

// childNamed returns the node in one of n's fields, or nil.
func childNamed(n Node, name string) Node {
	field := describe(n).Field(name)
	if field == nil {
		return nil
	}
	return nodeIn(field.Of(n))
}

// childFields returns the fields of n that hold nodes, in the order of the source.
func childFields(n Node) []schema.Field {
	kind := describe(n)
	fields := kind.Fields[:kind.Children]

	// Some tags take their name and their type in either order: @param {T} a, or @param a {T}.
	// These are the two fields after the name of the tag itself.
	if tag, ok := n.(interface{ swapped() bool }); ok && tag.swapped() {
		fields = slices.Clone(fields)
		fields[1], fields[2] = fields[2], fields[1]
	}
	return fields
}

// A slot is the children in one field. It shows a field that holds one child or none as a list.
type slot struct {
	value  reflect.Value
	isList bool
}

func slotOf(n Node, field *schema.Field) slot {
	return slot{value: field.Of(n), isList: field.Shape == schema.List}
}

func (s slot) len() int {
	switch {
	case s.isList:
		return s.value.Len()
	case s.value.IsNil():
		return 0
	}
	return 1
}

func (s slot) at(i int) Node {
	if s.isList {
		return nodeIn(s.value.Index(i))
	}
	return nodeIn(s.value)
}

// indexByPosition finds n by a binary search, or returns -1.
func (s slot) indexByPosition(n Node) int {
	first := sort.Search(s.len(), func(i int) bool { return s.at(i).Pos() >= n.Pos() })
	// Nodes without any text share their position with the next one.
	for i := first; i < s.len() && s.at(i).Pos() == n.Pos(); i++ {
		if s.at(i) == n {
			return i
		}
	}
	return -1
}

// indexByScan finds n by looking at each child, or returns -1.
func (s slot) indexByScan(n Node) int {
	for i := range s.len() {
		if s.at(i) == n {
			return i
		}
	}
	return -1
}

// locate returns the child fields of n's parent, the index of the one that holds n, and n's index in
// its slot. Both are -1 at the root.
func locate(n Node) (fields []schema.Field, field, index int) {
	parent := n.Parent()
	if parent == nil {
		return nil, -1, -1
	}
	fields = childFields(parent)

	// Searching by position keeps long lists quick.
	for field := range fields {
		if index := slotOf(parent, &fields[field]).indexByPosition(n); index >= 0 {
			return fields, field, index
		}
	}
	// A tree from JSON may lack positions.
	for field := range fields {
		if index := slotOf(parent, &fields[field]).indexByScan(n); index >= 0 {
			return fields, field, index
		}
	}
	return nil, -1, -1
}
