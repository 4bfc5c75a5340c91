package match

// The witnesses of a part are patterns that capture some name, and of which one has to match wherever the part does.
// So the code that they capture says where the part can match.

import (
	"iter"
	"slices"
)

// witnessesOf returns those that match at the part's own node, or nil if there are none.
func witnessesOf(p *part, name string) []*pattern {
	search := witnessSearch{name: name, known: map[*part][]*pattern{}}
	return search.of(p)
}

// witnessesIn is like witnessesOf, but they may also match below that node.
func witnessesIn(p *part, name string) []*pattern {
	search := witnessSearch{name: name, looksBelow: true, known: map[*part][]*pattern{}}
	return search.of(p)
}

type witnessSearch struct {
	name       string
	looksBelow bool
	known      map[*part][]*pattern // a part can stand in two places
}

func (w *witnessSearch) of(p *part) []*pattern {
	witnesses, ok := w.known[p]
	if !ok && p.names.certain[w.name] {
		witnesses = w.find(p)
		w.known[p] = witnesses
	}
	return witnesses
}

func (w *witnessSearch) find(p *part) []*pattern {
	switch p.form {
	case codeForm:
		return []*pattern{p.pattern}
	case allForm:
		return w.ofOne(p.operands)
	case anyForm:
		return w.ofEach(p.operands)
	case relatedForm:
		if w.looksBelow && p.relation.goesDown() {
			return w.of(p.operand())
		}
	}
	return nil
}

// ofOne returns the witnesses of the first part that has any.
func (w *witnessSearch) ofOne(parts []*part) []*pattern {
	for _, p := range parts {
		if witnesses := w.of(p); witnesses != nil {
			return witnesses
		}
	}
	return nil
}

// ofEach returns the witnesses of all parts, or nil if one has none.
func (w *witnessSearch) ofEach(parts []*part) []*pattern {
	var all []*pattern
	for _, p := range parts {
		witnesses := w.of(p)
		if witnesses == nil {
			return nil
		}
		for _, witness := range witnesses {
			if !slices.Contains(all, witness) {
				all = append(all, witness)
			}
		}
	}
	return all
}

// A witness is a pattern, and one of its names.
type witness struct {
	pattern *pattern
	name    string
}

// A sighting is a node at which a witness matches, and the hash of what it captures there.
type sighting struct {
	number int
	code   uint64
}

// sightingsOf yields those of some patterns, in order. Without a pattern, it yields one for each node.
func (s *search) sightingsOf(patterns []*pattern, name string) iter.Seq[sighting] {
	if patterns == nil {
		return func(yield func(sighting) bool) {
			for number := range s.finder.numbering.nodes {
				if s.stopped() || !yield(sighting{number: number}) {
					return
				}
			}
		}
	}

	var all []sighting
	for _, p := range patterns {
		all = append(all, s.sightings(witness{pattern: p, name: name})...)
	}
	slices.SortStableFunc(all, func(a, b sighting) int { return a.number - b.number })
	return slices.Values(all)
}

func (s *search) sightings(w witness) []sighting {
	found, ok := s.finder.sightings[w]
	if ok {
		return found
	}

	number := 0
	note := func(a *attempt) bool {
		found = append(found, sighting{number: number, code: s.hashOf(a.lookUp(w.name).nodes)})
		return false // on to the next way to match
	}
	for nodes := s.finder.numbering.nodes; number < len(nodes) && !s.stopped(); number++ {
		w.pattern.try(nodes[number], s, nil, note)
	}
	s.finder.sightings[w] = found
	return found
}
