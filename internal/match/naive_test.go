package match_test

// A second matcher for composed selectors, which shares no code with the first. It lists every solution of every part,
// and remembers nothing. Its patterns are written out by hand, and its code has one spelling, so equal code is equal
// text.

import (
	"maps"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/pkg/ast"
)

// A solution has the text of each capture, and the negations that still have to be checked.
type solution struct {
	captures  map[string]string
	negations []func(captures map[string]string) bool
}

// A naive selector has its text, and gives all the ways to extend a solution at a node.
type naive struct {
	text  string
	solve func(n ast.Node, from solution) []solution
}

// finished returns the solutions at a node whose negations hold.
func (s naive) finished(n ast.Node, captures map[string]string) []solution {
	return slices.DeleteFunc(s.solve(n, solution{captures: captures}), func(found solution) bool {
		return slices.ContainsFunc(found.negations, func(matches func(map[string]string) bool) bool {
			return matches(found.captures)
		})
	})
}

// bound returns the solution with some more captures, or none if one contradicts it.
func (s solution) bound(names []string, nodes []ast.Node) []solution {
	s.captures = maps.Clone(s.captures)
	for i, name := range names {
		text := ast.SourceText(nodes[i])
		if earlier, ok := s.captures[name]; ok && earlier != text {
			return nil
		}
		if name != "_" {
			s.captures[name] = text
		}
	}
	return []solution{s}
}

// A naivePattern has a # for each metavariable, and gives each choice of nodes for them.
type naivePattern struct {
	code    string
	choices func(ast.Node) [][]ast.Node
}

func argumentsOf(n ast.Node, function string) []ast.Node {
	call, ok := n.(*ast.CallExpression)
	if !ok || ast.SourceText(call.Expression) != function {
		return nil
	}
	return childrenOf(call)[1:]
}

var naivePatterns = []naivePattern{
	{"f(#)", func(n ast.Node) [][]ast.Node {
		if arguments := argumentsOf(n, "f"); len(arguments) == 1 {
			return [][]ast.Node{arguments}
		}
		return nil
	}},
	{"g(#, $$$)", func(n ast.Node) [][]ast.Node {
		if arguments := argumentsOf(n, "g"); len(arguments) > 0 {
			return [][]ast.Node{arguments[:1]}
		}
		return nil
	}},
	{"g($$$, #, $$$)", func(n ast.Node) (choices [][]ast.Node) {
		for _, argument := range argumentsOf(n, "g") {
			choices = append(choices, []ast.Node{argument})
		}
		return choices
	}},
	{"[$$$, #, $$$, #, $$$]", func(n ast.Node) (choices [][]ast.Node) {
		if n.Kind() != ast.KindArrayLiteralExpression {
			return nil
		}
		elements := childrenOf(n)
		for i, first := range elements {
			for _, second := range elements[i+1:] {
				choices = append(choices, []ast.Node{first, second})
			}
		}
		return choices
	}},
	{"#", func(n ast.Node) [][]ast.Node {
		if _, ok := n.(ast.Expression); ok {
			return [][]ast.Node{{n}}
		}
		return nil
	}},
}

func childrenOf(n ast.Node) (children []ast.Node) {
	for child := range ast.CursorOf(n).Children() {
		children = append(children, child.Node())
	}
	return children
}

// isRelated reports whether two nodes stand on the left and the right of a combinator.
func isRelated(left ast.Node, combinator string, right ast.Node) bool {
	if combinator == " > " {
		return right.Parent() == left
	}
	if combinator == " " {
		return right.Parent() != nil && (right.Parent() == left || isRelated(left, " ", right.Parent()))
	}

	leftField, leftIndex := ast.CursorOf(left).Field()
	rightField, rightIndex := ast.CursorOf(right).Field()
	inOneList := left.Parent() == right.Parent() && leftField == rightField && leftIndex >= 0
	return inOneList && (rightIndex == leftIndex+1 || combinator == " ~ " && rightIndex > leftIndex)
}

func both(first, second naive, text string) naive {
	return naive{text: text, solve: func(n ast.Node, from solution) (all []solution) {
		for _, found := range first.solve(n, from) {
			all = append(all, second.solve(n, found)...)
		}
		return all
	}}
}

func either(first, second naive, text string) naive {
	return naive{text: text, solve: func(n ast.Node, from solution) []solution {
		return slices.Concat(first.solve(n, from), second.solve(n, from))
	}}
}

// elsewhere matches at a node if a selector does at any node that is related to it.
func elsewhere(target naive, related func(n, other ast.Node) bool) naive {
	return naive{solve: func(n ast.Node, from solution) (all []solution) {
		for other := range ast.All[ast.Node](ast.FileOf(n)) {
			if related(n, other) {
				all = append(all, target.solve(other, from)...)
			}
		}
		return all
	}}
}

// A generator draws selectors. It stops nesting once they have some parts.
type generator struct {
	t     *rapid.T
	parts int
}

func (g *generator) oneOf(choices ...string) string {
	return rapid.SampledFrom(choices).Draw(g.t, "choice")
}

func (g *generator) combinator() string { return g.oneOf(" ", " ", " > ", " + ", " ~ ") }

func (g *generator) complex() naive {
	last := g.compound()
	if g.parts > 4 || g.oneOf("chain", "chain", "end") == "end" {
		return last
	}
	combinator := g.combinator()
	before := g.complex()
	reached := elsewhere(before, func(n, other ast.Node) bool { return isRelated(other, combinator, n) })
	return both(last, reached, before.text+combinator+last.text)
}

func (g *generator) compound() naive {
	g.parts++
	first := g.class()
	if g.parts > 4 || g.oneOf("one", "two") == "one" {
		return first
	}
	second := g.class()
	return both(first, second, first.text+second.text)
}

func (g *generator) class() naive {
	if g.parts > 4 {
		return g.code()
	}
	g.parts++

	switch g.oneOf("code", "code", "code", "any", "has", "has", "not", "is") {
	case "any":
		return naive{text: ":is(*)", solve: func(_ ast.Node, from solution) []solution { return []solution{from} }}
	case "has":
		return g.has()
	case "not":
		excluded := g.complex()
		return naive{text: ":not(" + excluded.text + ")", solve: func(n ast.Node, from solution) []solution {
			matches := func(captures map[string]string) bool { return len(excluded.finished(n, captures)) > 0 }
			from.negations = append(slices.Clip(from.negations), matches)
			return []solution{from}
		}}
	case "is":
		first, second := g.complex(), g.complex()
		return either(first, second, ":is("+first.text+", "+second.text+")")
	}
	return g.code()
}

func (g *generator) has() naive {
	forward := func(combinator string, target naive) naive {
		return elsewhere(target, func(n, other ast.Node) bool { return isRelated(n, combinator, other) })
	}
	combinator := g.combinator()
	chain := g.compound()
	hasTwoSteps := g.oneOf("one", "two") == "two"
	if hasTwoSteps {
		second, last := g.combinator(), g.compound()
		chain = both(chain, forward(second, last), chain.text+second+last.text)
	}

	has := forward(combinator, chain)
	has.text = ":has(" + combinator + chain.text + ")"
	if hasTwoSteps && combinator == " " {
		return either(chain, has, has.text)
	}
	return has
}

func (g *generator) code() naive {
	pattern := naivePatterns[rapid.IntRange(0, len(naivePatterns)-1).Draw(g.t, "pattern")]
	code := pattern.code
	var names []string
	for strings.Contains(code, "#") {
		name := g.oneOf("A", "A", "A", "B", "_")
		names = append(names, name)
		code = strings.Replace(code, "#", "$"+name, 1)
	}

	return naive{text: `:code("` + code + `")`, solve: func(n ast.Node, from solution) (all []solution) {
		for _, nodes := range pattern.choices(n) {
			all = append(all, from.bound(names, nodes)...)
		}
		return all
	}}
}

// expression draws code with few different names, so that captures are often equal.
func (g *generator) expression(depth int) string {
	list := func() string {
		elements := make([]string, rapid.IntRange(1, 3).Draw(g.t, "length"))
		for i := range elements {
			elements[i] = g.expression(depth - 1)
		}
		return strings.Join(elements, ", ")
	}
	if depth == 0 {
		return g.oneOf("a", "b", "c")
	}

	switch g.oneOf("f", "g", "array", "name") {
	case "f":
		return "f(" + g.expression(depth-1) + ")"
	case "g":
		return "g(" + list() + ")"
	case "array":
		return "[" + list() + "]"
	}
	return g.oneOf("a", "b", "c")
}
