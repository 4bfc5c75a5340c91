package match

import (
	"slices"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

type pattern struct {
	readings [][]*template
	names    map[string]bool
	narrowed []string // the capture that each of the query's conditions concerns
}

// A binding is what a metavariable stands for in the present attempt.
type binding struct {
	hole  *hole
	nodes []ast.Node
	// These say where it is, if it is empty.
	at    int
	owner ast.Node
}

// An attempt matches by backtracking. Each function takes the rest of the match as next, so that a
// later failure can revise how an earlier $$$ was filled.
type attempt struct {
	*run
	root        *template
	narrowed    []string
	bindings    []binding
	unmentioned []ast.Node
	// failed remembers where the rest of the match is known to fail, which keeps many $$$ from taking
	// exponential time.
	failed map[state]int
}

// maxFailures bounds the memory of an attempt. Beyond it, the attempt forgets them, and only takes longer.
const maxFailures = 1 << 20

// A state is all that the rest of a match depends on, at a $$$.
type state struct {
	hole  *hole
	owner ast.Node
	at    int // only if it matters what the $$$ takes
	open  [maxOpenRepeats]struct {
		first  ast.Node
		length int
	}
}

// A sequence is the nodes of one field.
type sequence struct {
	owner ast.Node
	field *schema.Field
	nodes []ast.Node
	// end, if set, allows nodes to be left over, and gets the number that were not.
	end *int
}

func (p *pattern) match(n ast.Node, r *run) (Match, bool) {
	for _, templates := range p.readings {
		// A declaration in a statement is found as the statement.
		if templates[0].node.Kind() == ast.KindVariableDeclarationList && n.Parent() != nil && n.Parent().Kind() == ast.KindVariableStatement {
			continue
		}
		a := attempt{root: templates[0], narrowed: p.narrowed, run: r}
		last, ok := n, false
		if len(templates) == 1 {
			ok = a.node(templates[0], n, done)
		} else if list, index := listOf(n); index >= 0 {
			last, ok = a.statements(templates, n, list.Interface(), index)
		}
		if ok {
			return a.result(n, last), true
		}
	}
	return Match{}, false
}

func done() bool { return true }

// statements matches several statements from first on, and returns the last.
func (a *attempt) statements(templates []*template, first ast.Node, list any, index int) (ast.Node, bool) {
	statements, ok := list.([]ast.Statement)
	// A pattern that starts with $$$ would match from each statement before its first real one.
	if h := templates[0].hole; !ok || h != nil && h.many && index > 0 {
		return nil, false
	}
	nodes := a.statementsOf(first.Parent(), statements)[index:]
	if !slices.ContainsFunc(templates, func(t *template) bool { return t.hole != nil && t.hole.many }) {
		nodes = nodes[:min(len(nodes), len(templates))]
	} else if templates[0].hole == nil && !a.node(templates[0], first, done) {
		return nil, false
	}
	a.root, a.bindings, a.failed = nil, nil, nil
	end := 0
	s := &sequence{owner: first.Parent(), nodes: nodes, end: &end}
	if !a.list(templates, s, 0, func() bool { return end > 0 }) {
		return nil, false
	}
	return s.nodes[end-1], true
}

func (a *attempt) meetsConditions(b binding) bool {
	for condition, name := range a.narrowed {
		if name == b.hole.name && slices.ContainsFunc(b.nodes, func(n ast.Node) bool { return !a.oracle(n, condition) }) {
			return false
		}
	}
	return true
}

func (a *attempt) lookUp(name string) *binding {
	for i := range a.bindings {
		if a.bindings[i].hole.name == name {
			return &a.bindings[i]
		}
	}
	return nil
}

func (a *attempt) bind(b binding, next func() bool) bool {
	if earlier := a.lookUp(b.hole.name); earlier != nil && b.hole.name != "" {
		return sameCode(earlier.nodes, b.nodes) && next()
	}
	if !a.meetsConditions(b) {
		return false
	}
	a.bindings = append(a.bindings, b)
	if next() {
		return true
	}
	a.bindings = a.bindings[:len(a.bindings)-1]
	return false
}

func (a *attempt) node(t *template, n ast.Node, next func() bool) bool {
	if t.hole != nil {
		return (!t.hole.inString || isString(n)) && n.Kind() != ast.KindOmittedExpression && a.bind(binding{hole: t.hole, nodes: []ast.Node{n}}, next)
	}
	return alike(t.node, n) && a.fields(t, n, 0, next)
}

func (a *attempt) fields(t *template, n ast.Node, i int, next func() bool) bool {
	if i == len(t.parts) {
		return next()
	}
	s := &sequence{owner: n, field: &schema.Kinds[n.Kind()].Fields[i]}
	s.nodes = children(n, s.field)
	// The outermost node may have more modifiers than the pattern: "class $C {}" finds exported classes too.
	if t == a.root && s.field.Name == "modifiers" {
		return a.modifiers(t.parts[i], s.nodes, func() bool { return a.fields(t, n, i+1, next) })
	}
	return a.list(t.parts[i], s, 0, func() bool { return a.fields(t, n, i+1, next) })
}

func (a *attempt) modifiers(templates []*template, nodes []ast.Node, next func() bool) bool {
	if len(templates) == 0 {
		return next() && a.pass(nodes)
	}
	for i, n := range nodes {
		matched := false
		if a.node(templates[0], n, func() bool { matched = true; return a.modifiers(templates[1:], nodes[i+1:], next) }) {
			return a.pass(nodes[:i])
		}
		if matched {
			break
		}
	}
	return false
}

// pass notes modifiers that a successful match has passed over. The later ones come first.
func (a *attempt) pass(modifiers []ast.Node) bool {
	a.unmentioned = slices.Concat(modifiers, a.unmentioned)
	return true
}

func (a *attempt) list(templates []*template, s *sequence, at int, next func() bool) bool {
	if len(templates) == 0 {
		if s.end != nil {
			*s.end = at
		}
		return (s.end != nil || at == len(s.nodes)) && next()
	}
	h, rest := templates[0].hole, templates[1:]
	if h == nil || !h.many {
		return at < len(s.nodes) && a.node(templates[0], s.nodes[at], func() bool { return a.list(rest, s, at+1, next) })
	}
	take := func(end int) bool {
		return a.bind(binding{h, s.nodes[at:end:end], s.gap(at, end), s.owner}, func() bool { return a.list(rest, s, end, next) })
	}
	if !h.branches {
		return len(s.nodes)-len(rest) >= at && take(len(s.nodes)-len(rest))
	}
	// If the rest fails from one place on, it fails from each later one too.
	key := a.state(h, s, at)
	limit, known := a.failed[key]
	if !known {
		limit = len(s.nodes) + 1
	}
	for end := at; end < limit && !a.stopped(); end++ {
		if take(end) {
			return true
		}
	}
	if a.failed == nil || len(a.failed) == maxFailures {
		a.failed = map[state]int{}
	}
	a.failed[key] = min(at, limit)
	return false
}

func (a *attempt) state(h *hole, s *sequence, at int) state {
	key := state{hole: h, owner: s.owner}
	if h.repeated || slices.Contains(a.narrowed, h.name) {
		key.at = at
	}
	for i, name := range h.open {
		if b := a.lookUp(name); b != nil && len(b.nodes) > 0 {
			key.open[i].first, key.open[i].length = b.nodes[0], len(b.nodes)
		}
	}
	return key
}

// gap returns the offset of an empty run of nodes.
func (s *sequence) gap(at, end int) int {
	switch {
	case at < end:
		return 0
	case at > 0:
		return s.nodes[at-1].End()
	case len(s.nodes) > 0:
		return s.nodes[0].Start()
	}
	if r, ok := ast.ListRangeOf(s.owner, s.field.Name); ok && r.Pos >= 0 {
		return r.Pos
	}
	return s.owner.End()
}

func (a *attempt) result(first, last ast.Node) Match {
	m := Match{Node: first, Start: first.Start(), End: last.End(), unmentioned: a.unmentioned}
	for _, b := range a.bindings {
		c := b.capture(ast.FileOf(first))
		if b.hole.name == "" {
			m.skipped = append(m.skipped, c)
			continue
		}
		if m.Captures == nil {
			m.Captures = make(map[string]Capture, len(a.bindings))
		}
		m.Captures[b.hole.name] = c
		if len(b.nodes) == 0 {
			if m.holders == nil {
				m.holders = map[string]ast.Node{}
			}
			m.holders[b.hole.name] = b.owner
		}
	}
	return m
}

func (b binding) capture(file *ast.SourceFile) Capture {
	c := Capture{Nodes: b.nodes, Start: b.at, End: b.at}
	if len(b.nodes) > 0 {
		c.Start, c.End = b.nodes[0].Start(), b.nodes[len(b.nodes)-1].End()
	}
	if b.hole.inString && c.End-c.Start >= 2 {
		c.Start, c.End = c.Start+1, c.End-1
	}
	if file != nil && c.Start <= c.End && c.End <= len(file.Text) {
		c.Text = file.Text[c.Start:c.End]
	}
	return c
}
