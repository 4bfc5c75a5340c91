package match

// To solve A B at a B, the solver needs the ancestors that may be an A. At first it walks to them. But if each of many
// nodes walks a long list or a deep tree, the time grows with the square of their number. So once the walks have
// cost about as much as one through the whole file, a finder numbers the nodes, and makes a lane for each relation: the
// numbers of the nodes that may match its target, in order. A binary search then leads from one candidate to the next.
//
// If the target has to capture a name that is already bound, there is a lane for each code that it can capture. So
// for (const $_ of $LIST) finds the loops over one list without a look at the others.

import (
	"iter"

	"github.com/tsast/tsast/pkg/ast"
)

// stepsBeforeLanes says how long the solver walks in a file of some size. It is a variable for the tests.
var stepsBeforeLanes = func(bytes int) int { return bytes / 32 }

// shortWalk is how many steps of each walk do not count. So many cannot make the time grow with a square.
const shortWalk = 8

// A finder has the lanes of one search.
type finder struct {
	steps     int // how many nodes the walks have passed
	numbering *numbering
	lanes     map[laneGroup]*lanes
	sightings map[witness][]sighting
}

// A laneGroup identifies the lanes of a related part, for the captures of one name or for "" of none.
type laneGroup struct {
	part *part
	name string
}

// lanes are those of one group.
type lanes struct {
	byKey    map[laneKey]*lane
	byParent bool // nodes with different parents are in different lanes
}

type laneKey struct {
	code   uint64   // the hash of the capture
	parent ast.Node // nil unless the lanes are by parent
}

// candidates yields, in the order of [relation.from], at least those nodes at which a related part's target matches.
func (v *solver) candidates(p *part, start ast.Node) iter.Seq[ast.Node] {
	r := p.relation
	leadsToMany := r.repeats() || r.goesDown()
	if leadsToMany && v.isNumbered(start) {
		return v.laneFor(p, start).from(start, r)
	}

	return func(yield func(ast.Node) bool) {
		length := 0
		for n := range r.from(start, v.withDocs) {
			length++
			if length > shortWalk {
				v.finder.steps++
			}
			if !yield(n) {
				return
			}
		}
	}
}

// isNumbered reports whether a node has a number. It numbers the node's file if that has come to be worth it.
func (s *search) isNumbered(n ast.Node) bool {
	f := &s.finder
	if f.numbering == nil {
		file := ast.FileOf(n)
		if file == nil || f.steps < stepsBeforeLanes(len(file.Text)) {
			return false
		}
		f.numbering = numberNodes(file, s.withDocs)
		f.lanes = map[laneGroup]*lanes{}
		f.sightings = map[witness][]sighting{}
	}
	return f.numbering.numberOf(n) != noNumber
}

// laneFor returns the shortest lane that has the candidates of a related part, from a node and with the present
// bindings.
func (v *solver) laneFor(p *part, start ast.Node) *lane {
	var shortest *lane
	for name := range p.names.shared {
		bound := v.lookUp(name)
		if bound == nil {
			continue
		}
		byCode := v.lanesOf(laneGroup{part: p, name: name})
		if byCode == nil {
			continue
		}
		found := byCode.lane(v.hashOf(bound.nodes), p.relation, start)
		if shortest == nil || len(found.numbers) < len(shortest.numbers) {
			shortest = found
		}
	}
	if shortest != nil {
		return shortest
	}
	return v.lanesOf(laneGroup{part: p}).lane(0, p.relation, start)
}

// lane returns the one for some code, in which a relation from a node has to look.
func (l *lanes) lane(code uint64, r relation, start ast.Node) *lane {
	key := laneKey{code: code}
	switch {
	case l.byParent && r.goesDown():
		key.parent = start
	case l.byParent:
		key.parent = start.Parent()
	}

	if found := l.byKey[key]; found != nil {
		return found
	}
	return &lane{}
}

// lanesOf returns those of a group, or nil if its name says nothing about where the target matches.
func (s *search) lanesOf(group laneGroup) *lanes {
	known, ok := s.finder.lanes[group]
	if !ok {
		known = s.makeLanes(group)
		s.finder.lanes[group] = known
	}
	return known
}

func (s *search) makeLanes(group laneGroup) *lanes {
	target := group.part.operand()
	combinator := group.part.relation.combinator
	made := &lanes{byKey: map[laneKey]*lane{}, byParent: combinator != descendant}

	// A sibling can also be found by a pattern inside it.
	witnesses := witnessesOf(target, group.name)
	areInside := witnesses == nil && group.name != "" && combinator == laterSibling
	if areInside {
		witnesses = witnessesIn(target, group.name)
		made.byParent = false
	}
	if witnesses == nil && group.name != "" {
		return nil
	}

	// A pattern alone is its own witness, and needs no second look.
	isSure := areInside || target.form == codeForm && witnesses != nil
	numbered := s.finder.numbering
	for seen := range s.sightingsOf(witnesses, group.name) {
		if isSure || s.passes(target, numbered.nodes[seen.number]) {
			made.add(numbered, seen.number, seen.code)
		}
	}
	return made
}

// add puts a node at the end of the lane for some code, unless it is there.
func (l *lanes) add(numbered *numbering, number int, code uint64) {
	key := laneKey{code: code}
	if l.byParent {
		key.parent = numbered.nodes[number].Parent()
	}

	own := l.byKey[key]
	if own == nil {
		own = &lane{numbering: numbered}
		l.byKey[key] = own
	}
	if len(own.numbers) == 0 || own.numbers[len(own.numbers)-1] != number {
		own.numbers = append(own.numbers, number)
	}
}
