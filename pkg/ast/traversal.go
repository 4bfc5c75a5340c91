package ast

import "github.com/tsast/tsast/internal/tree/schema"

// A traversal steps through a tree field by field, for output that names the fields. Unlike a walk, it
// also reports where each list starts and ends. It has a stack of its own, so a tree may be of any depth.
type traversal struct{ frames []frame }

// A frame is a node that the traversal has entered and not left.
type frame struct {
	node   Node
	fields []schema.Field // those still to visit

	// If the first of the fields is a list, these say how far the traversal is in it.
	inList      bool
	nextElement int
}

type event uint8

const (
	enterNode event = iota
	exitNode
	enterList
	exitList
)

// A step is one event of a traversal.
type step struct {
	event event
	field *schema.Field // that holds the node or the list; nil for exitNode
	node  Node          // only for enterNode
	index int           // only for enterNode: in its list, or -1
}

// newTraversal starts inside root. Its last step is the exit from root.
func newTraversal(root Node) *traversal {
	return &traversal{frames: []frame{{node: root, fields: childFields(root)}}}
}

func (t *traversal) done() bool { return len(t.frames) == 0 }

// depth returns how far the innermost open node is below the root.
func (t *traversal) depth() int { return len(t.frames) - 1 }

func (t *traversal) next() step {
	top := &t.frames[len(t.frames)-1]
	for len(top.fields) > 0 {
		field := &top.fields[0]
		value := field.Of(top.node)
		// A list that the node must have is reported even if it is nil.
		isAbsent := value.IsNil() && (field.Optional || field.Shape == schema.Child)

		switch {
		case isAbsent:
			top.finishField()
		case field.Shape == schema.Child:
			top.finishField()
			return t.enter(field, nodeIn(value), -1)
		case !top.inList:
			top.inList = true
			return step{event: enterList, field: field}
		case top.nextElement < value.Len():
			index := top.nextElement
			top.nextElement++
			return t.enter(field, nodeIn(value.Index(index)), index)
		default:
			top.finishField()
			return step{event: exitList, field: field}
		}
	}

	t.frames = t.frames[:len(t.frames)-1]
	return step{event: exitNode}
}

func (t *traversal) enter(field *schema.Field, n Node, index int) step {
	t.frames = append(t.frames, frame{node: n, fields: childFields(n)})
	return step{event: enterNode, field: field, node: n, index: index}
}

func (f *frame) finishField() {
	f.fields = f.fields[1:]
	f.inList = false
	f.nextElement = 0
}
