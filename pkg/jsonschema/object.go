package jsonschema

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// ofBuiltIn returns the schema for one of the library's types that has a form in JSON although it has methods.
func ofBuiltIn(origin *types.Symbol) (schema, bool) {
	if origin == nil || !origin.BuiltIn {
		return nil, false
	}
	switch origin.Name {
	case "Date":
		return ofType("string").with("format", "date-time"), true
	case "URL":
		return ofType("string").with("format", "uri"), true
	case "String":
		return ofType("string"), true
	case "Number":
		return ofType("number"), true
	case "Boolean":
		return ofType("boolean"), true
	case "Object":
		return allButNull(), true
	}
	return nil, false
}

func (g *generator) describeObject(at place) schema {
	structure := g.structureOf(at.typ)
	if described, ok := ofBuiltIn(structure.Origin); ok {
		return described
	}
	if items := g.itemsOfHeir(at.typ); items != nil {
		return append(g.describeArray(at, items), g.describeNumbered(at)...)
	}
	if at.typ.Text == "object" {
		return schema{{"type", []string{"object", "array"}}}
	}
	if hasBuiltInMethods(structure) {
		return g.refuse(at)
	}
	return g.describeMembers(at)
}

// isPlainObject reports whether a type is no more than its properties and its index signatures.
func (g *generator) isPlainObject(t *types.Type) bool {
	return t.Kind == "object" && !hasBuiltInMethods(g.structureOf(t))
}

// hasBuiltInMethods tells the likes of a Map, and what extends one, from a user's type of any name.
func hasBuiltInMethods(structure *types.Structure) bool {
	return slices.ContainsFunc(structure.Properties, func(property types.Property) bool {
		return property.Symbol.BuiltIn && property.Symbol.Kind == "method"
	})
}

// itemsOfHeir returns the type of the items, as a list of one, if a type extends an array.
func (g *generator) itemsOfHeir(t *types.Type) []*types.Type {
	if !g.extendsArray(t) {
		return nil
	}
	for _, index := range g.structureOf(t).Indexes {
		if index.Key.Kind == "number" {
			return []*types.Type{index.Type}
		}
	}
	return nil
}

func (g *generator) extendsArray(t *types.Type) bool {
	return t.Kind == "array" || t.Kind == "tuple" || slices.ContainsFunc(g.structureOf(t).BaseTypes, g.extendsArray)
}

// describeNumbered returns what the properties 0, 1 and so on, and length, say about an array.
func (g *generator) describeNumbered(at place) schema {
	byName := map[string]types.Property{}
	for _, property := range g.structureOf(at.typ).Properties {
		byName[property.Name] = property
	}

	var items []schema
	required := 0
	for {
		property, exists := byName[strconv.Itoa(len(items))]
		if !exists {
			break
		}
		items = append(items, g.describeProperty(at, property))
		if !property.Optional {
			required = len(items)
		}
	}

	var keywords schema
	if len(items) > 0 {
		keywords = keywords.with("prefixItems", items).with("minItems", required)
	}
	if length := byName["length"].Type; length != nil {
		if count, isFixed := length.Value.(float64); isFixed && count >= 0 {
			keywords = keywords.with("minItems", int(count)).with("maxItems", int(count))
		}
	}
	return keywords
}

// describeMembers returns the schema for the properties and index signatures of an object or an intersection.
func (g *generator) describeMembers(at place) schema {
	structure := g.structureOf(at.typ)
	if len(structure.Calls) > 0 || len(structure.Constructs) > 0 {
		return g.refuse(at)
	}
	isEmpty := len(structure.Properties) == 0 && len(structure.Indexes) == 0
	if isEmpty {
		return allButNull()
	}

	var properties schema
	var required []string
	for _, property := range structure.Properties {
		if !g.isData(property, at.typ) {
			continue
		}
		properties = append(properties, keyword{property.Name, g.describeProperty(at, property)})
		if !property.Optional {
			required = append(required, property.Name)
		}
	}

	described := ofType("object")
	if len(properties) > 0 {
		described = described.with("properties", properties)
	}
	if len(required) > 0 {
		described = described.with("required", required)
	}
	return append(described, g.describeIndexes(at)...)
}

// isData reports whether a property is part of an object's JSON. The methods of a class are not, and its accessors
// only once the likes of Pick have made plain properties of them.
func (g *generator) isData(property types.Property, holder *types.Type) bool {
	if property.SymbolKeyed || property.Visibility != "public" || isIgnored(property.Symbol) {
		return false
	}
	return !slices.ContainsFunc(g.declarationsOf(property.Symbol), func(declaration ast.Node) bool {
		switch declaration.(type) {
		case *ast.MethodDeclaration:
			return isInClass(declaration) && !property.Retyped
		case *ast.GetAccessor, *ast.SetAccessor:
			isInstance := holder.Kind == "intersection" || g.structureOf(holder).Origin != nil
			return isInClass(declaration) && isInstance
		}
		return false
	})
}

func isInClass(member ast.Node) bool {
	holder := member.Parent().Kind()
	return holder == ast.KindClassDeclaration || holder == ast.KindClassExpression
}

func (g *generator) describeProperty(holder place, property types.Property) schema {
	declared := property.Symbol
	if property.Retyped {
		declared = nil // Its doc comment is about another value.
	}
	at := g.asDeclared(holder.inner(property.Type, stepTo(property.Name)), declared)
	described, isStated := statedType(declared)
	if !isStated {
		described = g.describeMaybeAbsent(at, property.Optional)
	}

	// Only in an intersection can a property disagree with an index signature. Its value then has to suit both.
	for _, index := range g.structureOf(holder.typ).Indexes {
		applies := holder.typ.Kind == "intersection" && index.Key.Kind == "string"
		addsNothing := index.Type == at.typ || index.Type.Kind == "any" || index.Type.Kind == "unknown"
		if applies && !addsNothing {
			described = schema{{"allOf", []schema{described, g.describeMaybeAbsent(at.inner(index.Type, ""), true)}}}
		}
	}
	return g.annotate(described, declared, at)
}

// stepTo returns the part of a path that leads to a property.
func stepTo(name string) string {
	isOdd := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '$' }
	if name != "" && !strings.ContainsFunc(name, isOdd) {
		return "." + name
	}
	return "[" + strconv.Quote(name) + "]"
}

// describeIndexes returns the keywords about the properties that an object does not name.
func (g *generator) describeIndexes(at place) schema {
	var patterns schema
	var others any
	if g.request.NoExtraProperties {
		others = false
	}

	for _, index := range g.structureOf(at.typ).Indexes {
		if index.Key.Kind == "symbol" {
			continue
		}
		inner := g.asWritten(at.inner(index.Type, "["+index.Key.Text+"]"), g.writtenIndexed(at))
		described := g.describeMaybeAbsent(inner, true)
		if pattern := g.patternOfKeys(index.Key); pattern != "" {
			patterns = append(patterns, keyword{pattern, described})
		} else {
			others = described
		}
	}

	var keywords schema
	if len(patterns) > 0 {
		keywords = keywords.with("patternProperties", patterns)
	}
	if others != nil {
		keywords = keywords.with("additionalProperties", others)
	}
	return keywords
}
