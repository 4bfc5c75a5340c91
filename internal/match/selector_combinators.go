package match

// A combinator relates two nodes. A selector such as A B starts at B and looks backward for an A, whereas
// :has(B) starts at the A and looks forward.
//
// Those that look at many nodes keep their answers in a memo of the search. Without it, each node of a
// deep tree or a long list would look at all the others again.

import (
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A combinator is the sign between two compounds.
type combinator byte

const (
	descendant   combinator = ' '
	child        combinator = '>'
	nextSibling  combinator = '+'
	laterSibling combinator = '~'
)

// combinatorSigns has all but the space.
const combinatorSigns = ">+~"

// backward returns the test that some node on the left of a combinator passes a test.
func backward(c combinator, passes test) test {
	switch c {
	case child:
		return once(ast.Node.Parent, passes)
	case nextSibling:
		return once(sibling(-1), passes)
	case laterSibling:
		return repeatedly(sibling(-1), passes)
	default:
		return repeatedly(ast.Node.Parent, passes)
	}
}

// forward returns the test that some node on the right of a combinator passes a test.
func forward(c combinator, passes test) test {
	switch c {
	case child:
		return someChild(passes)
	case nextSibling:
		return once(sibling(+1), passes)
	case laterSibling:
		return repeatedly(sibling(+1), passes)
	default:
		return someDescendant(passes)
	}
}

// A move leads from a node to a neighbour, or to nil.
type move func(ast.Node) ast.Node

// sibling returns the move by a distance along a list. As in ESLint, siblings are the elements of one list.
func sibling(distance int) move {
	return func(n ast.Node) ast.Node {
		list, index := listOf(n)
		if index < 0 {
			return nil
		}
		target := index + distance
		if target < 0 || target >= list.Len() {
			return nil
		}
		return list.Index(target).Interface().(ast.Node)
	}
}

// once returns the test that one move leads to a node that passes.
func once(next move, passes test) test {
	return func(n ast.Node, s *search) bool {
		neighbour := next(n)
		return neighbour != nil && passes(neighbour, s)
	}
}

// repeatedly returns the test that one or more moves lead to a node that passes.
func repeatedly(next move, passes test) test {
	return func(start ast.Node, s *search) bool {
		memo := s.memo(&passes) // whether a node passes, or leads to one that does

		found := false
		var visited []ast.Node
		for n := next(start); n != nil && !found; n = next(n) {
			if answer, known := memo[n]; known {
				found = answer
				break
			}
			visited = append(visited, n)
			found = passes(n, s)
		}

		for _, n := range visited {
			memo[n] = found
		}
		return found
	}
}

// someChild returns the test that a node has a child that passes.
func someChild(passes test) test {
	return func(parent ast.Node, s *search) bool {
		memo := s.memo(&passes) // whether a node has such a child
		if answer, known := memo[parent]; known {
			return answer
		}

		found := false
		enter := func(n ast.Node) ast.Action {
			if n == parent {
				return ast.Continue
			}
			if passes(n, s) {
				found = true
				return ast.Stop
			}
			return ast.Skip
		}
		ast.Walk(parent, ast.Visitor{JSDoc: s.withDocs, Enter: enter})

		memo[parent] = found
		return found
	}
}

// someDescendant returns the test that a node has a descendant that passes.
func someDescendant(passes test) test {
	return func(root ast.Node, s *search) bool {
		memo := s.memo(&passes) // whether a node has such a descendant
		var open []ast.Node     // the nodes that the walk has entered and not left

		enter := func(n ast.Node) ast.Action {
			foundBelow, known := memo[n]
			if foundBelow {
				return ast.Stop
			}
			if n != root && passes(n, s) {
				return ast.Stop
			}
			open = append(open, n)
			if known {
				return ast.Skip
			}
			return ast.Continue
		}
		exit := func(n ast.Node) ast.Action {
			open = open[:len(open)-1]
			// Leaves are many and quick to look at again, so they are not worth the memory.
			if n == root || schema.Kinds[n.Kind()].Children > 0 {
				memo[n] = false
			}
			return ast.Continue
		}
		ast.Walk(root, ast.Visitor{JSDoc: s.withDocs, Enter: enter, Exit: exit})

		// The walk leaves nodes open only if it has stopped at one that passes. They are its ancestors.
		for _, ancestor := range open {
			memo[ancestor] = true
		}
		return memo[root]
	}
}
