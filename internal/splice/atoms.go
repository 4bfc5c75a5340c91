package splice

// What lies inside a capture moves with it, comments and all. So for carrying comments, a capture is an atom: it counts
// as one token of the match, and has the same key as its hole in the template.

import (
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
		extent := f.extent(capture, holder)
		if extent.isEmpty() {
			return
		}
		// An empty capture has an extent only among children.
		isChildren := isJSXChildren(capture) || len(capture.Nodes) == 0
		atoms = append(atoms, token{span: extent, key: key, inText: isChildren, isText: isChildren})
	}
	for name, capture := range f.site.Captures {
		add(captureKey(name), capture, match.HolderOf(f.site.Match, name))
	}
	for _, capture := range match.Skipped(f.site.Match) {
		add(droppedKey, capture, nil)
	}
	for _, modifier := range match.Unmentioned(f.site.Match) {
		atoms = append(atoms, token{span: f.upToNextToken(modifier), key: modifierKey})
	}
	slices.SortFunc(atoms, compareStarts)

	// Two runs of JSX children both claim the white space between them.
	for i := 1; i < len(atoms); i++ {
		start := max(atoms[i].start, atoms[i-1].end)
		atoms[i].start = min(start, atoms[i].end)
	}
	return atoms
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
