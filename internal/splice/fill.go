package splice

// A template is filled token by token. Before each token comes its gap, then a boundary if it starts an item, and then
// any modifiers that the pattern did not mention. The template's own text collects as pending until other code follows,
// so that it becomes as few pieces as possible.

import (
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A filling is the template with one site's captures in it.
type filling struct {
	*rewriter
	site   *site
	form   *form
	tokens []token // the template's, without those that fall away at this site
	end    int     // of the match, without a semicolon that stays

	row     *Code
	pending string // text of the template that is not in the row yet
}

// refusal returns the error for a site that cannot be rewritten.
func (f *filling) refusal(format string, args ...any) error {
	return f.errorAt(f.site.Start, format, args...)
}

func (f *filling) captureOf(h *hole) match.Capture { return f.site.Captures[h.name] }

// fill returns the code for a site, and the directives around the site that the code has taken in.
func (r *rewriter) fill(s *site, around surroundings) (code *Code, moved []directive, err error) {
	r.budget--
	if r.budget < 0 {
		return nil, nil, r.errorAt(s.Start, "the template repeats a capture, "+
			"and the matches are nested so deeply that the code would explode; narrow the pattern")
	}

	f := r.newFilling(s)
	if err := f.checkValues(); err != nil {
		return nil, nil, err
	}
	if f.form.getsStatements(s) {
		return nil, nil, f.refusal(statementsInObject + "; " + narrowOrByHand)
	}
	modifiers, err := f.unmentionedModifiers()
	if err != nil {
		return nil, nil, err
	}
	gaps, moved := f.carry(around)

	for j, t := range f.tokens {
		isFirst := j == 0
		f.addGap(gaps[j], t, isFirst)
		if t.startsItem && !isFirst {
			f.add(f.boundary())
		}
		f.add(modifiers[t.start]...)
		if err := f.addTemplate(t.span); err != nil {
			return nil, nil, err
		}
	}
	return f.finish(gaps[len(f.tokens)]), moved, nil
}

func (r *rewriter) newFilling(s *site) *filling {
	f := &filling{
		rewriter: r,
		site:     s,
		form:     r.template.formFor(s),
		end:      s.End,
		row:      Row(),
	}
	if f.keepsSemicolon() {
		semicolon := s.End - len(";")
		f.end = max(previousToken(r.SourceFile, semicolon), s.Start)
	}
	f.tokens = f.presentTokens()
	return f
}

// finish adds what follows the last token, and returns the code.
func (f *filling) finish(last gap) *Code {
	if f.end < f.site.End {
		f.add(f.Kept(f.end, f.site.End))
	}

	rest := span{0, len(f.form.text)}
	if all := f.form.tokens; len(all) > 0 {
		rest.start = all[len(all)-1].end
	}
	f.pending += f.plainText(rest)

	f.addLastComments(last.trailing)
	f.flush()

	code := f.row
	if len(last.trailing) > 0 && !f.standsAmongChildren() {
		code = f.guardingComments(code)
	}
	return f.keepingChain(code)
}

// keepsSemicolon reports whether the match has one that the pattern lets pass unmentioned, and the template lacks.
func (f *filling) keepsSemicolon() bool {
	n := f.site.Node
	canHaveOne := is[ast.Statement](n) || isItem(n) && !is[ast.CaseOrDefaultClause](n)
	if !canHaveOne || f.Text[f.site.End-1] != ';' || len(f.form.tokens) == 0 {
		return false
	}

	last := f.form.tokens[len(f.form.tokens)-1]
	endsInBlock := last.key == "}" && (!strings.Contains(f.form.text, "=") || f.form.endsInBlock())
	endsInCapture := last.hole != nil && (last.hole.many || f.bringsSemicolon(last.hole))
	return last.key != ";" && !endsInBlock && !endsInCapture
}

// presentTokens returns the template's tokens without the empty captures, and without the signs that
// those take along or that a capture brings itself.
func (f *filling) presentTokens() (present []token) {
	all := f.form.tokens
	var inheritedGap *span // that of an empty capture, for the next token that stays
	for j := 0; j < len(all); j++ {
		t := all[j]
		if inheritedGap != nil {
			t.gap = *inheritedGap
			inheritedGap = nil
		}
		h := t.hole
		if h == nil || h.isPart || t.inText {
			present = append(present, t)
			continue
		}

		nextKey := ""
		if j+1 < len(all) {
			nextKey = all[j+1].key
		}
		capture := f.captureOf(h)
		staysInPlace := !f.isEmpty(h) || h.isLoneBody() || f.unwrapsJSX()
		dropsNext := false
		switch {
		case h.isBare && standsBare(capture):
			// It needs no braces, so it takes the place of the opening one.
			brace := &present[len(present)-1]
			t.gap = brace.gap
			*brace = t
			dropsNext = true
		case staysInPlace:
			present = append(present, t)
			dropsNext = f.bringsSign(h, nextKey)
		case nextKey == ",", nextKey == ";" && h.isStatement():
			// It is empty, and takes the sign after it along.
			inheritedGap = &t.gap
			dropsNext = true
		case endsInTrailingComma(present):
			// It is empty and last in its list, and takes the comma before it along.
			present = present[:len(present)-1]
		}
		if dropsNext {
			j++
		}
	}

	// The declaration in the head of a for has no semicolon of its own.
	last := len(present) - 1
	if last > 0 && present[last].key == ";" && is[*ast.VariableDeclarationList](f.site.Node) {
		present = present[:last]
	}
	return present
}

// isEmpty reports whether there is no code for a hole.
func (f *filling) isEmpty(h *hole) bool {
	if value, ok := f.site.values[h.name]; ok {
		return len(piecesOf(value)) == 0
	}
	return len(f.captureOf(h).Nodes) == 0
}

// bringsSemicolon reports whether the code for a hole ends in one.
func (f *filling) bringsSemicolon(h *hole) bool {
	if value, ok := f.site.values[h.name]; ok {
		pieces := piecesOf(value)
		isStatement := h.isStatement() || h.isRoot && is[ast.Statement](f.site.Node)
		if len(pieces) == 0 || isQuoted(h.node) {
			return false
		}
		last := pieces[len(pieces)-1]
		return strings.HasSuffix(last, ";") || isStatement && f.endsStatement(h, last)
	}
	return bringsSemicolon(f.captureOf(h))
}

// bringsSign reports whether the code for a hole has an end of its own, which makes a sign after it needless.
func (f *filling) bringsSign(h *hole, sign string) bool {
	capture := f.captureOf(h)
	switch sign {
	case ";":
		return f.bringsSemicolon(h) || h.isLoneBody() && isStatements(capture)
	case ",":
		return endsInOmitted(capture)
	}
	return false
}

// flush moves the pending text into the row.
func (f *filling) flush() {
	if f.pending != "" {
		f.row.add(f.newCode(f.pending, f.form.unit, f.site.Start))
		f.pending = ""
	}
}

// add adds code after the pending text.
func (f *filling) add(codes ...*Code) {
	if len(codes) > 0 {
		f.flush()
		f.row.add(codes...)
	}
}

// addTemplate adds a range of the template, with the captures in it.
func (f *filling) addTemplate(rest span) error {
	for i := range f.form.holes {
		h := &f.form.holes[i]
		if !rest.contains(h.span) {
			continue
		}
		code, err := f.captured(h)
		if err != nil {
			return err
		}
		f.pending += f.form.text[rest.start:h.start]
		f.add(code)
		rest.start = h.end
	}
	f.pending += rest.of(f.form.text)
	return nil
}

// plainText returns a range of the template between its tokens. A capture in a comment there is only text, which must
// not end the comment.
func (f *filling) plainText(s span) string {
	text := s.of(f.form.text)
	return match.Substitute(text, match.MetavariablesInCode(text), func(metavariable match.Metavariable) string {
		inserted := f.site.Captures[metavariable.Name].Text
		if value, ok := f.site.values[metavariable.Name]; ok {
			inserted = value.String()
		}
		words := strings.Fields(inserted)
		oneLine := strings.Join(words, " ")
		return strings.ReplaceAll(oneLine, "*/", `*\/`)
	})
}
