package ast

// The walks do not recurse, because a tree may be of any depth. Each has a stack of the nodes that it has
// yet to visit. Children are pushed last first, so that they come off in the order of the source.

import (
	"iter"
	"reflect"
	"slices"
	"strings"
)

// All yields the nodes of type T in root, root included, in the order of the source. T is a node's
// type such as *CallExpression, a category such as Statement, or Node for every node.
//
// Like the compiler, All keeps out of doc comments, unless T is one of the JSDoc types.
func All[T Node](root Node) iter.Seq[T] {
	withDocs := isDocType(reflect.TypeFor[T]())
	return func(yield func(T) bool) {
		stack := make([]Node, 0, usualStackSize)
		stack = append(stack, root)
		for len(stack) > 0 {
			n := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if match, ok := n.(T); ok && !yield(match) {
				return
			}
			stack = push(stack, n, withDocs)
		}
	}
}

// usualStackSize is enough for most small trees, so that walking them allocates once at most.
const usualStackSize = 64

// docUnions are named after JSDoc, and include ordinary nodes.
var docUnions = []reflect.Type{reflect.TypeFor[JSDocEntityName](), reflect.TypeFor[JSDocAliasName]()}

// isDocType reports whether t is one of the JSDoc types, whose nodes are to be looked for in doc comments.
func isDocType(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return strings.HasPrefix(t.Name(), "JSDoc") && !slices.Contains(docUnions, t)
}

// push puts the children of n on the stack, and its doc comments above them if they are wanted.
func push(stack []Node, n Node, withDocs bool) []Node {
	stack = n.pushChildren(stack)
	if withDocs {
		return pushList(stack, n.docs())
	}
	return stack
}

// Inspect calls f for root and its descendants in the order of the source, and skips the children
// of a node for which f returns false. It keeps out of doc comments.
func Inspect(root Node, f func(Node) bool) {
	stack := []Node{root}
	for len(stack) > 0 {
		n := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if f(n) {
			stack = n.pushChildren(stack)
		}
	}
}

// An Action tells [Walk] how to go on.
type Action int

// The actions.
const (
	Continue Action = iota
	Skip            // leave out the node's children; Exit is still called
	Stop            // end the walk at once
)

// A Visitor is what [Walk] calls. Either function may be nil.
type Visitor struct {
	Enter func(Node) Action // before the node's children
	Exit  func(Node) Action // after them
	JSDoc bool              // visit a node's doc comments too, before its other children
}

// Walk visits root and its descendants in the order of the source.
func Walk(root Node, v Visitor) {
	// A node stays on the stack while its children are visited, with a nil above it. So a nil at the top
	// means that it is time to leave the node below it.
	stack := []Node{root}
	for len(stack) > 0 {
		top := len(stack) - 1
		n := stack[top]

		if n == nil {
			finished := stack[top-1]
			stack = stack[:top-1]
			if v.Exit != nil && v.Exit(finished) == Stop {
				return
			}
			continue
		}

		action := Continue
		if v.Enter != nil {
			action = v.Enter(n)
		}
		if action == Stop {
			return
		}
		stack = append(stack, nil)
		if action == Continue {
			stack = push(stack, n, v.JSDoc)
		}
	}
}
