package splice

// An async does two things. It allows await, so it goes to each of the template's functions that gets one of those. And
// it makes its function return a promise, so it goes to the one that takes that function's place, and to any that gets
// its whole body. Any other function stays as it is written: as an async one, the callback in filter(x => $TEST(x))
// would pass everything.

import (
	"slices"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// withHeirsOfAsync adds to the heirs of the matched function's async.
func (f *filling) withHeirsOfAsync(heirs []ast.Node) []ast.Node {
	function := f.site.Node
	if len(heirs) > 0 {
		heirs = append(heirs, f.needersOf(function)...)
	} else {
		heirs = f.heirsOfTakenApart(function)
	}

	heirs = slices.DeleteFunc(heirs, func(heir ast.Node) bool { return heir == nil })
	if len(heirs) == 0 {
		return f.onlyFunctionLike(function)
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
	isKept := slices.ContainsFunc(f.form.holes, func(h hole) bool { return f.takesAllOf(&h, function) })
	switch {
	case isKept:
		return f.awaitersOf(function)
	case len(f.holesWithBody(function)) > 0:
		return f.heirsOfTakenApart(function)
	case hasEmptyBody(function):
		return f.onlyFunctionLike(function)
	}
	return nil
}

// heirsOfTakenApart is like heirsOfInner for a function of which the template has only parts.
func (f *filling) heirsOfTakenApart(function ast.Node) []ast.Node {
	heirs := f.needersOf(function)
	if successor := f.successorOf(function); successor != nil {
		return append(heirs, successor)
	}

	// The function around an heir may be the one that has to return the promise.
	isInPlainFunction := func(heir ast.Node) bool { return heir != nil && f.isInPlainFunction(heir) }
	if len(heirs) == 0 || slices.ContainsFunc(heirs, isInPlainFunction) {
		return []ast.Node{nil}
	}
	return heirs
}

// isInPlainFunction reports whether the template has a function without async around a node.
func (f *filling) isInPlainFunction(n ast.Node) bool {
	outer := f.templateFunctionAround(n)
	return outer != nil && !hasModifierLike(outer, "async")
}

// needersOf adds to [filling.awaitersOf] the functions that get the whole body, whose result is a promise even if it
// awaits nothing.
func (f *filling) needersOf(function ast.Node) []ast.Node {
	needers := f.awaitersOf(function)
	for _, h := range f.holesWithBody(function) {
		taker := f.functionOf(h)
		if taker != nil && isGenerator(taker) == isGenerator(function) && f.takesWholeBody(h, function) {
			needers = append(needers, taker)
		}
	}
	return needers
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

	// Inside another function it may be a mere callback, unless that function only returns it.
	outer := f.templateFunctionAround(outermost)
	hasStatements := slices.ContainsFunc(holes, func(h *hole) bool { return f.takesTopOfBody(h, function) })
	switch {
	case outer == nil || hasStatements && isArrowBody(outermost):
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

// onlyFunctionLike returns the template's function if it has just one, unless that would be a new async generator.
func (f *filling) onlyFunctionLike(function ast.Node) (functions []ast.Node) {
	for _, root := range f.form.roots {
		for n := range ast.All[ast.Node](root) {
			if canBeAsync(n) {
				functions = append(functions, n)
			}
		}
	}
	if len(functions) != 1 || isGenerator(functions[0]) && !isGenerator(function) {
		return nil
	}
	return functions
}
