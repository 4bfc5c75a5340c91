package match

// A comparer lays a pattern over a node that it does not match. Unlike an attempt, it goes on after a difference, to
// count how much is the same: consol.log($A) is nearer to console.log(a) than to list.push(a).

import (
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/text/suggest"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// What each template counts for. A name says more than the kind of a node does.
const (
	nodeWeight     = 1.0
	nameWeight     = 3.0
	nearNameWeight = 2.0
	// failureWeight keeps a pattern that fails only by its captures below one that matches.
	failureWeight = 1.0
)

// maxPlaces is how many places in a list are tried for a template between two $$$.
const maxPlaces = 100

type comparer struct {
	*judge
	same       float64 // the weight of the templates that fit
	difference string  // the first
	bindings   []binding
}

// pattern judges the nearest reading of a pattern that does not match.
func (j *judge) pattern(p *pattern, n ast.Node) judgement {
	nearest := judgement{nearness: -1}
	for _, templates := range p.readings {
		c := comparer{judge: j}
		c.reading(templates, n)
		if c.difference == "" {
			c.conditions()
		}
		c.differ(noCapturesFit)

		nearness := c.same / (weightOf(templates) + failureWeight)
		if nearness > nearest.nearness {
			nearest = judgement{nearness: nearness, reason: c.difference}
		}
	}
	return nearest
}

func weightOf(templates []*template) float64 {
	total := 0.0
	for _, t := range templates {
		total += t.ownWeight()
		for _, field := range t.fields {
			total += weightOf(field)
		}
	}
	return total
}

func (t *template) ownWeight() float64 {
	if t.hole == nil && textFields()[t.node.Kind()] != nil {
		return nameWeight
	}
	return nodeWeight
}

// differ notes a difference, unless there is an earlier one.
func (c *comparer) differ(format string, args ...any) {
	if c.difference == "" {
		c.difference = fmt.Sprintf(format, args...)
	}
}

func (c *comparer) reading(templates []*template, n ast.Node) {
	if len(templates) == 1 {
		c.node(templates[0], n, true)
		return
	}

	statements, ok := c.statementsFrom(n)
	if !ok {
		c.differ("the pattern has several statements, and the code stands in no block")
		return
	}
	anyMore := &template{hole: &hole{many: true}}
	c.list(append(slices.Clip(templates), anyMore), statements, "statements")
	c.same -= nodeWeight
}

func (c *comparer) node(t *template, n ast.Node, isRoot bool) {
	if t.hole != nil {
		c.hole(t, n)
		return
	}

	if alike(t.node, n) {
		c.same += t.ownWeight()
	} else {
		c.unlike(t.node, n)
	}
	if t.node.Kind() != n.Kind() {
		return
	}

	for i, templates := range t.fields {
		field := &schema.Kinds[n.Kind()].Fields[i]
		if isRoot && field.Name == "modifiers" {
			c.modifiers(templates, c.childrenOf(n, field))
		} else {
			c.list(templates, c.childrenOf(n, field), field.Name)
		}
	}
}

// unlike notes the difference between two nodes that are not [alike].
func (c *comparer) unlike(wanted, n ast.Node) {
	areStrings := isString(wanted) && isString(n)
	if wanted.Kind() != n.Kind() && !areStrings {
		c.differ("the pattern has the %s %s, and the code has the %s %s",
			wanted.Kind(), codeOf(wanted), n.Kind(), codeOf(n))
		return
	}

	c.differ("the pattern has %s, and the code has %s", codeOf(wanted), codeOf(n))
	if textFields()[n.Kind()] != nil && suggest.AreNear(textOf(wanted), textOf(n)) {
		c.same += nearNameWeight
	}
}

func (c *comparer) hole(t *template, n ast.Node) {
	if t.hole.inString && !isString(n) {
		c.differ("the pattern has the string %s, and the code has the %s %s", codeOf(t.node), n.Kind(), codeOf(n))
		return
	}
	c.bind(t.hole, []ast.Node{n})
}

func (c *comparer) bind(h *hole, nodes []ast.Node) {
	earlier := c.earlier(h.name)
	if earlier != nil && !sameCode(earlier.nodes, nodes) {
		c.differ("$%s is %s in one place, and %s in another", h.name, codeOf(earlier.nodes...), codeOf(nodes...))
		return
	}

	c.same += nodeWeight
	if earlier == nil && h.name != "" {
		c.bindings = append(c.bindings, binding{hole: h, nodes: nodes})
	}
}

func (c *comparer) earlier(name string) *binding {
	if name == "" {
		return nil
	}
	own := attempt{solver: &c.solver, bindings: c.bindings}
	return own.earlier(name)
}

// modifiers compares those of the outermost node, which may have more than the pattern.
func (c *comparer) modifiers(templates []*template, nodes []ast.Node) {
	for _, t := range templates {
		sameKind := slices.IndexFunc(nodes, func(n ast.Node) bool { return n.Kind() == t.node.Kind() })
		if sameKind < 0 {
			c.differ("the pattern has the modifier %s, and the code has not", codeOf(t.node))
			continue
		}
		c.node(t, nodes[sameKind], false)
	}
}

// list compares the nodes of one field, from left to right.
func (c *comparer) list(templates []*template, nodes []ast.Node, field string) {
	for i, t := range templates {
		switch {
		case t.isMany():
			taken := c.lengthOfRun(templates[i+1:], nodes)
			c.bind(t.hole, nodes[:taken])
			nodes = nodes[taken:]
		case len(nodes) == 0:
			c.differ("the pattern has %s in %s, and the code has nothing there", codeOf(t.node), field)
		default:
			c.node(t, nodes[0], false)
			nodes = nodes[1:]
		}
	}
	if len(nodes) > 0 {
		c.differ("the code has %s in %s, and the pattern has nothing there", codeOf(nodes...), field)
	}
}

// lengthOfRun returns how many nodes a $$$ is to take, so that the templates after it fit best.
func (c *comparer) lengthOfRun(rest []*template, nodes []ast.Node) int {
	if !slices.ContainsFunc(rest, (*template).isMany) {
		return max(len(nodes)-len(rest), 0)
	}
	if rest[0].isMany() {
		return 0
	}

	best, mostSame := 0, 0.0
	for i, n := range nodes[:min(len(nodes), maxPlaces)] {
		if c.stopped() {
			break
		}
		trial := comparer{judge: c.judge, bindings: slices.Clip(c.bindings)}
		trial.node(rest[0], n, false)
		if trial.same > mostSame {
			best, mostSame = i, trial.same
		}
	}
	return best
}

// conditions notes the first capture that fails one.
func (c *comparer) conditions() {
	for _, condition := range c.narrowing {
		for _, b := range c.bindings {
			if b.hole.name != condition.capture {
				continue
			}
			for _, n := range b.nodes {
				if !condition.test(n, c.search) {
					c.differ("%s does not hold for the %s %s", quoted(condition.text), n.Kind(), codeOf(n))
					return
				}
			}
		}
	}
}
