package match

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A question is whether a node meets one of a query's conditions.
type question struct {
	node      ast.Node
	condition int
}

// A Meet reports for each of some nodes whether it meets a condition.
type Meet func([]ast.Node, Condition) ([]bool, error)

// Find returns the matches in root, or the context's error. Meet may be nil if there are no conditions.
//
// It asks about many nodes at once: the search runs with "no" for each answer that it lacks, and notes the
// question. Then meet answers them all, and the search runs again, until it lacks none.
func (q *Query) Find(ctx context.Context, root ast.Node, meet Meet) ([]Match, error) {
	answers := map[question]bool{}
	for {
		open := make([][]ast.Node, len(q.Conditions))
		known := len(answers)
		oracle := func(n ast.Node, condition int) bool {
			answer, asked := answers[question{n, condition}]
			if !asked {
				answers[question{n, condition}] = false
				open[condition] = append(open[condition], n)
			}
			return answer
		}
		matches := slices.Collect(q.all(root, &run{ctx: ctx, oracle: oracle, withDocs: q.NeedsJSDoc}))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(answers) == known {
			return matches, nil
		}
		for condition, nodes := range open {
			if len(nodes) == 0 {
				continue
			}
			met, err := meet(nodes, q.Conditions[condition])
			if err != nil {
				return nil, err
			}
			for i, n := range nodes {
				answers[question{n, condition}] = met[i]
			}
		}
	}
}

// An Event is a node that one of several selectors matches.
type Event struct {
	Node     ast.Node
	Index    int // of the node, in a pre-order walk that enters doc comments
	Selector int
}

// Events runs selectors without conditions in one walk. Those for which onExit is true match when it
// leaves a node. If ctx ends, the events are incomplete.
func Events(ctx context.Context, root ast.Node, selectors []*Query, onExit []bool) (events []Event) {
	runs, withDocs := make([]run, len(selectors)), 0
	for i, q := range selectors {
		runs[i] = run{ctx: ctx, withDocs: q.NeedsJSDoc}
	}
	byKind := map[ast.Kind][]int{}
	var open []int
	visit := func(n ast.Node, exiting bool) {
		candidates, ok := byKind[n.Kind()]
		if !ok {
			for i, q := range selectors {
				if q.kinds.has(n.Kind()) {
					candidates = append(candidates, i)
				}
			}
			byKind[n.Kind()] = candidates
		}
		for _, i := range candidates {
			if onExit[i] == exiting && (withDocs == 0 || selectors[i].NeedsJSDoc) && selectors[i].selector(n, &runs[i]) {
				events = append(events, Event{n, open[len(open)-1], i})
			}
		}
	}
	count := 0
	ast.Walk(root, ast.Visitor{JSDoc: true,
		Enter: func(n ast.Node) ast.Action {
			if open, count = append(open, count), count+1; n.Kind() == ast.KindJSDoc {
				withDocs++
			}
			visit(n, false)
			if ctx.Err() != nil {
				return ast.Stop
			}
			return ast.Continue
		},
		Exit: func(n ast.Node) ast.Action {
			visit(n, true)
			if open = open[:len(open)-1]; n.Kind() == ast.KindJSDoc {
				withDocs--
			}
			return ast.Continue
		},
	})
	return events
}

// WhereAll narrows a pattern by conditions as users write them, such as "A: Date".
func (q *Query) WhereAll(conditions []string) (_ *Query, err error) {
	for _, condition := range conditions {
		name, wanted, _ := strings.Cut(condition, ":")
		if strings.TrimSpace(wanted) == "" {
			return nil, fmt.Errorf("%q is not a condition; write a metavariable, a colon and a type, such as 'A: Date'", condition)
		}
		if q, err = q.Where(strings.TrimLeft(strings.TrimSpace(name), "$"), Condition{Type: wanted}); err != nil {
			return nil, err
		}
	}
	return q, nil
}

// PreOrder returns the nodes of a file as V8 numbers them: in a pre-order walk that enters doc comments.
func PreOrder(file *ast.SourceFile) (nodes []ast.Node) {
	ast.Walk(file, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action {
		nodes = append(nodes, n)
		return ast.Continue
	}})
	return nodes
}

// Indexes returns the place of each node in [PreOrder].
func Indexes(file *ast.SourceFile) map[ast.Node]int32 {
	nodes := PreOrder(file)
	indexes := make(map[ast.Node]int32, len(nodes))
	for i, n := range nodes {
		indexes[n] = int32(i)
	}
	return indexes
}
