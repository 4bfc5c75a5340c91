package match

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A Query is a compiled selector or pattern. It is safe for concurrent use.
type Query struct {
	Source     string      // the selector or the pattern, as written
	NeedsJSDoc bool        // it looks into doc comments, so they have to be parsed
	Conditions []Condition // what it may ask a Meet

	whole     *part
	narrowing []narrowing // the conditions that are tested when their capture is bound
	words     []word      // those that the conditions need, beyond the words of the whole
	lists     nameSet     // the captures that are written with $$$
	narrowed  bool        // it is more than a list of kinds
	pattern   *pattern    // nil for a selector
}

// WholeMatch is the name of the whole match in templates, messages and conditions, unless a pattern uses it.
const WholeMatch = "MATCH"

// Captures reports whether some matches of the query have a capture of that name.
func (q *Query) Captures(name string) bool { return q.whole.names.captured[name] }

// AlwaysCaptures reports whether all of them have.
func (q *Query) AlwaysCaptures(name string) bool { return q.whole.names.certain[name] }

// CapturesList reports whether a capture is written with $$$.
func (q *Query) CapturesList(name string) bool { return q.lists[name] }

// Names returns those of the captures, in order.
func (q *Query) Names() []string { return slices.Sorted(maps.Keys(q.whole.names.captured)) }

// Unknown returns the error for a name that is no capture. The user is what has the name, such as "the template".
// It may also use some more names.
func (q *Query) Unknown(user, name string, more ...string) error {
	cause := "which the query does not capture"
	if q.whole.names.mentioned[name] {
		cause = "which stands only inside :not, where nothing is captured"
	}
	return fmt.Errorf("%s has $%s, %s; %s", user, name, cause, q.describeKnownNames(more...))
}

func (q *Query) describeKnownNames(more ...string) string {
	known := slices.Concat(q.Names(), more)
	if !slices.Contains(known, WholeMatch) {
		known = append(known, WholeMatch)
	}
	return "the known names are $" + strings.Join(known, ", $")
}

// PlainKinds returns the kinds of a selector that is just a list of kinds and categories, such as "Block, Literal".
// It matches exactly the nodes of those kinds outside doc comments. For any other query, the result is false.
func (q *Query) PlainKinds() (kinds []ast.Kind, ok bool) {
	if q.narrowed || q.NeedsJSDoc {
		return nil, false
	}
	for kind := range ast.Kind(len(schema.Kinds)) {
		if q.whole.kinds.has(kind) {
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
	unmentioned          []ast.Node
	unmentionedElsewhere []ast.Node
	skipped              []Capture
	holders              map[string]ast.Node
}

// Unmentioned returns the modifiers that a match's node has beyond those of the pattern.
func Unmentioned(m Match) []ast.Node { return m.unmentioned }

// UnmentionedElsewhere is like Unmentioned for the other nodes that the query's patterns have matched.
func UnmentionedElsewhere(m Match) []ast.Node { return m.unmentionedElsewhere }

// Skipped returns the code that metavariables without a name have matched.
func Skipped(m Match) []Capture { return m.skipped }

// HolderOf returns the node in whose list an empty capture lies, or nil for any other.
func HolderOf(m Match, name string) ast.Node { return m.holders[name] }

// CaptureOf returns a capture of a match, or for [WholeMatch] the match itself, up to its [EndOfCode].
func CaptureOf(m Match, name string) (Capture, bool) {
	capture, ok := m.Captures[name]
	if ok || name != WholeMatch {
		return capture, ok
	}

	end := EndOfCode(m)
	return Capture{Nodes: NodesOf(m), Start: m.Start, End: end, Text: ast.FileOf(m.Node).Text[m.Start:end]}, true
}

// EndOfCode returns the end of a match without white space. JSX text and a whole file may end in some.
func EndOfCode(m Match) int {
	text := ast.FileOf(m.Node).Text[m.Start:m.End]
	return m.Start + len(strings.TrimRight(text, " \t\r\n"))
}

// NodesOf returns a match's node, or its run of statements.
func NodesOf(m Match) []ast.Node {
	nodes := []ast.Node{m.Node}
	last := ast.CursorOf(m.Node)
	for last.Node().End() < m.End {
		last, _ = last.Next()
		nodes = append(nodes, last.Node())
	}
	return nodes
}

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
