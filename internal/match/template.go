package match

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// maxOpenRepeats bounds the repeated metavariables that a search has to remember at once. Each one
// multiplies the time by the length of a list.
const maxOpenRepeats = 3

// A template is a node of a pattern.
type template struct {
	node ast.Node
	hole *hole
	// parts has a list for each child field, with at most one element unless the field is a list.
	parts [][]*template
}

// A hole is a metavariable.
type hole struct {
	name     string // "" if it captures nothing
	many     bool   // $$$
	inString bool   // "$A", which takes any string
	repeated bool
	// For a $$$ that is not the last of its list, open lists the metavariables on which the rest of
	// the match depends, and which differ from one attempt to the next.
	branches bool
	open     []string
}

// holeNamed returns the hole that the whole of a text spells, or nil.
func holeNamed(text string) *hole {
	if text == "$$$" {
		return &hole{many: true}
	}
	found := MetavariablesInCode(text)
	if len(found) != 1 || found[0].Start != 0 || found[0].End != len(text) {
		return nil
	}

	h := &hole{name: found[0].Name, many: found[0].Many}
	if strings.HasPrefix(h.name, "_") {
		h.name = ""
	}
	return h
}

// holeIn returns the metavariable that n is. A node that only wraps one, such as the parameter or
// the statement $A, stands for any node in its place.
func holeIn(n ast.Node, isRoot bool) *hole {
	switch n := n.(type) {
	case *ast.Identifier:
		return holeNamed(n.Text)
	case *ast.JsxText:
		return holeNamed(strings.TrimSpace(n.Text))
	case *ast.StringLiteral:
		h := holeNamed(n.Text)
		if h != nil {
			h.many, h.inString = false, true
		}
		return h
	case *ast.CaseClause:
		if h := holeIn(n.Expression, false); h != nil && h.many && len(n.Statements) == 0 {
			return h
		}
	}
	children := slices.Collect(ast.CursorOf(n).Children())
	if isRoot || len(children) != 1 || children[0].Node().Kind() == ast.KindStringLiteral {
		return nil
	}
	if _, index := children[0].Field(); index >= 0 || strings.TrimRight(ast.SourceText(n), ";, ") != ast.SourceText(children[0].Node()) {
		return nil
	}
	return holeIn(children[0].Node(), false)
}

// A compiler turns one reading into templates.
type compiler struct {
	holes []*hole // in the order in which matching meets them
	words []word
}

func (c *compiler) list(nodes []ast.Node, isRoot bool) []*template {
	templates := make([]*template, len(nodes))
	var lastMany *hole
	for i, n := range nodes {
		templates[i] = c.template(n, isRoot)
		if h := templates[i].hole; h != nil && h.many {
			if lastMany != nil {
				lastMany.branches = true
			}
			lastMany = h
		}
	}
	return templates
}

func (c *compiler) template(n ast.Node, isRoot bool) *template {
	t := &template{node: n, hole: holeIn(n, isRoot)}
	if t.hole != nil {
		c.holes = append(c.holes, t.hole)
		return t
	}
	switch n.(type) {
	case ast.MemberName:
		c.words = append(c.words, wordsFor(textOf(n), true)...)
	case *ast.StringLiteral:
		c.words = append(c.words, wordsFor(textOf(n), false)...)
	}
	kind := &schema.Kinds[n.Kind()]
	for i := range kind.Children {
		t.parts = append(t.parts, c.list(children(n, &kind.Fields[i]), false))
	}
	return t
}

// relate works out which metavariables repeat, and reports whether matching stays quick.
func (c *compiler) relate() bool {
	firstBranch := slices.IndexFunc(c.holes, func(h *hole) bool { return h.branches })
	first, last := map[string]int{}, map[string]int{}
	for i, h := range c.holes {
		if _, seen := first[h.name]; !seen {
			first[h.name] = i
		}
		last[h.name] = i
	}
	for i, h := range c.holes {
		h.repeated = h.name != "" && first[h.name] < last[h.name]
		if !h.branches {
			continue
		}
		for name := range first {
			if name != "" && firstBranch <= first[name] && first[name] < i && last[name] >= i {
				h.open = append(h.open, name)
			}
		}
		if len(h.open) > maxOpenRepeats {
			return false
		}
	}
	return true
}

// Pattern compiles code with metavariables, read in a role if that is not "".
func Pattern(code, role string, parse Parse) (*Query, error) {
	readings, err := read(code, role, parse)
	if err != nil {
		return nil, err
	}
	q := &Query{Source: code, pattern: &pattern{names: map[string]bool{}}}
	for i, nodes := range readings {
		var c compiler
		templates := c.list(nodes, len(nodes) == 1)
		if len(nodes) > 1 {
			// Several statements match the start of a list's rest.
			for _, t := range templates[:len(templates)-1] {
				if t.hole != nil && t.hole.many {
					t.hole.branches = true
				}
			}
		}
		if !c.relate() {
			return nil, &SyntaxError{code, 0, fmt.Sprintf("more than %d metavariables repeat across a $$$, which could take exponential time; repeat fewer", maxOpenRepeats)}
		}
		for _, h := range c.holes {
			q.pattern.names[h.name] = true
		}
		if i == 0 {
			q.words = c.words
		}
		q.words = slices.DeleteFunc(q.words, func(w word) bool { return !slices.Contains(c.words, w) })
		q.kinds = q.kinds.union(rootKinds(templates))
		q.pattern.readings = append(q.pattern.readings, templates)
	}
	return q, nil
}

func rootKinds(templates []*template) (kinds kindSet) {
	switch first := templates[0]; {
	case len(templates) > 1 && first.hole != nil:
		return kindsNamed("Statement")
	case first.hole != nil && !first.hole.inString:
		return kindsNamed("Expression")
	case isString(first.node):
		kinds.add(ast.KindStringLiteral)
		kinds.add(ast.KindNoSubstitutionTemplateLiteral)
	default:
		kinds.add(first.node.Kind())
	}
	return kinds
}

// Where returns a copy of a pattern in which the capture of the given name has to meet a condition.
func (q *Query) Where(name string, condition Condition) (*Query, error) {
	if name == "" || q.pattern == nil || !q.pattern.names[name] {
		return nil, fmt.Errorf("%q has no metavariable $%s to narrow", q.Source, name)
	}
	narrowed, p := *q, *q.pattern
	p.narrowed = append(slices.Clip(p.narrowed), name)
	narrowed.pattern, narrowed.Conditions = &p, append(slices.Clip(q.Conditions), condition)
	return &narrowed, nil
}

// children returns the nodes in a field that count for matching.
func children(n ast.Node, field *schema.Field) []ast.Node {
	v := field.Of(n)
	switch {
	case v.IsNil() || field.Name == "jsDoc":
		return nil
	case v.Kind() != reflect.Slice:
		return []ast.Node{v.Interface().(ast.Node)}
	}
	nodes := make([]ast.Node, 0, v.Len())
	for i := range v.Len() {
		if child := v.Index(i).Interface().(ast.Node); !isLayout(child) {
			nodes = append(nodes, child)
		}
	}
	return nodes
}

// isLayout reports whether n is only white space or a comment between JSX tags.
func isLayout(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.JsxText:
		return strings.TrimSpace(n.Text) == ""
	case *ast.JsxExpression:
		return n.Expression == nil
	}
	return false
}
