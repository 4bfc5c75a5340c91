package match

import (
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A value is what an attribute's path leads to: an ast.Node, a list (as a reflect.Value), a string,
// a float64, a bool, an ast.Kind, the names of flags, or nil if it leads nowhere.
type value any

// A shape is what a path can lead to, as far as the selector tells.
type shape struct {
	nodes, elements kindSet
	text, number    bool
	boolean, kind   bool
	flags           *schema.FlagNames
	textOf          kindSet // if the text is always a node's
}

// The attributes that nodes have beside their fields. The first four are tsquery's.
var extraAttributes = []string{"text", "value", "kindName", "escapedText", "kind", "parent", "pos", "start", "end", "flags"}

// path reads the likes of arguments.0.text.
func (p *selectorParser) path(kinds kindSet) (func(ast.Node) value, shape) {
	var moves []func(value) value
	s := shape{nodes: kinds}
	for ok := true; ok; ok = p.take(".") {
		from := p.at
		name := p.read(namePattern, "a field")
		next, known := s.after(name)
		if next == (shape{}) {
			p.unknownField(from, name, s.nodes, known)
		}
		p.query.NeedsJSDoc = p.query.NeedsJSDoc || name == "jsDoc"
		s, moves = next, append(moves, getter(name))
	}
	return func(n ast.Node) value {
		var v value = n
		for _, move := range moves {
			v = move(v)
		}
		return v
	}, s
}

// after returns the shape after one more step, and the names that a step could have.
func (s shape) after(name string) (next shape, known []string) {
	if s.elements != (kindSet{}) || s.text {
		known, next.number = append(known, "length"), name == "length"
	}
	if _, err := strconv.ParseUint(name, 10, 31); err == nil {
		next.nodes = s.elements
	}
	if s.nodes == (kindSet{}) {
		return next, known
	}
	for kind := range s.nodes.all() {
		for _, field := range kind.Fields {
			if known = append(known, field.Name); field.Name == name {
				next.include(field)
			}
		}
	}
	switch name {
	case "name":
		if s.nodes.has(ast.KindIdentifier) || s.nodes.has(ast.KindPrivateIdentifier) {
			next.text, next.textOf = true, kindsNamed("MemberName")
		}
	case "text":
		next.text, next.textOf = true, s.nodes
	case "escapedText":
		next.text = true
	case "value":
		next.text, next.number, next.boolean = true, true, true
	case "kind", "kindName":
		next.kind = true
	case "parent":
		next.nodes = anyKind()
	case "pos", "start", "end":
		next.number = true
	case "flags":
		next.flags = &schema.NodeFlagsNames
	}
	return next, append(known, extraAttributes...)
}

func (s *shape) include(field schema.Field) {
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

func getter(name string) func(value) value {
	fields := fieldsNamed(name)
	index, notIndex := strconv.ParseUint(name, 10, 31)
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
			if notIndex == nil && int(index) < v.Len() {
				return v.Index(int(index)).Interface()
			}
		case string:
			if name == "length" {
				return float64(position.Units(v))
			}
		}
		return nil
	}
}

func fieldValue(n ast.Node, field *schema.Field) value {
	switch v := field.Of(n); {
	case field.Shape == schema.TokenFlags:
		return schema.TokenFlagsNames.Of(uint32(v.Uint()))
	case v.IsZero() && field.Shape != schema.Text && field.Shape != schema.Bool:
		return nil
	case field.Shape == schema.List:
		return v
	default:
		return v.Interface()
	}
}

var textFields = sync.OnceValue(func() *[len(schema.Kinds)]*schema.Field { return fieldsNamed("text") })

// textOf returns the value of a name or a literal, and the source of any other node.
func textOf(n ast.Node) string {
	if field := textFields()[n.Kind()]; field != nil {
		return field.Of(n).String()
	}
	return ast.SourceText(n)
}

func extraValue(n ast.Node, name string) value {
	_, isName := n.(ast.MemberName)
	switch {
	case name == "text", name == "name" && isName:
		return textOf(n)
	case name == "escapedText" && isName && strings.HasPrefix(textOf(n), "__"):
		return "_" + textOf(n)
	case name == "escapedText" && isName:
		return textOf(n)
	}
	switch name {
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

func literalValue(n ast.Node) value {
	switch n := n.(type) {
	case *ast.NumericLiteral:
		number, _ := strconv.ParseFloat(n.Text, 64)
		return number
	case *ast.TrueKeyword, *ast.FalseKeyword:
		return n.Kind() == ast.KindTrueKeyword
	case *ast.StringLiteral, *ast.NoSubstitutionTemplateLiteral, *ast.RegularExpressionLiteral, *ast.BigIntLiteral, *ast.NullKeyword:
		return textOf(n)
	}
	return nil
}
