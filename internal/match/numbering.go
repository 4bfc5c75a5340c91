package match

import (
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// A numbering counts the nodes of a file in pre-order. So the descendants of a node have the numbers just after its
// own.
type numbering struct {
	// These have an element for each number.
	nodes     []ast.Node
	positions []int32 // which nearly always ascend
	lasts     []int32 // the number of the node's last descendant, or its own

	numbers map[ast.Node]int // made only if a node cannot be found by its position
}

// An extent is the number of a node, and that of its last descendant.
type extent struct{ first, last int }

const (
	// noNumber is that of no node.
	noNumber = -1
	// bytesForANode is about what ordinary code has.
	bytesForANode = 8
	// mostAtOnePosition is how many nodes are looked at, of those that start alike as the links of a chain do.
	mostAtOnePosition = 64
)

func numberNodes(file *ast.SourceFile, withDocs bool) *numbering {
	expected := len(file.Text) / bytesForANode
	all := &numbering{
		nodes:     make([]ast.Node, 0, expected),
		positions: make([]int32, 0, expected),
		lasts:     make([]int32, 0, expected),
	}

	var open []int
	enter := func(n ast.Node) ast.Action {
		open = append(open, len(all.nodes))
		all.nodes = append(all.nodes, n)
		all.positions = append(all.positions, int32(n.Pos()))
		all.lasts = append(all.lasts, 0)
		return ast.Continue
	}
	exit := func(ast.Node) ast.Action {
		all.lasts[open[len(open)-1]] = int32(len(all.nodes) - 1)
		open = open[:len(open)-1]
		return ast.Continue
	}
	ast.Walk(file, ast.Visitor{JSDoc: withDocs, Enter: enter, Exit: exit})
	return all
}

// numberOf returns that of a node, or noNumber for one that the walk has left out.
func (all *numbering) numberOf(n ast.Node) int {
	if all.numbers == nil {
		first, _ := slices.BinarySearch(all.positions, int32(n.Pos()))
		near := all.nodes[first:min(first+mostAtOnePosition, len(all.nodes))]
		if i := slices.Index(near, n); i >= 0 {
			return first + i
		}

		all.numbers = make(map[ast.Node]int, len(all.nodes))
		for number, other := range all.nodes {
			all.numbers[other] = number
		}
	}

	if number, ok := all.numbers[n]; ok {
		return number
	}
	return noNumber
}

// extentOf returns that of a node that has a number.
func (all *numbering) extentOf(n ast.Node) extent {
	number := all.numberOf(n)
	return extent{first: number, last: int(all.lasts[number])}
}
