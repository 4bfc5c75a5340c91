package match

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// maxOpenRepeats bounds the repeated metavariables that a search has to remember at once. Each one
// multiplies the time by the length of a list.
const maxOpenRepeats = 3

// A hole is a metavariable at one place in a pattern.
type hole struct {
	name     string // "" if it captures nothing
	many     bool   // $$$
	inString bool   // "$A", which takes any string
	matters  bool   // another hole or a condition depends on what it takes

	// branches is set for a $$$ whose length does not follow from that of its list, as when another
	// $$$ comes after it. Matching has to try each length.
	branches bool
	// openRepeats is for a hole that branches. It names the metavariables on which the rest of the match
	// depends, and which differ from one try to the next. In f($$$, $A, $$$, $A, $$$), the second $$$ has A.
	openRepeats []string
}

// holeIn returns the metavariable that n is, or nil. A node that only wraps one, such as the parameter or
// the statement $A, stands for any node in its place.
func holeIn(n ast.Node) *hole {
	if h := holeSpeltBy(n); h != nil {
		return h
	}
	if inner := wrappedBy(n); inner != nil {
		return holeIn(inner)
	}
	return nil
}

// holeSpeltBy returns the metavariable that n itself is, or nil.
func holeSpeltBy(n ast.Node) *hole {
	switch n := n.(type) {
	case *ast.Identifier:
		return holeNamed(n.Text)
	case *ast.JsxText:
		return holeNamed(strings.TrimSpace(n.Text))
	case *ast.StringLiteral:
		if h := holeNamed(n.Text); h != nil {
			return &hole{name: h.name, inString: true}
		}
	case *ast.CaseClause:
		// The reader has made a clause of the $$$ in switch (x) { $$$ }.
		h := holeIn(n.Expression)
		if h != nil && h.many && len(n.Statements) == 0 {
			return h
		}
	}
	return nil
}

// wrappedBy returns the only child of a node that adds at most a semicolon or a comma to it, or nil.
// Neither a string nor the element of a list counts as wrapped.
func wrappedBy(n ast.Node) ast.Node {
	children := slices.Collect(ast.CursorOf(n).Children())
	if len(children) != 1 {
		return nil
	}

	inner := children[0].Node()
	if inner.Kind() == ast.KindStringLiteral {
		return nil
	}
	if _, index := children[0].Field(); index >= 0 {
		return nil
	}
	if strings.TrimRight(ast.SourceText(n), ";, ") != ast.SourceText(inner) {
		return nil
	}
	return inner
}

// holeNamed returns the hole that the whole of a text spells, or nil.
func holeNamed(text string) *hole {
	if text == "$$$" {
		return &hole{many: true}
	}
	found := MetavariablesInCode(text)
	if len(found) != 1 || found[0].Start != 0 || found[0].End != len(text) {
		return nil
	}

	h := &hole{name: found[0].Name, many: found[0].Many}
	if strings.HasPrefix(h.name, "_") {
		h.name = ""
	}
	return h
}

// relateHoles sets matters and openRepeats in the holes of a reading, and reports whether matching
// stays quick. The shared names come again after the last hole.
func relateHoles(holes []*hole, shared nameSet) (quick bool) {
	// These have the index of the first and of the last hole with each name.
	first := map[string]int{}
	last := map[string]int{}
	for i, h := range holes {
		if h.name == "" {
			continue
		}
		if _, seen := first[h.name]; !seen {
			first[h.name] = i
		}
		last[h.name] = i
		if shared[h.name] {
			last[h.name] = len(holes)
		}
	}

	// What is bound before the first branch is the same in every try.
	firstBranch := slices.IndexFunc(holes, func(h *hole) bool { return h.branches })
	for i, h := range holes {
		h.matters = first[h.name] < last[h.name]
		if !h.branches {
			continue
		}
		for name := range first {
			varies := first[name] >= firstBranch
			isBound := first[name] < i
			comesAgain := last[name] >= i
			if varies && isBound && comesAgain {
				h.openRepeats = append(h.openRepeats, name)
			}
		}
		if len(h.openRepeats) > maxOpenRepeats {
			return false
		}
	}
	return true
}
