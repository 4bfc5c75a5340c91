package splice

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/jsontext"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

var (
	commaBefore = regexp.MustCompile(`,\s*$`)
	commaAfter  = regexp.MustCompile(`^\s*,\s*`)
)

var exportPrefix = regexp.MustCompile(`^export\s+(default\s+)?`)

// modifiers returns the start of a replacement, with the modifiers that the pattern let pass
// unmentioned, and how much of the template that covers.
func (r *rewriter) modifiers(s *site) (row *Code, at int, err error) {
	prefix := exportPrefix.FindString(r.text)
	row = Row(raw(prefix))
	for _, modifier := range match.Unmentioned(s.Match) {
		word := ast.SourceText(modifier)
		switch portable := word == "export" || word == "declare"; {
		case slices.Contains(r.written, word):
		case r.root == nil || r.root.Kind() != s.Node.Kind() && (!portable || is[*ast.ExpressionStatement](r.root) || is[ast.Expression](r.root)):
			return nil, 0, fmt.Errorf("%s: the template has no place for the %q of this match; write it in the pattern, and rewrite such code by itself", r.Position(s.Start), word)
		default:
			row.parts = append(row.parts, r.Kept(modifier.Start(), nextToken(r.SourceFile, modifier.End())))
		}
	}
	return row, len(prefix), nil
}

// fill returns the template with a site's captures in it.
func (r *rewriter) fill(s *site) (*Code, error) {
	if r.budget--; r.budget < 0 {
		return nil, fmt.Errorf("%s: the template repeats a capture, and the matches are nested so deeply that the code would explode; narrow the pattern", r.Position(s.Start))
	}
	row, at, err := r.modifiers(s)
	if err != nil {
		return nil, err
	}
	for _, h := range r.holes {
		capture, code := s.Captures[h.name], Row()
		before, after := r.text[min(at, h.start):h.start], r.text[h.end:]
		start, end, whole := r.insideBrackets(capture)
		switch {
		case h.many && whole && opensList.MatchString(before) && closesList.MatchString(after):
			// A whole list keeps its own layout and comments.
			before, after = strings.TrimRight(before, blanks), strings.TrimLeft(after, blanks)
			code, err = r.rewritten(start, end, s)
		case len(capture.Nodes) == 0 && commaAfter.MatchString(after):
			after = commaAfter.ReplaceAllString(after, "")
		case len(capture.Nodes) == 0:
			if before = commaBefore.ReplaceAllString(before, ""); strings.IndexAny(after, " >") == 0 {
				before = strings.TrimRight(before, blanks)
			}
		default:
			if r.Text[max(capture.End-1, 0)] == ';' {
				after = strings.TrimPrefix(after, ";")
			}
			code, err = r.captured(h, capture, s)
		}
		if at = len(r.text) - len(after); err != nil {
			return nil, err
		}
		row.parts = append(row.parts, r.newPart(before, r.unit, s.Start), code)
	}
	row.parts = append(row.parts, r.newPart(r.text[at:], r.unit, s.Start))
	return row, nil
}

var (
	opensList  = regexp.MustCompile(`[({\[][ \t]*$`)
	closesList = regexp.MustCompile(`^[ \t]*[)}\]]`)
)

// listEnd returns the offset of the bracket that follows a capture, or -1.
func (r *rewriter) listEnd(capture match.Capture) int {
	end := nextToken(r.SourceFile, capture.End)
	if strings.HasPrefix(r.Text[end:], ",") {
		end = nextToken(r.SourceFile, end+1)
	}
	if end == len(r.Text) || strings.IndexByte(")}]", r.Text[end]) < 0 {
		return -1
	}
	return end
}

// insideBrackets returns the range between the brackets around a capture, and whether the capture is
// all of a list that has a comment or several lines.
func (r *rewriter) insideBrackets(capture match.Capture) (start, end int, whole bool) {
	start, end = previousToken(r.SourceFile, capture.Start), r.listEnd(capture)
	return start, end, start > 0 && end >= 0 && strings.IndexByte("({[", r.Text[start-1]) >= 0 && !isJSXChildren(capture) &&
		strings.ContainsAny(r.Text[start:capture.Start]+r.Text[capture.End:end], "\n/")
}

// rewritten returns a range of a site with the matches in it replaced.
func (r *rewriter) rewritten(start, end int, s *site) (*Code, error) {
	edits, err := r.within(start, end, s.inner)
	if err != nil {
		return nil, err
	}
	return r.Compose(start, end, edits)
}

func (r *rewriter) captured(h hole, capture match.Capture, s *site) (*Code, error) {
	first := capture.Nodes[0]
	literal, fromString := first.(*ast.StringLiteral)
	if fromString = fromString && capture.Text != ast.SourceText(literal); !fromString {
		literal = nil
	}
	switch {
	case is[*ast.StringLiteral](h.node) || is[*ast.NoSubstitutionTemplateLiteral](h.node):
		return raw(inString(h.node, capture.Text, literal)), nil
	case fromString:
		return raw(capture.Text), nil
	case isJSXChildren(capture):
		return r.jsxChildren(h, capture, s)
	}
	start := capture.Start
	if comments := ast.LeadingComments(first); h.many && len(comments) > 0 {
		start = comments[0].Start
	}
	code, err := r.rewritten(start, capture.End, s)
	if err != nil {
		return nil, err
	}
	if h.many {
		code = Row(code, r.commentsBehind(capture))
	} else if !h.isRoot && is[*ast.Identifier](h.node) && (is[ast.Expression](first) && !is[*ast.SpreadElement](first) || is[ast.TypeNode](first)) {
		place := h.node
		if is[*ast.TypeReference](place.Parent()) && place.Parent().End() == place.End() {
			place = place.Parent()
		}
		return r.InPlaceOf(place, code, !is[*ast.ExpressionStatement](place.Parent())), nil
	}
	return &Code{parts: []*Code{code}, guard: &guard{fits: is[ast.Node], lineEnd: r.LineEnd}}, nil
}

// commentsBehind returns those on a capture's last line, or if it ends its list, all up to the bracket.
func (r *rewriter) commentsBehind(capture match.Capture) *Code {
	start := capture.End
	if comma := nextToken(r.SourceFile, start); comma == start && strings.HasPrefix(r.Text[comma:], ",") {
		start++
	}
	end := r.afterComments(start)
	if bracket := r.listEnd(capture); bracket >= 0 && !strings.HasPrefix(r.Text[nextToken(r.SourceFile, start):], ",") {
		end = max(start, len(strings.TrimRight(r.Text[:bracket], " \t\r\n")))
	}
	return r.Kept(start, end)
}

// inString returns text for the inside of a template's string. If it is from a string, that is not nil.
// A JSX attribute has entities where other strings have backslashes.
func inString(holder ast.Node, text string, from *ast.StringLiteral) string {
	quote, toJSX := ast.SourceText(holder)[:1], is[*ast.JsxAttribute](holder.Parent())
	if from != nil {
		fromJSX := is[*ast.JsxAttribute](from.Parent())
		if fromJSX == toJSX && strings.HasPrefix(from.Spelling, quote) {
			return text
		}
		if text = from.Text; fromJSX {
			text = entity.ReplaceAllStringFunc(text, html.UnescapeString)
		}
	}
	if toJSX {
		return strings.NewReplacer("&", "&amp;", quote, html.EscapeString(quote)).Replace(text)
	}
	escaped := string(jsontext.AppendString(nil, text))
	if escaped = escaped[1 : len(escaped)-1]; quote == `"` {
		return escaped
	}
	return strings.NewReplacer(`\\`, `\\`, `\"`, `"`, quote, `\`+quote, "${", `$\{`).Replace(escaped)
}

var entity = regexp.MustCompile(`&#?\w+;`)

func isJSXChild(n ast.Node) bool { return FieldOf(n) != nil && FieldOf(n).Type == "JsxChild" }

func isJSXChildren(capture match.Capture) bool {
	return len(capture.Nodes) > 0 && isJSXChild(capture.Nodes[0])
}

// unwrapsJSX reports whether an element among children gives way to its own children.
func (r *rewriter) unwrapsJSX(s *site) bool {
	return len(r.holes) == 1 && r.holes[0].isRoot && isJSXChild(s.Node) && isJSXChildren(s.Captures[r.holes[0].name])
}

// jsxChildren returns children with the white space around them, which shows on the page. Outside an
// element they need a fragment.
func (r *rewriter) jsxChildren(h hole, capture match.Capture, s *site) (*Code, error) {
	first, amongChildren := capture.Nodes[0], is[*ast.JsxText](h.node) || r.unwrapsJSX(s)
	start, end := capture.Start, capture.End
	isElement := len(capture.Nodes) == 1 && !is[*ast.JsxText](first) && !is[*ast.JsxExpression](first)
	if !isElement || amongChildren && h.many {
		start = len(strings.TrimRight(r.Text[:start], " \t\r\n"))
		end = len(r.Text) - len(strings.TrimLeft(r.Text[end:], " \t\r\n"))
	}
	code, err := r.rewritten(start, end, s)
	if amongChildren || isElement {
		return code, err
	}
	return Row(raw("<>"), code, raw("</>")), err
}
