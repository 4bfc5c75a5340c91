package match

import "github.com/tsast/tsast/pkg/ast"

// A verdict is what is known of a part with patterns at a node, whatever the rest of the query captures. For a part
// without shared names it is exact. For any other it is the part's test.
type verdict struct {
	passes   bool
	attempts []*attempt // of the first solution, if it is exact
}

type verdictKey struct {
	part *part
	node ast.Node
}

// passes is like the test of a part, and for one without shared names it is exact.
func (s *search) passes(p *part, n ast.Node) bool {
	if !p.hasPatterns {
		return p.test(n, s)
	}
	return s.verdictOn(p, n).passes
}

// verdictOn remembers its results, because many nodes ask about one ancestor or sibling.
func (s *search) verdictOn(p *part, n ast.Node) verdict {
	if !p.kinds.has(n.Kind()) {
		return verdict{}
	}
	key := verdictKey{part: p, node: n}
	if known, ok := s.verdicts[key]; ok {
		return known
	}

	var found verdict
	if len(p.names.shared) > 0 {
		found.passes = p.test(n, s)
	} else {
		v := solver{search: s}
		found.passes = v.settleSparingly(p, n)
		found.attempts = v.attempts
	}

	if s.verdicts == nil {
		s.verdicts = map[verdictKey]verdict{}
	}
	s.verdicts[key] = found
	return found
}
