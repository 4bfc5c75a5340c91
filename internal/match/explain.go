package match

// To explain why a query does not match, each node of a kind that could is judged part by part. That gives the first
// part that does not hold, and a nearness from 0 to 1, which is the share of the query that does.
//
// The judge takes the first solution of each part, and never goes back. So what it says is true, but with another
// choice of captures the node might fail later.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A Miss is a node that nearly matches.
type Miss struct {
	Node     ast.Node
	Reason   string  // the first part of the query that does not hold, in words
	Nearness float64 // from 0 to 1; more is nearer
}

const (
	// maxRelatives is how many related nodes are judged for one miss.
	maxRelatives = 2000
	// maxJudgements is how many parts are judged for one miss.
	maxJudgements = 20_000
	// afterFailure is what a part counts for after one that has failed. It tells equal failures apart.
	afterFailure = 0.05
	// finalists is how many nodes, for each wanted miss, are judged with their relatives.
	finalists = 10
)

// Misses returns the nodes in root that come nearest to a match without being one, the nearest first.
func (q *Query) Misses(ctx context.Context, root ast.Node, meet Meet, count int) ([]Miss, error) {
	var misses []Miss
	err := q.inquire(ctx, meet, func(s *search) {
		misses = nearestOf(q.allMisses(root, s), count*finalists)
		for i := range misses {
			misses[i] = q.missAt(misses[i].Node, s, maxRelatives)
		}
		misses = nearestOf(misses, count)
	})
	if err != nil {
		return nil, err
	}
	return misses, nil
}

// allMisses judges each node that could match and does not, without a look at why its relatives fail.
func (q *Query) allMisses(root ast.Node, s *search) []Miss {
	var misses []Miss
	ast.Walk(root, ast.Visitor{JSDoc: s.withDocs, Enter: func(n ast.Node) ast.Action {
		if s.stopped() {
			return ast.Stop
		}
		// A declaration in a statement is judged as the statement.
		isJudgedAlready := q.whole.kinds.has(ast.KindVariableStatement) && isDeclarationOfStatement(n)
		if _, matches := q.at(n, s); !matches && q.whole.kinds.has(n.Kind()) && !isJudgedAlready {
			misses = append(misses, q.missAt(n, s, 0))
		}
		return ast.Continue
	}})
	return misses
}

func nearestOf(misses []Miss, count int) []Miss {
	slices.SortStableFunc(misses, func(a, b Miss) int { return cmp.Compare(b.Nearness, a.Nearness) })
	return slices.Clone(misses[:min(len(misses), count)])
}

func (q *Query) missAt(n ast.Node, s *search, relatives int) Miss {
	j := judge{solver: solver{search: s}, relatives: relatives}
	found := j.part(q.whole, n)
	return Miss{Node: n, Reason: cmp.Or(found.reason, noCapturesFit), Nearness: found.nearness}
}

const noCapturesFit = "each part holds by itself, but no choice of captures fits them all"

type judge struct {
	solver
	relatives int // how many more it may judge
	steps     int // how many parts it has judged
}

// A judgement is that of one part at one node.
type judgement struct {
	nearness float64
	reason   string // "" if the part holds
}

// part judges a part, and keeps its bindings if it holds.
func (j *judge) part(p *part, n ast.Node) judgement {
	j.steps++
	if j.stopped() || j.steps > maxJudgements {
		return judgement{reason: quoted(p.text) + " does not hold"}
	}
	if j.holds(p, n) {
		return judgement{nearness: 1}
	}

	switch p.form {
	case codeForm:
		return j.pattern(p.pattern, n)
	case allForm:
		return j.all(p.operands, n)
	case anyForm:
		return j.nearestAlternative(p.operands, n)
	case notForm:
		return judgement{reason: "it matches " + quoted(p.operand().text) + ", which :not rules out"}
	case relatedForm:
		return j.related(p, n)
	case capturedForm:
		return j.captured(p)
	}
	return judgement{reason: whyNot(p, n)}
}

func (j *judge) holds(p *part, n ast.Node) bool {
	if !p.test(n, j.search) {
		return false
	}
	return !p.hasPatterns || j.settle(p, n)
}

// all judges each of some parts, and gives the reason of the first that fails.
func (j *judge) all(parts []*part, n ast.Node) judgement {
	parts = negationsLast(parts)
	var whole judgement
	for _, p := range parts {
		// Only a node that holds so far is worth a question to the checker.
		if whole.reason != "" && p.asksChecker {
			continue
		}
		found := j.part(p, n)
		if whole.reason != "" {
			found.nearness *= afterFailure
		}
		whole.nearness += found.nearness / float64(len(parts))
		whole.reason = cmp.Or(whole.reason, found.reason)
	}
	whole.reason = cmp.Or(whole.reason, noCapturesFit)
	return whole
}

// negationsLast takes apart those parts that are made of all their operands, and moves the negations that depend on
// captures to the end.
func negationsLast(parts []*part) []*part {
	var flat, negations []*part
	pending := slices.Clone(parts)
	for len(pending) > 0 {
		p := pending[0]
		pending = pending[1:]
		switch {
		case p.form == allForm:
			pending = slices.Concat(p.operands, pending)
		case p.form == notForm && len(p.names.shared) > 0:
			negations = append(negations, p)
		default:
			flat = append(flat, p)
		}
	}
	return append(flat, negations...)
}

// aside judges a part, and forgets what that binds.
func (j *judge) aside(p *part, n ast.Node) judgement {
	before := len(j.attempts)
	found := j.part(p, n)
	j.attempts = j.attempts[:before]
	return found
}

func (j *judge) nearestAlternative(alternatives []*part, n ast.Node) judgement {
	nearest := judgement{nearness: -1}
	for _, alternative := range alternatives {
		found := j.aside(alternative, n)
		if !alternative.kinds.has(n.Kind()) {
			found.nearness = 0
		}
		if found.nearness > nearest.nearness {
			nearest = found
		}
	}
	return nearest
}

func (j *judge) related(p *part, n ast.Node) judgement {
	target := p.operand()
	var nearest judgement
	var nearestNode ast.Node
	for relative := range p.relation.from(n, j.withDocs) {
		if j.relatives <= 0 {
			break
		}
		j.relatives--
		if !target.kinds.has(relative.Kind()) {
			continue
		}
		if found := j.aside(target, relative); found.nearness > nearest.nearness {
			nearest = found
			nearestNode = relative
		}
	}

	reason := fmt.Sprintf("it has no %s that matches %s", p.relation.noun(), quoted(target.text))
	if nearestNode != nil {
		reason += fmt.Sprintf("; at %s, %s", placeOf(nearestNode), nearest.reason)
	}
	return judgement{nearness: nearest.nearness, reason: reason}
}

func (j *judge) captured(p *part) judgement {
	for _, n := range j.lookUp(p.capture).nodes {
		if found := j.part(p.operand(), n); found.reason != "" {
			found.reason = fmt.Sprintf("$%s has %s, and there %s", p.capture, codeOf(n), found.reason)
			return found
		}
	}
	return judgement{reason: noCapturesFit}
}

// whyNot returns the reason for a simple part that does not hold.
func whyNot(p *part, n ast.Node) string {
	reason := quoted(p.text) + " does not hold"
	switch {
	case !p.kinds.has(n.Kind()):
		return reason + ", because it is " + withArticle(n.Kind().String())
	case p.valueOf == nil:
		return reason
	case p.valueOf(n) == nil:
		return reason + ", because that attribute is absent"
	}

	if texts := textsOf(p.valueOf(n)); len(texts) > 0 {
		return reason + ", because that attribute is " + quoted(strings.Join(texts, " "))
	}
	return reason
}

// placeOf returns the line and the column of a node, as in "3:14".
func placeOf(n ast.Node) string {
	at := ast.FileOf(n).Position(n.Start())
	return fmt.Sprintf("%d:%d", at.Line, at.Column)
}
