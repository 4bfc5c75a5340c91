package ast

import (
	"iter"
	"reflect"
	"slices"
	"sort"

	"github.com/tsast/tsast/internal/tree/schema"
)

// A Cursor is a place in a parsed tree, from which to reach the neighbours. It is a small value.
type Cursor struct{ node Node }

// CursorOf returns a cursor at n.
func CursorOf(n Node) Cursor { return Cursor{n} }

func found(n Node) (Cursor, bool) { return Cursor{n}, n != nil }

// Node returns the node at the cursor.
func (c Cursor) Node() Node { return c.node }

// Parent returns the parent, and false at the root.
func (c Cursor) Parent() (Cursor, bool) { return found(c.node.Parent()) }

// Ancestors yields the parent, its parent, and so on up to the root.
func (c Cursor) Ancestors() iter.Seq[Cursor] {
	return func(yield func(Cursor) bool) {
		for n := c.node.Parent(); n != nil; n = n.Parent() {
			if !yield(Cursor{n}) {
				return
			}
		}
	}
}

// Children yields the children in the order of the source, without doc comments.
func (c Cursor) Children() iter.Seq[Cursor] {
	return func(yield func(Cursor) bool) {
		for _, child := range slices.Backward(c.node.pushChildren(nil)) {
			if !yield(Cursor{child}) {
				return
			}
		}
	}
}

// Field returns the compiler's name for the field of the parent that holds the node, such as
// "parameters", and the index in it, which is -1 unless the field is a list. At the root, name is "".
func (c Cursor) Field() (name string, index int) {
	slots, slot, index := locate(c.node)
	if slot < 0 {
		return "", -1
	}
	if slots[slot].Shape != schema.List {
		index = -1
	}
	return slots[slot].Name, index
}

// Next returns the parent's next child, which may be in another field.
func (c Cursor) Next() (Cursor, bool) { return c.sibling(1) }

// Prev returns the parent's previous child, which may be in another field.
func (c Cursor) Prev() (Cursor, bool) { return c.sibling(-1) }

func (c Cursor) sibling(step int) (Cursor, bool) {
	slots, at, i := locate(c.node)
	if at < 0 {
		return Cursor{}, false
	}
	parent := c.node.Parent()
	if s := slotOf(parent, &slots[at]); i+step >= 0 && i+step < s.len() {
		return found(s.at(i + step))
	}
	for at += step; at >= 0 && at < len(slots) && slots[at].Name != "jsDoc" && !is[*JSDoc](c.node); at += step {
		if s := slotOf(parent, &slots[at]); s.len() > 0 && step > 0 {
			return found(s.at(0))
		} else if s.len() > 0 {
			return found(s.at(s.len() - 1))
		}
	}
	return Cursor{}, false
}

// At returns the innermost node, at the cursor or below it, whose text includes the byte at offset.
// It keeps out of doc comments, and reports false if the offset is outside the cursor's node.
func (c Cursor) At(offset int) (Cursor, bool) {
	if offset < c.node.Pos() || offset > c.node.End() {
		return Cursor{}, false
	}
	for {
		child := childAt(c.node, offset)
		if child == nil {
			return c, true
		}
		c.node = child
	}
}

func childAt(n Node, offset int) Node {
	fields := childFields(n)
	for f := range fields {
		s := slotOf(n, &fields[f])
		i := sort.Search(s.len(), func(i int) bool { return s.at(i).End() > offset })
		if i < s.len() && s.at(i).Start() <= offset && fields[f].Name != "jsDoc" {
			return s.at(i)
		}
	}
	return nil
}

// childFields returns the fields of n that hold nodes, in the order of the source.
func childFields(n Node) []schema.Field {
	kind := describe(n)
	fields := kind.Fields[:kind.Children]
	if tag, ok := n.(interface{ swapped() bool }); ok && tag.swapped() {
		fields = slices.Clone(fields)
		fields[1], fields[2] = fields[2], fields[1]
	}
	return fields
}

// A slot shows a field that holds one child or none as a list.
type slot struct {
	value  reflect.Value
	isList bool
}

func slotOf(n Node, field *schema.Field) slot { return slot{field.Of(n), field.Shape == schema.List} }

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

// locate finds n among its parent's fields. The field is -1 at the root.
func locate(n Node) (fields []schema.Field, field, index int) {
	parent := n.Parent()
	if parent == nil {
		return nil, -1, -1
	}
	fields = childFields(parent)
	// Searching by position keeps long lists quick. The second pass is for trees from JSON
	// without positions.
	for _, byPosition := range [...]bool{true, false} {
		for field := range fields {
			s, i := slotOf(parent, &fields[field]), 0
			if byPosition {
				i = sort.Search(s.len(), func(i int) bool { return s.at(i).Pos() >= n.Pos() })
			}
			for ; i < s.len() && (!byPosition || s.at(i).Pos() == n.Pos()); i++ {
				if s.at(i) == n {
					return fields, field, i
				}
			}
		}
	}
	return nil, -1, -1
}
