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
)

// maxParts bounds a selector, and with it the depth of recursion.
const maxParts = 2000

// A step is a compound, and the combinator before it.
type step struct {
	*part
	combinator combinator
	start, end int // of the compound
}

type selectorParser struct {
	scanner
	*compiler
	role  string // how to read the patterns that name none
	parts int    // how many have been read
}

// selector compiles a selector, which starts at an offset of a text. Its error is a *SyntaxError, or the parser's.
func (c *compiler) selector(text string, offset int, role string) (_ *part, err error) {
	defer catchFailure(&err)

	p := &selectorParser{scanner: scanner{text: text, offset: offset}, compiler: c, role: role}
	whole := p.list(p.complex)
	if !p.atEnd() {
		p.failAt(p.offset, "expected a combinator, a comma or the end; for code such as f($A), use a pattern")
	}
	return whole, nil
}

// list reads alternatives with commas between them.
func (p *selectorParser) list(readAlternative func() *part) *part {
	start := p.offset
	alternatives := []*part{readAlternative()}
	for p.take(",") {
		alternatives = append(alternatives, readAlternative())
	}

	whole := anyOf(alternatives...)
	whole.text = strings.TrimSpace(p.text[start:p.offset])
	return whole
}

// complex reads the likes of A > B C. It starts at the last step, and looks back from there.
func (p *selectorParser) complex() *part {
	p.skipSpace()
	steps := p.steps(descendant)

	chain := steps[0].part
	for _, next := range steps[1:] {
		chain = allOf(next.part, relatedTo(backward(next.combinator), chain))
		chain.text = p.text[steps[0].start:next.end]
		p.query.narrowed = true
	}
	return chain
}

// relative reads an argument of :has, which may start with a combinator. It looks forward from
// the node in hand, so it is built from the last step to the first.
func (p *selectorParser) relative() *part {
	p.skipSpace()
	steps := p.steps(p.combinator())

	// A node matches startsChain if it matches a step, and the later steps follow from it.
	last := len(steps) - 1
	startsChain := steps[last].part
	for i := last - 1; i >= 0; i-- {
		startsChain = allOf(steps[i].part, relatedTo(forward(steps[i+1].combinator), startsChain))
		startsChain.text = p.text[steps[i].start:steps[last].end]
	}
	leadsToChain := relatedTo(forward(steps[0].combinator), startsChain)

	// As in tsquery, the A of :has(A > B) may be the node itself.
	if len(steps) > 1 && steps[0].combinator == descendant {
		return anyOf(startsChain, leadsToChain)
	}
	return leadsToChain
}

// steps reads compounds and the combinators between them.
func (p *selectorParser) steps(first combinator) []step {
	var steps []step
	before := first
	for {
		parents := anyKind()
		if before == child && len(steps) > 0 {
			parents = steps[len(steps)-1].kinds
		}
		start := p.offset
		compound := p.compound(parents)
		compound.text = p.text[start:p.offset]
		steps = append(steps, step{part: compound, combinator: before, start: start, end: p.offset})

		spaced := p.skipSpace()
		if p.atEnd() || p.atOneOf(",)") {
			return steps
		}
		if !spaced && !p.atOneOf(combinatorSigns) {
			return steps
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

// adviceOnClash names the likely mistake when no node passes a qualifier and those before it.
func adviceOnClash(qualifier *part) string {
	const aboutSpace = `a space means "inside"`
	if qualifier.form == codeForm {
		return aboutSpace + `, and a role says how to read a pattern, as in :code("{ $$$A }", statement)`
	}
	return aboutSpace
}

// compound reads a kind and its qualifiers. The node's parent is known to be of one of the given kinds.
func (p *selectorParser) compound(parents kindSet) *part {
	start := p.offset
	kinds := p.kindOrAny()

	var operands []*part
	if p.offset > start {
		kind := ofKinds(kinds)
		kind.text = p.text[start:p.offset]
		operands = append(operands, kind)
	}
	for {
		qualifierStart := p.offset
		qualifier := p.qualifier(kinds, parents)
		if qualifier == nil {
			break
		}
		p.query.narrowed = true
		qualifier.text = p.text[qualifierStart:p.offset]

		kinds = kinds.intersection(qualifier.kinds)
		if kinds.isEmpty() {
			p.failAt(qualifierStart, "no node is both %s and %s; %s",
				p.text[start:qualifierStart], qualifier.text, adviceOnClash(qualifier))
		}
		operands = append(operands, qualifier)
	}
	if len(operands) == 0 {
		p.failAt(start, "expected a kind, *, [attribute], .field or :pseudo-class")
	}

	slices.SortStableFunc(operands, func(a, b *part) int { return turnOf(a) - turnOf(b) })
	return allOf(operands...)
}

// turnOf orders the qualifiers of a compound. The node's own patterns come before those of other nodes, so that a
// capture lies in the match if it can. The checker is asked last, and so about few nodes.
func turnOf(qualifier *part) int {
	switch {
	case qualifier.asksChecker:
		return 2
	case qualifier.leavesNode:
		return 1
	}
	return 0
}

// qualifier reads an attribute, a class or a field. It returns nil if there is none.
func (p *selectorParser) qualifier(kinds, parents kindSet) *part {
	// The end of a compound counts too, so that a compound without qualifiers is one part.
	p.parts++
	if p.parts > maxParts {
		p.failAt(p.offset, "the selector has more than %d parts; split it", maxParts)
	}

	switch {
	case p.take("["):
		return p.attribute(kinds)
	case p.take(":"):
		return p.class()
	case p.take("."):
		return p.field(parents)
	}
	return nil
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
