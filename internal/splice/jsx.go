package splice

// JSX spells things differently from the code around it. Between tags an expression needs braces and a string needs
// none, children need a fragment to be an expression, and a tag in lower case is a string. A capture that enters or
// leaves JSX is spelt anew here.

import (
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// startsWithMarkup reports whether JSX starts with a tag or a brace, and not with text.
func startsWithMarkup(jsx string) bool { return jsx != "" && isOneOf(jsx[0], "<{") }

// endsInMarkup is like startsWithMarkup for the other end.
func endsInMarkup(jsx string) bool { return jsx != "" && isOneOf(jsx[len(jsx)-1], ">}") }

// namesAnElement reports whether JSX takes a tag for a string, and not for a variable.
func namesAnElement(tag string) bool {
	startsInLowerCase := tag != "" && 'a' <= tag[0] && tag[0] <= 'z'
	return startsInLowerCase || strings.Contains(tag, "-")
}

// isElementName reports whether n is such a tag.
func isElementName(n ast.Node) bool {
	if !isTagName(n) {
		return false
	}
	return is[*ast.JsxNamespacedName](n) || is[*ast.Identifier](n) && namesAnElement(ast.NameOf(n))
}

// unwrapsJSX reports whether an element among children gives way to its own children, as for <b>$$$C</b> to $$$C.
func unwrapsJSX(template *form, s *site) bool {
	isOnlyAHole := len(template.holes) == 1 && template.holes[0].isRoot
	if !isOnlyAHole || !isJSXChild(s.Node) {
		return false
	}
	name := template.holes[0].name
	return isJSXChildren(s.Captures[name]) || holdsJSXChildren(match.HolderOf(s.Match, name))
}

func (f *filling) unwrapsJSX() bool { return unwrapsJSX(f.form, f.site) }

// standsAmongChildren reports whether the replacement goes between JSX tags as it is, without braces.
func (f *filling) standsAmongChildren() bool {
	return isJSXChild(f.site.Node) && (f.unwrapsJSX() || startsWithMarkup(f.form.text))
}

// liesInside reports whether a capture is a part of the match. The space beside any other stays where it is.
func (f *filling) liesInside(capture match.Capture) bool {
	where := span{capture.Start, capture.End}
	return f.site.span().contains(where) && f.site.span() != where
}

// keepsJSXLayout reports whether captured children take along the white space and the comments beside them. They do if
// a hole puts them between tags again: those of the template, or those of a fragment.
func (f *filling) keepsJSXLayout(capture match.Capture) bool {
	if !f.liesInside(capture) {
		return false
	}
	for _, h := range f.form.holes {
		other := f.captureOf(&h)
		if is[*ast.JsxText](h.node) && f.template.lets.Has(h.name) {
			other = f.site.Captures[f.modelOf(&h)]
		}
		if other.Start != capture.Start || other.End != capture.End {
			continue
		}
		isOneValue := len(capture.Nodes) == 1 && (isJSXElement(capture.Nodes[0]) || h.isBare)
		getsFragment := len(capture.Nodes) > 0 && !isOneValue && !isQuoted(h.node)
		if is[*ast.JsxText](h.node) || f.unwrapsJSX() || getsFragment {
			return true
		}
	}
	return false
}

// childrenExtent returns the range of some children up to the next tag or child that is not layout. The holder matters
// only if there are none.
func childrenExtent(capture match.Capture, holder ast.Node) span {
	if len(capture.Nodes) > 0 {
		holder = capture.Nodes[0].Parent()
	}

	extent := spanOf(holder)
	for child := range ast.CursorOf(holder).Children() {
		n := child.Node()
		if isJSXLayout(n) {
			continue
		}
		switch {
		case n.End() <= capture.Start:
			extent.start = n.End()
		case n.Start() >= capture.End && is[*ast.JsxText](n):
			return span{extent.start, n.Pos()} // the white space that starts a text is part of it
		case n.Start() >= capture.End:
			return span{extent.start, n.Start()}
		}
	}
	return extent
}

// amongChildren returns a capture for a place between tags.
func (f *filling) amongChildren(h *hole, capture match.Capture) (*Code, error) {
	holder := match.HolderOf(f.site.Match, h.name)
	if isJSXChildren(capture) && !f.liesInside(capture) {
		return f.rewritten(span{capture.Start, capture.End}, capture)
	}
	if isJSXChildren(capture) || holdsJSXChildren(holder) {
		return f.childrenWithSpace(h, capture, childrenExtent(capture, holder))
	}
	if isFromString(capture) {
		return raw(asJSXText(valueOf(capture))), nil
	}

	// The capture is from a list with commas. Those go, and the comments beside them stay.
	row := Row()
	for _, n := range capture.Nodes {
		child, err := f.asChild(n, capture)
		if err != nil {
			return nil, err
		}
		row.add(child)

		next := min(nextInList(f.SourceFile, n.End()), capture.End)
		for _, comment := range f.commentsIn(span{n.End(), next}) {
			row.add(f.inBraces(comment))
		}
	}
	return row, nil
}

// asChild returns one node of a capture as a JSX child.
func (f *filling) asChild(n ast.Node, capture match.Capture) (*Code, error) {
	code, err := f.rewritten(spanOf(n), capture)
	if err != nil {
		return nil, err
	}
	switch {
	case isJSXElement(n) && len(f.site.inner) == 0:
		return code, nil
	case isJSXElement(n):
		// An inner match may have made something else of it.
		return f.withGuard(code, guard{fits: isJSXChild, open: "{", close: "}"}), nil
	case takesExpression(n):
		return Row(raw("{"), f.guardingComments(code), raw("}")), nil
	}
	return raw(asJSXText(ast.SourceText(n))), nil
}

// nextInList returns the start of what follows the comma after an offset.
func nextInList(file *ast.SourceFile, offset int) int {
	comma := nextToken(file, offset)
	afterComma := min(comma+len(","), len(file.Text))
	return nextToken(file, afterComma)
}

// childrenAsExpression puts children in a fragment, unless they are one element.
func (f *filling) childrenAsExpression(h *hole, capture match.Capture) (*Code, error) {
	code, err := f.rewritten(f.extent(capture, nil), capture)
	if err != nil {
		return nil, err
	}
	if len(capture.Nodes) == 1 && isJSXElement(capture.Nodes[0]) {
		return f.guarded(h, capture, code)
	}
	return Row(raw("<>"), code, raw("</>")), nil
}

// standsBare reports whether a capture is an attribute's value as it is, and means the same there.
func standsBare(capture match.Capture) bool {
	if len(capture.Nodes) != 1 {
		return false
	}
	switch n := capture.Nodes[0].(type) {
	case *ast.StringLiteral:
		return isJSXString(n) || !strings.ContainsAny(n.Spelling, `\&`)
	case *ast.JsxExpression:
		return n.DotDotDotToken == nil
	}
	return false
}

// asTagName refuses what JSX would read as an element of HTML if it is a variable, and the other way round.
func (f *filling) asTagName(h *hole, capture match.Capture) (*Code, error) {
	first := capture.Nodes[0]
	isString := is[*ast.StringLiteral](first) || isFromString(capture)
	isVariable := is[*ast.Identifier](first) && takesExpression(first)

	name := capture.Text
	if isString {
		name = ast.NameOf(first)
	}
	switch {
	case isString && (!namesAnElement(name) || !isJSXName(name)):
		return nil, f.refusal("the string %s is not the name of an element, which the template needs for $%s; "+byHand,
			quote(name), h.name)
	case isVariable && namesAnElement(name):
		return nil, f.refusal("JSX would take the variable %s for an element of HTML; "+
			"give it a name with a capital letter first", name)
	}

	noTag := f.refusal("%s cannot be the name of a tag; "+byHand, quote(name))
	return f.demanding(raw(name), isTagName, noTag), nil
}

// isAttributeValue reports whether a capture is all that follows the = of an attribute, and is no element.
func isAttributeValue(capture match.Capture) bool {
	nodes := capture.Nodes
	return len(nodes) == 1 && typeOfPlace(nodes[0]) == "JsxAttributeValue" && !isJSXElement(nodes[0])
}

// valueAsExpression returns the value of an attribute without its braces, or its string as code spells it.
func (f *filling) valueAsExpression(h *hole, capture match.Capture) (*Code, error) {
	braces, ok := capture.Nodes[0].(*ast.JsxExpression)
	switch {
	case !ok && needsRespelling(capture.Nodes[0]):
		return raw(respelt(capture.Nodes[0])), nil
	case !ok:
		return f.Kept(capture.Start, capture.End), nil
	case braces.Expression == nil:
		return nil, f.misplaced(h, capture)
	}

	inner := match.Capture{Nodes: []ast.Node{braces.Expression}, Text: ast.SourceText(braces.Expression)}
	code, err := f.rewritten(span{capture.Start + len("{"), capture.End - len("}")}, inner)
	if err != nil {
		return nil, err
	}
	return f.guarded(h, inner, code)
}
