package match

// A selector is read by recursive descent, and each rule returns its piece already compiled, as a part.
// The words are those of CSS:
//
//	list      complex, complex          any of these alternatives
//	complex   compound > compound       a chain of steps, which matches the node of the last one
//	relative  > compound + compound     the same inside :has, where it starts from the node in hand
//	compound  Kind[attribute].field:class
//
// The [attribute], .field and :class of a compound are its qualifiers. Each has a file of its own.
//
// Every part knows which kinds of node it can match. That lets a search pass over most nodes at once, and
// makes a field that those kinds lack an error instead of an empty result.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// maxParts bounds a selector, and with it the depth of recursion.
const maxParts = 2000

// A test decides whether a node matches part of a selector.
type test func(ast.Node, *search) bool

// A part is a compiled piece of a selector.
type part struct {
	test  test
	kinds kindSet // a node of another kind never matches
	words []word  // a file that lacks one of these has no match
}

// A step is a compound, and the combinator before it.
type step struct {
	part
	combinator combinator
}

type selectorParser struct {
	scanner
	query *Query // gets the conditions, NeedsJSDoc and narrowed, as they are read
	parts int    // how many have been read
}

// Selector compiles a selector. Its error is a *SyntaxError.
func Selector(text string) (_ *Query, err error) {
	defer catchSyntaxError(&err)

	q := &Query{Source: text}
	p := &selectorParser{scanner: scanner{text: text}, query: q}
	whole := p.list(p.complex)
	if !p.atEnd() {
		p.failAt(p.offset, "expected a combinator, a comma or the end; for code such as f($A), use a pattern")
	}

	q.selector = whole.test
	q.kinds = whole.kinds
	q.words = whole.words
	return q, nil
}

// list reads alternatives with commas between them.
func (p *selectorParser) list(readAlternative func() part) part {
	result := readAlternative()
	tests := []test{result.test}
	for p.take(",") {
		next := readAlternative()
		tests = append(tests, next.test)
		result.kinds = result.kinds.union(next.kinds)
		result.words = commonWords(result.words, next.words)
	}
	if len(tests) > 1 {
		result.test = anyOf(tests)
	}
	return result
}

// complex reads the likes of A > B C. Its test starts at the last step, and looks back from there.
func (p *selectorParser) complex() part {
	p.skipSpace()
	steps, words := p.steps(descendant)

	chain := steps[0].test
	for _, next := range steps[1:] {
		chain = both(next.test, backward(next.combinator, chain))
		p.query.narrowed = true
	}
	last := steps[len(steps)-1]
	return part{test: chain, kinds: last.kinds, words: words}
}

// relative reads an argument of :has, which may start with a combinator. Its test looks forward from
// the node in hand, so it is built from the last step to the first.
func (p *selectorParser) relative() part {
	p.skipSpace()
	steps, words := p.steps(p.combinator())

	// A node passes startsChain if it matches a step, and the later steps follow from it.
	last := len(steps) - 1
	startsChain := steps[last].test
	for i := last - 1; i >= 0; i-- {
		startsChain = both(steps[i].test, forward(steps[i+1].combinator, startsChain))
	}
	leadsToChain := forward(steps[0].combinator, startsChain)

	// As in tsquery, the A of :has(A > B) may be the node itself.
	if len(steps) > 1 && steps[0].combinator == descendant {
		leadsToChain = anyOf([]test{startsChain, leadsToChain})
	}
	return part{test: leadsToChain, kinds: anyKind(), words: words}
}

// steps reads compounds and the combinators between them. It also returns the words that they need.
func (p *selectorParser) steps(first combinator) (steps []step, words []word) {
	before := first
	for {
		parents := anyKind()
		if before == child && len(steps) > 0 {
			parents = steps[len(steps)-1].kinds
		}
		compound := p.compound(parents)
		steps = append(steps, step{part: compound, combinator: before})
		words = append(words, compound.words...)

		spaced := p.skipSpace()
		if p.atEnd() || p.atOneOf(",)") {
			return steps, words
		}
		if !spaced && !p.atOneOf(combinatorSigns) {
			return steps, words
		}
		before = p.combinator()
	}
}

// combinator reads the sign of a combinator. Where there is none, it means a descendant.
func (p *selectorParser) combinator() combinator {
	if !p.atOneOf(combinatorSigns) {
		return descendant
	}
	sign := p.text[p.offset]
	p.offset++
	p.skipSpace()
	return combinator(sign)
}

// compound reads a kind and its qualifiers. The node's parent is known to be of one of the given kinds.
func (p *selectorParser) compound(parents kindSet) part {
	start := p.offset
	kinds := p.kindOrAny()

	var words []word
	var quickTests, checkerTests []test
	for {
		qualifierStart := p.offset
		conditionsBefore := len(p.query.Conditions)
		qualifier, ok := p.qualifier(kinds, parents)
		if !ok {
			break
		}
		p.query.narrowed = true

		kinds = kinds.intersection(qualifier.kinds)
		if kinds.isEmpty() {
			p.failAt(qualifierStart, `no node is both %s and %s; a space means "inside"`,
				p.text[start:qualifierStart], p.text[qualifierStart:p.offset])
		}
		words = append(words, qualifier.words...)
		if len(p.query.Conditions) > conditionsBefore {
			checkerTests = append(checkerTests, qualifier.test)
		} else {
			quickTests = append(quickTests, qualifier.test)
		}
	}
	if p.offset == start {
		p.failAt(start, "expected a kind, *, [attribute], .field or :pseudo-class")
	}

	// The checker is asked last, and so about few nodes.
	tests := slices.Concat(quickTests, checkerTests)
	return part{test: allOf(kinds, tests), kinds: kinds, words: words}
}

// qualifier reads an attribute, a class or a field, and reports whether there was one.
func (p *selectorParser) qualifier(kinds, parents kindSet) (part, bool) {
	// The end of a compound counts too, so that a compound without qualifiers is one part.
	p.parts++
	if p.parts > maxParts {
		p.failAt(p.offset, "the selector has more than %d parts; split it", maxParts)
	}

	switch {
	case p.take("["):
		return p.attribute(kinds), true
	case p.take(":"):
		return p.class(), true
	case p.take("."):
		return p.field(parents), true
	}
	return part{}, false
}

// kindOrAny reads what a compound starts with: the name of a kind or a category, a *, or nothing.
func (p *selectorParser) kindOrAny() kindSet {
	if p.take("*") || !namePattern().MatchString(p.rest()) {
		return anyKind()
	}

	start := p.offset
	name := p.read(namePattern(), "a kind")
	kinds := kindsNamed(name)
	if kinds.isEmpty() {
		p.failOnKind(start, name)
	}
	if strings.HasPrefix(strings.ToLower(name), "jsdoc") {
		p.query.NeedsJSDoc = true
	}
	return kinds
}

// failOnKind reports a name that no node has as its kind, and guesses what was meant.
func (p *selectorParser) failOnKind(offset int, name string) {
	if _, isToken := schema.KindNamed(name); isToken {
		p.failAt(offset, "%s is a token that no tree holds as a node; select the node around it", name)
	}

	// In a selector, only a class has round brackets.
	looksLikeCode := strings.Contains(p.text, "(") && !strings.Contains(p.text, ":")
	if looksLikeCode {
		p.failAt(offset, "unknown kind %q; to search for code, use a pattern", name)
	}
	p.failAt(offset, "unknown kind %q; did you mean %s?", name, nearest(name, kindNames()))
}

// both returns the test that a node passes two tests.
func both(first, second test) test {
	return func(n ast.Node, s *search) bool { return first(n, s) && second(n, s) }
}

// anyOf returns the test that a node passes one of some tests.
func anyOf(tests []test) test {
	return func(n ast.Node, s *search) bool {
		for _, passes := range tests {
			if passes(n, s) {
				return true
			}
		}
		return false
	}
}

// allOf returns the test that a node is of one of some kinds, and passes all of some tests.
func allOf(kinds kindSet, tests []test) test {
	return func(n ast.Node, s *search) bool {
		if !kinds.has(n.Kind()) {
			return false
		}
		for _, passes := range tests {
			if !passes(n, s) {
				return false
			}
		}
		return true
	}
}
