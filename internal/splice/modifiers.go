package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// legalOrder is an order that the compiler accepts for any legal set of modifiers.
var legalOrder = []string{
	"export", "default", "declare", "public", "protected", "private", "static", "abstract", "override",
	"readonly", "accessor", "async", "const", "in", "out",
}

// decoratorRank puts decorators before all other modifiers.
const decoratorRank = -1

// rankOf returns the place of a modifier in the legal order. An unknown one comes last.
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

// modifiersOf returns the modifiers and decorators of a node, which are its first children.
func modifiersOf(n ast.Node) (modifiers []ast.Node) {
	for child := range ast.CursorOf(n).Children() {
		if field, _ := child.Field(); field != "modifiers" {
			break
		}
		modifiers = append(modifiers, child.Node())
	}
	return modifiers
}

// An appendedModifier waits until the plan is finished, since its place depends on the others.
type appendedModifier struct {
	owner ast.Node
	code  *Code
	rank  int
}

// placeModifiers puts each appended modifier before the first that has to follow it, or else after the last.
func (p *Plan) placeModifiers() {
	slices.SortStableFunc(p.modifiers, func(a, b appendedModifier) int { return a.rank - b.rank })
	for _, modifier := range p.modifiers {
		if previous := modifierBefore(modifier.owner, modifier.rank); previous != nil {
			p.insertModifier(previous, modifier.code, true)
		} else {
			p.addModifier(modifier.owner.Start(), modifier.code, false)
		}
	}
	p.modifiers = nil
}

// modifierBefore returns the modifier of a node that a new one of some rank is to follow, or nil if that comes first.
func modifierBefore(owner ast.Node, rank int) ast.Node {
	var previous ast.Node
	for _, written := range modifiersOf(owner) {
		// Decorators may also stand after export, and a new one follows the last of them.
		if rankOf(ast.SourceText(written)) <= rank {
			previous = written
		} else if rank != decoratorRank {
			break
		}
	}
	return previous
}

// insertModifier adds a modifier beside another.
func (p *Plan) insertModifier(beside ast.Node, code *Code, after bool) {
	following := nextToken(p.SourceFile, beside.End())
	hasOwnLine := is[*ast.Decorator](beside) && p.startsLine(beside.Start()) && p.startsLine(following)
	if after {
		p.addModifier(following, code, hasOwnLine)
	} else {
		p.addModifier(beside.Start(), code, hasOwnLine)
	}
}

// addModifier puts a modifier before a token. Only a decorator may end its line: a keyword would then be a name.
func (p *Plan) addModifier(at int, code *Code, decoratorsHaveLines bool) {
	space := " "
	if decoratorsHaveLines && rankOf(code.firstText()) == decoratorRank {
		space = p.newLine(at)
	}
	p.Edits = append(p.Edits, Edit{Start: at, End: at, Code: Row(code, raw(space)), order: modifierOrder})
}
