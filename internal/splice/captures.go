package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// These are the ways out that refusals name.
const (
	byHand         = "change this place by hand"
	narrowOrByHand = "narrow the pattern, or " + byHand
)

// isStatements reports whether a capture has only statements, if anything.
func isStatements(c match.Capture) bool { return len(c.Nodes) == 0 || is[ast.Statement](c.Nodes[0]) }

func isJSXChildren(c match.Capture) bool { return len(c.Nodes) > 0 && isJSXChild(c.Nodes[0]) }

// isFromString reports whether a capture is the inside of a string, as "$A" takes it.
func isFromString(c match.Capture) bool {
	return len(c.Nodes) == 1 && isQuoted(c.Nodes[0]) && c.Start > c.Nodes[0].Start()
}

// endsInOmitted reports whether a capture ends in an omitted element, as in [a, , ]. Only its comma shows that.
func endsInOmitted(c match.Capture) bool {
	return len(c.Nodes) > 0 && is[*ast.OmittedExpression](c.Nodes[len(c.Nodes)-1])
}

// bringsSemicolon reports whether a capture ends in a semicolon that is code, and not text.
func bringsSemicolon(c match.Capture) bool {
	return len(c.Nodes) > 0 && !isFromString(c) && !isJSXChildren(c) && strings.HasSuffix(c.Text, ";")
}

// captured returns the code for a hole: its capture, spelt so that it means there what it meant in the match.
func (f *filling) captured(h *hole) (*Code, error) {
	if value, ok := f.site.values[h.name]; ok {
		return f.computed(h, value)
	}

	capture := f.captureOf(h)
	if err := f.refuseLostPrivacy(h, capture); err != nil {
		return nil, err
	}
	if err := f.refuseWrongModifiers(h, capture); err != nil {
		return nil, err
	}

	switch {
	case is[*ast.JsxText](h.node) || f.unwrapsJSX():
		return f.amongChildren(h, capture)
	case isQuoted(h.node) && h.name == match.WholeMatch && is[*ast.JsxText](f.site.Node):
		return raw(inString(h.node, match.Capture{Text: shownText(capture.Text)})), nil
	case isQuoted(h.node):
		return raw(inString(h.node, capture)), nil
	case len(capture.Nodes) == 0 && h.isLoneBody():
		return raw("{}"), nil
	case len(capture.Nodes) == 0:
		return Row(), nil
	case h.isPart:
		return f.inWord(h, capture)
	case h.isBare && standsBare(capture):
		return f.rewritten(spanOf(capture.Nodes[0]), capture)
	case isTagName(h.node):
		return f.asTagName(h, capture)
	case isFromString(capture):
		return f.fromString(h, capture)
	case isAttributeValue(capture) && takesExpression(h.node):
		return f.valueAsExpression(h, capture)
	case isJSXChildren(capture):
		return f.childrenAsExpression(h, capture)
	case isElementName(capture.Nodes[0]) && takesExpression(h.node):
		return raw(`"` + capture.Text + `"`), nil
	}

	code, err := f.withGuardedTail(h, capture)
	if err != nil {
		return nil, err
	}
	return f.guarded(h, capture, code)
}

// withGuardedTail returns the code of a capture. If that is a whole match which ends in a type or an expression and is
// none itself, the template may go on with that: in $MATCH | null for a: () => b, the type needs brackets.
func (f *filling) withGuardedTail(h *hole, capture match.Capture) (*Code, error) {
	extent := f.extent(capture, nil)
	following := f.form.text[h.end:]
	if extent != f.site.span() || following == "" {
		return f.rewritten(extent, capture)
	}

	tail := tailOf(f.site.Node)
	if tail == nil || tail.End() != extent.end || isExtendedBy(tail, following) {
		return f.rewritten(extent, capture)
	}

	head, err := f.rewritten(span{extent.start, tail.Start()}, capture)
	if err != nil {
		return nil, err
	}
	rest, err := f.rewritten(spanOf(tail), capture)
	if err != nil {
		return nil, err
	}
	return Row(head, f.InPlaceOf(tail, rest, false)), nil
}

// isExtendedBy reports whether some code only adds members to a union or an intersection.
func isExtendedBy(n ast.Node, code string) bool {
	code = strings.TrimSpace(code)
	return is[*ast.UnionType](n) && strings.HasPrefix(code, "|") ||
		is[*ast.IntersectionType](n) && strings.HasPrefix(code, "&")
}

// tailOf returns the last child of a node if only that is an expression or a type, and else nil.
func tailOf(n ast.Node) ast.Node {
	if is[ast.Expression](n) || is[ast.TypeNode](n) || is[*ast.ExpressionStatement](n) {
		return nil
	}
	var last ast.Node
	for child := range ast.CursorOf(n).Children() {
		last = child.Node()
	}
	if last == nil || !is[ast.Expression](last) && !is[ast.TypeNode](last) || isToken(last) {
		return nil
	}
	return last
}

// rewritten returns a range of a capture with the matches in it replaced.
func (f *filling) rewritten(s span, capture match.Capture) (*Code, error) {
	where := region{span: s}
	if len(capture.Nodes) > 0 {
		where.holder = capture.Nodes[0].Parent()
	}
	edits, err := f.editsWithin(where, f.site.inner)
	if err != nil {
		return nil, err
	}
	return f.Compose(s.start, s.end, edits)
}

// guarded says what the code of a capture has to parse as.
func (f *filling) guarded(h *hole, capture match.Capture, code *Code) (*Code, error) {
	if h.isLoneBody() && isStatements(capture) {
		isClosed := strings.HasSuffix(capture.Text, ";") || strings.HasSuffix(capture.Text, "}")
		if !isClosed {
			code = Row(code, raw(";"))
		}
		return f.InPlaceOf(h.statement(), code, true), nil
	}

	first := capture.Nodes[0]
	if is[*ast.Block](first) && f.needsExpression(h) {
		return nil, f.misplaced(h, capture)
	}

	isExpressionOrType := is[ast.Expression](first) || is[ast.TypeNode](first)
	if h.isRoot || !is[*ast.Identifier](h.node) || !isExpressionOrType {
		return f.guardingComments(code), nil
	}
	return f.guardedExpressionOrType(h, capture, code)
}

// guardedExpressionOrType is guarded for such a capture, in a hole that the template's tree has as a name.
func (f *filling) guardedExpressionOrType(h *hole, capture match.Capture, code *Code) (*Code, error) {
	place := h.place()

	// Brackets can stand only where any expression or any type can.
	if !takesExpression(place) && !is[ast.TypeNode](place) {
		if h.many || h.isStatement() {
			return f.guardingComments(code), nil
		}
		return f.demanding(code, is[ast.Node], f.misplaced(h, capture)), nil
	}

	if h.many && isInList(place) {
		return f.guardingComments(code), nil
	}

	first := capture.Nodes[0]
	if is[*ast.SpreadElement](first) {
		if !isInList(place) && !is[*ast.JsxExpression](place.Parent()) {
			return nil, f.misplaced(h, capture)
		}
		return f.demanding(code, is[ast.Node], f.misplaced(h, capture)), nil
	}

	isLink := continuesChain(first)
	if isLink && isChainForbidden(place) {
		return nil, f.refusal("%s is part of an optional chain, which cannot stand where the template has $%s; "+byHand,
			quote(capture.Text), h.name)
	}
	sameParent := !h.isStatement()
	return f.inPlaceOf(place, code, sameParent, isLink), nil
}

// misplaced returns the error for a capture that no spelling fits into its hole.
func (f *filling) misplaced(h *hole, capture match.Capture) error {
	return f.refusal("%s cannot stand where the template has $%s; "+narrowOrByHand, quote(capture.Text), h.name)
}

// sourcesOf returns the node that a hole takes, or those from which it is computed. Lists of several do not count.
func (f *filling) sourcesOf(h *hole) []ast.Node {
	var sources []ast.Node
	for _, name := range append([]string{h.name}, f.template.lets.Reads(h.name)...) {
		if nodes := f.site.Captures[name].Nodes; len(nodes) == 1 {
			sources = append(sources, nodes[0])
		}
	}
	return sources
}

// nodesBehind is like sourcesOf, with the nodes of lists too.
func (f *filling) nodesBehind(h *hole) []ast.Node {
	nodes := f.captureOf(h).Nodes
	for _, name := range f.template.lets.Reads(h.name) {
		nodes = slices.Concat(nodes, f.site.Captures[name].Nodes)
	}
	return nodes
}

// keepingChain demands that the links which follow a match still belong to the optional chain that starts in a capture.
func (f *filling) keepingChain(code *Code) *Code {
	if !continuesChain(f.site.Node) {
		return code
	}
	startsChain := func(n ast.Node) bool { return n.Start() == f.site.Start && continuesChain(n) }
	for _, h := range f.form.holes {
		if slices.ContainsFunc(f.sourcesOf(&h), startsChain) {
			const reason = "the template would cut an optional chain in two, and its rest could then throw; "
			return f.demanding(code, continuesChain, f.refusal(reason+byHand))
		}
	}
	return code
}

// inWord returns a capture that the template joins to a name, or puts in a regular expression.
func (f *filling) inWord(h *hole, capture match.Capture) (*Code, error) {
	text := capture.Text
	if !is[ast.MemberName](h.node) {
		return raw(text), nil
	}
	if isFromString(capture) {
		text = ast.NameOf(capture.Nodes[0])
	}

	allowsHyphen := is[*ast.JsxAttribute](h.node.Parent()) || isTagName(h.node)
	for _, r := range text {
		fits := isWordRune(r) || r == '-' && allowsHyphen
		if !fits {
			return nil, f.refusal("the template joins $%s to a name, and %s cannot be part of one; "+narrowOrByHand,
				h.name, quote(capture.Text))
		}
	}
	return raw(text), nil
}

// refuseLostPrivacy refuses this["#a"] for this.#a, which is another property, and also private #a.
func (f *filling) refuseLostPrivacy(h *hole, capture match.Capture) error {
	isPrivateName := len(capture.Nodes) == 1 && is[*ast.PrivateIdentifier](capture.Nodes[0])
	if !isPrivateName || h.node == nil || h.isRoot {
		return nil
	}

	field := FieldOf(h.node).Name
	if field == "name" && hasModifierLike(h.node.Parent(), "private") {
		return f.refusal("%s is a private name, and cannot be public, protected or private too; "+narrowOrByHand,
			capture.Text)
	}

	// The left side of #a in b is the one place where a private name stands as an expression.
	var changesMeaning bool
	switch {
	case field == "argumentExpression":
		changesMeaning = true
	case isQuoted(h.node):
		changesMeaning = field == "name" || field == "left"
	default:
		changesMeaning = takesExpression(h.node) && field != "left"
	}
	if changesMeaning {
		return f.refusal("%s is a private name, and would mean something else where the template has $%s; "+byHand,
			capture.Text, h.name)
	}
	return nil
}
