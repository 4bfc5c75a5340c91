package splice

import (
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// computedInString returns a text for the inside of a string. One that is computed from a string has that string's
// escapes, which stay. Any other is escaped, so that the string has it as its value.
func (f *filling) computedInString(h *hole, text string) (*Code, error) {
	var source ast.Node
	for _, n := range f.sourcesOf(h) {
		if isQuoted(n) || is[*ast.JsxText](n) {
			source = n
		}
	}

	mark := quotationMarkOf(h.node)
	switch {
	case source == nil:
		return raw(inString(h.node, match.Capture{Text: text})), nil
	case is[*ast.JsxText](source):
		return raw(inString(h.node, match.Capture{Text: shownText(text)})), nil
	case isJSXString(source) && isJSXString(h.node):
		return raw(withEntities(withoutEntities(text), mark)), nil
	case isJSXString(source):
		return raw(withBackslashes(withoutEntities(text), mark)), nil
	case !isJSXString(h.node):
		return raw(keepingEscapes(text, mark)), nil
	case !strings.Contains(text, `\`):
		return raw(withEntities(text, mark)), nil
	}
	return nil, f.refusal("the expression for %s gave %s, whose backslash would be no escape in JSX; "+
		"write the attribute with braces", h.name, quote(text))
}
