package splice

import (
	"strings"
	"unicode"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

const (
	blanks     = " \t"
	lineBreaks = "\r\n"
	whiteSpace = blanks + lineBreaks
)

// isOneOf reports whether a set of characters has b.
func isOneOf(b byte, set string) bool { return strings.IndexByte(set, b) >= 0 }

// isBlank reports whether a text has only spaces and tabs, if anything.
func isBlank(text string) bool { return strings.Trim(text, blanks) == "" }

// isWhiteSpace is like isBlank, and allows line breaks and any other white space too.
func isWhiteSpace(text string) bool { return strings.TrimSpace(text) == "" }

func hasLineBreak(text string) bool { return strings.ContainsAny(text, lineBreaks) }

// startsWithLineBreak reports whether a line ends after the blanks that start a text.
func startsWithLineBreak(text string) bool {
	text = strings.TrimLeft(text, blanks)
	return text != "" && isOneOf(text[0], lineBreaks)
}

// leadingSpace returns the white space that starts a text.
func leadingSpace(text string) string {
	rest := strings.TrimLeft(text, whiteSpace)
	return text[:len(text)-len(rest)]
}

// trailingSpace returns the white space that ends a text.
func trailingSpace(text string) string {
	rest := strings.TrimRight(text, whiteSpace)
	return text[len(rest):]
}

func isWordByte(b byte) bool {
	isLetter := 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z'
	isDigit := '0' <= b && b <= '9'
	return isLetter || isDigit || b == '_' || b == '$'
}

// joinsWords reports whether the last word of one text would run into the first of another.
func joinsWords(left, right string) bool {
	return left != "" && right != "" && isWordByte(left[len(left)-1]) && isWordByte(right[0])
}

// bodyStart returns the offset after the file's byte order mark, or 0.
func (f *File) bodyStart() int { return len(f.Text) - len(position.Body(f.Text)) }

// farthestLineStart keeps many edits in one enormous line linear. Such a line counts as not indented.
const farthestLineStart = 1000

// indentAt returns the indentation of the line that has an offset.
func (f *File) indentAt(offset int) string {
	from := max(offset-farthestLineStart, f.bodyStart())
	searched := f.Text[from:max(from, offset)]

	lineStart := from
	if i := strings.LastIndexAny(searched, lineBreaks); i >= 0 {
		lineStart = from + i + 1
	} else if from > f.bodyStart() {
		return ""
	}
	return f.Text[lineStart:f.blanksAfter(lineStart)]
}

// newLine returns a line end, and the indentation of the line that has an offset.
func (f *File) newLine(at int) string { return f.LineEnd + f.indentAt(at) }

// blanksBefore returns the start of the blanks that end at an offset.
func (f *File) blanksBefore(offset int) int {
	return len(strings.TrimRight(f.Text[:offset], blanks))
}

// blanksAfter returns the end of the blanks that start at an offset.
func (f *File) blanksAfter(offset int) int {
	return len(f.Text) - len(strings.TrimLeft(f.Text[offset:], blanks))
}

// startsLine reports whether only blanks come before an offset on its line.
func (f *File) startsLine(offset int) bool {
	offset = f.blanksBefore(offset)
	return offset == f.bodyStart() || offset == 0 || isOneOf(f.Text[offset-1], lineBreaks)
}

// endsLine reports whether only blanks come after an offset on its line.
func (f *File) endsLine(offset int) bool {
	offset = f.blanksAfter(offset)
	return offset == len(f.Text) || f.lineBreakAt(offset) > 0
}

// lineBreakAt returns the length of the line end at an offset, or 0.
func (f *File) lineBreakAt(offset int) int {
	for _, lineEnd := range []string{"\r\n", "\n", "\r"} {
		if strings.HasPrefix(f.Text[offset:], lineEnd) {
			return len(lineEnd)
		}
	}
	return 0
}

// separatesTokens reports whether the compiler takes a character for white space, as it does a no-break space.
func separatesTokens(r rune) bool {
	const zeroWidthSpace = '\u200B'
	return unicode.IsSpace(r) || r == zeroWidthSpace
}

// nextToken returns the start of the first token at or after an offset.
func nextToken(file *ast.SourceFile, offset int) int {
	for i := commentAfter(file, offset); ; i++ {
		offset = len(file.Text) - len(strings.TrimLeftFunc(file.Text[offset:], separatesTokens))
		if i == len(file.Comments) || file.Comments[i].Start > offset {
			return offset
		}
		offset = file.Comments[i].End
	}
}

// previousToken returns the end of the last token at or before an offset.
func previousToken(file *ast.SourceFile, offset int) int {
	for {
		offset = len(strings.TrimRightFunc(file.Text[:offset], separatesTokens))
		i := commentAfter(file, offset-1)
		if i == len(file.Comments) || file.Comments[i].Start >= offset {
			return offset
		}
		offset = file.Comments[i].Start
	}
}

// unspacedSigns are those before which no blank is usual.
const unspacedSigns = ")]}>;/"

// removal returns the edit that deletes a range: with its lines if nothing else is on them, and otherwise with the
// blanks on one side.
func (f *File) removal(start, end int) Edit {
	before := f.blanksBefore(start)
	after := f.blanksAfter(end)
	startsLine := f.startsLine(start)
	endsLine := f.endsLine(end)
	switch {
	case startsLine && endsLine:
		return Edit{Start: before, End: after + f.lineBreakAt(after)}
	case startsLine:
		return Edit{Start: start, End: after}
	case endsLine || isOneOf(f.Text[after], unspacedSigns):
		return Edit{Start: before, End: end}
	}
	return Edit{Start: start, End: after}
}
