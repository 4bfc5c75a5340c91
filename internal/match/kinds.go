package match

import (
	"iter"
	"strings"
	"sync"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A kindSet has one bit for each kind. It is an array, so assignment copies it and == compares it.
type kindSet [(len(schema.Kinds) + 63) / 64]uint64

func (s *kindSet) has(kind ast.Kind) bool { return s[kind/64]&(1<<(kind%64)) != 0 }
func (s *kindSet) add(kind ast.Kind)      { s[kind/64] |= 1 << (kind % 64) }

func (s kindSet) isEmpty() bool { return s == kindSet{} }

func (s kindSet) isSubsetOf(other kindSet) bool { return s.union(other) == other }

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

// all yields the description of each kind in the set.
func (s kindSet) all() iter.Seq[*schema.Kind] {
	return func(yield func(*schema.Kind) bool) {
		for i := range schema.Kinds {
			if !s.has(ast.Kind(i)) {
				continue
			}
			if !yield(&schema.Kinds[i]) {
				return
			}
		}
	}
}

// anyKind returns the kinds that nodes have, which leaves out those that only tokens have.
var anyKind = sync.OnceValue(func() kindSet {
	return kindsWhere(func(string) bool { return true })
})

// kindsWhere returns the kinds of nodes whose names pass a test.
func kindsWhere(accepts func(name string) bool) kindSet {
	var kinds kindSet
	for i := range schema.Kinds {
		if schema.Kinds[i].IsNode && accepts(schema.Kinds[i].Name) {
			kinds.add(ast.Kind(i))
		}
	}
	return kinds
}

// kindsNamed returns the nodes of a kind or a category, whatever the case of its name.
func kindsNamed(name string) kindSet {
	kinds := kindsWhere(func(kind string) bool { return strings.EqualFold(kind, name) })
	for _, category := range schema.Categories {
		if !strings.EqualFold(category.Name, name) {
			continue
		}
		for _, kind := range category.Kinds {
			kinds.add(ast.Kind(kind))
		}
	}
	return kinds
}

// kindNames returns every name that kindsNamed knows.
func kindNames() []string {
	var names []string
	for kind := range anyKind().all() {
		names = append(names, kind.Name)
	}
	for _, category := range schema.Categories {
		names = append(names, category.Name)
	}
	return names
}
