package match

import (
	"hash/maphash"
	"sync"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// hashedNodes is how many nodes of some code count for its hash, which so takes the same time for code of any size.
const hashedNodes = 48

var hashSeed = sync.OnceValue(maphash.MakeSeed)

// hashOf returns a number that is the same for any two runs of nodes that are [sameCode], and seldom for others.
func (s *search) hashOf(run []ast.Node) uint64 {
	// The nodes are taken level by level.
	queue := make([]ast.Node, 0, hashedNodes)
	for _, n := range run[:min(len(run), hashedNodes/2)] {
		queue = append(queue, unwrapped(n))
	}

	var hash maphash.Hash
	hash.SetSeed(hashSeed())
	for i := 0; i < len(queue); i++ {
		n := queue[i]
		_, isName := n.(ast.MemberName)
		if isName || isString(n) || n.Kind() == ast.KindNumericLiteral {
			hash.WriteString(textOf(n))
		} else {
			maphash.WriteComparable(&hash, n.Kind())
		}

		kind := &schema.Kinds[n.Kind()]
		for field := range kind.Children {
			below := s.childrenOf(n, &kind.Fields[field])
			queue = append(queue, below[:min(len(below), hashedNodes-len(queue))]...)
		}
	}
	return hash.Sum64()
}
