package match

// The solver finds captures with which all parts of a query hold at once. Like an attempt, it backtracks: each method
// takes the rest of the match as the function next, and takes back what it has bound if that fails.
//
// Two things keep it from trying much. A part whose shared names are all bound cannot help the rest by matching in
// another way, so its first solution is its last. And what a part without shared names gives at a node is remembered.
//
// A negation is postponed until all around it is solved, because a name in it may be bound by a part that comes later.
// So the order of the parts makes no difference to what matches.

import "github.com/tsast/tsast/pkg/ast"

type solver struct {
	*search
	attempts  []*attempt // those that have matched so far, with their bindings
	postponed []negation
}

// A negation says that a part must not match at a node.
type negation struct {
	excluded *part
	node     ast.Node
}

// lookUp returns the binding of a metavariable, or nil.
func (v *solver) lookUp(name string) *binding {
	for _, a := range v.attempts {
		if b := a.lookUp(name); b != nil {
			return b
		}
	}
	return nil
}

func (v *solver) hasBoundAll(names nameSet) bool {
	for name := range names {
		if v.lookUp(name) == nil {
			return false
		}
	}
	return true
}

// solve matches a part at a node, and then the rest.
func (v *solver) solve(p *part, n ast.Node, next func() bool) bool {
	if !p.hasPatterns {
		return p.test(n, v.search) && next()
	}
	if !v.hasBoundAll(p.names.shared) {
		return v.try(p, n, next)
	}

	before := len(v.attempts)
	if v.settle(p, n) && next() {
		return true
	}
	v.attempts = v.attempts[:before]
	return false
}

// settle finds the first solution of a part that also passes the part's negations, and keeps its bindings.
func (v *solver) settle(p *part, n ast.Node) bool {
	before := len(v.postponed)
	passesNegations := func() bool {
		for _, own := range v.postponed[before:] {
			if v.excludes(own) {
				return false
			}
		}
		return true
	}

	solved := v.try(p, n, passesNegations)
	v.postponed = v.postponed[:before]
	return solved
}

// settleSparingly is like settle, and spares the checker. The solver asks about a capture as soon as that is bound, so
// the test of the whole part comes first.
func (v *solver) settleSparingly(p *part, n ast.Node) bool {
	if v.isTyped && !p.test(n, v.search) {
		return false
	}
	return v.settle(p, n)
}

// excludes reports whether the part of a negation matches, with the present bindings.
func (v *solver) excludes(n negation) bool {
	if len(n.excluded.names.shared) == 0 {
		return v.passes(n.excluded, n.node)
	}

	before := len(v.attempts)
	matches := v.settle(n.excluded, n.node)
	v.attempts = v.attempts[:before]
	return matches
}

// try calls next after each solution of a part with patterns, until that succeeds.
func (v *solver) try(p *part, n ast.Node, next func() bool) bool {
	if !p.kinds.has(n.Kind()) || v.stopped() {
		return false
	}

	switch p.form {
	case codeForm:
		return p.pattern.try(n, v.search, v, func(a *attempt) bool { return v.with(next, a) })
	case allForm:
		return v.tryAll(p.operands, n, next)
	case anyForm:
		return v.tryAny(p.operands, n, next)
	case notForm:
		return v.postpone(negation{excluded: p.operand(), node: n}, next)
	case relatedForm:
		return v.tryRelated(p, n, next)
	}

	captured := v.lookUp(p.capture)
	if captured == nil {
		return next()
	}
	return v.tryEach(p.operand(), captured.nodes, next)
}

// with goes on with the bindings of some attempts.
func (v *solver) with(next func() bool, attempts ...*attempt) bool {
	before := len(v.attempts)
	v.attempts = append(v.attempts, attempts...)
	if next() {
		return true
	}
	v.attempts = v.attempts[:before]
	return false
}

func (v *solver) postpone(n negation, next func() bool) bool {
	before := len(v.postponed)
	v.postponed = append(v.postponed, n)
	if next() {
		return true
	}
	v.postponed = v.postponed[:before]
	return false
}

// tryAll matches each of some parts at one node.
func (v *solver) tryAll(parts []*part, n ast.Node, next func() bool) bool {
	if len(parts) == 0 {
		return next()
	}
	return v.solve(parts[0], n, func() bool { return v.tryAll(parts[1:], n, next) })
}

// tryEach matches one part at each of some nodes.
func (v *solver) tryEach(p *part, nodes []ast.Node, next func() bool) bool {
	// Once the first nodes have bound all names, the others need no recursion, however long the list is.
	before := len(v.attempts)
	for len(nodes) > 0 && v.hasBoundAll(p.names.shared) {
		if !v.settle(p, nodes[0]) {
			return false
		}
		v.attempts = v.attempts[:before]
		nodes = nodes[1:]
	}
	if len(nodes) == 0 {
		return next()
	}
	return v.solve(p, nodes[0], func() bool { return v.tryEach(p, nodes[1:], next) })
}

func (v *solver) tryAny(alternatives []*part, n ast.Node, next func() bool) bool {
	for _, alternative := range alternatives {
		if v.solve(alternative, n, next) {
			return true
		}
	}
	return false
}

// stepsBeforeTest is how far a walk goes before it asks the part's test whether it will find anything. That remembers
// its answers, which costs more than a short walk does.
const stepsBeforeTest = 24

func (v *solver) tryRelated(p *part, n ast.Node, next func() bool) bool {
	target := p.operand()
	isIndependent := len(target.names.shared) == 0

	steps := 0
	for candidate := range v.candidates(p, n) {
		steps++
		switch {
		case isIndependent && steps == stepsBeforeTest && !p.test(n, v.search):
			return false
		case !target.kinds.has(candidate.Kind()):
			continue
		case v.stopped():
			return false
		case isIndependent:
			if found := v.verdictOn(target, candidate); found.passes {
				return v.with(next, found.attempts...)
			}
		case v.solve(target, candidate, next):
			return true
		}
	}
	return false
}

// matchAt returns the match of a solver that has succeeded at a node.
func (v *solver) matchAt(n ast.Node) Match {
	m := Match{Node: n, Start: n.Start(), End: n.End()}
	file := ast.FileOf(n)

	// The first pattern at the node itself says how far the match reaches, and what it has left out.
	var own *attempt
	for _, a := range v.attempts {
		if own == nil && a.first == n {
			own = a
			m.End = a.last.End()
			m.unmentioned = a.unmentioned
		} else if a.first != n {
			m.unmentionedElsewhere = append(m.unmentionedElsewhere, a.unmentioned...)
		}
		for _, b := range a.bindings {
			switch {
			case b.hole.name != "":
				m.addCapture(b, file)
			case a == own:
				m.skipped = append(m.skipped, b.capture(file))
			}
		}
	}
	return m
}

func (m *Match) addCapture(b binding, file *ast.SourceFile) {
	if m.Captures == nil {
		m.Captures = map[string]Capture{}
	}
	m.Captures[b.hole.name] = b.capture(file)

	if len(b.nodes) == 0 {
		if m.holders == nil {
			m.holders = map[string]ast.Node{}
		}
		m.holders[b.hole.name] = b.owner
	}
}
