package report

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// Grep prints matches as "file:line:column: text", and lines of context as "file-line- text".
type Grep struct {
	Style
	Before, After int
	OnlyMatching  bool

	wrote bool // a group of lines, so the next needs a separator
}

// Write prints the matches in one file.
func (g *Grep) Write(w *bufio.Writer, name, text string, ranges [][2]int) {
	lines := position.NewLines(text)
	// A doc comment comes after its owner in a walk, and before it in the text.
	slices.SortStableFunc(ranges, func(a, b [2]int) int { return cmp.Compare(a[0], b[0]) })
	shown, owed := 0, 0 // the last line printed, and the last that the matches so far ask for
	context := func(from, to int) {
		for line := max(from, shown+1); line <= min(to, lines.Count()); line++ {
			if start, end := lines.Range(line); start < len(text) {
				fmt.Fprintf(w, "%s %s\n", g.Paint(Faint, fmt.Sprintf("%s-%d-", FileName(name), line)), inert.Line(Shorten(text[start:end], 2*rangeBytes)))
			}
			shown = line
		}
	}
	for _, r := range ranges {
		line, column := lines.Position(r[0])
		if g.Before+g.After > 0 {
			context(shown+1, min(owed, line-1))
			if g.wrote && (shown == 0 || line-g.Before > shown+1) {
				fmt.Fprintln(w, g.Paint(Faint, "--"))
			}
			context(line-g.Before, line-1)
			if last, _ := lines.Position(r[1]); g.After > 0 {
				owed = max(owed, last+g.After)
			}
			g.wrote, shown = true, line
		}
		var e Excerpt
		if g.OnlyMatching {
			e.Range = inert.Line(text[r[0]:r[1]])
		} else {
			e = ExcerptOf(text, lines, r[0], r[1])
		}
		for _, part := range [...]string{g.Place(ast.Position{File: name, Line: line, Column: column}), ": ", e.Before, g.Paint(Red, e.Range), e.After, "\n"} {
			_, _ = w.WriteString(part) // the writer keeps its first error
		}
	}
	context(shown+1, owed)
}
