package splice

// An expression gets the texts of a list's nodes, and not what lies between them. If its result has one text for each,
// in their order, that list is its model, and what lay between them goes between the results. Otherwise nothing tells
// where a comment belongs, so a list with one is refused.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// listsBehind returns the names of the $$$ captures that go into a computed hole, and into no other.
func (f *filling) listsBehind(h *hole) []string {
	return slices.DeleteFunc(slices.Clone(f.template.lets.Reads(h.name)), func(name string) bool {
		isList := f.template.query.CapturesList(name) && len(f.site.Captures[name].Nodes) > 0
		return !isList || f.form.hasKey(captureKey(name))
	})
}

// modelOf returns the name of a hole's model, or "". That also has the same signs between its nodes as the hole needs.
func (f *filling) modelOf(h *hole) string {
	element := f.elementFor(h)
	for _, name := range f.listsBehind(h) {
		nodes := f.site.Captures[name].Nodes
		fitsPlace := element != nil && !isJSXChild(nodes[0]) && signBetween(nodes[0]) == signBetween(element)
		staysChildren := is[*ast.JsxText](h.node) && isJSXChild(nodes[0])
		if (fitsPlace || staysChildren) && f.followsInOrder(h, nodes) {
			return name
		}
	}
	return ""
}

// elementFor returns the element of a list whose place a hole takes, or nil.
func (f *filling) elementFor(h *hole) ast.Node {
	if h.isRoot && isInList(f.site.Node) {
		return f.site.Node
	}
	return h.list()
}

// followsInOrder reports whether a hole has a text for each node, in their order. Each text shows that by having its
// node's, unless the expression only maps. None may seem to come from another node.
func (f *filling) followsInOrder(h *hole, nodes []ast.Node) bool {
	value := f.site.values[h.name]
	onlyMaps := f.template.lets.OnlyMaps(h.name)
	pieces := piecesOf(value)
	if !value.IsList || len(pieces) != len(nodes) || len(value.Texts) != len(nodes) {
		return false
	}

	sources := map[string]bool{}
	for _, n := range nodes {
		sources[strings.TrimSpace(ast.SourceText(n))] = true
	}
	for i, piece := range pieces {
		own := strings.TrimSpace(ast.SourceText(nodes[i]))
		has := func(n ast.Node) bool { return strings.Contains(piece, strings.TrimSpace(ast.SourceText(n))) }
		isOther := piece != own && sources[piece]
		if isOther {
			return false
		}
		if !has(nodes[i]) && (!onlyMaps || slices.ContainsFunc(nodes[:min(len(nodes), mostCompared)], has)) {
			return false
		}
	}
	return true
}

// mostCompared is how many nodes are looked for in each text, which keeps the time linear for a long list.
const mostCompared = 200

// checkLists refuses a hole that would lose what lies between the nodes of a list, or give it to another node.
func (f *filling) checkLists(h *hole) error {
	if isQuoted(h.node) || h.isPart {
		return nil
	}

	value := f.site.values[h.name]
	model := f.modelOf(h)
	for _, name := range f.listsBehind(h) {
		capture := f.site.Captures[name]
		if slices.ContainsFunc(capture.Nodes, is[*ast.OmittedExpression]) {
			return f.refusal("$$$%s has a gap, which a computed list cannot keep; "+narrowOrByHand, name)
		}
		if name == model {
			continue
		}

		isAmongOthers := value.IsList && (len(value.Texts) > 1 || !f.followsInOrder(h, capture.Nodes))
		for _, comment := range f.commentsAmong(capture) {
			isDirective := governsNextLine(comment.Text) || governsOwnLine(comment.Text)
			if isAmongOthers || isDirective || isDocOfNode(comment.Text) {
				return f.refusal("nothing tells where the comment %s belongs among the texts computed for %s; "+
					narrowOrByHand, quote(comment.Text), h.name)
			}
		}
		if is[*ast.JsxText](h.node) && isJSXChildren(capture) && slices.ContainsFunc(f.gapsAmong(capture), alwaysShows) {
			return f.refusal("nothing tells where the space between children belongs among the texts computed for %s; "+
				narrowOrByHand, h.name)
		}
	}
	return nil
}

// commentsAmong returns those before, between and after the nodes of a capture.
func (f *filling) commentsAmong(capture match.Capture) []ast.Token {
	var comments []ast.Token
	at := capture.Nodes[0].Pos()
	for _, n := range capture.Nodes {
		comments = append(comments, f.commentsIn(span{at, n.Start()})...)
		at = n.End()
	}

	next := nextToken(f.SourceFile, at)
	if strings.HasPrefix(f.Text[next:], ",") {
		at = next + len(",")
	}
	return append(comments, f.commentsIn(span{capture.End, f.afterComments(at)})...)
}

// gapsAmong returns the text before each of some JSX children, and after the last.
func (f *filling) gapsAmong(children match.Capture) []string {
	extent := childrenExtent(children, nil)
	var gaps []string
	at := extent.start
	for _, n := range children.Nodes {
		gaps = append(gaps, f.Text[at:let.StartOf(n)])
		at = n.End()
	}
	return append(gaps, f.Text[at:extent.end])
}

// computedList returns the elements of a list.
func (f *filling) computedList(h *hole, pieces []string) (*Code, error) {
	element := f.elementFor(h)
	if element == nil {
		return nil, f.refusal("the expression for %s gave %d texts, and the template has room for one; "+
			"join them, or put $$$%s in a list", h.name, len(pieces), h.name)
	}

	model := f.site.Captures[f.modelOf(h)].Nodes
	row := Row()
	for i, text := range pieces {
		switch {
		case i == 0:
		case model != nil:
			row.add(f.Kept(model[i-1].End(), model[i].Start()))
		default:
			row.add(f.separator(h, element))
		}
		if i > 0 && isItem(element) {
			row.add(f.boundary())
		}

		code, err := f.computedPiece(h, text, false)
		if err != nil {
			return nil, err
		}
		row.add(code)
	}
	return row, nil
}

// separator returns what comes between two computed elements. They get a line each if the hole has one, or if the
// nodes from which they come had.
func (f *filling) separator(h *hole, element ast.Node) *Code {
	sign := signBetween(element)
	if indent, startsLine := h.indentIn(f.form.text); startsLine && (h.start > 0 || isItem(element)) {
		return f.newCode(sign+"\n"+indent, f.form.unit, f.site.Start)
	}

	for _, name := range f.listsBehind(h) {
		nodes := f.site.Captures[name].Nodes
		if len(nodes) > 1 && f.startsLine(nodes[0].Start()) && f.startsLine(nodes[1].Start()) {
			return raw(sign + f.newLine(nodes[1].Start()))
		}
	}
	return raw(sign + " ")
}

// signBetween returns the sign that follows an element of a list, if another comes after it.
func signBetween(element ast.Node) string {
	switch {
	case isItem(element), is[ast.JsxAttributeLike](element), isJSXChild(element), FieldOf(element).Name == "modifiers":
		return ""
	case is[*ast.UnionType](element.Parent()):
		return " |"
	case is[*ast.IntersectionType](element.Parent()):
		return " &"
	}
	return ","
}
