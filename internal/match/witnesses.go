package match

// The witnesses of a part are patterns that capture some name, and of which one has to match wherever the part does.
// So the code that they capture says where the part can match.

import "slices"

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
