package match

// The path of an attribute, such as arguments.0.text, is followed twice. While the selector is compiled,
// each name leads from one shape to the next, which shows whether any node could have such a path. During
// a search, each name leads from one value to the next.

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A value is what an attribute's path leads to: an ast.Node, a list (as a reflect.Value), a string,
// a float64, a bool, an ast.Kind, the names of flags, or nil if it leads nowhere.
type value any

// A shape is what a path can lead to, as far as the selector tells. That may be several things, because
// kinds differ in what they hold under one name.
type shape struct {
	nodes    kindSet // a node of one of these kinds
	elements kindSet // a list of such nodes
	text     bool
	textOf   kindSet // if the text is always that of a node, its kinds
	number   bool
	boolean  bool
	kind     bool
	flags    *schema.FlagNames // a set of these flags
}

func (s shape) isNothing() bool     { return s == shape{} }
func (s shape) isOnlyList() bool    { return s == shape{elements: s.elements} }
func (s shape) isOnlyBoolean() bool { return s == shape{boolean: true} }
func (s shape) isOnlyKind() bool    { return s == shape{kind: true} }
func (s shape) isOnlyFlags() bool   { return s == shape{flags: s.flags} }

// isOnlyNodeText reports whether the value is always a node, or the text of one.
func (s shape) isOnlyNodeText() bool {
	return s == shape{nodes: s.nodes, text: !s.textOf.isEmpty(), textOf: s.textOf}
}

// path reads a path that starts at a node of one of the given kinds. It returns the function that
// follows it, and the shape of that function's result.
func (p *selectorParser) path(kinds kindSet) (func(ast.Node) value, shape) {
	var getters []getter
	current := shape{nodes: kinds}
	for {
		start := p.offset
		name := p.fieldName()
		next := current.after(name)
		if next.isNothing() {
			p.failOnField(start, name, current.nodes, current.knownNames())
		}
		getters = append(getters, getterOf(name))
		current = next

		if !p.take(".") {
			break
		}
	}

	follow := func(n ast.Node) value {
		var v value = n
		for _, get := range getters {
			v = get(v)
		}
		return v
	}
	return follow, current
}

func (s shape) hasLength() bool { return s.text || !s.elements.isEmpty() }

// after returns the shape that one more name leads to.
func (s shape) after(name string) shape {
	var next shape
	if name == "length" && s.hasLength() {
		next.number = true
	}
	if _, isIndex := parseIndex(name); isIndex {
		next.nodes = s.elements
	}
	if s.nodes.isEmpty() {
		return next
	}

	for kind := range s.nodes.all() {
		if field := kind.Field(name); field != nil {
			next.addField(field)
		}
	}
	next.addExtra(s.nodes, name)
	return next
}

// knownNames returns the names that could come next, for a suggestion.
func (s shape) knownNames() []string {
	var names []string
	if s.hasLength() {
		names = append(names, "length")
	}
	if s.nodes.isEmpty() {
		return names
	}

	for kind := range s.nodes.all() {
		for _, field := range kind.Fields {
			names = append(names, field.Name)
		}
	}
	return append(names, extraAttributes...)
}

// addField widens the shape by what a field holds.
func (s *shape) addField(field *schema.Field) {
	switch field.Shape {
	case schema.Child:
		s.nodes = s.nodes.union(kindsNamed(field.Type))
	case schema.List:
		s.elements = s.elements.union(kindsNamed(field.Type))
	case schema.Text:
		s.text = true
	case schema.Bool:
		s.boolean = true
	case schema.TokenKind:
		s.kind = true
	case schema.TokenFlags:
		s.flags = &schema.TokenFlagsNames
	}
}

// parseIndex reads a name such as the 0 of arguments.0.
func parseIndex(name string) (index int, ok bool) {
	const bits = 31 // what fits an int on every platform
	number, err := strconv.ParseUint(name, 10, bits)
	return int(number), err == nil
}

// A getter follows one name of a path.
type getter func(value) value

func getterOf(name string) getter {
	fields := fieldsNamed(name)
	index, isIndex := parseIndex(name)
	return func(v value) value {
		switch v := v.(type) {
		case ast.Node:
			if field := fields[v.Kind()]; field != nil {
				return fieldValue(v, field)
			}
			return extraValue(v, name)
		case reflect.Value:
			if name == "length" {
				return float64(v.Len())
			}
			if isIndex && index < v.Len() {
				return v.Index(index).Interface()
			}
		case string:
			if name == "length" {
				return float64(position.Units(v))
			}
		}
		return nil
	}
}

// fieldValue returns what a field holds. An empty text and false are values, but any other zero is absent.
func fieldValue(n ast.Node, field *schema.Field) value {
	held := field.Of(n)
	switch {
	case field.Shape == schema.TokenFlags:
		return schema.TokenFlagsNames.Of(uint32(held.Uint()))
	case field.Shape == schema.Text, field.Shape == schema.Bool:
		return held.Interface()
	case held.IsZero():
		return nil
	case field.Shape == schema.List:
		return held
	default:
		return held.Interface()
	}
}

// extraAttributes are those that nodes have beside their fields. Each has a case in addExtra and in
// extraValue, as does the "name" of an identifier.
var extraAttributes = []string{
	"text", "value", "kindName", "escapedText", // as in tsquery
	"kind", "parent", "pos", "start", "end", "flags",
}

// addExtra widens the shape by what extraValue can return for nodes of some kinds.
func (s *shape) addExtra(owners kindSet, name string) {
	switch name {
	case "text":
		s.text = true
		s.textOf = owners
	case "name":
		if owners.has(ast.KindIdentifier) || owners.has(ast.KindPrivateIdentifier) {
			s.text = true
			s.textOf = kindsNamed("MemberName")
		}
	case "escapedText":
		s.text = true
	case "value":
		s.text = true
		s.number = true
		s.boolean = true
	case "kind", "kindName":
		s.kind = true
	case "parent":
		s.nodes = anyKind()
	case "pos", "start", "end":
		s.number = true
	case "flags":
		s.flags = &schema.NodeFlagsNames
	}
}

// extraValue returns the value of an attribute that is none of the node's fields.
func extraValue(n ast.Node, name string) value {
	_, isName := n.(ast.MemberName)
	switch name {
	case "text":
		return textOf(n)
	case "name":
		if isName {
			return textOf(n)
		}
	case "escapedText":
		if isName {
			return escapedName(textOf(n))
		}
	case "value":
		return literalValue(n)
	case "kind", "kindName":
		return n.Kind()
	case "parent":
		return n.Parent()
	case "pos":
		return float64(n.Pos())
	case "start":
		return float64(n.Start())
	case "end":
		return float64(n.End())
	case "flags":
		return schema.NodeFlagsNames.Of(uint32(n.Flags()))
	}
	return nil
}

// escapedName returns a name as the compiler stores it, with one more underscore before the likes of __proto__.
func escapedName(name string) string {
	if strings.HasPrefix(name, "__") {
		return "_" + name
	}
	return name
}

func literalValue(n ast.Node) value {
	switch n := n.(type) {
	case *ast.NumericLiteral:
		number, _ := strconv.ParseFloat(n.Text, 64)
		return number
	case *ast.TrueKeyword:
		return true
	case *ast.FalseKeyword:
		return false
	case *ast.StringLiteral, *ast.NoSubstitutionTemplateLiteral, *ast.RegularExpressionLiteral,
		*ast.BigIntLiteral, *ast.NullKeyword:
		return textOf(n)
	}
	return nil
}
