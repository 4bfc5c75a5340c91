package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// unmentionedModifiers returns those that the pattern let pass, by the offset of the template's token before which they go.
func (f *filling) unmentionedModifiers() (map[int][]*Code, error) {
	unmentioned := match.Unmentioned(f.Match)
	if len(unmentioned) == 0 {
		return nil, nil
	}
	declaration := f.sameDeclaration()
	var written []ast.Node
	if declaration != nil {
		written = modifiersOf(declaration)
	}

	places := map[int][]*Code{}
	passed := 0 // of the written ones
	for _, modifier := range unmentioned {
		word := ast.SourceText(modifier)
		if slices.ContainsFunc(written, func(other ast.Node) bool { return replaces(ast.SourceText(other), word) }) {
			continue
		}
		if declaration == nil || !canCarry(declaration, f.Node, word) {
			return nil, f.refusal("the template has no place for the %q of this match; write it in the pattern, and rewrite such code by itself", word)
		}
		for passed < len(written) && rankOf(ast.SourceText(written[passed])) < rankOf(word) {
			passed++
		}
		at := declaration.Start()
		if passed > 0 {
			at = nextToken(ast.FileOf(declaration), written[passed-1].End())
		}
		at -= f.form.offset
		places[at] = append(places[at], f.Kept(modifier.Start(), nextToken(f.SourceFile, modifier.End())))
	}
	return places, nil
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
