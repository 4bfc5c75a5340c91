package match

// Some queries have conditions, such as :type(Date), which only the checker can decide. A call into V8
// is costly, so the checker is asked about many nodes at once: the search runs with "no" for each answer
// that it lacks, and notes the question. Then a Meet answers them all, and the search runs again, until
// it lacks none.

import (
	"context"
	"fmt"
	"slices"
	"strings"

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

// Where returns a copy of a pattern in which the capture of the given name has to meet a condition.
func (q *Query) Where(name string, condition Condition) (*Query, error) {
	if name == "" || !q.Captures(name) {
		return nil, fmt.Errorf("%q has no metavariable $%s to narrow", q.Source, name)
	}

	// The slices are clipped so that appending leaves those of q alone.
	pattern := *q.pattern
	pattern.narrowed = append(slices.Clip(pattern.narrowed), name)

	narrowed := *q
	narrowed.pattern = &pattern
	narrowed.Conditions = append(slices.Clip(q.Conditions), condition)
	return &narrowed, nil
}

// WhereAll narrows a pattern by conditions as users write them, such as "A: Date".
func (q *Query) WhereAll(conditions []string) (*Query, error) {
	for _, condition := range conditions {
		metavariable, wantedType, _ := strings.Cut(condition, ":")
		if strings.TrimSpace(wantedType) == "" {
			return nil, fmt.Errorf("%q is not a condition; "+
				"write a metavariable, a colon and a type, such as 'A: Date'", condition)
		}

		name := strings.TrimLeft(strings.TrimSpace(metavariable), "$")
		narrowed, err := q.Where(name, Condition{Type: wantedType})
		if err != nil {
			return nil, err
		}
		q = narrowed
	}
	return q, nil
}

// Find returns the matches in root, or the context's error. Meet may be nil if there are no conditions.
// It is asked about many nodes at once, and never twice about the same node and condition.
func (q *Query) Find(ctx context.Context, root ast.Node, meet Meet) ([]Match, error) {
	asked := inquiry{
		conditions: q.Conditions,
		answers:    map[question]bool{},
		open:       make([][]ast.Node, len(q.Conditions)),
	}
	for {
		s := &search{ctx: ctx, oracle: asked.answerOrNote, withDocs: q.NeedsJSDoc}
		matches := slices.Collect(q.all(root, s))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !asked.hasOpenQuestions() {
			return matches, nil
		}
		if err := asked.settle(meet); err != nil {
			return nil, err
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
