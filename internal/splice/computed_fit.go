package splice

// Whether computed text is code in its hole mostly follows from its shape, which comes with it from V8. In a rarer
// place, such as that of a member, it takes a parse of the template with the text in it.

import (
	"strings"

	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

func (f *filling) shapeOf(h *hole, text string) let.Shape { return f.site.values[h.name].Shapes[text] }

// isExpression is true also of a name or a number, which have no shape.
func (f *filling) isExpression(h *hole, text string) bool {
	shape, hasShape := f.site.values[h.name].Shapes[text]
	return shape.IsExpression || !hasShape && text != "" && strings.TrimLeftFunc(text, isWordRune) == ""
}

func (f *filling) readingsOf(text, role string) ([]match.Reading, error) {
	parse := func(_, code string) (*ast.SourceFile, error) { return f.parseLikeFile(code) }
	return match.Readings(text, role, parse)
}

// isWholeCode reports whether a text is code by itself that can take the place of the match.
func (f *filling) isWholeCode(h *hole, text string) (bool, error) {
	shape := f.shapeOf(h, text)
	role := roleOf(f.site.Node)
	isExpressionOrStatements := shape.IsExpression || shape.IsStatements && is[ast.Statement](f.site.Node)
	if role == likeliestRole && isExpressionOrStatements || role == typeRole && shape.IsType {
		return true, nil
	}

	readings, err := f.readingsOf(text, role)
	return len(readings) > 0, err
}

// fitsInBrackets reports whether a text is an expression or a type, as its hole needs.
func (f *filling) fitsInBrackets(h *hole, text string) (bool, error) {
	shape, isKnown := f.site.values[h.name].Shapes[text]
	switch {
	case !isKnown:
		return f.fitsAsOne(spanOf(h.node), "("+text+"\n)")
	case takesExpression(h.place()):
		return shape.IsExpression, nil
	}
	return shape.IsType, nil
}

// fitsInBraces reports whether a text is statements.
func (f *filling) fitsInBraces(h *hole, text string) (bool, error) {
	if isName(text) || f.shapeOf(h, text).IsStatements {
		return true, nil
	}
	if h.isRoot {
		return false, nil
	}
	return f.fitsAsOne(spanOf(h.statement()), "{"+text+"\n}")
}

// parseLikeFile keeps its trees out of the cache, which would get a small one for each match.
func (f *filling) parseLikeFile(code string) (*ast.SourceFile, error) {
	return f.Parse(f.ctx, code, Options{Parsing: syntax.Options{Limits: f.template.limits}})
}

// parsedInTemplate puts a text in the place of a range of the file in which the template was parsed. It returns the
// outermost nodes in the text, or nil if they are not all of it or there is a syntax error.
func (f *filling) parsedInTemplate(replaced span, text string) ([]ast.Node, error) {
	around := ast.FileOf(f.form.roots[0]).Text
	tree, err := f.parseLikeFile(around[:replaced.start] + text + around[replaced.end:])
	if err != nil || len(tree.Diagnostics) > 0 {
		return nil, err
	}

	end := replaced.start + len(text)
	nodes := match.NodesWithin(tree, replaced.start, end)
	if len(nodes) == 0 || nodes[0].Start() != nextToken(tree, replaced.start) {
		return nil, nil
	}
	lastEnd := nodes[len(nodes)-1].End()
	if nextToken(tree, lastEnd) < end {
		return nil, nil
	}
	return nodes, nil
}

// fitsAsOne reports whether a text is one node in the place of a range.
func (f *filling) fitsAsOne(replaced span, text string) (bool, error) {
	nodes, err := f.parsedInTemplate(replaced, text)
	if len(nodes) != 1 {
		return false, err
	}

	// The text is in brackets of some sort, which have to be one pair: (a) + (b) is one node too.
	for n := range ast.All[ast.Node](nodes[0]) {
		isBrackets := is[*ast.ParenthesizedExpression](n) || is[*ast.ParenthesizedType](n) || is[*ast.Block](n)
		if isBrackets && n.Start() == replaced.start && n.End() == replaced.start+len(text) {
			return true, nil
		}
	}
	return false, nil
}

// fitsAsToken reports whether a text is one token in the place of another.
func (f *filling) fitsAsToken(replaced span, text string) (bool, error) {
	nodes, err := f.parsedInTemplate(replaced, text)
	if len(nodes) != 1 {
		return false, err
	}
	for n := range ast.All[ast.Node](nodes[0]) {
		if isToken(n) {
			return spanOf(n).length() == len(text), nil
		}
	}
	return false, nil
}

// fitsAsNodes reports whether a text is a node in the place of a hole, or several of the list that has the hole.
func (f *filling) fitsAsNodes(h *hole, text string) (bool, error) {
	if is[*ast.ExpressionStatement](h.statement()) && f.shapeOf(h, text).IsStatements {
		return true, nil
	}

	replaced := spanOf(h.node)
	if h.isStatement() {
		replaced = spanOf(h.statement())
	}
	if strings.Contains(text, "//") || h.isStatement() {
		text += "\n"
	}
	nodes, err := f.parsedInTemplate(replaced, text)
	if len(nodes) == 0 {
		return false, err
	}

	// The nodes have to stand in a field that had the hole, or a node that only wraps it.
	field := FieldOf(nodes[0])
	for _, n := range nodes[1:] {
		if n.Parent() != nodes[0].Parent() || FieldOf(n) != field {
			return false, nil
		}
	}
	for old := h.node; old.Parent() != nil && replaced.contains(spanOf(old)); old = old.Parent() {
		if FieldOf(old) == field {
			return true, nil
		}
	}
	return false, nil
}
