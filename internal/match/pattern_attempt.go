package match

// An attempt matches the templates of one reading against one node, by backtracking.
//
// Each method takes the rest of the match as the function next, and succeeds only if next does too. So
// a later failure returns to an earlier $$$, which can then take more nodes. In f([$$$, $A, $$$], $A), it
// is the last $A that sends the first $$$ on through the array.
//
// Plain backtracking takes exponential time with many $$$. So an attempt remembers each state in which
// a $$$ has failed, and does not try that again.

import (
	"slices"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// maxFailures bounds the memory of an attempt. Beyond it, the attempt forgets them, and only takes longer.
const maxFailures = 1 << 20

type attempt struct {
	*search
	root *template // the one whose node may have more modifiers, or nil
	// solver has what other patterns have captured. Without one, the attempt also ignores the conditions on captures.
	solver *solver

	first, last ast.Node // of the match
	bindings    []binding
	unmentioned []ast.Node // the modifiers that the root does not have
	// failsFrom has, for a state, the index in the list from which on the rest of the match is known to fail.
	failsFrom map[state]int
}

// A sequence is the nodes of one field.
type sequence struct {
	owner ast.Node
	field *schema.Field // nil for the statements of a pattern that has several
	nodes []ast.Node
	// matched, if set, allows nodes to be left over at the end, and gets the number that were not.
	matched *int
}

// A state is all that the rest of a match depends on, at a $$$.
type state struct {
	hole        *hole
	owner       ast.Node
	start       int // the index at which the $$$ starts, but only if it matters what it takes
	openRepeats [maxOpenRepeats]nodeRun
}

// A nodeRun identifies the nodes of a binding in a form that == can compare.
type nodeRun struct {
	first  ast.Node
	length int
}

// done is the rest of a match when nothing is left to match.
func done() bool { return true }

// matches reports whether the pattern matches at n, if nothing else is asked of its captures.
func (p *pattern) matches(n ast.Node, s *search) bool {
	succeed := func(*attempt) bool { return true }
	return !s.stopped() && p.try(n, s, nil, succeed)
}

// try calls next with each way in which the pattern matches at n, until that succeeds. The solver may be nil.
func (p *pattern) try(n ast.Node, s *search, v *solver, next func(*attempt) bool) bool {
	if !p.kinds.has(n.Kind()) {
		return false
	}
	for _, templates := range p.readings {
		a := s.newAttempt(v)
		succeeded := a.matchReading(templates, n, func() bool { return next(a) })
		a.failsFrom = nil // The attempt may be kept for long.
		if succeeded {
			return true
		}
		s.spare = append(s.spare, a)
	}
	return false
}

func (s *search) newAttempt(v *solver) *attempt {
	if len(s.spare) == 0 {
		return &attempt{search: s, solver: v}
	}
	a := s.spare[len(s.spare)-1]
	s.spare = s.spare[:len(s.spare)-1]
	*a = attempt{search: s, solver: v, bindings: a.bindings[:0]}
	return a
}

// isDeclarationOfStatement reports whether n is the const a = 1 of a statement, and not that in the head of a for.
func isDeclarationOfStatement(n ast.Node) bool {
	parent := n.Parent()
	return n.Kind() == ast.KindVariableDeclarationList && parent != nil && parent.Kind() == ast.KindVariableStatement
}

// matchReading matches one node, or several statements from first on.
func (a *attempt) matchReading(templates []*template, first ast.Node, next func() bool) bool {
	a.root = templates[0]
	a.first = first
	a.last = first

	// A declaration in a statement is found as the statement.
	if a.root.node.Kind() == ast.KindVariableDeclarationList && isDeclarationOfStatement(first) {
		return false
	}
	if len(templates) > 1 {
		return a.matchStatements(templates, next)
	}
	return a.matchNode(a.root, first, next)
}

func (a *attempt) matchStatements(templates []*template, next func() bool) bool {
	nodes, ok := a.statementsFrom(a.first)
	if !ok {
		return false
	}
	// A pattern that starts with $$$ would match from each statement before its first real one.
	if _, index := ast.CursorOf(a.first).Field(); templates[0].isMany() && index > 0 {
		return false
	}

	if !slices.ContainsFunc(templates, (*template).isMany) {
		nodes = nodes[:min(len(nodes), len(templates))]
	} else if templates[0].hole == nil && !a.matchNode(templates[0], a.first, done) {
		return false // most statements are ruled out by this quick look
	}

	// Forget the quick look. Among several statements, none may have more modifiers than its template.
	a.bindings = nil
	a.failsFrom = nil
	a.root = nil

	matched := 0
	rest := &sequence{owner: a.first.Parent(), nodes: nodes, matched: &matched}
	return a.matchList(templates, rest, 0, func() bool {
		if matched == 0 {
			return false
		}
		a.last = nodes[matched-1]
		return next()
	})
}

func (a *attempt) matchNode(t *template, n ast.Node, next func() bool) bool {
	if t.hole == nil {
		return alike(t.node, n) && a.matchFields(t, n, 0, next)
	}

	if t.hole.inString && !isString(n) {
		return false
	}
	// The gap in [a, , b] is no code that could be captured.
	if n.Kind() == ast.KindOmittedExpression {
		return false
	}
	return a.bind(binding{hole: t.hole, nodes: []ast.Node{n}}, next)
}

// matchFields matches the children of n, from the field with the given index on.
func (a *attempt) matchFields(t *template, n ast.Node, index int, next func() bool) bool {
	bound := len(a.bindings)

	// Most fields can match in only one way. Nothing returns to those, so they need no function for the rest.
	for index < len(t.fields) && !a.hasChoicesIn(t, index) {
		if !a.matchField(t, n, index, done) {
			return a.takeBack(bound)
		}
		index++
	}
	if index == len(t.fields) {
		return next() || a.takeBack(bound)
	}

	later := index + 1
	matchLaterFields := func() bool { return a.matchFields(t, n, later, next) }
	return a.matchField(t, n, index, matchLaterFields) || a.takeBack(bound)
}

// takeBack keeps only the first bindings, and returns false for the match that has failed.
func (a *attempt) takeBack(kept int) bool {
	a.bindings = a.bindings[:kept]
	return false
}

func (a *attempt) hasChoicesIn(t *template, index int) bool {
	return a.mayHaveMoreModifiers(t, index) || slices.ContainsFunc(t.fields[index], (*template).hasChoices)
}

// mayHaveMoreModifiers reports whether a field is the modifiers of the outermost node, which may have more than the
// pattern: "class $C {}" finds exported classes too.
func (a *attempt) mayHaveMoreModifiers(t *template, index int) bool {
	return t == a.root && schema.Kinds[t.node.Kind()].Fields[index].Name == "modifiers"
}

// matchField matches the children in one field.
func (a *attempt) matchField(t *template, n ast.Node, index int, next func() bool) bool {
	templates := t.fields[index]
	field := &schema.Kinds[n.Kind()].Fields[index]
	held := field.Of(n)
	isEmpty := held.IsNil() || field.Name == docsField

	switch {
	case len(templates) == 0 && isEmpty:
		return next()
	case field.Shape != schema.List && len(templates) == 0:
		return false
	case field.Shape != schema.List && !templates[0].isMany():
		return !isEmpty && a.matchNode(templates[0], held.Interface().(ast.Node), next)
	case a.mayHaveMoreModifiers(t, index):
		return a.matchModifiers(templates, a.childrenOf(n, field), next)
	}
	list := &sequence{owner: n, field: field, nodes: a.childrenOf(n, field)}
	return a.matchList(templates, list, 0, next)
}

// matchModifiers matches each template with a modifier that fits it, and passes over the others.
func (a *attempt) matchModifiers(templates []*template, modifiers []ast.Node, next func() bool) bool {
	if len(templates) == 0 {
		if !next() {
			return false
		}
		a.passOver(modifiers)
		return true
	}

	for i, modifier := range modifiers {
		fits := false
		matchLaterModifiers := func() bool {
			fits = true
			return a.matchModifiers(templates[1:], modifiers[i+1:], next)
		}
		if a.matchNode(templates[0], modifier, matchLaterModifiers) {
			a.passOver(modifiers[:i])
			return true
		}
		// A later modifier that fits would do no better, unless it gives other captures.
		if fits && !templates[0].hasHoles || a.stopped() {
			return false
		}
		a.failsFrom = nil
	}
	return false
}

// passOver notes modifiers that a successful match has left out. The calls come as the recursion
// unwinds, from the last modifiers to the first, so each puts its own in front.
func (a *attempt) passOver(modifiers []ast.Node) {
	a.unmentioned = slices.Concat(modifiers, a.unmentioned)
}

// matchList matches templates with the nodes of a list, from the index start on.
func (a *attempt) matchList(templates []*template, list *sequence, start int, next func() bool) bool {
	if len(templates) == 0 {
		if list.matched != nil {
			*list.matched = start
			return next()
		}
		return start == len(list.nodes) && next()
	}

	first, rest := templates[0], templates[1:]
	if first.isMany() {
		return a.matchMany(first.hole, rest, list, start, next)
	}
	if start >= len(list.nodes) {
		return false
	}
	matchRest := func() bool { return a.matchList(rest, list, start+1, next) }
	return a.matchNode(first, list.nodes[start], matchRest)
}

// matchMany matches a $$$, and the templates that follow it in its list. The $$$ takes as few nodes as it can.
func (a *attempt) matchMany(h *hole, rest []*template, list *sequence, start int, next func() bool) bool {
	takeUpTo := func(end int) bool {
		taken := binding{hole: h, nodes: list.nodes[start:end:end], owner: list.owner}
		if start == end {
			taken.offset = list.offsetOfGap(start)
		}
		return a.bind(taken, func() bool { return a.matchList(rest, list, end, next) })
	}

	// Each of the remaining templates takes one node, so there is only one length to try.
	if !h.branches {
		end := len(list.nodes) - len(rest)
		return end >= start && takeUpTo(end)
	}

	// If the $$$ has failed from one start, the rest has failed at every end from there on.
	current := a.stateAt(h, list, start)
	limit, known := a.failsFrom[current]
	if !known {
		limit = len(list.nodes) + 1
	}
	for end := start; end < limit && !a.stopped(); end++ {
		if takeUpTo(end) {
			return true
		}
	}
	a.noteFailure(current, min(start, limit))
	return false
}

func (a *attempt) stateAt(h *hole, list *sequence, start int) state {
	current := state{hole: h, owner: list.owner}
	if h.matters {
		current.start = start
	}
	for i, name := range h.openRepeats {
		if b := a.lookUp(name); b != nil && len(b.nodes) > 0 {
			current.openRepeats[i] = nodeRun{first: b.nodes[0], length: len(b.nodes)}
		}
	}
	return current
}

func (a *attempt) noteFailure(failed state, from int) {
	if a.failsFrom == nil || len(a.failsFrom) == maxFailures {
		a.failsFrom = map[state]int{}
	}
	a.failsFrom[failed] = from
}

// offsetOfGap returns where in the source an empty run of nodes lies, before the given index.
func (s *sequence) offsetOfGap(index int) int {
	if index > 0 {
		return s.nodes[index-1].End()
	}
	if len(s.nodes) > 0 {
		return s.nodes[0].Start()
	}
	if extent, ok := ast.ListRangeOf(s.owner, s.field.Name); ok && extent.Pos >= 0 {
		return extent.Pos
	}
	return s.owner.End()
}
