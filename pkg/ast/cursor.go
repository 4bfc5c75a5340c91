package ast

import (
	"iter"
	"slices"
	"sort"

	"github.com/tsast/tsast/internal/tree/schema"
)

// A Cursor is a place in a parsed tree, from which to reach the neighbours. It is a small value.
type Cursor struct{ node Node }

// CursorOf returns a cursor at n.
func CursorOf(n Node) Cursor { return Cursor{n} }

// Node returns the node at the cursor.
func (c Cursor) Node() Node { return c.node }

// Parent returns the parent, and false at the root.
func (c Cursor) Parent() (Cursor, bool) { return cursorAt(c.node.Parent()) }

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
		lastFirst := c.node.pushChildren(nil)
		for _, child := range slices.Backward(lastFirst) {
			if !yield(Cursor{child}) {
				return
			}
		}
	}
}

// Field returns the compiler's name for the field of the parent that holds the node, such as
// "parameters", and the index in it, which is -1 unless the field is a list. At the root, name is "".
func (c Cursor) Field() (name string, index int) {
	fields, holder, index := locate(c.node)
	if holder < 0 {
		return "", -1
	}
	field := &fields[holder]
	if field.Shape != schema.List {
		return field.Name, -1
	}
	return field.Name, index
}

// Next returns the parent's next child, which may be in another field.
func (c Cursor) Next() (Cursor, bool) { return c.sibling(+1) }

// Prev returns the parent's previous child, which may be in another field.
func (c Cursor) Prev() (Cursor, bool) { return c.sibling(-1) }

// sibling moves one child on in a direction, which is +1 or -1.
func (c Cursor) sibling(direction int) (Cursor, bool) {
	fields, holder, index := locate(c.node)
	if holder < 0 {
		return Cursor{}, false
	}
	parent := c.node.Parent()

	sameField := slotOf(parent, &fields[holder])
	if next := index + direction; next >= 0 && next < sameField.len() {
		return cursorAt(sameField.at(next))
	}

	// Doc comments are siblings only of each other.
	if is[*JSDoc](c.node) {
		return Cursor{}, false
	}
	for i := holder + direction; i >= 0 && i < len(fields); i += direction {
		if fields[i].Name == docsField {
			break
		}
		children := slotOf(parent, &fields[i])
		if children.len() == 0 {
			continue
		}
		if direction > 0 {
			return cursorAt(children.at(0))
		}
		return cursorAt(children.at(children.len() - 1))
	}
	return Cursor{}, false
}

// cursorAt returns a cursor at n, and whether there is such a node.
func cursorAt(n Node) (Cursor, bool) { return Cursor{n}, n != nil }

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

// childAt returns the child of n whose text includes the byte at offset, or nil.
func childAt(n Node, offset int) Node {
	fields := childFields(n)
	for i := range fields {
		if fields[i].Name == docsField {
			continue
		}
		children := slotOf(n, &fields[i])
		index := sort.Search(children.len(), func(j int) bool { return children.at(j).End() > offset })
		if index < children.len() && children.at(index).Start() <= offset {
			return children.at(index)
		}
	}
	return nil
}
