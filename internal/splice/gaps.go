package splice

import (
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A gap is what a match brings to the space before one of the template's tokens, or after the last. It is written as
// the trailing comments, the white space, and the leading comments.
type gap struct {
	kept     *Code       // the match's own gap, in place of the template's; may be nil
	trailing []ast.Token // comments about the token before the gap
	leading  []ast.Token // comments about the token after it
}

// ownGap returns the text that the template has before one of its tokens.
func (f *filling) ownGap(t token) string { return t.gap.of(f.form.text) }

// addGap adds what stands before a token.
func (f *filling) addGap(g gap, t token, isFirst bool) {
	space := f.spaceBefore(g, t)
	if t.inText || isFirst && f.standsAmongChildren() {
		f.addGapInText(g, t, space)
		return
	}

	atLineStart := isFirst
	f.addTrailingComments(g.trailing)
	if endsInLineComment(g.trailing) && !startsWithLineBreak(space) {
		last := g.trailing[len(g.trailing)-1]
		f.add(raw(f.newLineAfter(last)))
		space = strings.TrimLeft(space, blanks)
		atLineStart = true
	}
	if hasLineBreak(space) {
		atLineStart = true
	}

	// A comment that had a line of its own gets one again.
	if len(g.leading) > 0 && !atLineStart && f.hasOwnLine(g.leading[0]) {
		space = strings.TrimRight(space, blanks) + markExact(f.newLine(g.leading[0].Start))
	}
	f.addSpace(g, space)

	for _, comment := range g.leading {
		f.addLeadingComment(comment, f.ownLineBreak(g, t), isFirst)
	}
}

// spaceBefore returns the text before a token: the match's if that is kept, and else the template's.
func (f *filling) spaceBefore(g gap, t token) string {
	if g.kept != nil {
		return g.kept.text
	}
	space := f.ownGap(t)
	if strings.Contains(space, "$") {
		return f.plainText(t.gap)
	}
	return space
}

// ownLineBreak returns the template's own line break and indentation before a token, or "".
func (f *filling) ownLineBreak(g gap, t token) string {
	space := f.ownGap(t)
	i := strings.LastIndexByte(space, '\n')
	if g.kept != nil || i < 0 || !isWhiteSpace(space[i:]) {
		return ""
	}
	return space[i:]
}

// newLineAfter returns a line end, and the indentation of the code that follows a comment in the file.
func (f *File) newLineAfter(comment ast.Token) string {
	return f.newLine(nextToken(f.SourceFile, comment.End))
}

func endsInLineComment(comments []ast.Token) bool {
	return len(comments) > 0 && isLineComment(comments[len(comments)-1].Text)
}

// addSpace adds the white space of a gap. Only the template's is indented anew.
func (f *filling) addSpace(g gap, space string) {
	switch {
	case g.kept == nil:
		f.pending += space
	case space == g.kept.text:
		f.add(g.kept)
	default:
		f.add(raw(exactMarkRemover.Replace(space)))
	}
}

func (f *filling) addTrailingComments(comments []ast.Token) {
	for i, comment := range comments {
		if endsInLineComment(comments[:i]) {
			f.add(raw(f.newLine(comment.Start) + comment.Text))
		} else {
			f.add(raw(" " + comment.Text))
		}
	}
}

// addLastComments adds those that trail the whole replacement.
func (f *filling) addLastComments(comments []ast.Token) {
	for i, comment := range comments {
		switch {
		case f.standsAmongChildren():
			f.add(f.inBraces(comment))
		case endsInLineComment(comments[:i]):
			f.add(raw(f.newLine(f.site.Start) + comment.Text))
		default:
			f.add(raw(" " + comment.Text))
		}
	}
}

// addLeadingComment adds a comment before a token. One that ended its line does so again, if possible with the
// template's own line break.
func (f *filling) addLeadingComment(comment ast.Token, ownLineBreak string, isFirst bool) {
	// A slash before it would make a line comment of it.
	if strings.HasSuffix(f.pending, "/") {
		f.pending += " "
	}

	switch {
	case !f.endsLine(comment.End):
		f.add(raw(comment.Text + " "))
	case ownLineBreak != "":
		f.add(raw(comment.Text))
		f.pending += ownLineBreak
	case isFirst:
		f.add(raw(comment.Text + f.newLine(f.site.Start)))
	default:
		f.add(raw(comment.Text + f.newLineAfter(comment)))
	}
}

// addGapInText is addGap for a place among JSX children. White space may show there, so only a directive gets any.
func (f *filling) addGapInText(g gap, t token, space string) {
	for _, comment := range g.trailing {
		f.add(f.inBraces(comment))
	}
	f.addSpace(g, space)

	for _, comment := range g.leading {
		f.add(f.inBraces(comment))
		if !governsNextLine(comment.Text) {
			continue
		}
		if lineBreak := f.ownLineBreak(g, t); lineBreak != "" {
			f.pending += lineBreak
		} else if !t.isText {
			f.add(raw(f.newLine(f.site.Start)))
		}
	}
}

// inBraces spells a comment for a place among JSX children.
func (f *filling) inBraces(comment ast.Token) *Code {
	if !isLineComment(comment.Text) {
		return raw("{" + comment.Text + "}")
	}

	// The closing brace after a line comment would be the line that it governs.
	words := strings.TrimPrefix(comment.Text, "//")
	if governsNextLine(comment.Text) && !strings.Contains(words, "*/") {
		return raw("{/*" + words + " */}")
	}
	return raw("{" + comment.Text + f.newLine(f.site.Start) + "}")
}
