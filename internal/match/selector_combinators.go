package match

// A combinator relates two nodes. A selector such as A B starts at B and looks backward for an A, whereas
// :has(B) starts at the A and looks forward.
//
// Those that look at many nodes keep their answers in a memo of the search. Without it, each node of a
// deep tree or a long list would look at all the others again.

import (
	"iter"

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

// A relation leads from a node to others, across a combinator.
type relation struct {
	combinator combinator
	isForward  bool // from the left of the combinator to its right
}

func backward(c combinator) relation { return relation{combinator: c} }
func forward(c combinator) relation  { return relation{combinator: c, isForward: true} }

// noun returns what the nodes are to which the relation leads.
func (r relation) noun() string {
	nouns := map[relation]string{
		backward(descendant):   "ancestor",
		backward(child):        "parent",
		backward(nextSibling):  "previous sibling",
		backward(laterSibling): "earlier sibling",
		forward(descendant):    "descendant",
		forward(child):         "child",
		forward(nextSibling):   "next sibling",
		forward(laterSibling):  "later sibling",
	}
	return nouns[r]
}

// goesDown reports whether the relation leads to children or descendants, which no single move reaches.
func (r relation) goesDown() bool {
	return r.isForward && (r.combinator == child || r.combinator == descendant)
}

// repeats reports whether the relation leads beyond the node's neighbours.
func (r relation) repeats() bool { return r.combinator == descendant || r.combinator == laterSibling }

// move returns that of a relation which does not go down.
func (r relation) move() move {
	switch {
	case r.combinator == child || r.combinator == descendant:
		return ast.Node.Parent
	case r.isForward:
		return sibling(+1)
	}
	return sibling(-1)
}

// leadingTo returns the test that the relation leads to some node that passes.
func (r relation) leadingTo(passes test) test {
	switch {
	case r.goesDown() && r.repeats():
		return someDescendant(passes)
	case r.goesDown():
		return someChild(passes)
	case r.repeats():
		return repeatedly(r.move(), passes)
	}
	return once(r.move(), passes)
}

// from yields the nodes to which the relation leads: the nearest first, or if it goes down, in pre-order.
func (r relation) from(start ast.Node, withDocs bool) iter.Seq[ast.Node] {
	if r.goesDown() {
		return below(start, r.repeats(), withDocs)
	}
	next := r.move()
	return func(yield func(ast.Node) bool) {
		for n := next(start); n != nil; n = next(n) {
			if !yield(n) || !r.repeats() {
				return
			}
		}
	}
}

// below yields the children of a node, or all its descendants.
func below(root ast.Node, allLevels, withDocs bool) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		enter := func(n ast.Node) ast.Action {
			switch {
			case n == root:
				return ast.Continue
			case !yield(n):
				return ast.Stop
			case allLevels:
				return ast.Continue
			}
			return ast.Skip
		}
		ast.Walk(root, ast.Visitor{JSDoc: withDocs, Enter: enter})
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
		for n := range below(parent, false, s.withDocs) {
			if passes(n, s) {
				found = true
				break
			}
		}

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
