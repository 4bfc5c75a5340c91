package cmd

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
)

// shownMisses is how many --explain shows.
const shownMisses = 3

// An explanation collects what --explain shows of all files.
type explanation struct {
	files, matches int
	nearest        []query.Miss
}

func (e *explanation) add(result query.Result) {
	e.files++
	e.matches += len(result.Matches)

	e.nearest = append(e.nearest, result.Misses...)
	slices.SortStableFunc(e.nearest, func(a, b query.Miss) int { return cmp.Compare(b.Nearness, a.Nearness) })
	e.nearest = slices.Delete(e.nearest, min(len(e.nearest), shownMisses), len(e.nearest))
}

// write shows the explanation after the matches, or on standard error if a program may be reading those.
func (e *explanation) write(c *console, reading string, amongMatches bool) {
	var text strings.Builder
	for _, line := range e.lines(reading) {
		text.WriteString(inert.Line(line) + "\n")
	}

	switch {
	case !amongMatches:
		c.note(text.String())
	case e.matches > 0:
		fmt.Fprint(c.out, "\n", text.String())
	default:
		fmt.Fprint(c.out, text.String())
	}
}

func (e *explanation) lines(reading string) []string {
	lines := strings.Split(reading, "\n") // The last is empty.

	summary := fmt.Sprintf("It matches %s in %s.", count(e.matches, "place"), count(e.files, "file"))
	switch {
	case len(e.nearest) > 0:
		summary += " These come nearest without a match:"
	case e.matches == 0 && e.files > 0:
		summary += " No node there is of a kind that it could match; tsast parse shows the kinds."
	}
	lines = append(lines, summary)

	for _, miss := range e.nearest {
		at := ast.FileOf(miss.Node).Position(miss.Node.Start())
		lines = append(lines, fmt.Sprintf("%s: %s", at, match.OnOneLine(ast.SourceText(miss.Node))), "  "+miss.Reason)
	}
	return lines
}
