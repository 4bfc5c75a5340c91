package splice

// A capture that enters or leaves a string keeps its value, and not its spelling. Each kind of string escapes in its
// own way: JSX has entities where the others have backslashes.

import (
	"html"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// entity finds &amp; and &#10; and the like.
var entity = lazy.Regexp(`&#?\w+;`)

func withoutEntities(text string) string {
	return entity().ReplaceAllStringFunc(text, html.UnescapeString)
}

// isJSXString reports whether a string is the value of a JSX attribute.
func isJSXString(literal ast.Node) bool { return is[*ast.JsxAttribute](literal.Parent()) }

// needsRespelling reports whether n is the string of a JSX attribute, and would mean something else as code.
func needsRespelling(n ast.Node) bool {
	return is[*ast.StringLiteral](n) && isJSXString(n) && strings.ContainsAny(ast.SourceText(n), `\&`+lineBreaks)
}

// respelt returns the string of a JSX attribute as code.
func respelt(literal ast.Node) string { return stringLiteral(withoutEntities(ast.NameOf(literal))) }

// valueOf returns the text that a capture stands for when the code runs. That of other code is its source.
func valueOf(c match.Capture) string {
	switch {
	case isFromString(c) && isJSXString(c.Nodes[0]):
		return withoutEntities(ast.NameOf(c.Nodes[0]))
	case isFromString(c):
		return ast.NameOf(c.Nodes[0])
	case len(c.Nodes) == 1 && is[*ast.JsxText](c.Nodes[0]):
		return shownText(c.Nodes[0].(*ast.JsxText).Text)
	}
	return c.Text
}

// quotationMarkOf returns that of a string, or of the text in a template literal.
func quotationMarkOf(n ast.Node) string {
	if is[*ast.StringLiteral](n) {
		return ast.SourceText(n)[:1]
	}
	return "`"
}

// inString returns a capture for the inside of one of a template's strings.
func inString(target ast.Node, c match.Capture) string {
	mark := quotationMarkOf(target)
	if isFromString(c) {
		source := c.Nodes[0]
		escapesAlike := isJSXString(source) == isJSXString(target) && strings.HasPrefix(ast.SourceText(source), mark)
		if escapesAlike {
			return c.Text
		}
	}
	if isJSXString(target) {
		return withEntities(valueOf(c), mark)
	}
	return withBackslashes(valueOf(c), mark)
}

// withEntities escapes a value for a JSX string with some quotation mark.
func withEntities(value, mark string) string {
	return strings.NewReplacer(
		"&", "&amp;",
		mark, html.EscapeString(mark),
		"\n", "&#10;",
		"\r", "&#13;",
	).Replace(value)
}

// withBackslashes escapes a value for any other string with some quotation mark.
func withBackslashes(value, mark string) string {
	literal := stringLiteral(value)
	escaped := literal[1 : len(literal)-1]
	if mark == `"` {
		return escaped
	}
	return strings.NewReplacer(
		`\\`, `\\`, // so that its second half is not taken for the start of an escape
		`\"`, `"`,
		mark, `\`+mark,
		"${", `$\{`,
	).Replace(escaped)
}

// keepingEscapes is like withBackslashes for a text that has escapes already.
func keepingEscapes(text, mark string) string {
	var escaped strings.Builder
	for {
		backslash := strings.IndexByte(text, '\\')
		if backslash < 0 || backslash == len(text)-1 {
			return escaped.String() + withBackslashes(text, mark)
		}

		_, size := utf8.DecodeRuneInString(text[backslash+1:])
		end := backslash + 1 + size
		if strings.HasPrefix(text[backslash:], "\\\r\n") {
			end++
		}
		escaped.WriteString(withBackslashes(text[:backslash], mark))
		escaped.WriteString(text[backslash:end])
		text = text[end:]
	}
}

// stringLiteral spells a value in double quotes.
func stringLiteral(value string) string { return string(jsontext.AppendString(nil, value)) }

// isName reports whether a text is spelt as an identifier is.
func isName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	canStart := first == '_' || first == '$' || unicode.In(first, unicode.L, unicode.Nl)
	return canStart && strings.TrimLeftFunc(text, isWordRune) == ""
}

// isJSXName is like isName for a tag or an attribute, which may have hyphens.
func isJSXName(text string) bool { return isName(strings.ReplaceAll(text, "-", "_")) }

// fromString returns the inside of a string as code. For a name, it has to spell one.
func (f *filling) fromString(h *hole, capture match.Capture) (*Code, error) {
	if h.node == nil || h.isRoot {
		return raw(capture.Text), nil
	}

	value := valueOf(capture)
	place := typeOfPlace(h.node)
	switch {
	case isName(value):
		return raw(value), nil
	case takesExpression(h.node):
		sameParent := !h.isStatement()
		return f.InPlaceOf(h.node, raw(value), sameParent), nil
	case place == "PropertyName" || place == "ModuleExportName":
		return raw(stringLiteral(value)), nil
	case place == "JsxAttributeName" && isJSXName(value):
		return raw(value), nil
	case is[*ast.TypeReference](h.node.Parent()):
		return f.InPlaceOf(h.node.Parent(), raw(value), true), nil
	}
	return nil, f.refusal("the string %s is not a name, which the template needs for $%s; "+narrowOrByHand,
		quote(value), h.name)
}
