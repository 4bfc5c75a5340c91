package match

import (
	"fmt"
	"hash/fnv"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// hashedNodes is how many nodes of some code count for its hash, which so takes the same time for code of any size.
const hashedNodes = 48

// hashOf returns a number that is the same for any two runs of nodes that are [sameCode], and seldom for others.
func (s *search) hashOf(run []ast.Node) uint64 {
	// The nodes are taken level by level.
	var queue []ast.Node
	for _, n := range run[:min(len(run), hashedNodes/2)] {
		queue = append(queue, unwrapped(n))
	}

	hash := fnv.New64a()
	for i := 0; i < len(queue); i++ {
		n := queue[i]
		switch {
		case isString(n):
			fmt.Fprint(hash, textOf(n), `"`)
		case n.Kind() != ast.KindJsxText && textFields()[n.Kind()] != nil && n.Kind() != ast.KindSourceFile:
			fmt.Fprint(hash, textOf(n), " ")
		default:
			fmt.Fprint(hash, n.Kind(), " ")
		}

		kind := &schema.Kinds[n.Kind()]
		for field := range kind.Children {
			below := s.childrenOf(n, &kind.Fields[field])
			queue = append(queue, below[:min(len(below), hashedNodes-len(queue))]...)
		}
	}
	return hash.Sum64()
}
