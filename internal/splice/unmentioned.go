package splice

// The pattern const $A = $B also matches export const a = 1. Such a modifier is unmentioned, and must not get lost. It
// goes to its heirs: the nodes of the template on which it means the same. A match without an heir for it is refused.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A bequest is a modifier, and a node of the template that takes it. That is nil if there is none.
type bequest struct{ modifier, heir ast.Node }

// unmentionedModifiers returns those that the patterns let pass, by the offset of the template's token before which
// they go.
func (f *filling) unmentionedModifiers() (map[int][]*Code, error) {
	type gift struct {
		word string
		heir ast.Node
	}
	given := map[gift]bool{}
	places := map[int][]*Code{}
	for _, b := range append(f.bequestsOfMatch(), f.bequestsOfInnerFunctions()...) {
		word := ast.SourceText(b.modifier)
		if b.heir == nil {
			return nil, f.refusal("the template has no place for the %q of this match; "+
				"write it in the pattern, and rewrite such code by itself", word)
		}
		if hasModifierLike(b.heir, word) || !is[*ast.Decorator](b.modifier) && given[gift{word, b.heir}] {
			continue
		}

		given[gift{word, b.heir}] = true
		kept := f.upToNextToken(b.modifier)
		at := placeAmongModifiers(b.heir, word) - f.form.offset
		places[at] = append(places[at], f.Kept(kept.start, kept.end))
	}
	return places, nil
}

func (f *filling) bequestsOfMatch() (bequests []bequest) {
	for _, modifier := range match.Unmentioned(f.site.Match) {
		word := ast.SourceText(modifier)
		if f.hasWholeMatchWith(word) {
			continue
		}

		heirs := f.heirsOf(word)
		if len(heirs) == 0 {
			bequests = append(bequests, bequest{modifier: modifier})
		}
		for _, heir := range heirs {
			bequests = append(bequests, bequest{modifier, heir})
		}
	}
	return bequests
}

// hasWholeMatchWith reports whether a modifier stays because the template has the whole match, as it is or computed.
func (f *filling) hasWholeMatchWith(modifier string) bool {
	if !f.template.usesWhole {
		return false
	}
	return slices.ContainsFunc(f.form.holes, func(h hole) bool {
		if !f.form.hasAsCode(&h) {
			return false
		}
		isComputedFromWhole := slices.Contains(f.template.lets.Reads(h.name), match.WholeMatch)
		hasModifier := strings.Contains(f.site.values[h.name].String(), modifier)
		return h.name == match.WholeMatch || isComputedFromWhole && hasModifier
	})
}

// upToNextToken returns the range of a modifier with the white space and the comments after it, which move with it.
func (f *File) upToNextToken(modifier ast.Node) span {
	return span{modifier.Start(), nextToken(f.SourceFile, modifier.End())}
}

// heirsOf returns the template's nodes that take a modifier of the match.
func (f *filling) heirsOf(modifier string) (heirs []ast.Node) {
	if declaration := f.sameDeclaration(); declaration != nil {
		if canCarry(declaration, f.site.Node, modifier) || hasModifierLike(declaration, modifier) {
			heirs = append(heirs, declaration)
		}
	}
	if modifier != "async" {
		return heirs
	}

	return f.withHeirsOfAsync(heirs)
}

// sameDeclaration returns the template's node that takes the place of the matched declaration, or nil.
// Among several statements, that is the one with the same name, or else the only one with any name.
func (f *filling) sameDeclaration() ast.Node {
	if len(f.form.roots) == 1 {
		return f.form.roots[0]
	}

	var declarations []ast.Node
	for _, root := range f.form.roots {
		name := declaredName(root)
		if name != "" {
			declarations = append(declarations, root)
		}
		if capture, ok := f.site.Captures[strings.TrimLeft(name, "$")]; ok {
			name = capture.Text
		}
		if name != "" && name == declaredName(f.site.Node) {
			return root
		}
	}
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
	field := fieldNamed(n, "name")
	if field == nil || field.Of(n).IsNil() {
		return ""
	}
	return ast.SourceText(NameIn(n))
}

// canCarry reports whether a modifier of one declaration means the same on another.
func canCarry(to, from ast.Node, modifier string) bool {
	switch {
	case to.Kind() == from.Kind():
		return true
	case modifier == "export" || modifier == "declare":
		return declaredName(to) != "" && is[ast.Statement](to)
	case isAccessModifier(modifier) || modifier == "static" || modifier == "override":
		return is[ast.ClassElement](to) && is[ast.ClassElement](from)
	}
	return false
}

func isAccessModifier(modifier string) bool {
	return modifier == "public" || modifier == "protected" || modifier == "private"
}

// hasModifierLike reports whether a declaration has a modifier, or another that leaves no room for it.
func hasModifierLike(declaration ast.Node, modifier string) bool {
	for _, n := range modifiersOf(declaration) {
		written := ast.SourceText(n)
		if written == modifier || isAccessModifier(written) && isAccessModifier(modifier) {
			return true
		}
	}
	return false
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

// refuseWrongModifiers refuses the likes of export $MATCH for a declaration that is exported already. Only the checker
// would report that.
func (f *filling) refuseWrongModifiers(h *hole, capture match.Capture) error {
	words := strings.Fields(f.form.text[:h.start])
	if len(words) == 0 || len(capture.Nodes) == 0 || !slices.Contains(legalOrder, words[len(words)-1]) {
		return nil
	}

	added := words[len(words)-1]
	for _, modifier := range modifiersOf(capture.Nodes[0]) {
		written := ast.SourceText(modifier)
		comesEarlier := rankOf(written) <= rankOf(added) && (rankOf(written) != decoratorRank || added != "export")
		if comesEarlier || isAccessModifier(written) && isAccessModifier(added) {
			return f.refusal("the template puts %q before %s, which is not allowed; "+narrowOrByHand,
				added, quote(written))
		}
	}
	return nil
}
