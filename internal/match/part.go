package match

// A compiled query is a tree of parts. Each part says something about one node, and has a test for it.
//
// Without patterns, the tests are all that a search needs. With them, a test knows nothing of what other patterns have
// captured, so it may pass a node that does not match after all, but it never fails one that does. The last word is
// then the solver's, which follows the tree.

import (
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// A test decides whether a node matches part of a query.
type test func(ast.Node, *search) bool

// A form says what a part is made of.
type form int

const (
	simpleForm   form = iota // only its test: a kind, an attribute, a field or the like
	codeForm                 // the node matches the pattern
	allForm                  // it matches each operand
	anyForm                  // it matches one of them
	notForm                  // it does not match the operand
	relatedForm              // a node in some relation to it matches the operand
	capturedForm             // each node of a capture matches the operand
)

// A part is a compiled piece of a query.
type part struct {
	test  test
	kinds kindSet // a node of another kind never matches
	words []word  // a file that lacks one of these has no match

	form     form
	operands []*part
	pattern  *pattern // for codeForm
	relation relation // for relatedForm
	capture  string   // for capturedForm
	names    names

	hasPatterns bool // it or a part below it has the codeForm
	leavesNode  bool // it or a part below it looks at other nodes
	asksChecker bool // it or a part below it has a condition

	text    string               // as written, for explanations
	valueOf func(ast.Node) value // of an attribute, for explanations
}

// operand returns the only one of a part that has just one.
func (p *part) operand() *part { return p.operands[0] }

// madeOf returns a part with operands. It still lacks its test.
func madeOf(f form, operands ...*part) *part {
	p := &part{form: f, operands: operands, kinds: anyKind()}
	for _, operand := range operands {
		p.hasPatterns = p.hasPatterns || operand.hasPatterns
		p.leavesNode = p.leavesNode || operand.leavesNode
		p.asksChecker = p.asksChecker || operand.asksChecker
	}
	return p
}

// ofKinds returns the part for a node of one of some kinds.
func ofKinds(kinds kindSet) *part {
	isOfKind := func(n ast.Node, _ *search) bool { return kinds.has(n.Kind()) }
	return &part{test: isOfKind, kinds: kinds}
}

// allOf returns the part for a node that matches each of some parts, which are tried in order.
func allOf(operands ...*part) *part {
	if len(operands) == 1 {
		return operands[0]
	}

	p := madeOf(allForm, operands...)
	for _, operand := range operands {
		p.kinds = p.kinds.intersection(operand.kinds)
		p.words = append(p.words, operand.words...)
	}
	p.test = func(n ast.Node, s *search) bool {
		if !p.kinds.has(n.Kind()) {
			return false
		}
		for _, operand := range operands {
			if !operand.test(n, s) {
				return false
			}
		}
		return true
	}
	return p
}

// anyOf returns the part for a node that matches one of some parts.
func anyOf(operands ...*part) *part {
	if len(operands) == 1 {
		return operands[0]
	}

	p := madeOf(anyForm, operands...)
	p.kinds = operands[0].kinds
	p.words = slices.Clone(operands[0].words)
	for _, operand := range operands[1:] {
		p.kinds = p.kinds.union(operand.kinds)
		p.words = commonWords(p.words, operand.words)
	}
	p.test = func(n ast.Node, s *search) bool {
		for _, operand := range operands {
			if operand.test(n, s) {
				return true
			}
		}
		return false
	}
	return p
}

// negationOf returns the part for a node that does not match another. The kinds and the words of that one say nothing
// about what this one matches.
func negationOf(excluded *part) *part {
	p := madeOf(notForm, excluded)
	p.test = func(n ast.Node, s *search) bool {
		dependsOnCaptures := len(excluded.names.shared) > 0
		return dependsOnCaptures || !s.passes(excluded, n)
	}
	return p
}

// relatedTo returns the part for a node from which a relation leads to one that matches another part.
func relatedTo(r relation, target *part) *part {
	p := madeOf(relatedForm, target)
	p.relation = r
	p.words = target.words
	p.leavesNode = true
	p.test = r.leadingTo(func(n ast.Node, s *search) bool { return s.passes(target, n) })
	return p
}

// onCapture returns the part that each node of a capture matches another. Only the solver knows those nodes.
func onCapture(name string, condition *part) *part {
	p := madeOf(capturedForm, condition)
	p.capture = name
	p.leavesNode = true
	p.test = func(ast.Node, *search) bool { return true }
	return p
}
