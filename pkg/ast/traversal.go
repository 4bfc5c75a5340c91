package ast

import "github.com/tsast/tsast/internal/tree/schema"

// A traversal steps through a tree field by field, for output that names the fields.
type traversal struct{ frames []frame }

type frame struct {
	node   Node
	fields []schema.Field // those still to visit
	index  int            // in the first of them, if it is a list; -1 before its start
}

type event uint8

const (
	enterNode event = iota
	exitNode
	enterList
	exitList
)

type step struct {
	event event
	field *schema.Field
	node  Node
	index int // in a list, or -1
}

// newTraversal starts inside root. The traversal is over when it has no frames.
func newTraversal(root Node) *traversal {
	return &traversal{frames: []frame{{root, childFields(root), -1}}}
}

func (t *traversal) next() step {
	f := &t.frames[len(t.frames)-1]
	for len(f.fields) > 0 {
		field := &f.fields[0]
		switch value := field.Of(f.node); {
		case value.IsNil() && (field.Optional || field.Shape == schema.Child):
			f.fields = f.fields[1:]
		case field.Shape == schema.Child:
			f.fields = f.fields[1:]
			return t.enter(field, nodeIn(value), -1)
		case f.index < 0:
			f.index = 0
			return step{event: enterList, field: field}
		case f.index < value.Len():
			f.index++
			return t.enter(field, nodeIn(value.Index(f.index-1)), f.index-1)
		default:
			f.fields, f.index = f.fields[1:], -1
			return step{event: exitList, field: field}
		}
	}
	t.frames = t.frames[:len(t.frames)-1]
	return step{event: exitNode}
}

func (t *traversal) enter(field *schema.Field, n Node, index int) step {
	t.frames = append(t.frames, frame{n, childFields(n), -1})
	return step{event: enterNode, field: field, node: n, index: index}
}
