package match

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/suggest"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// maxParts bounds a selector, and with it the depth of recursion.
const maxParts = 2000

// A test decides whether a node matches part of a selector.
type test func(ast.Node, *run) bool

// A compiled is part of a selector.
type compiled struct {
	test  test
	kinds kindSet // a node of another kind never matches
	words []word  // a file without one of these has no match
}

// A step is a compound selector, and the combinator before it: one of " >+~".
type step struct {
	compiled
	combinator byte
}

type selectorParser struct {
	scanner
	query *Query
	parts int
}

// Selector compiles a selector. Its error is a *SyntaxError.
func Selector(text string) (q *Query, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *SyntaxError:
			q, err = nil, r
		default:
			panic(r)
		}
	}()
	p := &selectorParser{scanner: scanner{text: text}, query: &Query{Source: text}}
	c := p.list(p.complex)
	if p.rest() != "" {
		p.failAt(p.at, "expected a combinator, a comma or the end; for code such as f($A), use a pattern")
	}
	p.query.selector, p.query.kinds, p.query.words = c.test, c.kinds, c.words
	return p.query, nil
}

// list reads alternatives.
func (p *selectorParser) list(one func() compiled) compiled {
	first := one()
	tests := []test{first.test}
	for p.take(",") {
		next := one()
		tests = append(tests, next.test)
		first.kinds = first.kinds.union(next.kinds)
		first.words = slices.DeleteFunc(first.words, func(w word) bool { return !slices.Contains(next.words, w) })
	}
	if len(tests) > 1 {
		first.test = func(n ast.Node, r *run) bool {
			return slices.ContainsFunc(tests, func(t test) bool { return t(n, r) })
		}
	}
	return first
}

func (p *selectorParser) combinator() byte {
	for _, c := range []string{">", "+", "~"} {
		if p.take(c) {
			p.space()
			return c[0]
		}
	}
	return ' '
}

func (p *selectorParser) steps(first byte) (steps []step, words []word) {
	for combinator := first; ; combinator = p.combinator() {
		parents := anyKind()
		if combinator == '>' && len(steps) > 0 {
			parents = steps[len(steps)-1].kinds
		}
		steps = append(steps, step{p.compound(parents), combinator})
		words = append(words, steps[len(steps)-1].words...)
		spaced := p.space()
		if p.rest() == "" || strings.ContainsAny(p.rest()[:1], ",)") || !spaced && !strings.ContainsAny(p.rest()[:1], ">+~") {
			return steps, words
		}
	}
}

func (p *selectorParser) complex() compiled {
	p.space()
	steps, words := p.steps(' ')
	t := steps[0].test
	for _, s := range steps[1:] {
		t = both(s.test, backward(s.combinator, t))
	}
	return compiled{t, steps[len(steps)-1].kinds, words}
}

// relative reads an argument of :has, which may start with a combinator.
func (p *selectorParser) relative() compiled {
	p.space()
	steps, words := p.steps(p.combinator())
	var onward, fromFirst test
	for _, s := range slices.Backward(steps) {
		fromFirst = both(s.test, onward)
		onward = forward(s.combinator, fromFirst)
	}
	// As in tsquery, the A of :has(A > B) may be the node itself.
	if len(steps) > 1 && steps[0].combinator == ' ' {
		below := onward
		onward = func(n ast.Node, r *run) bool { return fromFirst(n, r) || below(n, r) }
	}
	return compiled{onward, anyKind(), words}
}

// both returns the test for a and b, of which b may be nil.
func both(a, b test) test {
	if b == nil {
		return a
	}
	return func(n ast.Node, r *run) bool { return a(n, r) && b(n, r) }
}

// compound reads a kind and what qualifies it.
func (p *selectorParser) compound(parents kindSet) compiled {
	from := p.at
	c := compiled{kinds: anyKind()}
	if !p.take("*") && namePattern.MatchString(p.rest()) {
		c.kinds = p.kind()
	}
	var tests, costly []test
	for {
		if p.parts++; p.parts > maxParts {
			p.failAt(p.at, "the selector has more than %d parts; split it", maxParts)
		}
		conditions, at := len(p.query.Conditions), p.at
		var part compiled
		switch {
		case p.take("["):
			part = p.attribute(c.kinds)
		case p.take(":"):
			part = p.pseudoClass()
		case p.take("."):
			part = p.field(parents)
		case p.at == from:
			p.failAt(p.at, "expected a kind, *, [attribute], .field or :pseudo-class")
		default:
			// The checker is asked last, and so about few nodes.
			tests = append(tests, costly...)
			kinds := c.kinds
			c.test = func(n ast.Node, r *run) bool {
				return kinds.has(n.Kind()) && !slices.ContainsFunc(tests, func(t test) bool { return !t(n, r) })
			}
			return c
		}
		if c.kinds = c.kinds.intersection(part.kinds); c.kinds == (kindSet{}) {
			p.failAt(at, "no node is both %s and %s; a space means \"inside\"", p.text[from:at], p.text[at:p.at])
		}
		if c.words = append(c.words, part.words...); len(p.query.Conditions) > conditions {
			costly = append(costly, part.test)
		} else {
			tests = append(tests, part.test)
		}
	}
}

func (p *selectorParser) kind() kindSet {
	from := p.at
	name := p.read(namePattern, "a kind")
	kinds := kindsNamed(name)
	if kinds != (kindSet{}) {
		p.query.NeedsJSDoc = p.query.NeedsJSDoc || strings.HasPrefix(strings.ToLower(name), "jsdoc")
		return kinds
	}
	if _, isToken := schema.KindNamed(name); isToken {
		p.failAt(from, "%s is a token that no tree holds as a node; select the node around it", name)
	}
	if strings.Contains(p.text, "(") && !strings.Contains(p.text, ":") {
		p.failAt(from, "unknown kind %q; to search for code, use a pattern", name)
	}
	p.failAt(from, "unknown kind %q; did you mean %s?", name, nearest(name, kindNames()))
	return kinds
}

func nearest(name string, names []string) string {
	if translated := estreeNames[name]; slices.Contains(names, translated) {
		return translated
	}
	return suggest.Nearest(name, names)
}

// field reads .name, which matches a node in that field of its parent, or a longer path from an ancestor.
func (p *selectorParser) field(parents kindSet) compiled {
	var names []string
	kinds := anyKind()
	for ok := true; ok; ok = p.take(".") {
		from := p.at
		name := p.read(namePattern, "a field")
		if len(names) == 0 && !strings.HasPrefix(p.rest(), ".") {
			kinds = parents
		}
		var children kindSet
		var known []string
		for kind := range kinds.all() {
			for _, field := range kind.Fields[:kind.Children] {
				if known = append(known, field.Name); field.Name == name {
					children = children.union(kindsNamed(field.Type))
				}
			}
		}
		if children == (kindSet{}) {
			p.unknownField(from, name, kinds, known)
		}
		p.query.NeedsJSDoc = p.query.NeedsJSDoc || name == "jsDoc"
		names, kinds = append(names, name), children
	}
	return compiled{kinds: kinds, test: func(n ast.Node, _ *run) bool {
		for _, name := range slices.Backward(names) {
			if field, _ := ast.CursorOf(n).Field(); field != name {
				return false
			}
			n = n.Parent()
		}
		return true
	}}
}

func (p *selectorParser) unknownField(at int, name string, kinds kindSet, known []string) {
	owner := "no node here has a"
	if all := slices.Collect(kinds.all()); len(all) == 1 {
		owner = all[0].Name + " has no"
	}
	if len(known) == 0 {
		p.failAt(at, "%s field %q, nor any other", owner, name)
	}
	p.failAt(at, "%s field %q; did you mean %s?", owner, name, nearest(name, known))
}
