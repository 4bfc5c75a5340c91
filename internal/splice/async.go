package splice

// An async does two things. It allows await, so it goes to each of the template's functions that gets one of those. And
// it makes its function return a promise, so it goes to the one that takes that function's place. Any other function
// stays as it is written: as an async one, the callback in filter(x => $TEST(x)) would pass everything.

import (
	"slices"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// withHeirsOfAsync adds to the heirs of the matched function's async.
func (f *filling) withHeirsOfAsync(heirs []ast.Node) []ast.Node {
	function := f.site.Node
	if len(heirs) == 0 {
		heirs = append(heirs, f.successorOf(function))
	}
	heirs = append(heirs, f.awaitersOf(function)...)

	heirs = slices.DeleteFunc(heirs, func(heir ast.Node) bool { return heir == nil })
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
		for _, heir := range f.heirsOfInner(modifier.Parent()) {
			bequests = append(bequests, bequest{modifier, heir})
		}
	}
	return bequests
}

// heirsOfInner has nil among the heirs of a function's async if that has no place.
func (f *filling) heirsOfInner(function ast.Node) []ast.Node {
	heirs := f.awaitersOf(function)
	isKept := slices.ContainsFunc(f.form.holes, func(h hole) bool { return f.takesAllOf(&h, function) })
	switch {
	case isKept:
		return heirs
	case len(f.holesWithBody(function)) > 0:
		if successor := f.successorOf(function); successor != nil || len(heirs) == 0 {
			return append(heirs, successor)
		}
	case hasEmptyBody(function):
		return f.onlyFunction()
	}
	return heirs
}

// awaitersOf returns the template's function around each hole that gets an await of a function, or nil for none.
func (f *filling) awaitersOf(function ast.Node) (awaiters []ast.Node) {
	for _, h := range f.holesWithBody(function) {
		if f.mayAwait(h, function) {
			awaiters = append(awaiters, f.functionOf(h))
		}
	}
	return awaiters
}

// successorOf returns the template's function that takes the place of another, or nil if that is not clear.
func (f *filling) successorOf(function ast.Node) ast.Node {
	// A computed text may be only a fact about the body.
	holes := f.holesWithBody(function)
	isComputed := func(h *hole) bool { return f.template.lets.Has(h.name) }
	if captured := slices.DeleteFunc(slices.Clone(holes), isComputed); len(captured) > 0 {
		holes = captured
	}

	outermost := f.functionAroundAll(holes)
	if outermost == nil || isGenerator(outermost) && !isGenerator(function) {
		return nil
	}

	// Inside another function, one that gets only bits of the body may be a mere callback.
	outer := f.templateFunctionAround(outermost)
	hasStatements := slices.ContainsFunc(holes, func(h *hole) bool { return f.takesTopOfBody(h, function) })
	switch {
	case outer == nil || hasStatements:
		return outermost
	case hasModifierLike(outer, "async"):
		return outer
	}
	return nil
}

// functionAroundAll returns that among the functions of some holes which has all the others in it, or nil.
func (f *filling) functionAroundAll(holes []*hole) ast.Node {
	var functions []ast.Node
	for _, h := range holes {
		if function := f.functionOf(h); function != nil {
			functions = append(functions, function)
		}
	}

	for _, function := range functions {
		isOutside := func(other ast.Node) bool { return !spanOf(function).contains(spanOf(other)) }
		if !slices.ContainsFunc(functions, isOutside) {
			return function
		}
	}
	return nil
}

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

// functionOf returns the template's function that has a hole, or nil if there is none or if that cannot be async.
func (f *filling) functionOf(h *hole) ast.Node {
	if h.node == nil {
		return nil
	}
	return f.templateFunctionAround(h.node)
}

func (f *filling) templateFunctionAround(n ast.Node) ast.Node {
	// A function that starts before the template is only part of the context in which that was parsed.
	function := functionAround(n)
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
