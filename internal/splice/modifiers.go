package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// legalOrder is one that the compiler accepts for any legal set. Decorators come before all.
var legalOrder = []string{
	"export", "default", "declare", "public", "protected", "private", "static", "abstract", "override",
	"readonly", "accessor", "async", "const", "in", "out",
}

const decoratorRank = -1

func rankOf(modifier string) int {
	word, _, _ := strings.Cut(strings.TrimSpace(modifier), " ")
	if strings.HasPrefix(word, "@") {
		return decoratorRank
	}
	if rank := slices.Index(legalOrder, word); rank >= 0 {
		return rank
	}
	return len(legalOrder)
}

func modifiersOf(n ast.Node) (modifiers []ast.Node) {
	for child := range ast.CursorOf(n).Children() {
		if field, _ := child.Field(); field != "modifiers" {
			break
		}
		modifiers = append(modifiers, child.Node())
	}
	return modifiers
}

type appendedModifier struct {
	owner ast.Node
	code  *Code
	rank  int
}

// placeModifiers puts each appended modifier before the first that has to follow it, or else after the last.
func (p *Plan) placeModifiers() {
	slices.SortStableFunc(p.modifiers, func(a, b appendedModifier) int { return a.rank - b.rank })
	for _, m := range p.modifiers {
		present := modifiersOf(m.owner)
		next := 0
		for i, other := range present {
			if rankOf(ast.SourceText(other)) <= m.rank && (m.rank == decoratorRank || next == i) {
				next = i + 1
			}
		}
		if next == 0 {
			p.addModifier(m.owner.Start(), m.code, false)
		} else {
			p.insertModifier(present[next-1], m.code, true)
		}
	}
	p.modifiers = nil
}

// insertModifier adds one beside another.
func (p *Plan) insertModifier(beside ast.Node, code *Code, after bool) {
	following := nextToken(p.SourceFile, beside.End())
	hasOwnLine := is[*ast.Decorator](beside) && p.startsLine(beside.Start()) && p.startsLine(following)
	if after {
		p.addModifier(following, code, hasOwnLine)
	} else {
		p.addModifier(beside.Start(), code, hasOwnLine)
	}
}

// addModifier puts one before a token. Only a decorator may end its line: a keyword would then be a name.
func (p *Plan) addModifier(at int, code *Code, decoratorsHaveLines bool) {
	space := " "
	if decoratorsHaveLines && rankOf(code.plain()) == decoratorRank {
		space = p.newLine(at)
	}
	p.Edits = append(p.Edits, Edit{Start: at, End: at, Code: Row(code, raw(space)), order: modifierOrder})
}
