package match

import (
	"fmt"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A Query is a compiled selector or pattern. It is safe for concurrent use.
type Query struct {
	Source     string      // the selector or the pattern, as written
	NeedsJSDoc bool        // it looks into doc comments, so they have to be parsed
	Conditions []Condition // what it may ask a Meet

	kinds    kindSet  // of the nodes that can match
	narrowed bool     // the selector has a combinator or a qualifier
	words    []word   // a file that lacks one of these has no match
	selector test     // nil for a pattern
	pattern  *pattern // nil for a selector
}

// Captures reports whether the query has a metavariable of that name.
func (q *Query) Captures(name string) bool {
	return q.pattern != nil && q.pattern.names[name]
}

// PlainKinds returns the kinds of a selector that is just a list of kinds and categories, such as "Block, Literal".
// It matches exactly the nodes of those kinds outside doc comments. For any other query, the result is false.
func (q *Query) PlainKinds() (kinds []ast.Kind, ok bool) {
	if q.selector == nil || q.narrowed || q.NeedsJSDoc {
		return nil, false
	}
	for kind := range ast.Kind(len(schema.Kinds)) {
		if q.kinds.has(kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds, true
}

// Roots returns the first node of each of a pattern's readings. A selector has none.
func (q *Query) Roots() []ast.Node {
	if q.pattern == nil {
		return nil
	}
	var roots []ast.Node
	for _, templates := range q.pattern.readings {
		roots = append(roots, templates[0].node)
	}
	return roots
}

// A Match is a place where a query matches.
type Match struct {
	Node       ast.Node
	Start, End int
	Captures   map[string]Capture

	// Package query publishes this type. What only a rewrite needs is therefore read through functions,
	// which users cannot reach, and not through fields or methods.
	unmentioned []ast.Node
	skipped     []Capture
	holders     map[string]ast.Node
}

// Unmentioned returns the modifiers that a match's node has beyond those of the pattern.
func Unmentioned(m Match) []ast.Node { return m.unmentioned }

// Skipped returns the code that metavariables without a name have matched.
func Skipped(m Match) []Capture { return m.skipped }

// HolderOf returns the node in whose list an empty capture lies, or nil for any other.
func HolderOf(m Match, name string) ast.Node { return m.holders[name] }

// A Capture is the code that a metavariable stands for.
type Capture struct {
	Nodes      []ast.Node
	Start, End int
	Text       string
}

// A SyntaxError is a fault in a selector or a pattern.
type SyntaxError struct {
	Query   string
	Offset  int // in bytes
	Message string
}

func (e *SyntaxError) Error() string {
	character := position.Units(e.Query[:e.Offset]) + 1
	return fmt.Sprintf("at character %d of %q: %s", character, e.Query, e.Message)
}
