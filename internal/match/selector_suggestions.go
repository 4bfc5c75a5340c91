package match

import (
	"slices"

	"github.com/tsast/tsast/internal/text/suggest"
)

// estreeNames translates the names that users of ESLint try first.
var estreeNames = map[string]string{
	// Kinds.
	"ArrayExpression":         "ArrayLiteralExpression",
	"ArrowFunctionExpression": "ArrowFunction",
	"AssignmentExpression":    "BinaryExpression",
	"BlockStatement":          "Block",
	"ConstructorDeclaration":  "Constructor",
	"Literal":                 "StringLiteral",
	"LogicalExpression":       "BinaryExpression",
	"MemberExpression":        "PropertyAccessExpression",
	"MethodDefinition":        "MethodDeclaration",
	"ObjectExpression":        "ObjectLiteralExpression",
	"ParameterDeclaration":    "Parameter",
	"Program":                 "SourceFile",
	"Property":                "PropertyAssignment",
	"SwitchCase":              "CaseClause",
	"ThisExpression":          "ThisKeyword",
	"UnaryExpression":         "PrefixUnaryExpression",
	"VariableDeclarator":      "VariableDeclaration",

	// Fields.
	"callee":   "expression",
	"id":       "name",
	"init":     "initializer",
	"key":      "name",
	"object":   "expression",
	"params":   "parameters",
	"property": "name",
	"source":   "moduleSpecifier",
}

// nearest returns the known name that the user most likely meant by an unknown one.
func nearest(unknown string, known []string) string {
	if translated := estreeNames[unknown]; slices.Contains(known, translated) {
		return translated
	}
	return suggest.Nearest(unknown, known)
}
