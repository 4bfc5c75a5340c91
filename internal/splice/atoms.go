package splice

// What lies inside a capture moves with it, comments and all. So for carrying comments, a capture is an atom: it counts
// as one token of the match, and has the same key as its hole in the template.

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// These keys are of atoms that no token of a template equals.
const (
	// droppedKey is that of code that the pattern matches without a name.
	droppedKey = captureMark
	// modifierKey is that of an unmentioned modifier.
	modifierKey = ""
	// gapOnlyKey is that of such a modifier when only its gap is left to move.
	gapOnlyKey = " "
)

// atoms returns the parts of the match that move, or go, as a whole.
func (f *filling) atoms() (atoms []token) {
	add := func(key string, capture match.Capture, holder ast.Node) {
		// A selector also captures code around the match. That is copied, and stays where it is.
		if !f.site.span().contains(span{capture.Start, capture.End}) {
			return
		}
		extent := f.extent(capture, holder)
		if extent.isEmpty() {
			return
		}
		// An empty capture has an extent only among children.
		isChildren := (isJSXChildren(capture) || len(capture.Nodes) == 0) && f.liesInside(capture)
		atoms = append(atoms, token{span: extent, key: key, inText: isChildren, isText: isChildren})
	}
	for _, name := range slices.Sorted(maps.Keys(f.site.Captures)) {
		key, parts := f.partsOf(name)
		for _, part := range parts {
			add(key, part, match.HolderOf(f.site.Match, name))
		}
	}
	for _, capture := range match.Skipped(f.site.Match) {
		add(droppedKey, capture, nil)
	}
	for _, modifier := range match.Unmentioned(f.site.Match) {
		atoms = append(atoms, token{span: f.upToNextToken(modifier), key: modifierKey})
	}
	atoms = f.withoutNesting(atoms)

	// Two runs of JSX children both claim the white space between them.
	for i := 1; i < len(atoms); i++ {
		start := max(atoms[i].start, atoms[i-1].end)
		atoms[i].start = min(start, atoms[i].end)
	}
	return atoms
}

// partsOf returns the atoms of a capture, and their key. One that goes only into a computed name has that name's key,
// so the comments beside it stay beside the result. So do those between the nodes of a list.
func (f *filling) partsOf(name string) (key string, parts []match.Capture) {
	capture := f.site.Captures[name]
	reads := func(h hole) bool { return slices.Contains(f.template.lets.Reads(h.name), name) }
	reader := slices.IndexFunc(f.form.holes, reads)
	if reader < 0 || f.form.hasKey(captureKey(name)) {
		return captureKey(name), []match.Capture{capture}
	}

	h := &f.form.holes[reader]
	if len(capture.Nodes) < 2 || name == match.WholeMatch || f.modelOf(h) == name {
		return captureKey(h.name), []match.Capture{capture}
	}
	for _, n := range capture.Nodes {
		parts = append(parts, match.Capture{Nodes: []ast.Node{n}, Start: n.Start(), End: n.End()})
	}
	return captureKey(h.name), parts
}

// withoutNesting sorts atoms, and of two that lie inside each other keeps one. That is the outer one, unless the
// template has only the inner one.
func (f *filling) withoutNesting(atoms []token) []token {
	isUsed := func(atom token) int {
		if f.form.hasKey(atom.key) {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(atoms, func(a, b token) int {
		return cmp.Or(a.start-b.start, b.end-a.end, isUsed(b)-isUsed(a))
	})

	var kept []token
	for i, atom := range atoms {
		isInsideKept := len(kept) > 0 && kept[len(kept)-1].contains(atom.span)
		if isInsideKept || isUsed(atom) == 0 && f.holdsUsed(atom, atoms[i+1:]) {
			continue
		}
		kept = append(kept, atom)
	}
	return kept
}

// holdsUsed reports whether the template has one of the later atoms that lies in an atom.
func (f *filling) holdsUsed(atom token, later []token) bool {
	for _, other := range later {
		if other.start >= atom.end {
			break
		}
		if atom.contains(other.span) && f.form.hasKey(other.key) {
			return true
		}
	}
	return false
}

// extent returns all the text that goes with a capture. The holder matters only for an empty one, and may be nil.
func (f *filling) extent(capture match.Capture, holder ast.Node) span {
	nodes := capture.Nodes
	isChildren := isJSXChildren(capture) || len(nodes) == 0 && holdsJSXChildren(holder)
	switch {
	case isChildren && f.keepsJSXLayout(capture):
		return childrenExtent(capture, holder)
	case len(nodes) == 0:
		return span{}
	case nodes[0] == f.site.Node && capture.End == f.site.End:
		return f.site.span()
	case endsInOmitted(capture):
		comma := nextToken(f.SourceFile, capture.End)
		return span{capture.Start, comma + len(",")}
	}
	return span{nodes[0].Start(), nodes[len(nodes)-1].End()}
}

// hasLayout reports whether there may be a comment or a line break outside the atoms.
func (f *filling) hasLayout(atoms []token) bool {
	mayHaveLayout := func(start, end int) bool {
		return start < end && strings.ContainsAny(f.Text[start:end], "/"+lineBreaks)
	}

	at := f.site.Start
	for _, atom := range atoms {
		if mayHaveLayout(at, atom.start) {
			return true
		}
		at = atom.end
	}
	return mayHaveLayout(at, f.end)
}

// oldTokens returns the tokens of the match. It leaves out the unmentioned modifiers, which move by themselves, and
// counts a trailing comma as part of the gap before the closing bracket.
func (f *filling) oldTokens(atoms []token) (tokens []token) {
	for _, t := range tokensOf(f.Text, f.site.nodes(), span{f.site.Start, f.end}, atoms) {
		if t.isCloser() && endsInTrailingComma(tokens) {
			comma := tokens[len(tokens)-1]
			tokens = tokens[:len(tokens)-1]
			t.gap.start = comma.gap.start
		}
		if t.key == modifierKey {
			if t.gap.isEmpty() {
				continue
			}
			t.key = gapOnlyKey
		}
		tokens = append(tokens, t)
	}
	return tokens
}
