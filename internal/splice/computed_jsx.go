package splice

// Between tags, a computed text is JSX as it is written. But as for a capture, what comes from code stays code, and
// what comes from a string stays text.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// computedChildren returns text and elements for a place between tags.
func (f *filling) computedChildren(h *hole, value let.Value) (*Code, error) {
	var texts []string
	for _, text := range value.Texts {
		child, err := f.computedChild(h, text)
		if err != nil {
			return nil, err
		}
		texts = append(texts, child)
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
func (f *filling) computedChild(h *hole, text string) (string, error) {
	code := strings.TrimSpace(text)
	if f.needsBracesAsChild(h, code) {
		if mayEndInComment().MatchString(code) {
			code += "\n"
		}
		return "{" + code + "}", nil
	}

	for _, name := range f.template.lets.Reads(h.name) {
		if capture := f.site.Captures[name]; isFromString(capture) {
			return f.keepingText(h, text, capture)
		}
	}
	return text, nil
}

// mayEndInComment passes over the slashes of a URL, and those in code that ends in a string.
var mayEndInComment = lazy.Regexp(`(^|[^:])//(.*[^"'\x60\n])?$`)

// needsBracesAsChild reports whether a text is an expression that still has a part of one from which it is computed,
// and is no JSX yet. Any other word, such as Yes, is text.
func (f *filling) needsBracesAsChild(h *hole, code string) bool {
	for _, name := range f.template.lets.Reads(h.name) {
		capture := f.site.Captures[name]
		if isFromString(capture) {
			continue
		}
		for _, source := range capture.Nodes {
			isSame := code == ast.SourceText(source) && !isJSXElement(source)
			isDerived := f.isExpression(h, code) && !startsWithMarkup(code) && hasPartOf(source, code)
			if takesExpression(source) && (isSame || isDerived) {
				return true
			}
		}
	}
	return false
}

// hasPartOf reports whether some code has all of an expression, or one of its names.
func hasPartOf(source ast.Node, code string) bool {
	words := wordsOf(code)
	for name := range ast.All[*ast.Identifier](source) {
		if slices.Contains(words, name.Text) && !isJSXElement(source) {
			return true
		}
	}

	// The 12 of v12 is no part.
	whole := ast.SourceText(source)
	isMissing := func(word string) bool { return !slices.Contains(words, word) }
	return strings.Contains(code, whole) && !slices.ContainsFunc(wordsOf(whole), isMissing)
}

func wordsOf(code string) []string {
	return strings.FieldsFunc(code, func(r rune) bool { return !isWordRune(r) })
}

// markupSigns are those that are not text between tags.
const markupSigns = "{}<>"

// keepingText spells a text that is computed from the inside of a string. That string may have signs or escapes which
// mean something else between tags.
func (f *filling) keepingText(h *hole, text string, from match.Capture) (string, error) {
	isFromJSX := isJSXString(from.Nodes[0])
	hasEscapes := !isFromJSX && (strings.Contains(from.Text, `\`) || entity().MatchString(from.Text))
	if !hasEscapes && !strings.ContainsAny(from.Text, markupSigns) || !strings.ContainsAny(text, markupSigns+`&\`) {
		return text, nil
	}

	// The signs are the string's own only if they are all as they were.
	signs := signsIn(text)
	addsMarkup := signs != "" && signs != signsIn(from.Text)
	switch {
	case !addsMarkup && isFromJSX:
		return asJSXText(withoutEntities(text)), nil
	case !addsMarkup:
		return `{"` + keepingEscapes(text, `"`) + `"}`, nil
	}

	isStillQuoted := strings.Count(text, from.Text) == quotedCount(text, from.Text) && strings.Contains(text, from.Text)
	if isStillQuoted {
		return text, nil
	}
	return "", f.refusal("the expression for %s changes the signs of markup in %s, so it is not clear what is text; "+
		"write the markup in the template", h.name, quote(from.Text))
}

func signsIn(text string) string {
	var signs strings.Builder
	for _, r := range text {
		if strings.ContainsRune(markupSigns, r) {
			signs.WriteRune(r)
		}
	}
	return signs.String()
}

// quotedCount returns how often a text has another as all that lies between two quotation marks.
func quotedCount(text, inner string) int {
	return strings.Count(text, `"`+inner+`"`) + strings.Count(text, "'"+inner+"'")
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
