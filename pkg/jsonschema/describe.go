package jsonschema

import (
	"fmt"
	"math"
	"slices"

	"github.com/tsast/tsast/pkg/types"
)

// These bound the work on a type that has no end.
const (
	deepestInlining = 200
	mostPlaces      = 500_000
	mostDefinitions = 20_000
)

// mostRepeatedPlaces is the size up to which a type without a name is written out each time. A larger one gets a
// definition the second time, because a few lines can use it a billion times.
const mostRepeatedPlaces = 200

// describe returns the schema for a place, which for a named type is a reference.
func (g *generator) describe(at place) schema {
	g.described++
	if g.described > mostPlaces || len(g.inlining) > deepestInlining || len(g.queue) > mostDefinitions {
		g.stopEndless(at)
	}
	if g.err != nil {
		return nil
	}

	if described, ok := g.describeAsWritten(at); ok {
		return described
	}
	if known := g.byType[at.typ]; known != nil {
		return known.reference()
	}
	if symbol := g.nameOf(at.typ); symbol != nil || g.inlining[at.typ] || g.large[at.typ] {
		return g.define(symbol, at).reference()
	}

	g.inlining[at.typ] = true
	before := g.described
	described := g.describeInPlace(at)
	delete(g.inlining, at.typ)
	g.large[at.typ] = g.described-before > mostRepeatedPlaces
	return described
}

// describeInPlace returns the schema for what a type is made of, whether it has a name or not.
func (g *generator) describeInPlace(at place) schema {
	switch at.typ.Kind {
	case "any", "unknown":
		return schema{}
	case "never":
		return nothing()
	case "null", "boolean", "string", "number":
		return ofType(at.typ.Kind)
	case "literal":
		return g.describeLiteral(at)
	case "union", "enum":
		return g.describeUnion(at)
	case "intersection":
		return g.describeIntersection(at)
	case "array":
		return g.describeArray(at, g.structureOf(at.typ).Elements)
	case "tuple":
		return g.describeTuple(at)
	case "object":
		return g.describeObject(at)
	}
	if pattern, ok := g.patternOf(at.typ); ok {
		return ofType("string").with("pattern", pattern)
	}
	return g.refuse(at)
}

func (g *generator) describeLiteral(at place) schema {
	name, ok := typeOfLiteral(at.typ)
	if !ok {
		return g.refuse(at)
	}
	return ofType(name).with("const", at.typ.Value)
}

// typeOfLiteral returns JSON's name for the type of a literal, or false if it is none that JSON can hold.
func typeOfLiteral(t *types.Type) (string, bool) {
	switch value := t.Value.(type) {
	case string:
		return "string", true
	case bool:
		return "boolean", true
	case float64:
		return "number", !math.IsInf(value, 0) && !math.IsNaN(value)
	}
	return "", false
}

// isAbsent reports whether a type stands for no value. In JSON there is then nothing in its place.
func isAbsent(t *types.Type) bool { return t.Kind == "undefined" || t.Kind == "void" }

// alternativesOf returns the members of a union, or else the type itself, without those that are absent.
func (g *generator) alternativesOf(t *types.Type) []*types.Type {
	members := []*types.Type{t}
	if t.Kind == "union" || t.Kind == "enum" || t.Kind == "boolean" {
		members = slices.Clone(g.structureOf(t).Members)
	}
	return slices.DeleteFunc(members, isAbsent)
}

func (g *generator) describeUnion(at place) schema {
	// The members of such an enum are computed when the code runs.
	if len(g.structureOf(at.typ).Members) == 0 {
		return ofType("number")
	}
	var members []place
	for _, member := range g.alternativesOf(at.typ) {
		if !g.isIgnoredMember(at.typ, member) {
			members = append(members, at.inner(member, ""))
		}
	}
	return g.describeAlternatives(members)
}

func (g *generator) isIgnoredMember(enum, member *types.Type) bool {
	return slices.ContainsFunc(g.structureOf(enum).EnumMembers, func(m types.EnumMember) bool {
		return m.DeclaredType == member && isIgnored(m.Symbol)
	})
}

func (g *generator) describeAlternatives(members []place) schema {
	valuesByType := map[string][]any{}
	var others []schema
	for _, member := range members {
		name, isLiteral := typeOfLiteral(member.typ)
		isNamed := member.written != nil && hasName(member.written)
		if !isLiteral || isNamed {
			others = append(others, g.describe(member))
		} else if !slices.Contains(valuesByType[name], member.typ.Value) {
			valuesByType[name] = append(valuesByType[name], member.typ.Value)
		}
	}
	return anyOf(append(ofValues(valuesByType), others...))
}

// ofValues returns a schema for the literals of each type.
func ofValues(valuesByType map[string][]any) []schema {
	var schemas []schema
	for _, name := range []string{"string", "number", "boolean"} {
		own := valuesByType[name]
		switch {
		case len(own) == 1:
			schemas = append(schemas, ofType(name).with("const", own[0]))
		case len(own) > 1 && name == "boolean":
			schemas = append(schemas, ofType(name))
		case len(own) > 1:
			schemas = append(schemas, ofType(name).with("enum", own))
		}
	}
	return schemas
}

// describeIntersection takes the objects beside a primitive or an array for brands, which no value really has.
func (g *generator) describeIntersection(at place) schema {
	var parts []schema
	members := g.structureOf(at.typ).Members
	isArray := slices.ContainsFunc(members, g.extendsArray)
	for _, member := range members {
		inner := g.asWrittenMember(at.inner(member, ""), at.written)
		if !g.isPlainObject(member) {
			parts = append(parts, g.describe(inner))
			continue
		}
		if !isArray {
			continue
		}
		if numbered := g.describeNumbered(inner); len(numbered) > 0 {
			parts = append(parts, numbered)
		}
	}
	switch len(parts) {
	case 0:
		return g.describeMembers(at)
	case 1:
		return parts[0]
	}
	return schema{{"allOf", parts}}
}

// describeArray takes the type of the items as a list of one.
func (g *generator) describeArray(at place, items []*types.Type) schema {
	described := ofType("array")
	for _, item := range items {
		inner := g.asWritten(at.inner(item, "[]"), writtenItem(at.written))
		described = described.with("items", g.describe(inner))
	}
	return described
}

func (g *generator) describeTuple(at place) schema {
	var first []schema // of the elements before a rest
	var later []schema // of the rest, and of those after it
	required := 0
	elements := g.structureOf(at.typ).Tuple
	for i, element := range elements {
		inner := g.asWritten(at.inner(element.Type, fmt.Sprintf("[%d]", i)), writtenElement(at, i, elements))
		described := g.describeMaybeAbsent(inner, element.Optional)
		if element.Name != "" && !element.Rest {
			described = described.with("title", element.Name)
		}

		if element.Rest || len(later) > 0 {
			later = append(later, described)
		} else {
			first = append(first, described)
		}
		if !element.Optional && !element.Rest {
			required++
		}
	}

	described := ofType("array")
	if len(first) > 0 {
		described = described.with("prefixItems", first)
	}
	if required > 0 {
		described = described.with("minItems", required)
	}
	if len(later) == 0 {
		return described.with("maxItems", len(first))
	}
	if len(later) > 1 {
		described = described.with("$comment", "JSON Schema cannot say which of these items come last.")
	}
	return described.with("items", anyOf(later))
}

// describeMaybeAbsent is for a property or an element. One that is optional and never has a value must be left out.
func (g *generator) describeMaybeAbsent(at place, isOptional bool) schema {
	if isOptional && isAbsent(at.typ) {
		return nothing()
	}
	return g.describe(at)
}
