package match

import (
	"context"
	"iter"

	"github.com/tsast/tsast/pkg/ast"
)

// A search is one run of a query over one tree. It holds all that changes meanwhile, so that the
// query itself can be shared.
type search struct {
	ctx      context.Context
	oracle   oracle // nil if the query has no conditions
	withDocs bool   // whether to look into doc comments

	// memos has what each combinator has found out about each node, so that the search takes
	// linear time even in a very deep tree or a very long list.
	memos map[*test]map[ast.Node]bool
	// statements has the statements of each block that a pattern was tried in. Captures share these.
	statements map[ast.Node][]ast.Node
}

// stopped reports whether the search has to end. From then on every test fails at once.
func (s *search) stopped() bool { return s.ctx.Err() != nil }

// memo returns the answers that a combinator has so far. The address of its test identifies it.
func (s *search) memo(owner *test) map[ast.Node]bool {
	if s.memos == nil {
		s.memos = map[*test]map[ast.Node]bool{}
	}
	if s.memos[owner] == nil {
		s.memos[owner] = map[ast.Node]bool{}
	}
	return s.memos[owner]
}

// statementsOf returns the statements of a block as nodes. It converts them only the first time.
func (s *search) statementsOf(block ast.Node, statements []ast.Statement) []ast.Node {
	if nodes, ok := s.statements[block]; ok {
		return nodes
	}

	nodes := make([]ast.Node, len(statements))
	for i, statement := range statements {
		nodes[i] = statement
	}

	if s.statements == nil {
		s.statements = map[ast.Node][]ast.Node{}
	}
	s.statements[block] = nodes
	return nodes
}

// All yields the matches in root, outer ones first, of a query without conditions. It has no time limit.
func (q *Query) All(root ast.Node) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		// Each loop over the sequence has a search of its own.
		matches := q.all(root, q.unlimitedSearch())
		matches(yield)
	}
}

// At returns the match at one node, of a query without conditions.
func (q *Query) At(n ast.Node) (Match, bool) { return q.at(n, q.unlimitedSearch()) }

func (q *Query) unlimitedSearch() *search {
	return &search{ctx: context.Background(), withDocs: q.NeedsJSDoc}
}

func (q *Query) all(root ast.Node, s *search) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		visit := func(n ast.Node) ast.Action {
			m, ok := q.at(n, s)
			if ok && !yield(m) {
				return ast.Stop
			}
			return ast.Continue
		}

		// All is the quicker walk, but only Walk can enter doc comments.
		if q.NeedsJSDoc {
			ast.Walk(root, ast.Visitor{JSDoc: true, Enter: visit})
			return
		}
		for n := range ast.All[ast.Node](root) {
			if visit(n) == ast.Stop {
				return
			}
		}
	}
}

func (q *Query) at(n ast.Node, s *search) (Match, bool) {
	if !q.kinds.has(n.Kind()) || s.stopped() {
		return Match{}, false
	}
	if q.pattern != nil {
		return q.pattern.match(n, s)
	}
	return Match{Node: n, Start: n.Start(), End: n.End()}, q.selector(n, s)
}
