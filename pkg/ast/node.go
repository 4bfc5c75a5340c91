package ast

import "github.com/tsast/tsast/internal/tree/hidden"

// A Node is any node of a tree. One built from a struct literal has no range, flags or parent.
type Node interface {
	Kind() Kind
	// Pos returns the offset at which the white space and comments before the node begin.
	Pos() int
	// Start returns the offset of the node's first token.
	Start() int
	// End returns the offset just after the node.
	End() int
	Flags() NodeFlags
	// Parent returns the node that holds this one, or nil for a [SourceFile].
	Parent() Node

	// header returns what the methods above read, and what the nodes of a tree share.
	header() *hidden.Header[Node]
	// pushChildren appends the children, last first, without the doc comments.
	pushChildren(stack []Node) []Node
	// docs returns the node's own doc comments.
	docs() []*JSDoc
}

// node is the first field of every node. Package wire relies on that.
type node struct{ h hidden.Header[Node] }

func (n *node) Pos() int                     { return int(n.h.Pos) }
func (n *node) Start() int                   { return int(n.h.Start) }
func (n *node) End() int                     { return int(n.h.End) }
func (n *node) Flags() NodeFlags             { return NodeFlags(n.h.Flags) }
func (n *node) Parent() Node                 { return n.h.Parent }
func (n *node) header() *hidden.Header[Node] { return &n.h }

// A kind that has children or doc comments overrides these with generated methods.

func (n *node) pushChildren(stack []Node) []Node { return stack }
func (n *node) docs() []*JSDoc                   { return nil }

// pushList appends the nodes of a list, last first.
func pushList[T Node](stack []Node, list []T) []Node {
	for i := len(list) - 1; i >= 0; i-- {
		stack = append(stack, list[i])
	}
	return stack
}

// is reports whether n has the type T.
func is[T any](n any) bool {
	_, ok := n.(T)
	return ok
}
