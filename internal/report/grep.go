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

// contextLineBytes is how much is shown of a line of context.
const contextLineBytes = 2 * rangeBytes

// Grep prints matches as "file:line:column: text", and lines of context as "file-line- text".
type Grep struct {
	Style
	Before, After int  // how many lines of context
	OnlyMatching  bool // print the whole of each match, and not the line on which it starts

	wroteGroup bool // of lines, so the next group needs a separator
}

// Write prints the matches in one file. Each range is the start and the end of one, in bytes.
func (g *Grep) Write(w *bufio.Writer, name, text string, ranges [][2]int) {
	// A doc comment comes after its owner in a walk, and before it in the text.
	slices.SortStableFunc(ranges, func(a, b [2]int) int { return cmp.Compare(a[0], b[0]) })

	file := grepFile{Grep: g, out: w, name: name, text: text, lines: position.NewLines(text)}
	for _, match := range ranges {
		file.writeMatch(match[0], match[1])
	}
	file.writeContext(file.lastShown+1, file.lastOwed)
}

// A grepFile is the file whose matches are being printed. The context after a match is owed, and not printed
// at once, because the next match may be on one of those lines.
type grepFile struct {
	*Grep
	out   *bufio.Writer
	name  string
	text  string
	lines *position.Lines

	lastShown int // the last line printed, or 0
	lastOwed  int // the last line that the matches so far ask for
}

func (f *grepFile) writeMatch(start, end int) {
	line, column := f.lines.Position(start)
	if f.Before+f.After > 0 {
		f.leadUpTo(line)
		f.oweContextAfter(end)
	}

	var excerpt Excerpt
	if f.OnlyMatching {
		excerpt.Range = inert.Line(f.text[start:end])
	} else {
		excerpt = ExcerptOf(f.text, f.lines, start, end)
	}

	// There may be millions of matches, so the parts are not joined first.
	f.write(f.Place(ast.Position{File: f.name, Line: line, Column: column}))
	f.write(": ")
	f.write(excerpt.Before)
	f.write(f.Paint(Red, excerpt.Range))
	f.write(excerpt.After)
	f.write("\n")
}

func (f *grepFile) write(text string) {
	_, _ = f.out.WriteString(text) // the writer keeps its first error
}

// leadUpTo prints what comes between the last match and one on the given line: the context that is owed, a
// separator if lines are left out, and the new match's own context.
func (f *grepFile) leadUpTo(line int) {
	f.writeContext(f.lastShown+1, min(f.lastOwed, line-1))

	first := line - f.Before
	startsGroup := f.lastShown == 0 || first > f.lastShown+1
	if startsGroup && f.wroteGroup {
		fmt.Fprintln(f.out, f.Paint(Faint, "--"))
	}
	f.writeContext(first, line-1)

	f.wroteGroup = true
	f.lastShown = line
}

// oweContextAfter notes the context of a match that ends at an offset.
func (f *grepFile) oweContextAfter(end int) {
	if f.After > 0 {
		endLine, _ := f.lines.Position(end)
		f.lastOwed = max(f.lastOwed, endLine+f.After)
	}
}

// writeContext prints those lines from first to last that the file has and that have not been shown.
func (f *grepFile) writeContext(first, last int) {
	first = max(first, f.lastShown+1)
	last = min(last, f.lines.Count())

	for line := first; line <= last; line++ {
		// The empty rest after a file's last line break is no line.
		start, end := f.lines.Range(line)
		if start < len(f.text) {
			label := f.Paint(Faint, fmt.Sprintf("%s-%d-", FileName(f.name), line))
			code := inert.Line(Shorten(f.text[start:end], contextLineBytes))
			fmt.Fprintf(f.out, "%s %s\n", label, code)
		}
		f.lastShown = line
	}
}
