package deps

// A few dozen files can have more cycles than could ever be listed. So the cycles here are chosen: for each import that
// lies on one and on none so far, the shortest through it. Once all of those imports are gone, no cycle is left.

import (
	"cmp"
	"context"
	"slices"

	"github.com/tsast/tsast/pkg/parser"
)

// Cycles returns cycles of imports that run, the shortest first. Each starts with its first name, and its last file
// imports the first. Each import that is part of any cycle is in at least one of them.
//
// An import does not run if it is TypeOnly, is in a declaration file, or has names that are used only as types.
// Cycles is like [Load] in its options and its errors.
func Cycles(ctx context.Context, opts ...parser.Option) ([][]string, error) {
	l, err := open(ctx, opts)
	if err != nil {
		return nil, err
	}

	l.withErasure = true
	g, err := l.load(ctx)
	if g == nil {
		return nil, err
	}
	return g.cycles(), err
}

func (g *Graph) cycles() [][]string {
	edges := withinComponents(g.edges(Import.targetsAtRunTime))
	waysBack := newSearcher(reversed(edges))

	type edge struct{ from, to int }
	covered := map[edge]bool{}
	var cycles [][]int
	for from, targets := range edges {
		open := slices.DeleteFunc(slices.Clone(targets), func(to int) bool { return covered[edge{from, to}] })
		if len(open) == 0 {
			continue
		}

		// One search against the edges finds the shortest way back from each of the targets.
		waysBack.search([]int{from}, reachedAll(open))
		for _, to := range open {
			cycle := waysBack.chainTo(to)
			slices.Reverse(cycle)
			for i, file := range cycle {
				covered[edge{file, cycle[(i+1)%len(cycle)]}] = true
			}
			first := slices.Index(cycle, slices.Min(cycle))
			cycles = append(cycles, slices.Concat(cycle[first:], cycle[:first]))
		}
	}

	slices.SortFunc(cycles, func(a, b []int) int { return cmp.Or(len(a)-len(b), slices.Compare(a, b)) })
	named := make([][]string, len(cycles))
	for i, cycle := range cycles {
		named[i] = g.namesOf(cycle)
	}
	return named
}

// targetsAtRunTime returns the file that the import runs, if any.
func (i Import) targetsAtRunTime() []string {
	if i.TypeOnly || i.erased {
		return nil
	}
	return []string{cmp.Or(i.Implementation, i.Resolved)}
}

// reachedAll returns the test that ends a search once it has reached each of some files, which are in order.
func reachedAll(files []int) func(int) bool {
	left := len(files)
	return func(file int) bool {
		if _, isWanted := slices.BinarySearch(files, file); isWanted {
			left--
		}
		return left == 0
	}
}

// withinComponents returns only the edges that lie on a cycle: those between files that reach each other. It finds such
// components as Kosaraju did.
func withinComponents(edges [][]int) [][]int {
	back := reversed(edges)
	const unknown = -1
	component := slices.Repeat([]int{unknown}, len(edges))
	for _, first := range slices.Backward(postOrder(edges)) {
		pending := []int{first}
		for len(pending) > 0 {
			file := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			if component[file] == unknown {
				component[file] = first
				pending = append(pending, back[file]...)
			}
		}
	}

	within := make([][]int, len(edges))
	for from, targets := range edges {
		for _, to := range targets {
			if component[from] == component[to] {
				within[from] = append(within[from], to)
			}
		}
	}
	return within
}

// postOrder returns all files in the order in which a depth-first search leaves them.
func postOrder(edges [][]int) []int {
	var order []int
	seen := make([]bool, len(edges))
	var visit func(file int)
	visit = func(file int) {
		if seen[file] {
			return
		}
		seen[file] = true
		for _, to := range edges[file] {
			visit(to)
		}
		order = append(order, file)
	}

	for file := range edges {
		visit(file)
	}
	return order
}
