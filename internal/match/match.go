// Package match compiles selectors and code patterns, and runs them on Go trees. It is the engine
// behind package query, and behind the searches of package types, which add a [Meet].
package match

import (
	"context"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// A Query is a compiled selector or pattern. It is safe for concurrent use.
type Query struct {
	Source     string
	NeedsJSDoc bool
	Conditions []Condition // what it may ask a Meet

	kinds    kindSet // of the nodes that can match
	words    []word
	selector test
	pattern  *pattern
}

// A Condition is something about a node that only the checker knows.
type Condition struct {
	Type   string `json:"type,omitempty"`   // the node's type is assignable to this
	Module string `json:"module,omitempty"` // or else, the node refers to this module's
	Export string `json:"export,omitempty"` // export of this name
}

// An oracle reports whether a node meets the condition with an index in Query.Conditions.
type oracle func(n ast.Node, condition int) bool

// A Match is a place where a query matches.
type Match struct {
	Node       ast.Node
	Start, End int
	Captures   map[string]Capture

	unmentioned []ast.Node
	skipped     []Capture
	holders     map[string]ast.Node
}

// Skipped returns the code that metavariables without a name have matched.
func Skipped(m Match) []Capture { return m.skipped }

// HolderOf returns the node in whose list an empty capture lies, or nil for any other.
func HolderOf(m Match, name string) ast.Node { return m.holders[name] }

// Roots returns the first node of each of a pattern's readings. A selector has none.
func (q *Query) Roots() (roots []ast.Node) {
	if q.pattern == nil {
		return nil
	}
	for _, templates := range q.pattern.readings {
		roots = append(roots, templates[0].node)
	}
	return roots
}

// Unmentioned returns the modifiers that a match's node has beyond those of the pattern.
func Unmentioned(m Match) []ast.Node { return m.unmentioned }

// Captures reports whether the query has a metavariable of that name.
func (q *Query) Captures(name string) bool { return q.pattern != nil && q.pattern.names[name] }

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
	return fmt.Sprintf("at character %d of %q: %s", position.Units(e.Query[:e.Offset])+1, e.Query, e.Message)
}

// All yields the matches in root, outer ones first, of a query without conditions. It has no time limit.
func (q *Query) All(root ast.Node) iter.Seq[Match] {
	return func(yield func(Match) bool) { q.all(root, q.unlimited())(yield) }
}

func (q *Query) unlimited() *run { return &run{ctx: context.Background(), withDocs: q.NeedsJSDoc} }

func (q *Query) all(root ast.Node, r *run) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		visit := func(n ast.Node) bool {
			m, ok := q.at(n, r)
			return !ok || yield(m)
		}
		if q.NeedsJSDoc {
			ast.Walk(root, ast.Visitor{JSDoc: true, Enter: func(n ast.Node) ast.Action {
				if !visit(n) {
					return ast.Stop
				}
				return ast.Continue
			}})
			return
		}
		for n := range ast.All[ast.Node](root) {
			if !visit(n) {
				return
			}
		}
	}
}

// At returns the match at one node, of a query without conditions.
func (q *Query) At(n ast.Node) (Match, bool) { return q.at(n, q.unlimited()) }

func (q *Query) at(n ast.Node, r *run) (Match, bool) {
	switch {
	case !q.kinds.has(n.Kind()) || r.stopped():
		return Match{}, false
	case q.pattern != nil:
		return q.pattern.match(n, r)
	}
	return Match{Node: n, Start: n.Start(), End: n.End()}, q.selector(n, r)
}

// A word is a text that a file has to contain to match, unless it is spelt with escapes.
type word struct {
	text   string
	isName bool // only \u can hide a name; any backslash can hide part of a string
}

var (
	plainWord   = regexp.MustCompile(`^[A-Za-z_$#@][\w$./@-]*$`)
	asciiEscape = regexp.MustCompile(`\\u(00[2-7]|\{)`)
)

func wordsFor(text string, isName bool) []word {
	// The number 1e999 has the text "Infinity".
	if !plainWord.MatchString(text) || text == "Infinity" && !isName {
		return nil
	}
	return []word{{text, isName}}
}

// MayMatch reports whether a source can have a match. It is far quicker than parsing.
func (q *Query) MayMatch(source string) bool {
	// The texts of doc comments are put together from pieces.
	return q.NeedsJSDoc || !slices.ContainsFunc(q.words, func(w word) bool {
		if strings.Contains(source, w.text) {
			return false
		}
		return !strings.Contains(source, `\`) || w.isName && !asciiEscape.MatchString(source)
	})
}
