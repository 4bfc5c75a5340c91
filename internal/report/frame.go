package report

import (
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/tsast/tsast/internal/text/position"
)

// Frame returns the first line of a range, underlined:
//
//	3 | const total = price * count;
//	  |               ~~~~~
func (s Style) Frame(text string, lines *position.Lines, start, end int) string {
	excerpt := ExcerptOf(text, lines, start, end)
	before := expandTabs(excerpt.Before)
	inside := expandTabs(excerpt.Range)
	after := expandTabs(excerpt.After)

	line, _ := lines.Position(start)
	number := fmt.Sprintf("%5d", line)
	codeMargin := s.Paint(Faint, number+" |")
	underlineMargin := s.Paint(Faint, strings.Repeat(" ", len(number))+" |")

	// A character may take two cells of a terminal, or none. An empty range still gets a mark.
	indent := strings.Repeat(" ", runewidth.StringWidth(before))
	underline := strings.Repeat("~", max(1, runewidth.StringWidth(inside)))

	codeLine := codeMargin + " " + before + inside + after
	underlineLine := underlineMargin + " " + indent + s.Paint(Red, underline)
	return codeLine + "\n" + underlineLine + "\n"
}

// expandTabs gives tabs a known width, so that the underline stays in line with the code.
func expandTabs(text string) string {
	return strings.ReplaceAll(text, "\t", "    ")
}
