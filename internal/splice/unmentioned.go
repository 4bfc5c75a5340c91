package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// unmentionedModifiers returns those that the pattern let pass, by the offset of the template's token before which they go.
func (f *filling) unmentionedModifiers() (map[int][]*Code, error) {
	unmentioned := match.Unmentioned(f.Match)
	if len(unmentioned) == 0 {
		return nil, nil
	}
	places := map[int][]*Code{}
	for _, modifier := range unmentioned {
		word := ast.SourceText(modifier)
		heirs := f.heirsOf(word)
		if len(heirs) == 0 {
			return nil, f.refusal("the template has no place for the %q of this match; write it in the pattern, and rewrite such code by itself", word)
		}
		for _, heir := range heirs {
			if !isWrittenOn(heir, word) {
				at := placeAmongModifiers(heir, word) - f.form.offset
				places[at] = append(places[at], f.Kept(modifier.Start(), nextToken(f.SourceFile, modifier.End())))
			}
		}
	}
	return places, nil
}

// heirsOf returns the template's nodes that take a modifier of the match.
func (f *filling) heirsOf(modifier string) (heirs []ast.Node) {
	declaration := f.sameDeclaration()
	if declaration != nil && (canCarry(declaration, f.Node, modifier) || isWrittenOn(declaration, modifier)) {
		heirs = append(heirs, declaration)
	}
	if modifier != "async" {
		return heirs
	}

	// The body may have an await, so async also follows it into another function.
	for _, h := range f.form.holes {
		captured := f.Captures[h.name].Nodes
		if h.node == nil || len(captured) == 0 || functionWithInBody(captured[0]) != f.Node {
			continue
		}
		function := functionWithInBody(h.node)
		if canBeAsync(function) && function.Start() >= f.form.offset && !slices.Contains(heirs, function) {
			heirs = append(heirs, function)
		}
	}
	if len(heirs) == 0 {
		return f.onlyFunction()
	}
	return heirs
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

func canBeAsync(n ast.Node) bool {
	switch n.(type) {
	case *ast.FunctionDeclaration, *ast.FunctionExpression, *ast.ArrowFunction, *ast.MethodDeclaration:
		return true
	}
	return false
}

func isFunction(n ast.Node) bool {
	return canBeAsync(n) || is[*ast.Constructor](n) || is[*ast.GetAccessor](n) || is[*ast.SetAccessor](n)
}

// functionWithInBody returns the nearest function whose body has n, or nil.
func functionWithInBody(n ast.Node) ast.Node {
	for ; n.Parent() != nil; n = n.Parent() {
		if isFunction(n.Parent()) && FieldOf(n).Name == "body" {
			return n.Parent()
		}
	}
	return nil
}

func isWrittenOn(declaration ast.Node, modifier string) bool {
	return slices.ContainsFunc(modifiersOf(declaration), func(written ast.Node) bool { return replaces(ast.SourceText(written), modifier) })
}

// placeAmongModifiers returns the offset at which one more keeps the legal order.
func placeAmongModifiers(declaration ast.Node, modifier string) int {
	at := declaration.Start()
	for _, written := range modifiersOf(declaration) {
		if rankOf(ast.SourceText(written)) >= rankOf(modifier) {
			break
		}
		at = nextToken(ast.FileOf(declaration), written.End())
	}
	return at
}

// sameDeclaration returns the template's node that takes the place of the matched declaration, or nil.
// Among several statements, that is the one with the same name.
func (f *filling) sameDeclaration() ast.Node {
	if len(f.form.roots) == 1 {
		return f.form.roots[0]
	}
	for _, root := range f.form.roots {
		name := declaredName(root)
		if capture, ok := f.Captures[strings.TrimLeft(name, "$")]; ok {
			name = capture.Text
		}
		if name != "" && name == declaredName(f.Node) {
			return root
		}
	}
	declarations := slices.DeleteFunc(slices.Clone(f.form.roots), func(root ast.Node) bool { return declaredName(root) == "" })
	if len(declarations) == 1 {
		return declarations[0]
	}
	return nil
}

// declaredName returns the source of a declaration's name or pattern, or "".
func declaredName(n ast.Node) string {
	if statement, ok := n.(*ast.VariableStatement); ok && len(statement.DeclarationList.Declarations) > 0 {
		n = statement.DeclarationList.Declarations[0]
	}
	if schema.Kinds[n.Kind()].Field("name") == nil || schema.Kinds[n.Kind()].Field("name").Of(n).IsNil() {
		return ""
	}
	return ast.SourceText(NameIn(n))
}

// replaces reports whether a modifier in the template leaves no room for one of the match.
func replaces(written, unmentioned string) bool {
	access := []string{"public", "protected", "private"}
	return written == unmentioned || slices.Contains(access, written) && slices.Contains(access, unmentioned)
}

// canCarry reports whether a modifier of one declaration means the same on another.
func canCarry(to, from ast.Node, modifier string) bool {
	switch {
	case to.Kind() == from.Kind():
		return true
	case modifier == "export" || modifier == "declare":
		return declaredName(to) != "" && is[ast.Statement](to)
	}
	return is[ast.ClassElement](to) && is[ast.ClassElement](from) && slices.Contains([]string{"public", "protected", "private", "static", "override"}, modifier)
}
