package splice

import "github.com/tsast/tsast/pkg/ast"

// awaits finds await a, the await of a for, and await using.
func awaits(n ast.Node) bool {
	if list, ok := n.(*ast.VariableDeclarationList); ok {
		return list.Keyword == "await using"
	}
	return n.Kind() == ast.KindAwaitExpression || n.Kind() == ast.KindAwaitKeyword
}

func isGenerator(function ast.Node) bool {
	asterisk := fieldNamed(function, "asteriskToken")
	return asterisk != nil && !asterisk.Of(function).IsNil()
}

func hasEmptyBody(function ast.Node) bool {
	block, ok := bodyOf(function).(*ast.Block)
	return ok && len(block.Statements) == 0
}

// bodyOf returns nil for a function that has none.
func bodyOf(function ast.Node) ast.Node {
	field := fieldNamed(function, "body")
	if field == nil || field.Of(function).IsNil() {
		return nil
	}
	return field.Of(function).Interface().(ast.Node)
}

// functionAround returns the nearest function whose body has n, or nil.
func functionAround(n ast.Node) ast.Node {
	for ; n.Parent() != nil; n = n.Parent() {
		if isFunction(n.Parent()) && FieldOf(n).Name == "body" {
			return n.Parent()
		}
	}
	return nil
}
