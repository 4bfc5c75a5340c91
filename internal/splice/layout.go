package splice

import (
	"sort"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

const (
	blanks     = " \t"
	whiteSpace = " \t\r\n"
)

func hasLineBreak(text string) bool { return strings.ContainsAny(text, "\r\n") }

func startsWithLineBreak(text string) bool {
	return strings.IndexAny(strings.TrimLeft(text, blanks), "\r\n") == 0
}

// farthestLineStart keeps many edits in one enormous line linear. Such a line counts as not indented.
const farthestLineStart = 1000

func (f *File) bodyStart() int { return len(f.Text) - len(position.Body(f.Text)) }

func (f *File) indentAt(offset int) string {
	from := max(offset-farthestLineStart, f.bodyStart())
	i := strings.LastIndexAny(f.Text[from:max(from, offset)], "\r\n")
	if i < 0 && from > f.bodyStart() {
		return ""
	}
	return f.Text[from+i+1 : f.blanksAfter(from+i+1)]
}

func (f *File) blanksBefore(offset int) int { return len(strings.TrimRight(f.Text[:offset], blanks)) }
func (f *File) blanksAfter(offset int) int {
	return len(f.Text) - len(strings.TrimLeft(f.Text[offset:], blanks))
}

func (f *File) startsLine(offset int) bool {
	offset = f.blanksBefore(offset)
	return offset == f.bodyStart() || offset == 0 || f.Text[offset-1] == '\n' || f.Text[offset-1] == '\r'
}

func (f *File) endsLine(offset int) bool {
	offset = f.blanksAfter(offset)
	return offset == len(f.Text) || f.lineBreakAt(offset) > 0
}

// lineBreakAt returns the length of the line end at an offset, or 0.
func (f *File) lineBreakAt(offset int) int {
	for _, end := range []string{"\r\n", "\n", "\r"} {
		if strings.HasPrefix(f.Text[offset:], end) {
			return len(end)
		}
	}
	return 0
}

func (f *File) newLine(at int) string { return f.LineEnd + f.indentAt(at) }

func commentAfter(file *ast.SourceFile, offset int) int {
	return sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].End > offset })
}

// nextToken returns the start of the first token at or after an offset.
func nextToken(file *ast.SourceFile, offset int) int {
	for i := commentAfter(file, offset); ; i++ {
		offset = len(file.Text) - len(strings.TrimLeft(file.Text[offset:], " \t\r\n"))
		if i == len(file.Comments) || file.Comments[i].Start > offset {
			return offset
		}
		offset = file.Comments[i].End
	}
}

// previousToken returns the end of the last token at or before an offset.
func previousToken(file *ast.SourceFile, offset int) int {
	for {
		offset = len(strings.TrimRight(file.Text[:offset], " \t\r\n"))
		i := commentAfter(file, offset-1)
		if i == len(file.Comments) || file.Comments[i].Start >= offset {
			return offset
		}
		offset = file.Comments[i].Start
	}
}

// afterComments returns the end of the comments that follow an offset on its line.
func (f *File) afterComments(offset int) int {
	for i := commentAfter(f.SourceFile, offset); i < len(f.Comments) && f.Comments[i].Start == f.blanksAfter(offset); i++ {
		offset = f.Comments[i].End
	}
	return offset
}

// withComments returns the start of the comments that belong to n: those above it, up to a blank line,
// that accept allows. What addresses the whole file belongs to no node.
func (f *File) withComments(n ast.Node, accept func(comment string) bool) int {
	start, comments := n.Start(), ast.LeadingComments(n)
	for i := len(comments) - 1; i >= 0; i-- {
		c := comments[i]
		if !accept(c.Text) || strings.Count(f.Text[c.End:start], "\n") > 1 || f.isInHeader(c) {
			break
		}
		start = c.Start
	}
	return start
}

func (f *File) isInHeader(comment ast.Token) bool { return comment.Start < f.bodyStart()+len(f.Header) }

// WithDocs returns the start of n with its doc comment, which goes where n goes.
func (f *File) WithDocs(n ast.Node) int {
	return f.withComments(n, func(comment string) bool { return strings.HasPrefix(comment, "/**") && !standsApart(comment) })
}

// removal deletes a range, and its lines if nothing else is on them.
func (f *File) removal(start, end int) Edit {
	after := f.blanksAfter(end)
	endsLine := f.endsLine(end)
	switch {
	case f.startsLine(start) && endsLine:
		return Edit{Start: f.blanksBefore(start), End: after + f.lineBreakAt(after)}
	case !f.startsLine(start) && (endsLine || strings.IndexByte(")]}>;/", f.Text[after]) >= 0):
		return Edit{Start: f.blanksBefore(start), End: end}
	}
	return Edit{Start: start, End: after}
}

// reindent gives new text the file's layout. Lines that start inside a literal stay as they are.
func (f *File) reindent(c *Code, inLiteral func(offset int) bool) string {
	if !strings.Contains(c.text, "\n") {
		return c.text
	}
	var out strings.Builder
	unit, offset := c.unit, c.start
	for i, line := range strings.Split(c.text, "\n") {
		lineStart := offset
		if offset += len(line) + 1; i > 0 {
			out.WriteString(f.LineEnd)
		}
		if i > 0 && !inLiteral(lineStart) && (line != "" || offset > c.start+len(c.text)) {
			out.WriteString(*c.indent)
			for ; unit != "" && strings.HasPrefix(line, unit); line = line[len(unit):] {
				out.WriteString(f.Unit)
			}
		}
		out.WriteString(line)
	}
	return out.String()
}
