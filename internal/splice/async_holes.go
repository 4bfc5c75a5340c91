package splice

// What each hole of a template gets of a function in the match.

import (
	"slices"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// holesWithBody returns those that have code from the body of a function.
func (f *filling) holesWithBody(function ast.Node) (holes []*hole) {
	for i := range f.form.holes {
		if h := &f.form.holes[i]; f.takesBodyFrom(h, function) {
			holes = append(holes, h)
		}
	}
	return holes
}

var awaitWord = lazy.Regexp(`\bawait\b`)

// mayAwait reports whether a hole gets an await of a function. Of a computed text, only the words are known.
func (f *filling) mayAwait(h *hole, function ast.Node) bool {
	if value, ok := f.site.values[h.name]; ok {
		return awaitWord().MatchString(value.String())
	}
	for _, captured := range f.captureOf(h).Nodes {
		for n := range ast.All[ast.Node](captured) {
			if awaits(n) && functionAround(n) == function {
				return true
			}
		}
	}
	return false
}

// takesWholeBody reports whether a hole has a capture with the body of a function, or with all of its statements.
func (f *filling) takesWholeBody(h *hole, function ast.Node) bool {
	captured := f.captureOf(h).Nodes
	if f.template.lets.Has(h.name) || !f.takesTopOfBody(h, function) {
		return false
	}
	block, isBlock := bodyOf(function).(*ast.Block)
	return !isBlock || len(captured) == len(block.Statements) || slices.Contains(captured, ast.Node(block))
}

// takesTopOfBody reports whether a hole has the body of a function, or some of its own statements, even none.
func (f *filling) takesTopOfBody(h *hole, function ast.Node) bool {
	isBody := func(n ast.Node) bool { return n != nil && n.Parent() == function && FieldOf(n).Name == "body" }
	isAtTop := func(n ast.Node) bool { return isBody(n) || is[ast.Statement](n) && isBody(n.Parent()) }

	holder := match.HolderOf(f.site.Match, h.name)
	return is[*ast.Block](holder) && isBody(holder) || slices.ContainsFunc(f.nodesBehind(h), isAtTop)
}

// takesBodyFrom reports whether a hole has code from the body of a function, without the function.
func (f *filling) takesBodyFrom(h *hole, function ast.Node) bool {
	isFromBody := func(n ast.Node) bool { return functionAround(n) == function }
	hasSome := f.takesTopOfBody(h, function) || slices.ContainsFunc(f.nodesBehind(h), isFromBody)
	return f.form.hasAsCode(h) && hasSome && !f.takesAllOf(h, function)
}

func (f *filling) takesAllOf(h *hole, function ast.Node) bool {
	hasFunction := func(n ast.Node) bool { return spanOf(n).contains(spanOf(function)) }
	return f.form.hasAsCode(h) && slices.ContainsFunc(f.nodesBehind(h), hasFunction)
}
