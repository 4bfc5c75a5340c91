package let

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// onlyGlobalInCapitals is the one name that looks like a capture and that a script has anyway.
const onlyGlobalInCapitals = "JSON"

// namesIn returns the names in capitals that an expression reads and does not declare, as they are written.
func namesIn(expression ast.Node) []string {
	var read []string
	declared := map[string]bool{}
	for name := range ast.All[*ast.Identifier](expression) {
		switch {
		case !match.IsName(strings.TrimLeft(name.Text, "$")):
			continue
		case isRead(name):
			read = append(read, name.Text)
		case isDeclared(name):
			declared[name.Text] = true
		}
	}

	// A name that is declared in one place and free in another fails when it is run.
	read = slices.DeleteFunc(read, func(name string) bool { return declared[name] || name == onlyGlobalInCapitals })
	slices.Sort(read)
	return slices.Compact(read)
}

// mappedName returns the XS of XS.map(f).map(g), or "" for any other expression. It sees through types and [...XS].
func mappedName(expression ast.Node) string {
	switch n := expression.(type) {
	case *ast.Identifier:
		return n.Text
	case *ast.ParenthesizedExpression:
		return mappedName(n.Expression)
	case *ast.NonNullExpression:
		return mappedName(n.Expression)
	case *ast.AsExpression:
		return mappedName(n.Expression)
	case *ast.CallExpression:
		if method, ok := n.Expression.(*ast.PropertyAccessExpression); ok && ast.SourceText(method.Name) == "map" {
			return mappedName(method.Expression)
		}
	case *ast.ArrayLiteralExpression:
		if len(n.Elements) != 1 {
			return ""
		}
		if spread, ok := n.Elements[0].(*ast.SpreadElement); ok {
			return mappedName(spread.Expression)
		}
	}
	return ""
}

func parseExpression(d Definition, parse match.Parse) (ast.Node, error) {
	code := "(" + d.Expression + "\n)"
	file, err := parse("let.ts", code)
	if err != nil {
		return nil, err
	}

	cause := "it is several"
	if len(file.Diagnostics) > 0 {
		cause = strings.TrimSuffix(file.Diagnostics[0].Message, ".")
	} else if statement, ok := file.Statements[0].(*ast.ExpressionStatement); ok {
		// The brackets of "a) + (b" are not one pair.
		brackets, ok := statement.Expression.(*ast.ParenthesizedExpression)
		if ok && brackets.End() == len(code) {
			return brackets.Expression, nil
		}
	}
	return nil, fmt.Errorf("%q, for %s, is not one TypeScript expression (%s); check it", d.Expression, d.Name, cause)
}

// isRead reports whether a name stands for its value.
func isRead(name *ast.Identifier) bool {
	parent := name.Parent()
	fieldName, _ := ast.CursorOf(name).Field()
	switch schema.Kinds[parent.Kind()].Field(fieldName).Type {
	case "Expression", "ConciseBody", "ForInitializer":
		return true
	}
	return parent.Kind() == ast.KindShorthandPropertyAssignment
}

// isDeclared reports whether a name that is not read is that of a variable, a parameter, a function or a class.
func isDeclared(name *ast.Identifier) bool {
	if field, _ := ast.CursorOf(name).Field(); field != "name" {
		return false
	}
	switch name.Parent().(type) {
	case *ast.Parameter, *ast.VariableDeclaration, *ast.BindingElement,
		*ast.FunctionDeclaration, *ast.FunctionExpression, *ast.ClassDeclaration, *ast.ClassExpression:
		return true
	}
	return false
}
