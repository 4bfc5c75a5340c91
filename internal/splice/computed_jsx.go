package splice

// Between tags, a computed text is JSX as it is written. But as for a capture, what comes from code stays code, and what
// comes from a string stays text.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// computedChildren returns text and elements for a place between tags.
func (f *filling) computedChildren(h *hole, value let.Value) (*Code, error) {
	var texts []string
	for _, text := range value.Texts {
		texts = append(texts, f.computedChild(h, text))
	}
	text := strings.Join(texts, "")
	if model := f.modelOf(h); model != "" {
		text = withGaps(texts, f.gapsAmong(f.site.Captures[model]))
	}

	if strings.ContainsAny(text, "<>{}") {
		tree, err := f.parseLikeFile("<>" + text + "</>")
		if err != nil {
			return nil, err
		}
		if len(tree.Diagnostics) > 0 || !isOneFragment(tree) {
			return nil, f.invalid(h, text)
		}
	}
	if h.isRoot || isWhiteSpace(text) {
		return f.withLineEnds(text), nil
	}

	before, after := f.edgesAround(h)
	inner := strings.Trim(text, whiteSpace)
	return f.withLineEnds(joining(before, startEdge(text)) + inner + joining(after, endEdge(text))), nil
}

// computedChild spells one text for a place between tags.
func (f *filling) computedChild(h *hole, text string) string {
	for _, name := range f.template.lets.Reads(h.name) {
		if capture := f.site.Captures[name]; isFromString(capture) {
			return keepingText(text, capture)
		}
	}

	code := strings.TrimSpace(text)
	if !f.needsBracesAsChild(h, code) {
		return text
	}
	if hasLineComment := strings.Contains(code, "//") && !isOneOf(code[len(code)-1], quotationMarks); hasLineComment {
		code += "\n"
	}
	return "{" + code + "}"
}

const quotationMarks = "\"'`"

// needsBracesAsChild reports whether a text is an expression that is computed from one, and is no JSX yet.
func (f *filling) needsBracesAsChild(h *hole, code string) bool {
	if is[*ast.SpreadElement](f.sourceSpelt(h, code)) {
		return true
	}
	if !f.isExpression(h, code) {
		return false
	}
	return slices.ContainsFunc(f.nodesBehind(h), func(n ast.Node) bool {
		switch {
		case !takesExpression(n) || isJSXElement(n):
			return false
		case isQuoted(n):
			return strings.ContainsAny(code, quotationMarks) // Without those, it is the string's text.
		}
		return !startsWithMarkup(code) || code == ast.SourceText(n)
	})
}

// keepingText spells a text that is computed from the inside of a string. If the string has signs that mean something
// else between tags, then its part of the text, or else all of that, is written as a string.
func keepingText(text string, from match.Capture) string {
	signs := `{}<>&\`
	if isJSXString(from.Nodes[0]) {
		signs = "{}<>"
	}
	switch {
	case !strings.ContainsAny(from.Text, signs) || !strings.ContainsAny(text, signs):
		return text
	case strings.Contains(text, from.Text) && len(from.Text) > 1:
		return strings.ReplaceAll(text, from.Text, asJSXText(valueOf(from)))
	case isJSXString(from.Nodes[0]):
		return asJSXText(withoutEntities(text))
	}
	return `{"` + keepingEscapes(text, `"`) + `"}`
}

// withGaps puts texts between gaps, of which there is one more.
func withGaps(texts, gaps []string) string {
	var all strings.Builder
	for i, text := range texts {
		all.WriteString(gaps[i] + text)
	}
	return all.String() + gaps[len(texts)]
}

func isOneFragment(tree *ast.SourceFile) bool {
	statement, ok := tree.Statements[0].(*ast.ExpressionStatement)
	return ok && is[*ast.JsxFragment](statement.Expression) && statement.Expression.End() == len(tree.Text)
}
