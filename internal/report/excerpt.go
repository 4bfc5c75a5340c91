package report

import (
	"unicode/utf8"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
)

// A minified file is one line, so an excerpt shows only this many bytes around and of a range.
const (
	contextBytes = 80
	rangeBytes   = 160
)

const ellipsis = "…"

// An Excerpt is the first line of a range, with its surroundings, ready to print.
type Excerpt struct{ Before, Range, After string }

// ExcerptOf returns the excerpt for a range of text.
func ExcerptOf(text string, lines *position.Lines, start, end int) Excerpt {
	line, _ := lines.Position(start)
	lineStart, lineEnd := lines.Range(line)
	start = min(max(start, lineStart), lineEnd)
	end = min(max(end, start), lineEnd)

	before := keepEnd(text[lineStart:start], contextBytes)
	inside := Shorten(text[start:end], rangeBytes)
	after := ""
	if end-start <= rangeBytes {
		after = Shorten(text[end:lineEnd], contextBytes)
	}
	return Excerpt{Before: inert.Line(before), Range: inert.Line(inside), After: inert.Line(after)}
}

// Shorten returns text, or about limit bytes of it and an ellipsis.
func Shorten(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return text[:characterStart(text, limit)] + ellipsis
}

// keepEnd returns text, or an ellipsis and about its last limit bytes.
func keepEnd(text string, limit int) string {
	cut := characterStart(text, len(text)-limit)
	if cut <= 0 {
		return text
	}
	return ellipsis + text[cut:]
}

// characterStart returns the start of the character that has the byte at an offset.
func characterStart(text string, offset int) int {
	for offset > 0 && !utf8.RuneStart(text[offset]) {
		offset--
	}
	return offset
}
