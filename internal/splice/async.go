package splice

// The body of an async function may have an await, so an unmentioned async follows it into the template's functions.

import (
	"slices"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// withHeirsOfAsync adds to the heirs of the matched function's async.
func (f *filling) withHeirsOfAsync(heirs []ast.Node) []ast.Node {
	isKept := len(heirs) > 0
	for _, h := range f.holesWithBody(f.site.Node, isKept) {
		if function := f.functionOf(h); function != nil && !slices.Contains(heirs, function) {
			heirs = append(heirs, function)
		}
	}
	if len(heirs) == 0 {
		return f.onlyFunction()
	}
	return heirs
}

// bequestsOfInnerFunctions is for a function inside the match that another pattern takes apart.
func (f *filling) bequestsOfInnerFunctions() (bequests []bequest) {
	for _, modifier := range match.UnmentionedElsewhere(f.site.Match) {
		if modifier.Kind() != ast.KindAsyncKeyword || !f.site.span().contains(spanOf(modifier)) {
			continue
		}

		function := modifier.Parent()
		isKept := slices.ContainsFunc(f.form.holes, func(h hole) bool { return f.takesAllOf(&h, function) })
		for _, h := range f.holesWithBody(function, isKept) {
			if !isKept || f.mayAwait(h) {
				bequests = append(bequests, bequest{modifier, f.functionOf(h)})
			}
		}
	}
	return bequests
}

// holesWithBody returns those that have code from the body of a function. A computed one may have only a fact about it,
// so without an await it counts only if the async would be lost otherwise.
func (f *filling) holesWithBody(function ast.Node, isKept bool) []*hole {
	var sure, doubtful []*hole
	for i := range f.form.holes {
		h := &f.form.holes[i]
		switch {
		case !f.takesBodyFrom(h, function):
		case f.template.lets.Has(h.name) && !f.mayAwait(h):
			doubtful = append(doubtful, h)
		default:
			sure = append(sure, h)
		}
	}
	if isKept || len(sure) > 0 {
		return sure
	}
	return doubtful
}

var awaitWord = lazy.Regexp(`\bawait\b`)

func (f *filling) mayAwait(h *hole) bool {
	return awaitWord().MatchString(f.captureOf(h).Text + f.site.values[h.name].String())
}

// takesBodyFrom reports whether a hole has code from the body of a function, without the function.
func (f *filling) takesBodyFrom(h *hole, function ast.Node) bool {
	isFromBody := func(n ast.Node) bool { return functionAround(n) == function }
	return f.form.hasAsCode(h) && slices.ContainsFunc(f.nodesBehind(h), isFromBody) && !f.takesAllOf(h, function)
}

func (f *filling) takesAllOf(h *hole, function ast.Node) bool {
	hasFunction := func(n ast.Node) bool { return spanOf(n).contains(spanOf(function)) }
	return f.form.hasAsCode(h) && slices.ContainsFunc(f.nodesBehind(h), hasFunction)
}

// functionOf returns the template's function that has a hole, or nil if there is none or if that cannot be async.
func (f *filling) functionOf(h *hole) ast.Node {
	if h.node == nil {
		return nil
	}

	// A function that starts before the template is only part of the context in which that was parsed.
	function := functionAround(h.node)
	if !canBeAsync(function) || function.Start() < f.form.offset {
		return nil
	}
	return function
}

// onlyFunction returns the template's function if it has just one. An empty body shows no other way.
func (f *filling) onlyFunction() (functions []ast.Node) {
	for _, root := range f.form.roots {
		for n := range ast.All[ast.Node](root) {
			if canBeAsync(n) {
				functions = append(functions, n)
			}
		}
	}
	if len(functions) > 1 {
		return nil
	}
	return functions
}

// functionAround returns the nearest function whose body has n, or nil.
func functionAround(n ast.Node) ast.Node {
	for ; n.Parent() != nil; n = n.Parent() {
		if isFunction(n.Parent()) && FieldOf(n).Name == "body" {
			return n.Parent()
		}
	}
	return nil
}
