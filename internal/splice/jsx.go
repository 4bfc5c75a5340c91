package splice

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

func isJSXChild(n ast.Node) bool { return FieldOf(n) != nil && FieldOf(n).Type == "JsxChild" }

func isJSXChildren(c match.Capture) bool { return len(c.Nodes) > 0 && isJSXChild(c.Nodes[0]) }

func holdsJSXChildren(n ast.Node) bool { return is[*ast.JsxElement](n) || is[*ast.JsxFragment](n) }

func isElement(n ast.Node) bool { return holdsJSXChildren(n) || is[*ast.JsxSelfClosingElement](n) }

func isTagName(n ast.Node) bool {
	return n != nil && FieldOf(n) != nil && FieldOf(n).Type == "JsxTagNameExpression"
}

// namesAnElement reports whether JSX takes a tag for a string, and not for a variable.
func namesAnElement(tag string) bool {
	return tag != "" && (tag[0] >= 'a' && tag[0] <= 'z' || strings.Contains(tag, "-"))
}

func isElementName(n ast.Node) bool {
	return isTagName(n) && (is[*ast.Identifier](n) && namesAnElement(ast.NameOf(n)) || is[*ast.JsxNamespacedName](n))
}

var spaceWithLineBreak = regexp.MustCompile(`[ \t]*[\r\n][ \t\r\n]*`)

// shownText returns what JSX text shows: a line break is one space between words, and else nothing.
func shownText(text string) string {
	lines := slices.DeleteFunc(spaceWithLineBreak.Split(text, -1), func(line string) bool { return line == "" })
	return withoutEntities(strings.Join(lines, " "))
}

// unwrapsJSX reports whether an element among children gives way to its own children.
func (f *filling) unwrapsJSX() bool { return unwrapsJSX(f.form, f.site) }

func unwrapsJSX(template *form, s *site) bool {
	if len(template.holes) != 1 || !template.holes[0].isRoot || !isJSXChild(s.Node) {
		return false
	}
	name := template.holes[0].name
	return isJSXChildren(s.Captures[name]) || holdsJSXChildren(match.HolderOf(s.Match, name))
}

// standsAmongChildren reports whether the replacement goes between JSX tags as it is, without braces.
func (f *filling) standsAmongChildren() bool {
	return isJSXChild(f.Node) && (f.unwrapsJSX() || strings.IndexAny(f.form.text, "<{") == 0)
}

// keepsJSXLayout reports whether captured children take along the white space and the comments beside them.
func (f *filling) keepsJSXLayout(c match.Capture) bool {
	for _, h := range f.form.holes {
		other := f.Captures[h.name]
		if other.Start != c.Start || other.End != c.End {
			continue
		}
		isOneElement := len(c.Nodes) == 1 && (isElement(c.Nodes[0]) || h.isBare)
		if is[*ast.JsxText](h.node) || f.unwrapsJSX() || len(c.Nodes) > 0 && !isOneElement && !isQuoted(h.node) {
			return true
		}
	}
	return false
}

// childrenExtent returns the range of some children up to the next tag or child that is not layout.
func (f *filling) childrenExtent(c match.Capture, holder ast.Node) span {
	if len(c.Nodes) > 0 {
		holder = c.Nodes[0].Parent()
	}
	extent := span{holder.Start(), holder.End()}
	for child := range ast.CursorOf(holder).Children() {
		n := child.Node()
		switch {
		case isJSXLayout(n):
		case n.End() <= c.Start:
			extent.start = n.End()
		case n.Start() >= c.End && is[*ast.JsxText](n):
			return span{extent.start, n.Pos()}
		case n.Start() >= c.End:
			return span{extent.start, n.Start()}
		}
	}
	return extent
}

// amongChildren returns a capture for a place between tags.
func (f *filling) amongChildren(h *hole, capture match.Capture) (*Code, error) {
	holder := match.HolderOf(f.Match, h.name)
	switch {
	case isJSXChildren(capture) || holdsJSXChildren(holder):
		return f.children(h, capture, f.childrenExtent(capture, holder))
	case isFromString(capture):
		return raw(asJSXText(valueOf(capture))), nil
	}

	row := Row()
	for _, n := range capture.Nodes {
		code, err := f.rewritten(span{n.Start(), n.End()}, capture)
		if err != nil {
			return nil, err
		}
		switch {
		case isElement(n) && len(f.inner) == 0:
		case isElement(n):
			code = &Code{parts: []*Code{code}, guard: &guard{fits: isJSXChild, open: "{", close: "}", lineEnd: f.LineEnd}}
		case takesExpression(n):
			code = Row(raw("{"), f.guardingComments(code), raw("}"))
		default:
			code = raw(asJSXText(ast.SourceText(n)))
		}
		row.parts = append(row.parts, code)
		for _, comment := range f.commentsIn(span{n.End(), min(nextElement(f.SourceFile, n.End()), capture.End)}) {
			row.parts = append(row.parts, f.inBraces(comment))
		}
	}
	return row, nil
}

// nextElement returns the start of what follows the comma after an offset.
func nextElement(file *ast.SourceFile, offset int) int {
	return nextToken(file, min(nextToken(file, offset)+len(","), len(file.Text)))
}

// asJSXText returns a child that shows exactly a value.
func asJSXText(value string) string {
	if strings.ContainsAny(value, "{}<>\r\n\t") || entity.MatchString(value) || strings.TrimSpace(value) != value {
		return "{" + stringLiteral(value) + "}"
	}
	return value
}

// An edge is one side of the seam between two pieces of JSX.
type edge struct {
	space   string
	hasText bool // beyond the space
}

// joining returns what has to stand for the inner edge's space, so that the two show what they showed apart.
func joining(outer, inner edge) string {
	switch {
	case !hasLineBreak(outer.space) && !hasLineBreak(inner.space):
		return inner.space
	case inner.space != "" && !hasLineBreak(inner.space):
		return "{" + stringLiteral(inner.space) + "}"
	case !hasLineBreak(outer.space) && (outer.space != "" || outer.hasText && inner.hasText):
		return ""
	case !hasLineBreak(outer.space):
		return inner.space
	case outer.hasText && inner.hasText:
		return `{""}`
	}
	return ""
}

// children returns captured children with the white space that they show.
func (f *filling) children(h *hole, capture match.Capture, extent span) (*Code, error) {
	before, after := f.edgesAround(h)
	text := extent.of(f.Text)
	core := span{extent.end - len(strings.TrimLeft(text, whiteSpace)), extent.start + len(strings.TrimRight(text, whiteSpace))}
	if core.start >= core.end {
		return raw(joiningBlank(before, text, after)), nil
	}

	first := edge{f.Text[extent.start:core.start], strings.IndexByte("<{", f.Text[core.start]) < 0}
	last := edge{f.Text[core.end:extent.end], strings.IndexByte(">}", f.Text[core.end-1]) < 0}
	code, err := f.rewritten(extent, capture)
	if err != nil || joining(before, first) == first.space && joining(after, last) == last.space {
		return code, err
	}
	trimEdges(code, len(first.space), len(last.space))
	return Row(raw(joining(before, first)), code, raw(joining(after, last))), nil
}

// trimEdges takes white space from the ends of a row, where the file's own text has it.
func trimEdges(row *Code, left, right int) {
	first, last := row.parts[0], row.parts[len(row.parts)-1]
	cut := min(left, len(first.text)-len(strings.TrimLeft(first.text, whiteSpace)))
	first.text, first.from = first.text[cut:], first.from+cut
	last.text = last.text[:max(len(last.text)-right, len(strings.TrimRight(last.text, whiteSpace)))]
}

// joiningBlank is like joining for children that are only white space, or nothing.
func joiningBlank(before edge, blank string, after edge) string {
	outerBreaks := hasLineBreak(before.space + after.space)
	switch {
	case blank != "" && !hasLineBreak(blank) && outerBreaks:
		return "{" + stringLiteral(blank) + "}"
	case !hasLineBreak(blank) && !outerBreaks:
		return blank
	case shownGap(before.space)+shownGap(after.space) != "" && outerBreaks, outerBreaks && before.hasText && after.hasText:
		return `{""}`
	}
	return ""
}

func shownGap(space string) string {
	if hasLineBreak(space) {
		return ""
	}
	return space
}

// edgesAround returns what stands beside a hole: in the template, or for an element that is unwrapped, in the file.
func (f *filling) edgesAround(h *hole) (before, after edge) {
	left, right := f.form.text[:h.start], f.form.text[h.end:]
	if f.unwrapsJSX() {
		left, right = f.Text[:f.Start], f.Text[f.End:]
	}
	leftCode, rightCode := strings.TrimRight(left, whiteSpace), strings.TrimLeft(right, whiteSpace)
	before = edge{left[len(leftCode):], strings.LastIndexAny(leftCode, ">}") != len(leftCode)-1}
	after = edge{right[:len(right)-len(rightCode)], strings.IndexAny(rightCode, "<{") != 0}
	if f.unwrapsJSX() {
		// A neighbour that is unwrapped too may become text.
		before.hasText = before.hasText || f.siteEdges[len(leftCode)]
		after.hasText = after.hasText || f.siteEdges[len(f.Text)-len(rightCode)]
		return before, after
	}
	// In the template, a line break between a word and the hole is meant to show as a space.
	before.hasText = before.hasText && !hasLineBreak(before.space)
	after.hasText = after.hasText && !hasLineBreak(after.space)
	return before, after
}

// childrenAsExpression puts children in a fragment, unless they are one element.
func (f *filling) childrenAsExpression(h *hole, capture match.Capture) (*Code, error) {
	code, err := f.rewritten(f.extent(capture, nil), capture)
	if len(capture.Nodes) > 1 || !isElement(capture.Nodes[0]) {
		return Row(raw("<>"), code, raw("</>")), err
	}
	if err != nil {
		return nil, err
	}
	return f.guarded(h, capture, code)
}

// standsBare reports whether a capture is an attribute's value as it is, and means the same there.
func (f *filling) standsBare(c match.Capture) bool {
	if len(c.Nodes) != 1 {
		return false
	}
	switch n := c.Nodes[0].(type) {
	case *ast.StringLiteral:
		return is[*ast.JsxAttribute](n.Parent()) || !strings.ContainsAny(n.Spelling, `\&`)
	case *ast.JsxExpression:
		return n.DotDotDotToken == nil
	}
	return false
}

// asTagName refuses what JSX would read as an element of HTML if it is a variable, and the other way round.
func (f *filling) asTagName(h *hole, capture match.Capture) (*Code, error) {
	first := capture.Nodes[0]
	name := capture.Text
	switch {
	case is[*ast.StringLiteral](first) || isFromString(capture):
		name = ast.NameOf(first)
		if !namesAnElement(name) || !isName(strings.ReplaceAll(name, "-", "_")) {
			return nil, f.refusal("the string %s is not the name of an element, which the template needs for $%s; change this place by hand", quote(name), h.name)
		}
	case is[*ast.Identifier](first) && takesExpression(first) && namesAnElement(name):
		return nil, f.refusal("JSX would take the variable %s for an element of HTML; give it a name with a capital letter first", name)
	}
	return f.demanding(raw(name), isTagName, f.refusal("%s cannot be the name of a tag; change this place by hand", quote(name))), nil
}
