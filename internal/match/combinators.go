package match

import (
	"context"
	"reflect"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A run is one search of one tree. It remembers what the combinators have found, so that they take
// linear time even in a very deep tree or a very long list.
type run struct {
	ctx      context.Context
	oracle   oracle
	withDocs bool
	memos    map[*test]map[ast.Node]bool
	// lists has the statements of each block that a pattern was tried in. Captures share these.
	lists map[ast.Node][]ast.Node
}

// stopped reports whether the search has to end. From then on every test fails at once.
func (r *run) stopped() bool { return r.ctx.Err() != nil }

func (r *run) statementsOf(owner ast.Node, statements []ast.Statement) []ast.Node {
	if nodes, ok := r.lists[owner]; ok {
		return nodes
	}
	nodes := make([]ast.Node, len(statements))
	for i, statement := range statements {
		nodes[i] = statement
	}
	if r.lists == nil {
		r.lists = map[ast.Node][]ast.Node{}
	}
	r.lists[owner] = nodes
	return nodes
}

func (r *run) memo(owner *test) map[ast.Node]bool {
	if r.memos == nil {
		r.memos = map[*test]map[ast.Node]bool{}
	}
	if r.memos[owner] == nil {
		r.memos[owner] = map[ast.Node]bool{}
	}
	return r.memos[owner]
}

// listOf returns the list that holds n, and its index there or -1.
func listOf(n ast.Node) (reflect.Value, int) {
	name, index := ast.CursorOf(n).Field()
	if index < 0 {
		return reflect.Value{}, -1
	}
	return schema.Kinds[n.Parent().Kind()].Field(name).Of(n.Parent()), index
}

// A move leads to a neighbour, or to nil. As in ESLint, siblings are the elements of one list.
type move func(ast.Node) ast.Node

func sibling(step int) move {
	return func(n ast.Node) ast.Node {
		if list, i := listOf(n); i >= 0 && i+step >= 0 && i+step < list.Len() {
			return list.Index(i + step).Interface().(ast.Node)
		}
		return nil
	}
}

// backward returns the test that something on the left of a combinator passes t.
func backward(combinator byte, t test) test {
	switch combinator {
	case '>':
		return once(ast.Node.Parent, t)
	case '+':
		return once(sibling(-1), t)
	case '~':
		return repeatedly(sibling(-1), t)
	}
	return repeatedly(ast.Node.Parent, t)
}

// forward returns the test that something on the right of a combinator passes t.
func forward(combinator byte, t test) test {
	switch combinator {
	case '>':
		return someChild(t)
	case '+':
		return once(sibling(1), t)
	case '~':
		return repeatedly(sibling(1), t)
	}
	return someDescendant(t)
}

func once(next move, t test) test {
	return func(n ast.Node, r *run) bool {
		n = next(n)
		return n != nil && t(n, r)
	}
}

func repeatedly(next move, t test) test {
	return func(n ast.Node, r *run) (found bool) {
		memo := r.memo(&t)
		var passed []ast.Node
		for n = next(n); n != nil && !found; n = next(n) {
			var known bool
			if found, known = memo[n]; known {
				break
			}
			passed, found = append(passed, n), t(n, r)
		}
		for _, n := range passed {
			memo[n] = found
		}
		return found
	}
}

func someChild(t test) test {
	return func(n ast.Node, r *run) bool {
		memo := r.memo(&t)
		found, known := memo[n]
		if known {
			return found
		}
		ast.Walk(n, ast.Visitor{JSDoc: r.withDocs, Enter: func(child ast.Node) ast.Action {
			if child == n {
				return ast.Continue
			}
			if found = t(child, r); found {
				return ast.Stop
			}
			return ast.Skip
		}})
		memo[n] = found
		return found
	}
}

func someDescendant(t test) test {
	return func(n ast.Node, r *run) bool {
		memo := r.memo(&t) // whether a node has such a descendant
		var open []ast.Node
		ast.Walk(n, ast.Visitor{
			JSDoc: r.withDocs,
			Enter: func(d ast.Node) ast.Action {
				below, known := memo[d]
				if below || d != n && t(d, r) {
					return ast.Stop
				}
				if open = append(open, d); known {
					return ast.Skip
				}
				return ast.Continue
			},
			Exit: func(d ast.Node) ast.Action {
				if open = open[:len(open)-1]; d == n || schema.Kinds[d.Kind()].Children > 0 {
					memo[d] = false
				}
				return ast.Continue
			},
		})
		// The walk leaves nodes open only if it has found one.
		for _, ancestor := range open {
			memo[ancestor] = true
		}
		return memo[n]
	}
}
