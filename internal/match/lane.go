package match

import (
	"iter"
	"slices"
	"sort"

	"github.com/tsast/tsast/pkg/ast"
)

// A numbering counts the nodes of a file in pre-order. So the descendants of a node have the numbers just after its own.
type numbering struct {
	nodes   []ast.Node // by number
	extents map[ast.Node]extent
}

// An extent is the number of a node, and that of its last descendant.
type extent struct{ first, last int }

// noNumber is that of no node.
const noNumber = -1

func numberNodes(file *ast.SourceFile, withDocs bool) *numbering {
	numbered := &numbering{extents: map[ast.Node]extent{}}
	var open []int
	enter := func(n ast.Node) ast.Action {
		open = append(open, len(numbered.nodes))
		numbered.nodes = append(numbered.nodes, n)
		return ast.Continue
	}
	exit := func(n ast.Node) ast.Action {
		numbered.extents[n] = extent{first: open[len(open)-1], last: len(numbered.nodes) - 1}
		open = open[:len(open)-1]
		return ast.Continue
	}
	ast.Walk(file, ast.Visitor{JSDoc: withDocs, Enter: enter, Exit: exit})
	return numbered
}

// A lane is some of a file's nodes.
type lane struct {
	*numbering
	numbers []int     // in order
	inside  []stretch // in order; made when an ancestor is first asked for
}

// A stretch is the numbers from one on, up to the next stretch, whose nearest ancestor in the lane is the same.
type stretch struct{ from, ancestor int }

// from yields the nodes of the lane to which a relation leads. For siblings, it yields those that are in the lane or
// have a descendant in it.
func (l *lane) from(start ast.Node, r relation) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		if len(l.numbers) == 0 {
			return
		}
		for n := l.next(start, start, r); n != nil; n = l.next(start, n, r) {
			if !yield(n) {
				return
			}
		}
	}
}

// next returns the node that follows another on the way from the start, or nil.
func (l *lane) next(start, previous ast.Node, r relation) ast.Node {
	switch {
	case r.goesDown():
		return l.node(l.firstBetween(l.extents[previous].first+1, l.extents[start].last))
	case r.combinator == descendant:
		return l.node(l.ancestorOf(l.extents[previous].first))
	}
	return l.siblingOf(previous, r.isForward)
}

func (l *lane) node(number int) ast.Node {
	if number == noNumber {
		return nil
	}
	return l.nodes[number]
}

// firstBetween returns the lane's first number from low to high.
func (l *lane) firstBetween(low, high int) int {
	i, _ := slices.BinarySearch(l.numbers, low)
	if i == len(l.numbers) || l.numbers[i] > high {
		return noNumber
	}
	return l.numbers[i]
}

// lastBetween returns the lane's last number from low to high.
func (l *lane) lastBetween(low, high int) int {
	after, _ := slices.BinarySearch(l.numbers, high+1)
	if after == 0 || l.numbers[after-1] < low {
		return noNumber
	}
	return l.numbers[after-1]
}

// siblingOf returns the nearest sibling on one side that is in the lane, or has a descendant in it.
func (l *lane) siblingOf(n ast.Node, isLater bool) ast.Node {
	list, index := listOf(n)
	if index < 0 {
		return nil
	}
	element := func(i int) ast.Node { return list.Index(i).Interface().(ast.Node) }

	var number int
	if isLater {
		number = l.firstBetween(l.extents[n].last+1, l.extents[element(list.Len()-1)].last)
	} else {
		number = l.lastBetween(l.extents[element(0)].first, l.extents[n].first-1)
	}

	found := l.node(number)
	if found == nil || found.Parent() == n.Parent() {
		return found
	}
	return element(sort.Search(list.Len(), func(i int) bool { return l.extents[element(i)].last >= number }))
}

// ancestorOf returns the number of a node's nearest ancestor in the lane.
func (l *lane) ancestorOf(number int) int {
	if l.inside == nil {
		l.findStretches()
	}
	after := sort.Search(len(l.inside), func(i int) bool { return l.inside[i].from > number })
	return l.inside[after-1].ancestor
}

func (l *lane) findStretches() {
	open := []int{noNumber} // the nodes of the lane around the present one
	l.inside = []stretch{{from: 0, ancestor: noNumber}}

	// closeBefore ends the stretches of the nodes that end before a number.
	closeBefore := func(number int) {
		for len(open) > 1 {
			last := l.extents[l.nodes[open[len(open)-1]]].last
			if last >= number {
				return
			}
			open = open[:len(open)-1]
			l.inside = append(l.inside, stretch{from: last + 1, ancestor: open[len(open)-1]})
		}
	}
	for _, number := range l.numbers {
		closeBefore(number)
		open = append(open, number)
		l.inside = append(l.inside, stretch{from: number + 1, ancestor: number})
	}
	closeBefore(len(l.nodes))
}
