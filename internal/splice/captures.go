package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// captured returns the code for a hole: its capture, spelt so that it means there what it meant in the match.
func (f *filling) captured(h *hole) (*Code, error) {
	capture := f.Captures[h.name]
	if err := f.refuseLostPrivacy(h, capture); err != nil {
		return nil, err
	}
	switch {
	case is[*ast.JsxText](h.node) || f.unwrapsJSX():
		return f.amongChildren(h, capture)
	case isQuoted(h.node):
		return raw(inString(h.node, capture)), nil
	case len(capture.Nodes) == 0 && h.isLoneBody():
		return raw("{}"), nil
	case len(capture.Nodes) == 0:
		return Row(), nil
	case h.isPart:
		return f.inWord(h, capture)
	case h.isBare && f.standsBare(capture):
		return f.rewritten(span{capture.Nodes[0].Start(), capture.Nodes[0].End()}, capture)
	case isTagName(h.node):
		return f.asTagName(h, capture)
	case isFromString(capture):
		return f.fromString(h, capture)
	case isJSXChildren(capture):
		return f.childrenAsExpression(h, capture)
	case isElementName(capture.Nodes[0]) && takesExpression(h.node):
		return raw(`"` + capture.Text + `"`), nil
	}

	code, err := f.rewritten(f.extent(capture, nil), capture)
	if err != nil {
		return nil, err
	}
	return f.guarded(h, capture, code)
}

// rewritten returns a range of a capture with the matches in it replaced.
func (f *filling) rewritten(s span, capture match.Capture) (*Code, error) {
	within := region{span: s}
	if len(capture.Nodes) > 0 {
		within.holder = capture.Nodes[0].Parent()
	}
	edits, err := f.within(within, f.inner)
	if err != nil {
		return nil, err
	}
	return f.Compose(s.start, s.end, edits)
}

func endsInHole(c match.Capture) bool {
	return len(c.Nodes) > 0 && is[*ast.OmittedExpression](c.Nodes[len(c.Nodes)-1])
}

func isStatements(c match.Capture) bool { return len(c.Nodes) == 0 || is[ast.Statement](c.Nodes[0]) }

// takesExpression reports whether any expression can stand in a node's place.
func takesExpression(n ast.Node) bool {
	return n != nil && FieldOf(n) != nil && slices.Contains([]string{"Expression", "ConciseBody", "ForInitializer"}, FieldOf(n).Type)
}

// guarded says what the code of a capture has to parse as.
func (f *filling) guarded(h *hole, capture match.Capture, code *Code) (*Code, error) {
	first, place := capture.Nodes[0], h.node
	switch {
	case h.isLoneBody() && isStatements(capture):
		if !strings.HasSuffix(capture.Text, ";") && !strings.HasSuffix(capture.Text, "}") {
			code = Row(code, raw(";"))
		}
		return f.InPlaceOf(h.statement(), code, true), nil
	case h.isRoot || !is[*ast.Identifier](place) || !is[ast.Expression](first) && !is[ast.TypeNode](first):
		return f.guardingComments(code), nil
	}

	if is[*ast.TypeReference](place.Parent()) && place.Parent().End() == place.End() {
		place = place.Parent()
	}
	isOperand := takesExpression(place) || is[ast.TypeNode](place)
	switch {
	case h.many && (!isOperand || FieldOf(place).Shape == schema.List), !isOperand && h.statement() != nil:
		return f.guardingComments(code), nil
	case !isOperand || is[*ast.SpreadElement](first):
		misplaced := f.refusal("%s cannot stand where the template has $%s; narrow the pattern, or change this place by hand", quote(capture.Text), h.name)
		if isOperand && FieldOf(place).Shape != schema.List && !is[*ast.JsxExpression](place.Parent()) {
			return nil, misplaced
		}
		return f.demanding(code, is[ast.Node], misplaced), nil
	}

	isLink := continuesChain(first)
	if isLink && isChainForbidden(place) {
		return nil, f.refusal("%s is part of an optional chain, which cannot stand where the template has $%s; change this place by hand", quote(capture.Text), h.name)
	}
	return f.inPlaceOf(place, code, h.statement() == nil, isLink), nil
}

// keepingChain demands that the links which follow a match still belong to the optional chain that starts in a capture.
func (f *filling) keepingChain(code *Code) *Code {
	if !continuesChain(f.Node) {
		return code
	}
	for _, h := range f.form.holes {
		if nodes := f.Captures[h.name].Nodes; len(nodes) == 1 && nodes[0].Start() == f.Start && continuesChain(nodes[0]) {
			return f.demanding(code, continuesChain, f.refusal("the template would cut an optional chain in two, and its rest could then throw; change this place by hand"))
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
	inJSXName := is[*ast.JsxAttribute](h.node.Parent()) || isTagName(h.node)
	if strings.ContainsFunc(text, func(r rune) bool { return !isWordRune(r) && (r != '-' || !inJSXName) }) {
		return nil, f.refusal("the template joins $%s to a name, and %s cannot be part of one; narrow the pattern, or change this place by hand", h.name, quote(capture.Text))
	}
	return raw(text), nil
}

// refuseLostPrivacy refuses this["#a"] for this.#a, which is another property.
func (f *filling) refuseLostPrivacy(h *hole, capture match.Capture) error {
	if len(capture.Nodes) != 1 || !is[*ast.PrivateIdentifier](capture.Nodes[0]) || h.node == nil || h.isRoot {
		return nil
	}
	field := FieldOf(h.node)
	if field.Name == "name" && isWrittenOn(h.node.Parent(), "private") {
		return f.refusal("%s is a private name, and cannot be public, protected or private too; narrow the pattern, or change this place by hand", capture.Text)
	}
	isKey := field.Name == "argumentExpression" || isQuoted(h.node) && (field.Name == "name" || field.Name == "left")
	if isKey || takesExpression(h.node) && !isQuoted(h.node) && field.Name != "left" {
		return f.refusal("%s is a private name, and would mean something else where the template has $%s; change this place by hand", capture.Text, h.name)
	}
	return nil
}
