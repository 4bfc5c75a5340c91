package match

// Some queries have conditions, such as :type(Date), which only the checker can decide. A call into V8
// is costly, so the checker is asked about many nodes at once: the search runs with "no" for each answer
// that it lacks, and notes the question. Then a Meet answers them all, and the search runs again, until
// it lacks none.

import (
	"context"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// A Condition is something about a node that only the checker knows.
type Condition struct {
	Type   string `json:"type,omitempty"`   // the node's type is assignable to this
	Module string `json:"module,omitempty"` // or else, the node refers to an export of this module,
	Export string `json:"export,omitempty"` // which has this name
}

// A Meet reports for each of some nodes whether it meets a condition.
type Meet func([]ast.Node, Condition) ([]bool, error)

// An oracle reports whether a node meets the condition with an index in Query.Conditions.
type oracle func(n ast.Node, condition int) bool

// meets adds a condition to the query, and returns the part that asks the checker about it.
func (c *compiler) meets(condition Condition) *part {
	index := len(c.query.Conditions)
	c.query.Conditions = append(c.query.Conditions, condition)
	isMet := func(n ast.Node, s *search) bool { return s.oracle(n, index) }
	return &part{test: isMet, kinds: anyKind(), asksChecker: true}
}

// Find returns the matches in root, or the context's error. Meet may be nil if there are no conditions.
// It is asked about many nodes at once, and never twice about the same node and condition.
func (q *Query) Find(ctx context.Context, root ast.Node, meet Meet) ([]Match, error) {
	var matches []Match
	err := q.inquire(ctx, meet, func(s *search) {
		matches = slices.Collect(q.all(root, s))
	})
	if err != nil {
		return nil, err
	}
	return matches, nil
}

// inquire repeats some work, each time with a new search, until it has had an answer to each of its questions.
func (q *Query) inquire(ctx context.Context, meet Meet, work func(*search)) error {
	asked := inquiry{
		conditions: q.Conditions,
		answers:    map[question]bool{},
		open:       make([][]ast.Node, len(q.Conditions)),
	}
	for {
		work(q.newSearch(ctx, asked.answerOrNote))
		if err := ctx.Err(); err != nil {
			return err
		}
		if !asked.hasOpenQuestions() {
			return nil
		}
		if err := asked.settle(meet); err != nil {
			return err
		}
	}
}

// A question is whether a node meets one of a query's conditions.
type question struct {
	node      ast.Node
	condition int
}

// An inquiry holds the questions that the searches of one tree have asked.
type inquiry struct {
	conditions []Condition
	answers    map[question]bool // false while a question is open
	open       [][]ast.Node      // for each condition, the nodes that wait for an answer
}

// answerOrNote is an oracle that says "no" to a new question, and leaves it open.
func (in *inquiry) answerOrNote(n ast.Node, condition int) bool {
	key := question{node: n, condition: condition}
	answer, seen := in.answers[key]
	if !seen {
		in.answers[key] = false
		in.open[condition] = append(in.open[condition], n)
	}
	return answer
}

func (in *inquiry) hasOpenQuestions() bool {
	return slices.ContainsFunc(in.open, func(nodes []ast.Node) bool { return len(nodes) > 0 })
}

// settle gets the answers to all open questions, with one call for each condition.
func (in *inquiry) settle(meet Meet) error {
	for condition, nodes := range in.open {
		if len(nodes) == 0 {
			continue
		}
		met, err := meet(nodes, in.conditions[condition])
		if err != nil {
			return err
		}
		for i, n := range nodes {
			in.answers[question{node: n, condition: condition}] = met[i]
		}
		in.open[condition] = nil
	}
	return nil
}
