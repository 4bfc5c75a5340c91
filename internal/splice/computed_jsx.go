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
	words := wordsOf(code)
	var sources []ast.Node
	for _, name := range f.template.lets.Reads(h.name) {
		switch capture := f.site.Captures[name]; {
		case !isFromString(capture):
			sources = append(sources, capture.Nodes...)
		case capture.Text != "" && strings.HasPrefix(code, capture.Text) && hasWordsOf(capture.Text, words):
			return false
		}
	}

	isPlainExpression := f.isExpression(h, code) && !startsWithMarkup(code)
	return slices.ContainsFunc(sources, func(source ast.Node) bool {
		isSame := code == ast.SourceText(source) && !isJSXElement(source)
		isDerived := isPlainExpression && hasPartOf(source, code, words)
		return takesExpression(source) && (isSame || isDerived)
	})
}

// isNoProse matches format(12) and a && <b />, and not Step (12).
var isNoProse = lazy.Regexp(`^[\w$.]+\(|&&|\|\||\?\?| \? `)

// hasPartOf reports whether some code, which has the given words, has all of an expression or one of its names.
func hasPartOf(source ast.Node, code string, words []string) bool {
	whole := ast.SourceText(source)
	hasWhole := strings.Contains(code, whole) && hasWordsOf(whole, words)

	// These also stand in prose, such as 5/10.
	if is[*ast.NumericLiteral](source) || isJSXElement(source) {
		return hasWhole && isNoProse().MatchString(code)
	}

	for name := range ast.All[*ast.Identifier](source) {
		if hasWordsOf(name.Text, words) {
			return true
		}
	}
	return hasWhole
}

// hasWordsOf reports whether each word of a part is among some words. The 12 of v12 is not.
func hasWordsOf(part string, words []string) bool {
	return !slices.ContainsFunc(wordsOf(part), func(word string) bool { return !slices.Contains(words, word) })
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

	// Fewer braces may be markup too, as in {a} for {{a}}.
	addsMarkup := strings.ContainsFunc(markupSigns, func(sign rune) bool {
		now, before := strings.Count(text, string(sign)), strings.Count(from.Text, string(sign))
		return now > before || sign == '{' && now > 0 && now < before
	})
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
