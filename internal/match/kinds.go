package match

import (
	"iter"
	"strings"
	"sync"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

type kindSet [(len(schema.Kinds) + 63) / 64]uint64

func (s *kindSet) has(kind ast.Kind) bool { return s[kind/64]>>(kind%64)&1 != 0 }
func (s *kindSet) add(kind ast.Kind)      { s[kind/64] |= 1 << (kind % 64) }

func (s kindSet) union(other kindSet) kindSet {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}

func (s kindSet) intersection(other kindSet) kindSet {
	for i := range s {
		s[i] &= other[i]
	}
	return s
}

func (s kindSet) all() iter.Seq[*schema.Kind] {
	return func(yield func(*schema.Kind) bool) {
		for i := range schema.Kinds {
			if s.has(ast.Kind(i)) && !yield(&schema.Kinds[i]) {
				return
			}
		}
	}
}

func kindsWhere(test func(name string) bool) (s kindSet) {
	for i := range schema.Kinds {
		if schema.Kinds[i].IsNode && test(schema.Kinds[i].Name) {
			s.add(ast.Kind(i))
		}
	}
	return s
}

var anyKind = sync.OnceValue(func() kindSet { return kindsWhere(func(string) bool { return true }) })

// kindsNamed returns the nodes of a kind or a category, whatever the case of its name.
func kindsNamed(name string) kindSet {
	s := kindsWhere(func(kind string) bool { return strings.EqualFold(kind, name) })
	for _, category := range schema.Categories {
		if strings.EqualFold(category.Name, name) {
			for _, kind := range category.Kinds {
				s.add(ast.Kind(kind))
			}
		}
	}
	return s
}

func kindNames() (names []string) {
	for kind := range anyKind().all() {
		names = append(names, kind.Name)
	}
	for _, category := range schema.Categories {
		names = append(names, category.Name)
	}
	return names
}

// estreeNames translates the names that users of ESLint try first.
var estreeNames = map[string]string{
	"Program": "SourceFile", "MemberExpression": "PropertyAccessExpression", "Literal": "StringLiteral",
	"ArrowFunctionExpression": "ArrowFunction", "BlockStatement": "Block", "VariableDeclarator": "VariableDeclaration",
	"ObjectExpression": "ObjectLiteralExpression", "ArrayExpression": "ArrayLiteralExpression", "Property": "PropertyAssignment",
	"MethodDefinition": "MethodDeclaration", "LogicalExpression": "BinaryExpression", "AssignmentExpression": "BinaryExpression",
	"UnaryExpression": "PrefixUnaryExpression", "ThisExpression": "ThisKeyword", "SwitchCase": "CaseClause",
	"ParameterDeclaration": "Parameter", "ConstructorDeclaration": "Constructor", "callee": "expression", "object": "expression",
	"property": "name", "id": "name", "key": "name", "params": "parameters", "init": "initializer", "source": "moduleSpecifier",
}

// fieldsNamed returns the field of that name for each kind, or nil.
func fieldsNamed(name string) *[len(schema.Kinds)]*schema.Field {
	var fields [len(schema.Kinds)]*schema.Field
	for i := range schema.Kinds {
		fields[i] = schema.Kinds[i].Field(name)
	}
	return &fields
}
