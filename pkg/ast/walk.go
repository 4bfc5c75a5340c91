package ast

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
	t := reflect.TypeFor[T]()
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	withDocs := strings.HasPrefix(t.Name(), "JSDoc") && !slices.Contains(docUnions, t)
	return func(yield func(T) bool) {
		for stack := append(make([]Node, 0, 64), root); len(stack) > 0; {
			n := stack[len(stack)-1]
			if match, ok := n.(T); ok && !yield(match) {
				return
			}
			stack = push(stack[:len(stack)-1], n, withDocs)
		}
	}
}

// docUnions are named after JSDoc, and include ordinary nodes.
var docUnions = []reflect.Type{reflect.TypeFor[JSDocEntityName](), reflect.TypeFor[JSDocAliasName]()}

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
	for stack := []Node{root}; len(stack) > 0; {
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
	// A nil on the stack stands for leaving the node below it.
	for stack := []Node{root}; len(stack) > 0; {
		top := len(stack) - 1
		n, action := stack[top], Continue
		if n == nil {
			if v.Exit != nil {
				action = v.Exit(stack[top-1])
			}
			stack = stack[:top-1]
		} else {
			if v.Enter != nil {
				action = v.Enter(n)
			}
			if stack = append(stack, nil); action == Continue {
				stack = push(stack, n, v.JSDoc)
			}
		}
		if action == Stop {
			return
		}
	}
}
