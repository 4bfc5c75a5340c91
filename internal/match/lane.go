package match

import (
	"iter"
	"slices"
	"sort"

	"github.com/tsast/tsast/pkg/ast"
)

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
		return l.node(l.firstBetween(l.extentOf(previous).first+1, l.extentOf(start).last))
	case r.combinator == descendant:
		return l.node(l.ancestorOf(l.extentOf(previous).first))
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
		number = l.firstBetween(l.extentOf(n).last+1, l.extentOf(element(list.Len()-1)).last)
	} else {
		number = l.lastBetween(l.extentOf(element(0)).first, l.extentOf(n).first-1)
	}

	found := l.node(number)
	if found == nil || found.Parent() == n.Parent() {
		return found
	}
	return element(sort.Search(list.Len(), func(i int) bool { return l.extentOf(element(i)).last >= number }))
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
			last := int(l.lasts[open[len(open)-1]])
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
