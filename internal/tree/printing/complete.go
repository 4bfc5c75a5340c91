// A built node may lack a part that the compiler's printer takes for granted. These rules find that in Go,
// where the error can name the field to set.

package printing

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// isWhole reports whether n should have all its parts. The parser leaves some out of broken code.
func isWhole(n ast.Node) bool {
	file := ast.FileOf(n)
	return file == nil || len(file.Diagnostics) == 0
}

// checkComplete looks for the missing parts that the schema allows.
func checkComplete(n ast.Node) error {
	if try, ok := n.(*ast.TryStatement); ok {
		if try.CatchClause == nil && try.FinallyBlock == nil && isWhole(n) {
			return errors.New("TryStatement.CatchClause and FinallyBlock are both missing; set one of them")
		}
	}

	fields := schema.Kinds[n.Kind()].Fields
	for i := range fields {
		field := &fields[i]
		if field.Of(n).IsZero() && needsValue(n, field) {
			return missingField(n, field, "")
		}
	}
	return nil
}

// needsValue reports whether a field's zero value means nothing.
func needsValue(n ast.Node, field *schema.Field) bool {
	switch field.Name {
	case "operator", "token", "keywordToken", "keyword":
		return true
	case "text":
		_, isName := n.(ast.MemberName)
		isRegExp := n.Kind() == ast.KindRegularExpressionLiteral
		return (isName || isRegExp) && isWhole(n)
	case "name":
		return n.Kind() == ast.KindParameter && isWhole(n)
	}
	return false
}

// needsElement reports whether n's one list may not be empty.
func needsElement(n ast.Node) bool {
	switch n.Kind() {
	case ast.KindUnionType,
		ast.KindIntersectionType,
		ast.KindVariableDeclarationList,
		ast.KindHeritageClause,
		ast.KindTemplateExpression,
		ast.KindTemplateLiteralType:
		return isWhole(n)
	}
	return false
}

// missingField returns the error for a field, or with a subscript such as "[2]" for an element of it.
func missingField(n ast.Node, field *schema.Field, subscript string) error {
	goName := reflect.TypeOf(n).Elem().Field(field.Place).Name
	return fmt.Errorf("%s.%s%s is missing; set that field", n.Kind(), goName, subscript)
}
