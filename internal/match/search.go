package match

import (
	"context"
	"iter"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A search is one run of a query over one tree. It holds all that changes meanwhile, so that the
// query itself can be shared.
type search struct {
	ctx       context.Context
	oracle    oracle      // may be nil unless it is typed
	isTyped   bool        // the query has conditions
	withDocs  bool        // whether to look into doc comments
	narrowing []narrowing // as in the query

	// memos has what each combinator has found out about each node, so that the search takes
	// linear time even in a very deep tree or a very long list.
	memos map[*test]map[ast.Node]bool
	// statements has the statements of each block that a pattern was tried in. Captures share these.
	statements map[ast.Node][]ast.Node
	// longLists has the same for each other list that is too long to convert at each try.
	longLists map[listKey][]ast.Node

	verdicts map[verdictKey]verdict
	finder   finder

	// These are used again and again, to spare the collector.
	outermost solver
	spare     []*attempt // those that have failed
}

// A listKey identifies a list.
type listKey struct {
	owner ast.Node
	field *schema.Field
}

func (q *Query) newSearch(ctx context.Context, answer oracle) *search {
	return &search{
		ctx:       ctx,
		oracle:    answer,
		isTyped:   len(q.Conditions) > 0,
		withDocs:  q.NeedsJSDoc,
		narrowing: q.narrowing,
	}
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

// statementsFrom returns the statements of a block from one on, if that is in a block. It converts them only the first
// time.
func (s *search) statementsFrom(first ast.Node) ([]ast.Node, bool) {
	list, index := listOf(first)
	if index < 0 {
		return nil, false
	}
	statements, ok := list.Interface().([]ast.Statement)
	if !ok {
		return nil, false
	}
	block := first.Parent()
	if nodes, ok := s.statements[block]; ok {
		return nodes[index:], true
	}

	nodes := make([]ast.Node, len(statements))
	for i, statement := range statements {
		nodes[i] = statement
	}

	if s.statements == nil {
		s.statements = map[ast.Node][]ast.Node{}
	}
	s.statements[block] = nodes
	return nodes[index:], true
}

// longList is the length from which a search keeps a list that it has converted.
const longList = 32

// childrenOf is like children, and converts a long list only the first time.
func (s *search) childrenOf(n ast.Node, field *schema.Field) []ast.Node {
	if field.Shape != schema.List || field.Of(n).Len() < longList {
		return children(n, field)
	}

	key := listKey{owner: n, field: field}
	nodes, known := s.longLists[key]
	if !known {
		nodes = children(n, field)
		if s.longLists == nil {
			s.longLists = map[listKey][]ast.Node{}
		}
		s.longLists[key] = nodes
	}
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

// Among yields the matches at some nodes, of a query without conditions. It has no more once ctx ends.
func (q *Query) Among(ctx context.Context, nodes []ast.Node) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		s := q.newSearch(ctx, nil)
		for _, n := range nodes {
			if m, ok := q.at(n, s); ok && !yield(m) {
				return
			}
		}
	}
}

// At returns the match at one node, of a query without conditions.
func (q *Query) At(n ast.Node) (Match, bool) { return q.at(n, q.unlimitedSearch()) }

func (q *Query) unlimitedSearch() *search { return q.newSearch(context.Background(), nil) }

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
	if !q.whole.kinds.has(n.Kind()) || s.stopped() {
		return Match{}, false
	}
	if !q.whole.hasPatterns {
		return Match{Node: n, Start: n.Start(), End: n.End()}, q.whole.test(n, s)
	}

	v := &s.outermost
	*v = solver{search: s, attempts: v.attempts[:0]}
	if !v.settleSparingly(q.whole, n) {
		return Match{}, false
	}
	return v.matchAt(n), true
}
