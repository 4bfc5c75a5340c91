package match

import "github.com/tsast/tsast/pkg/ast"

// PreOrder returns the nodes of a file as V8 numbers them: in a pre-order walk that enters doc comments.
func PreOrder(file *ast.SourceFile) []ast.Node {
	var nodes []ast.Node
	ast.Walk(file, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action {
		nodes = append(nodes, n)
		return ast.Continue
	}})
	return nodes
}

// Indexes returns the place of each node in [PreOrder].
func Indexes(file *ast.SourceFile) map[ast.Node]int32 {
	nodes := PreOrder(file)
	indexes := make(map[ast.Node]int32, len(nodes))
	for i, n := range nodes {
		indexes[n] = int32(i)
	}
	return indexes
}
