package jsonschema

// The checker forgets some names. With type Id = string, an Id is just a string to it, and Color | null is one flat
// union. But those aliases have doc comments, and belong in $defs. So a place carries its type as it is written,
// for as long as that is the very type that the checker has there.

import (
	"slices"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// asWritten adds a written type to a place, if that is the same type, apart from undefined.
func (g *generator) asWritten(at place, written ast.Node) place {
	written = bareType(written)
	if written == nil {
		return at
	}
	t := g.typeOf(written)
	if t == nil || t != at.typ && !slices.Equal(g.alternativesOf(t), g.alternativesOf(at.typ)) {
		return at
	}
	at.typ = t
	at.written = written
	return at
}

// asWrittenMember is asWritten for a member of an intersection, which the checker may have put in another order.
func (g *generator) asWrittenMember(at place, written ast.Node) place {
	if intersection, ok := written.(*ast.IntersectionType); ok {
		for _, candidate := range intersection.Types {
			if found := g.asWritten(at, candidate); found.written != nil {
				return found
			}
		}
	}
	return at
}

// bareType returns a written type without what only wraps it. It takes nil too.
func bareType(written ast.Node) ast.Node {
	switch n := written.(type) {
	case *ast.ParenthesizedType:
		return bareType(n.Type)
	case *ast.NamedTupleMember:
		return bareType(n.Type)
	case *ast.OptionalType:
		return bareType(n.Type)
	case *ast.TypeOperator:
		if n.Operator == ast.KindReadonlyKeyword {
			return bareType(n.Type)
		}
	}
	return written
}

// asDeclared adds the type that is written in the declaration of an alias or a property.
func (g *generator) asDeclared(at place, symbol *types.Symbol) place {
	for _, declaration := range g.declarationsOf(symbol) {
		switch n := declaration.(type) {
		case *ast.TypeAliasDeclaration:
			return g.asWritten(at, n.Type)
		case *ast.PropertySignature:
			return g.asWritten(at, n.Type)
		case *ast.PropertyDeclaration:
			return g.asWritten(at, n.Type)
		case *ast.Parameter:
			return g.asWritten(at, n.Type)
		}
	}
	return at
}

// describeAsWritten reports false if the written type tells no more than the checker.
func (g *generator) describeAsWritten(at place) (schema, bool) {
	switch written := at.written.(type) {
	case *ast.TypeReference:
		return g.describeAsNamed(at, written)
	case *ast.ImportType:
		if written.Qualifier != nil {
			return g.describeAsNamed(at, written.Qualifier)
		}
	case *ast.UnionType:
		// A union such as A | never is just that object, whose definition would then refer to itself.
		if hasName(written) && at.typ.Kind != "object" && at.typ.Kind != "intersection" {
			return g.describeWrittenUnion(at, written), true
		}
	}
	return nil, false
}

func (g *generator) describeAsNamed(at place, name ast.Node) (schema, bool) {
	symbol := g.symbolOf(name)
	isUsersName := symbol != nil && !symbol.BuiltIn && symbol.Kind != "member" && symbol.DeclaredType == at.typ
	if !isUsersName || at.typ.Kind == "parameter" || isAbsent(at.typ) {
		return nil, false
	}
	return g.define(symbol, at).reference(), true
}

func hasName(written ast.Node) bool {
	for range ast.All[*ast.TypeReference](written) {
		return true
	}
	return false
}

func (g *generator) describeWrittenUnion(at place, union *ast.UnionType) schema {
	var members []place
	for _, written := range union.Types {
		member := at.inner(g.typeOf(written), "")
		member.written = bareType(written)
		if member.typ != nil && !isAbsent(member.typ) {
			members = append(members, member)
		}
	}
	return g.describeAlternatives(members)
}

// writtenItem returns the T of T[], ...T[], Array<T> or Record<string, T>, or nil. It is only a guess for asWritten.
func writtenItem(written ast.Node) ast.Node {
	switch n := bareType(written).(type) {
	case *ast.RestType:
		return writtenItem(n.Type)
	case *ast.ArrayType:
		return n.ElementType
	case *ast.TypeReference:
		if len(n.TypeArguments) > 0 {
			return n.TypeArguments[len(n.TypeArguments)-1]
		}
	}
	return nil
}

// writtenElement returns one of a tuple's, or nil.
func writtenElement(at place, index int, elements []types.Element) ast.Node {
	tuple, ok := at.written.(*ast.TupleType)
	switch {
	case !ok || len(tuple.Elements) != len(elements):
		return nil
	case elements[index].Rest:
		return writtenItem(tuple.Elements[index])
	}
	return tuple.Elements[index]
}

// writtenIndexed returns the type of an object's first index signature, or nil.
func (g *generator) writtenIndexed(at place) ast.Node {
	holders := g.declarationsOf(g.structureOf(at.typ).Origin)
	if at.written != nil {
		holders = append(holders, at.written)
	}
	for _, holder := range holders {
		for child := range ast.CursorOf(holder).Children() {
			if signature, ok := child.Node().(*ast.IndexSignature); ok {
				return signature.Type
			}
		}
	}
	return writtenItem(at.written)
}
