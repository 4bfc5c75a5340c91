package match

// A name that stands in two patterns means equal code. Which parts have such a name in common with others decides how
// much the solver has to try, so that is worked out once, when the query is compiled.

import "maps"

// A nameSet has names of metavariables, without their dollar signs. It is not changed once it is in use.
type nameSet map[string]bool

func (s nameSet) union(other nameSet) nameSet {
	if len(other) == 0 {
		return s
	}
	all := maps.Clone(other)
	maps.Copy(all, s)
	return all
}

func (s nameSet) intersection(other nameSet) nameSet {
	common := nameSet{}
	for name := range s {
		if other[name] {
			common[name] = true
		}
	}
	return common
}

// names are those of one part.
type names struct {
	mentioned nameSet // anywhere in it
	captured  nameSet // by some of its matches; a pattern inside :not captures nothing
	certain   nameSet // captured by all its matches

	// shared has those that tie it to the rest of the query: it mentions what the rest captures, or the other way
	// round.
	shared nameSet
}

// collectNames finds the names of a part and of all below it, apart from the shared ones.
func collectNames(p *part) {
	if !p.hasPatterns || p.names.mentioned != nil {
		return
	}

	n := names{mentioned: nameSet{}}
	for i, operand := range p.operands {
		collectNames(operand)
		n.mentioned = n.mentioned.union(operand.names.mentioned)
		n.captured = n.captured.union(operand.names.captured)
		if p.form == anyForm && i > 0 {
			n.certain = n.certain.intersection(operand.names.certain)
		} else {
			n.certain = n.certain.union(operand.names.certain)
		}
	}

	switch p.form {
	case codeForm:
		own := p.pattern.names()
		n = names{mentioned: own, captured: own, certain: own}
	case notForm:
		n = names{mentioned: n.mentioned}
	}
	p.names = n
}

// shareNames finds the shared names of a part and of all below it, given what the rest of the query captures and
// mentions.
func shareNames(p *part, capturedOutside, mentionedOutside nameSet) {
	// The A B of :has(A B) stands in two alternatives, and has the same names around it in both.
	isKnown := p.names.shared != nil
	if !p.hasPatterns || isKnown {
		return
	}
	needed := p.names.mentioned.intersection(capturedOutside)
	provided := p.names.captured.intersection(mentionedOutside)
	p.names.shared = needed.union(provided)

	switch p.form {
	case codeForm:
		p.pattern.shared = p.names.shared
	case notForm:
		mentionedOutside = nil
	case capturedForm:
		// The operand is tried on each node of a list, and has to capture equal code each time.
		capturedOutside = capturedOutside.union(p.names.captured)
	}

	for _, operand := range p.operands {
		if !operand.hasPatterns {
			continue
		}
		captured, mentioned := capturedOutside, mentionedOutside
		if p.form == allForm {
			beside := namesBeside(operand, p.operands)
			captured = captured.union(beside.captured)
			mentioned = mentioned.union(beside.mentioned)
		}
		shareNames(operand, captured, mentioned)
	}
}

// namesBeside returns what all of some parts but one capture and mention.
func namesBeside(one *part, all []*part) names {
	beside := names{captured: nameSet{}, mentioned: nameSet{}}
	for _, other := range all {
		if other != one {
			maps.Copy(beside.captured, other.names.captured)
			maps.Copy(beside.mentioned, other.names.mentioned)
		}
	}
	return beside
}
