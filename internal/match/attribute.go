package match

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// attribute reads what follows a "[".
func (p *selectorParser) attribute(kinds kindSet) compiled {
	p.space()
	get, s := p.path(kinds)
	p.space()
	c := compiled{kinds: anyKind()}
	holds := isPresent
	switch {
	case p.take("="):
		holds, c.words = p.equality(s)
	case p.take("!="):
		// As in tsquery, what is absent is neither equal nor unequal.
		equal, _ := p.equality(s)
		holds = func(v value) bool { return v != nil && !equal(v) }
	case p.take("<="):
		holds = p.ordering(-1, 0)
	case p.take(">="):
		holds = p.ordering(1, 0)
	case p.take("<"):
		holds = p.ordering(-1)
	case p.take(">"):
		holds = p.ordering(1)
	case !strings.HasPrefix(p.rest(), "]"):
		p.failAt(p.at, `expected =, !=, <, <=, >, >= or "]"; for part of a text, use =/regexp/`)
	}
	p.expect("]")
	c.test = func(n ast.Node, r *run) bool { return !r.stopped() && holds(get(n)) }
	return c
}

func isPresent(v value) bool {
	if flags, ok := v.([]string); ok {
		return len(flags) > 0
	}
	return v != nil && v != false
}

// texts returns what a value is compared as.
func texts(v value) []string {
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

func (p *selectorParser) equality(s shape) (func(value) bool, []word) {
	p.space()
	from := p.at
	if s == (shape{elements: s.elements}) {
		p.failAt(from, "this field is a list; compare its length or an element, as in arguments.length or arguments.0, or use :has()")
	}
	if strings.HasPrefix(p.rest(), "/") {
		pattern := p.regexp()
		return func(v value) bool { return slices.ContainsFunc(texts(v), pattern.MatchString) }, nil
	}
	expected := p.checkedValue(s)
	number, notNumber := strconv.ParseFloat(expected, 64)
	equal := func(v value) bool {
		if n, ok := v.(float64); ok {
			return notNumber == nil && n == number
		}
		return slices.Contains(texts(v), expected)
	}
	// Only a node's text is sure to be in the source.
	if s != (shape{nodes: s.nodes, text: s.textOf != kindSet{}, textOf: s.textOf}) {
		return equal, nil
	}
	names := kindsNamed("MemberName")
	return equal, wordsFor(expected, s.nodes.union(s.textOf).union(names) == names)
}

// checkedValue reads a value, and refuses one that the attribute can never have.
func (p *selectorParser) checkedValue(s shape) string {
	from := p.at
	text := p.value()
	var allowed []string
	switch s {
	case shape{boolean: true}:
		allowed = []string{"true", "false"}
	case shape{flags: s.flags}:
		allowed = s.flags.Of(^uint32(0))
		p.query.NeedsJSDoc = p.query.NeedsJSDoc || text == "Deprecated"
	case shape{kind: true}:
		for i, kind := range schema.Kinds {
			// A kind may also be given as its number or its spelling: 41, "-" or MinusToken.
			if kind.Name != "" && (text == strconv.Itoa(i) || text == kind.Spelling && text != "") {
				return kind.Name
			}
			allowed = append(allowed, kind.Name)
		}
	default:
		return text
	}
	if !slices.Contains(allowed, text) || text == "" {
		p.failAt(from, "this attribute is never %q; did you mean %s?", text, nearest(text, slices.DeleteFunc(allowed, func(s string) bool { return s == "" })))
	}
	return text
}

func (p *selectorParser) ordering(signs ...int) func(value) bool {
	p.space()
	from := p.at
	limit, err := strconv.ParseFloat(p.value(), 64)
	if err != nil {
		p.failAt(from, "expected a number")
	}
	return func(v value) bool {
		return slices.ContainsFunc(texts(v), func(text string) bool {
			number, err := strconv.ParseFloat(text, 64)
			return err == nil && slices.Contains(signs, cmp.Compare(number, limit))
		})
	}
}
