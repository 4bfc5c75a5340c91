package match

import (
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A pattern is compiled code with metavariables.
type pattern struct {
	// readings has the templates for each way to read the code: one, or one for each of several statements.
	readings [][]*template
	holes    [][]*hole // of each reading, in the order in which matching meets them
	kinds    kindSet   // as in its part
	code     string
	shared   nameSet // as in its part
}

// A template is a node of a pattern.
type template struct {
	node ast.Node
	hole *hole // nil unless the node is a metavariable
	// fields has a list for each field that holds children, with at most one element unless the field is a list.
	fields [][]*template
	// hasHoles says that it or a template below it is a hole.
	hasHoles bool
	// branches says that a hole below it branches. Otherwise it matches a node in at most one way.
	branches bool
}

// isMany reports whether the template is a $$$.
func (t *template) isMany() bool { return t.hole != nil && t.hole.many }

// hasChoices reports whether a later failure may have to return to the template, which can match in another way.
func (t *template) hasChoices() bool { return t.branches || t.hole != nil && t.hole.branches }

// pattern compiles code with metavariables, read in a role if that is not "".
func (c *compiler) pattern(code, role string) (*part, error) {
	readings, err := readPattern(code, role, c.parse)
	if err != nil {
		return nil, err
	}

	p := &pattern{code: code}
	compiled := &part{form: codeForm, pattern: p, test: p.matches, hasPatterns: true, text: code}
	for i, nodes := range readings {
		var reading patternCompiler
		templates := reading.reading(nodes)
		p.readings = append(p.readings, templates)
		p.holes = append(p.holes, reading.holes)

		compiled.kinds = compiled.kinds.union(rootKinds(templates))
		if i == 0 {
			compiled.words = reading.words
		} else {
			compiled.words = commonWords(compiled.words, reading.words)
		}
	}
	p.kinds = compiled.kinds
	c.patterns = append(c.patterns, p)
	return compiled, nil
}

// names returns those that the pattern captures.
func (p *pattern) names() nameSet {
	names := nameSet{}
	for _, h := range slices.Concat(p.holes...) {
		if h.name != "" {
			names[h.name] = true
		}
	}
	return names
}

// capturesList reports whether the pattern has a $$$ of some name.
func (p *pattern) capturesList(name string) bool {
	return slices.ContainsFunc(slices.Concat(p.holes...), func(h *hole) bool { return h.many && h.name == name })
}

// relate prepares the holes for matching, once all that depends on them is known.
func (p *pattern) relate(conditions []narrowing) error {
	for _, holes := range p.holes {
		if quick := relateHoles(holes, p.shared); !quick {
			message := fmt.Sprintf("more than %d metavariables repeat across a $$$, "+
				"which could take exponential time; repeat fewer", maxOpenRepeats)
			return &SyntaxError{Query: p.code, Message: message}
		}
		for _, h := range holes {
			isNarrowed := slices.ContainsFunc(conditions, func(c narrowing) bool { return c.capture == h.name })
			h.matters = h.matters || isNarrowed
		}
	}
	return nil
}

// A patternCompiler turns one reading into templates, and collects what it meets on the way.
type patternCompiler struct {
	holes []*hole // in the order in which matching meets them
	words []word
}

func (c *patternCompiler) reading(nodes []ast.Node) []*template {
	// The whole pattern is never taken for a wrapper: the statement "$A;" does not stand for any node.
	if len(nodes) == 1 {
		return []*template{c.template(nodes[0], holeSpeltBy(nodes[0]))}
	}

	// More statements may follow those that match, so even the last $$$ has no fixed length. Only one
	// at the very end takes all that is left.
	templates := c.list(nodes)
	for _, t := range templates[:len(templates)-1] {
		if t.isMany() {
			t.hole.branches = true
		}
	}
	return templates
}

// list compiles the nodes of one field.
func (c *patternCompiler) list(nodes []ast.Node) []*template {
	templates := make([]*template, len(nodes))
	var previousMany *hole
	for i, n := range nodes {
		t := c.template(n, holeIn(n))
		templates[i] = t
		if !t.isMany() {
			continue
		}
		if previousMany != nil {
			previousMany.branches = true
		}
		previousMany = t.hole
	}
	return templates
}

// template compiles a node, which is the given hole unless that is nil.
func (c *patternCompiler) template(n ast.Node, h *hole) *template {
	t := &template{node: n, hole: h, hasHoles: h != nil}
	if h != nil {
		c.holes = append(c.holes, h)
		return t
	}

	switch n.(type) {
	case ast.MemberName:
		c.words = append(c.words, wordsFor(textOf(n), true)...)
	case *ast.StringLiteral:
		c.words = append(c.words, wordsFor(textOf(n), false)...)
	}

	holesBefore := len(c.holes)
	kind := &schema.Kinds[n.Kind()]
	for i := range kind.Children {
		t.fields = append(t.fields, c.list(children(n, &kind.Fields[i])))
	}
	holesBelow := c.holes[holesBefore:]
	t.hasHoles = len(holesBelow) > 0
	t.branches = slices.ContainsFunc(holesBelow, func(h *hole) bool { return h.branches })
	return t
}

// rootKinds returns the kinds of the nodes at which a reading can match.
func rootKinds(templates []*template) kindSet {
	first := templates[0]
	var kinds kindSet
	switch {
	case first.hole != nil && len(templates) > 1:
		kinds = kindsNamed("Statement")
	case first.hole != nil && !first.hole.inString:
		kinds = kindsNamed("Expression")
	case isString(first.node):
		kinds.add(ast.KindStringLiteral)
		kinds.add(ast.KindNoSubstitutionTemplateLiteral)
	default:
		kinds.add(first.node.Kind())
	}
	return kinds
}
