package splice

import (
	"html"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/pkg/ast"
)

// quote returns code for a message.
func quote(code string) string { return strconv.Quote(report.Shorten(code, 60)) }

// isQuoted reports whether a node is a string, or the text in a template literal.
func isQuoted(n ast.Node) bool {
	return is[*ast.StringLiteral](n) || is[*ast.NoSubstitutionTemplateLiteral](n) || is[*ast.TemplateHead](n) || is[ast.TemplateSpanLiteral](n)
}

// isFromString reports whether a capture is the inside of a string, as "$A" takes it.
func isFromString(c match.Capture) bool {
	return len(c.Nodes) == 1 && isQuoted(c.Nodes[0]) && c.Start > c.Nodes[0].Start()
}

var entity = regexp.MustCompile(`&#?\w+;`)

func withoutEntities(text string) string {
	return entity.ReplaceAllStringFunc(text, html.UnescapeString)
}

// valueOf returns the text that a capture stands for when the code runs. That of other code is its source.
func valueOf(c match.Capture) string {
	switch {
	case isFromString(c) && is[*ast.JsxAttribute](c.Nodes[0].Parent()):
		return withoutEntities(ast.NameOf(c.Nodes[0]))
	case isFromString(c):
		return ast.NameOf(c.Nodes[0])
	case len(c.Nodes) == 1 && is[*ast.JsxText](c.Nodes[0]):
		return shownText(c.Nodes[0].(*ast.JsxText).Text)
	}
	return c.Text
}

// inString returns a capture for the inside of a template's string. A JSX attribute has entities where other strings have backslashes.
func inString(holder ast.Node, c match.Capture) string {
	mark := "`"
	if is[*ast.StringLiteral](holder) {
		mark = ast.SourceText(holder)[:1]
	}
	toJSX := is[*ast.JsxAttribute](holder.Parent())
	if isFromString(c) && is[*ast.JsxAttribute](c.Nodes[0].Parent()) == toJSX && strings.HasPrefix(ast.SourceText(c.Nodes[0]), mark) {
		return c.Text
	}
	if toJSX {
		return strings.NewReplacer("&", "&amp;", mark, html.EscapeString(mark), "\n", "&#10;", "\r", "&#13;").Replace(valueOf(c))
	}
	escaped := stringLiteral(valueOf(c))
	escaped = escaped[1 : len(escaped)-1]
	if mark == `"` {
		return escaped
	}
	return strings.NewReplacer(`\\`, `\\`, `\"`, `"`, mark, `\`+mark, "${", `$\{`).Replace(escaped)
}

func stringLiteral(value string) string { return string(jsontext.AppendString(nil, value)) }

func isName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	canStart := first == '_' || first == '$' || unicode.In(first, unicode.L, unicode.Nl)
	return canStart && strings.TrimLeftFunc(text, isWordRune) == ""
}

// fromString returns the inside of a string as code. For a name, it has to spell one.
func (f *filling) fromString(h *hole, capture match.Capture) (*Code, error) {
	value := valueOf(capture)
	if h.node == nil || h.isRoot {
		return raw(capture.Text), nil
	}
	switch field := FieldOf(h.node); {
	case isName(value):
		return raw(value), nil
	case takesExpression(h.node):
		return f.InPlaceOf(h.node, raw(value), h.statement() == nil), nil
	case field.Type == "PropertyName" || field.Type == "ModuleExportName":
		return raw(stringLiteral(value)), nil
	case field.Type == "JsxAttributeName" && isName(strings.ReplaceAll(value, "-", "_")):
		return raw(value), nil
	case is[*ast.TypeReference](h.node.Parent()):
		return f.InPlaceOf(h.node.Parent(), raw(value), true), nil
	}
	return nil, f.refusal("the string %s is not a name, which the template needs for $%s; narrow the pattern, or change this place by hand", quote(value), h.name)
}
