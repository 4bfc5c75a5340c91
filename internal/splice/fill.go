package splice

import (
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A filling is the template with one site's captures in it.
type filling struct {
	*rewriter
	*site
	form   *form
	tokens []token // the template's, without those that fall away at this site
	end    int     // of the match, without a semicolon that stays

	row     *Code
	pending string // text of the template that is not in the row yet
}

// refusal returns the error for a site that cannot be rewritten.
func (f *filling) refusal(format string, args ...any) error {
	return fmt.Errorf("%s: %s", f.Position(f.Start), fmt.Sprintf(format, args...))
}

// fill returns the code for a site, and the directives around the site that the code has taken in.
func (r *rewriter) fill(s *site, around surroundings) (code *Code, moved []directive, err error) {
	f := &filling{rewriter: r, site: s, form: r.formFor(s.Node), end: s.End, row: Row()}
	r.budget--
	if r.budget < 0 {
		return nil, nil, f.refusal("the template repeats a capture, and the matches are nested so deeply that the code would explode; narrow the pattern")
	}
	if f.keepsSemicolon() {
		f.end = max(previousToken(r.SourceFile, s.End-1), s.Start)
	}
	f.tokens = f.presentTokens()
	modifiers, err := f.unmentionedModifiers()
	if err != nil {
		return nil, nil, err
	}

	gaps, moved := f.carry(around)
	if gaps == nil {
		gaps = make([]gap, len(f.tokens)+1)
	}
	for j, t := range f.tokens {
		f.addGap(gaps[j], t, j == 0)
		if t.startsItem && j > 0 {
			f.add(f.boundary())
		}
		f.add(modifiers[t.start]...)
		if err := f.addTemplate(span{t.start, t.end}); err != nil {
			return nil, nil, err
		}
	}
	return f.finish(gaps[len(f.tokens)]), moved, nil
}

// finish adds what follows the last token.
func (f *filling) finish(last gap) *Code {
	if f.end < f.End {
		f.add(f.Kept(f.end, f.End))
	}
	if all := f.form.tokens; len(all) > 0 {
		f.pending += f.plainText(span{all[len(all)-1].end, len(f.form.text)})
	} else {
		f.pending += f.plainText(span{0, len(f.form.text)})
	}
	for i, comment := range last.trailing {
		switch {
		case f.standsAmongChildren():
			f.add(f.inBraces(comment))
		case i > 0 && isLineComment(last.trailing[i-1].Text):
			f.add(raw(f.newLine(f.Start) + comment.Text))
		default:
			f.add(raw(" " + comment.Text))
		}
	}
	f.flush()

	code := f.row
	if len(last.trailing) > 0 && !f.standsAmongChildren() {
		code = f.guardingComments(code)
	}
	return f.keepingChain(code)
}

// keepsSemicolon reports whether the match has one that the pattern lets pass unmentioned, and the template lacks.
func (f *filling) keepsSemicolon() bool {
	endsInOne := is[ast.Statement](f.Node) || isItem(f.Node) && !is[ast.CaseOrDefaultClause](f.Node)
	if !endsInOne || f.Text[f.End-1] != ';' || len(f.form.tokens) == 0 {
		return false
	}
	last := f.form.tokens[len(f.form.tokens)-1]
	endsInBlock := last.key == "}" && !strings.Contains(f.form.text, "=")
	endsInCapture := last.hole != nil && (last.hole.many || f.endsInSemicolon(last.hole))
	return last.key != ";" && !endsInBlock && !endsInCapture
}

func (f *filling) endsInSemicolon(h *hole) bool {
	c := f.Captures[h.name]
	return len(c.Nodes) > 0 && !isFromString(c) && !isJSXChildren(c) && strings.HasSuffix(c.Text, ";")
}

// presentTokens returns the template's tokens without the empty captures, and without the signs that
// those take along or that a capture brings itself.
func (f *filling) presentTokens() (present []token) {
	all := f.form.tokens
	isAt := func(j int, key string) bool { return j < len(all) && all[j].key == key }
	var inherited *span
	for j := 0; j < len(all); j++ {
		t := all[j]
		if inherited != nil {
			t.gap, inherited = *inherited, nil
		}
		h := t.hole
		if h == nil || h.isPart || t.inText {
			present = append(present, t)
			continue
		}

		capture := f.Captures[h.name]
		last := len(present) - 1
		switch {
		case h.isBare && f.standsBare(capture):
			t.gap = present[last].gap
			present[last] = t
			j++
		case len(capture.Nodes) > 0 || h.isLoneBody() || f.unwrapsJSX():
			present = append(present, t)
			hasOwnEnd := f.endsInSemicolon(h) || h.isLoneBody() && isStatements(capture)
			if isAt(j+1, ";") && hasOwnEnd || isAt(j+1, ",") && endsInHole(capture) {
				j++
			}
		case isAt(j+1, ",") || isAt(j+1, ";") && h.statement() != nil:
			inherited = &t.gap
			j++
		case last > 0 && present[last].key == "," && present[last-1].key != "," && !present[last-1].isOpener():
			present = present[:last]
		}
	}
	// The declaration in the head of a for has no semicolon of its own.
	if last := len(present) - 1; last > 0 && present[last].key == ";" && is[*ast.VariableDeclarationList](f.Node) {
		present = present[:last]
	}
	return present
}

func (f *filling) flush() {
	if f.pending != "" {
		f.row.parts = append(f.row.parts, f.newPart(f.pending, f.form.unit, f.Start))
		f.pending = ""
	}
}

func (f *filling) add(codes ...*Code) {
	if len(codes) > 0 {
		f.flush()
		f.row.parts = append(f.row.parts, codes...)
	}
}

// addTemplate adds a range of the template, with the captures in it.
func (f *filling) addTemplate(s span) error {
	for i := range f.form.holes {
		h := &f.form.holes[i]
		if h.start < s.start || h.end > s.end {
			continue
		}
		code, err := f.captured(h)
		if err != nil {
			return err
		}
		f.pending += f.form.text[s.start:h.start]
		f.add(code)
		s.start = h.end
	}
	f.pending += s.of(f.form.text)
	return nil
}

// plainText returns a range of the template between its tokens. A capture in a comment there is only text.
func (f *filling) plainText(s span) string {
	text := s.of(f.form.text)
	return match.Substitute(text, match.MetavariablesInCode(text), func(m match.Metavariable) string {
		words := strings.Fields(f.Captures[m.Name].Text)
		return strings.ReplaceAll(strings.Join(words, " "), "*/", `*\/`)
	})
}

// addGap adds what stands before a token.
func (f *filling) addGap(g gap, t token, isFirst bool) {
	space := t.gap.of(f.form.text)
	if strings.Contains(space, "$") {
		space = f.plainText(t.gap)
	}
	if g.kept != nil {
		space = g.keptText
	}
	if t.inText || isFirst && f.standsAmongChildren() {
		f.addGapInText(g, space, t)
		return
	}

	atLineStart := isFirst
	for i, comment := range g.trailing {
		if i > 0 && isLineComment(g.trailing[i-1].Text) {
			f.add(raw(f.newLine(comment.Start) + comment.Text))
		} else {
			f.add(raw(" " + comment.Text))
		}
	}
	if last := len(g.trailing) - 1; last >= 0 && isLineComment(g.trailing[last].Text) && !startsWithLineBreak(space) {
		f.add(raw(f.newLine(nextToken(f.SourceFile, g.trailing[last].End))))
		space, atLineStart = strings.TrimLeft(space, blanks), true
	}
	atLineStart = atLineStart || hasLineBreak(space)
	if len(g.leading) > 0 && !atLineStart && f.startsLine(g.leading[0].Start) && f.endsLine(g.leading[0].End) {
		space = strings.TrimRight(space, blanks) + exactStart + f.newLine(g.leading[0].Start) + exactEnd
	}
	f.addSpace(g, space)

	for _, comment := range g.leading {
		after := " "
		switch {
		case f.endsLine(comment.End) && f.lineBreakBefore(g, t) != "":
			after = ""
		case f.endsLine(comment.End) && isFirst:
			after = f.newLine(f.Start)
		case f.endsLine(comment.End):
			after = f.newLine(nextToken(f.SourceFile, comment.End))
		}
		// A slash before it would make a line comment of it.
		if strings.HasSuffix(f.pending, "/") {
			f.pending += " "
		}
		f.add(raw(comment.Text + after))
		if after == "" {
			f.pending += f.lineBreakBefore(g, t)
		}
	}
}

// lineBreakBefore returns the template's own line break and indentation before a token, or "".
func (f *filling) lineBreakBefore(g gap, t token) string {
	space := t.gap.of(f.form.text)
	i := strings.LastIndexByte(space, '\n')
	if g.kept != nil || i < 0 || strings.TrimSpace(space[i:]) != "" {
		return ""
	}
	return space[i:]
}

func (f *filling) addSpace(g gap, space string) {
	switch {
	case g.kept == nil:
		f.pending += space
	case space == g.keptText:
		f.add(g.kept)
	default:
		f.add(raw(strings.NewReplacer(exactStart, "", exactEnd, "").Replace(space)))
	}
}

func (f *filling) addGapInText(g gap, space string, t token) {
	for _, comment := range g.trailing {
		f.add(f.inBraces(comment))
	}
	f.addSpace(g, space)
	for _, comment := range g.leading {
		f.add(f.inBraces(comment))
		switch {
		case !governsNextLine(comment.Text):
		case f.lineBreakBefore(g, t) != "":
			f.pending += f.lineBreakBefore(g, t)
		case !t.isText:
			f.add(raw(f.newLine(f.Start)))
		}
	}
}

func (f *filling) inBraces(comment ast.Token) *Code {
	// The closing brace after a line comment would be the line that it governs.
	if words, ok := strings.CutPrefix(comment.Text, "//"); ok && governsNextLine(comment.Text) && !strings.Contains(words, "*/") {
		return raw("{/*" + words + " */}")
	}
	if isLineComment(comment.Text) {
		return raw("{" + comment.Text + f.newLine(f.Start) + "}")
	}
	return raw("{" + comment.Text + "}")
}
