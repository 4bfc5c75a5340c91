package report

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
)

// A minified file is one line, so an excerpt shows only this many bytes around and of a range.
const (
	contextBytes = 80
	rangeBytes   = 160
)

// An Excerpt is the first line of a range, with its surroundings, ready to print.
type Excerpt struct{ Before, Range, After string }

// ExcerptOf returns the excerpt for a range of text.
func ExcerptOf(text string, lines *position.Lines, start, end int) Excerpt {
	line, _ := lines.Position(start)
	from, to := lines.Range(line)
	start = min(max(start, from), to)
	end = min(max(end, start), to)
	before, inside, after := text[from:start], text[start:end], text[end:to]
	if cut := boundary(before, len(before)-contextBytes); cut > 0 {
		before = "…" + before[cut:]
	}
	if len(inside) > rangeBytes {
		inside, after = Shorten(inside, rangeBytes), ""
	}
	return Excerpt{inert.Line(before), inert.Line(inside), inert.Line(Shorten(after, contextBytes))}
}

// Shorten returns text, or about limit bytes of it and an ellipsis.
func Shorten(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return text[:boundary(text, limit)] + "…"
}

// boundary returns the start of the character at i.
func boundary(s string, i int) int {
	for i > 0 && !utf8.RuneStart(s[i]) {
		i--
	}
	return i
}

// Frame returns the first line of a range, underlined.
func (s Style) Frame(text string, lines *position.Lines, start, end int) string {
	excerpt := ExcerptOf(text, lines, start, end)
	untab := strings.NewReplacer("\t", "    ").Replace
	before, inside := untab(excerpt.Before), untab(excerpt.Range)
	line, _ := lines.Position(start)
	number := fmt.Sprintf("%5d", line)
	return fmt.Sprintf("%s %s%s%s\n%s %s%s\n",
		s.Paint(Faint, number+" |"), before, inside, untab(excerpt.After),
		s.Paint(Faint, strings.Repeat(" ", len(number))+" |"),
		strings.Repeat(" ", runewidth.StringWidth(before)), s.Paint(Red, strings.Repeat("~", max(1, runewidth.StringWidth(inside)))))
}
