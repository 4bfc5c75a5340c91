package match

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A comparison decides whether the value of an attribute is as the selector asks.
type comparison func(value) bool

// The results of cmp.Compare.
const (
	less    = -1
	equal   = 0
	greater = +1
)

// attribute reads what follows a "[", on a node of one of the given kinds.
func (p *selectorParser) attribute(kinds kindSet) *part {
	p.skipSpace()
	valueOf, shape := p.path(kinds)
	p.skipSpace()
	holds, words := p.comparison(shape)
	p.expect("]")

	hasAttribute := func(n ast.Node, s *search) bool {
		return !s.stopped() && holds(valueOf(n))
	}
	return &part{test: hasAttribute, kinds: anyKind(), words: words, valueOf: valueOf}
}

// comparison reads an operator and its operand, if there are any. It also returns the words that they need.
func (p *selectorParser) comparison(shape shape) (comparison, []word) {
	switch {
	case p.take("="):
		return p.equality(shape)
	case p.take("!="):
		// As in tsquery, what is absent is neither equal nor unequal.
		isEqual, _ := p.equality(shape)
		return func(v value) bool { return v != nil && !isEqual(v) }, nil
	case p.take("<="):
		return p.ordering(less, equal), nil
	case p.take(">="):
		return p.ordering(greater, equal), nil
	case p.take("<"):
		return p.ordering(less), nil
	case p.take(">"):
		return p.ordering(greater), nil
	}

	if !p.atOneOf("]") {
		p.failAt(p.offset, `expected =, !=, <, <=, >, >= or "]"; for part of a text, use =/regexp/`)
	}
	return isPresent, nil
}

func isPresent(v value) bool {
	if flags, ok := v.([]string); ok {
		return len(flags) > 0
	}
	return v != nil && v != false
}

// equality reads what follows an "=": a regular expression or a value.
func (p *selectorParser) equality(shape shape) (comparison, []word) {
	p.skipSpace()
	if shape.isOnlyList() {
		p.failAt(p.offset, "this field is a list; "+
			"compare its length or an element, as in arguments.length or arguments.0, or use :has()")
	}

	if p.atOneOf("/") {
		expression := p.regexp()
		return func(v value) bool { return slices.ContainsFunc(textsOf(v), expression.MatchString) }, nil
	}

	expected := p.possibleValue(shape)
	return equalTo(expected), wordsOfValue(expected, shape)
}

// equalTo compares a number by its value, and all else by its text.
func equalTo(expected string) comparison {
	expectedNumber, err := strconv.ParseFloat(expected, 64)
	isNumber := err == nil
	return func(v value) bool {
		if number, ok := v.(float64); ok {
			return isNumber && number == expectedNumber
		}
		return slices.Contains(textsOf(v), expected)
	}
}

// wordsOfValue returns the words that a file needs for an attribute to have a value.
func wordsOfValue(expected string, shape shape) []word {
	// Only a node's text is sure to be in the source.
	if !shape.isOnlyNodeText() {
		return nil
	}
	kinds := shape.nodes.union(shape.textOf)
	isName := kinds.isSubsetOf(kindsNamed("MemberName"))
	return wordsFor(expected, isName)
}

// possibleValue reads a value, and refuses one that the attribute can never have.
func (p *selectorParser) possibleValue(shape shape) string {
	start := p.offset
	text := p.value()

	var possible []string
	switch {
	case shape.isOnlyBoolean():
		possible = []string{"true", "false"}
	case shape.isOnlyFlags():
		possible = shape.flags.Of(math.MaxUint32)
		// The compiler sets this flag when it parses a @deprecated tag.
		if text == "Deprecated" {
			p.query.NeedsJSDoc = true
		}
	case shape.isOnlyKind():
		if name, ok := kindWrittenAs(text); ok {
			return name
		}
		possible = namesOfNodesAndTokens()
	default:
		return text
	}

	if !slices.Contains(possible, text) {
		p.failAt(start, "this attribute is never %q; did you mean %s?", text, nearest(text, possible))
	}
	return text
}

// kindWrittenAs returns the name of a kind that is given as its number or its spelling: MinusToken
// for 41 or "-".
func kindWrittenAs(text string) (name string, ok bool) {
	if text == "" {
		return "", false
	}
	for number, kind := range schema.Kinds {
		if kind.Name == "" {
			continue
		}
		if text == strconv.Itoa(number) || text == kind.Spelling {
			return kind.Name, true
		}
	}
	return "", false
}

func namesOfNodesAndTokens() []string {
	var names []string
	for _, kind := range schema.Kinds {
		if kind.Name != "" {
			names = append(names, kind.Name)
		}
	}
	return names
}

// ordering reads the number after a "<" or the like. A value passes if comparing it with that number
// gives one of the accepted results.
func (p *selectorParser) ordering(accepted ...int) comparison {
	p.skipSpace()
	start := p.offset
	limit, err := strconv.ParseFloat(p.value(), 64)
	if err != nil {
		p.failAt(start, "expected a number")
	}

	isInOrder := func(text string) bool {
		number, err := strconv.ParseFloat(text, 64)
		return err == nil && slices.Contains(accepted, cmp.Compare(number, limit))
	}
	return func(v value) bool { return slices.ContainsFunc(textsOf(v), isInOrder) }
}

// textsOf returns what a value is compared as. A set of flags has a text for each flag, and a list has none.
func textsOf(v value) []string {
	switch v := v.(type) {
	case ast.Node:
		return []string{textOf(v)}
	case string:
		return []string{v}
	case float64:
		return []string{strconv.FormatFloat(v, 'f', -1, 64)}
	case bool:
		return []string{strconv.FormatBool(v)}
	case ast.Kind:
		return []string{v.String()}
	case []string:
		return v
	}
	return nil
}
