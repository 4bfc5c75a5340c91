package splice

import (
	"sort"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A Span is a part of the result that is the file's own text. From is its offset in the file, and To in the result.
type Span struct{ From, To, Length int }

// A rendering is the text of some code.
type rendering struct {
	strings.Builder
	guarded []placed // in the order in which they start, outer ones first
	spans   []Span
	// atEdge says that guarded code has started or ended since the last text.
	atEdge bool
	// finish, if not nil, gives the final form of new text.
	finish func(*Code) string
}

// placed is guarded code in a rendering.
type placed struct {
	*Code
	outer int // the index of the guarded code around it, or noOuter
	depth int // the number of guards around it
}

const noOuter = -1

// writeAll writes the whole of some code, and notes in each piece where it came to stand.
func (r *rendering) writeAll(c *Code) { r.write(c, noOuter, 0) }

func (r *rendering) write(c *Code, outer, depth int) {
	if c.guard == nil {
		r.writeContent(c, outer, depth)
		return
	}

	index := len(r.guarded)
	r.guarded = append(r.guarded, placed{Code: c, outer: outer, depth: depth})

	if c.mended {
		r.WriteString(c.guard.open)
	}
	r.atEdge = true
	r.writeContent(c, index, depth+1)
	if c.needsLineEnd {
		r.WriteString(c.guard.lineEnd)
	}
	if c.mended {
		r.WriteString(c.guard.close)
	}
	r.atEdge = true
}

// writeContent writes code without what mends it.
func (r *rendering) writeContent(c *Code, outer, depth int) {
	text := c.text
	if r.finish != nil && c.indent != nil {
		text = r.finish(c)
	}
	r.separateFrom(text)

	c.start = r.Len()
	if c.kept && text != "" {
		r.spans = append(r.spans, Span{From: c.from, To: c.start, Length: len(text)})
	}
	r.WriteString(text)
	for _, part := range c.parts {
		r.write(part, outer, depth)
	}
	c.end = r.Len()
}

// separateFrom keeps two words from becoming one, as return(x) would without its brackets.
func (r *rendering) separateFrom(next string) {
	if next == "" {
		return
	}
	if r.atEdge && joinsWords(r.String(), next) {
		r.WriteByte(' ')
	}
	r.atEdge = false
}

// reindent gives new text the file's layout. Lines that start inside a literal stay as they are. The literals are
// those of the last trial, so the code must still have its range from there.
func (f *File) reindent(c *Code, literals literalNodes) string {
	if !strings.Contains(c.text, "\n") {
		return c.text
	}

	var out strings.Builder
	lines := strings.Split(c.text, "\n")
	out.WriteString(lines[0])
	lineStart := c.start + len(lines[0]) + len("\n")
	for i := 1; i < len(lines); i++ {
		line := lines[i]
		out.WriteString(f.LineEnd)

		// The last line is not empty in the result, since the next piece goes on there.
		staysEmpty := line == "" && i < len(lines)-1
		if !staysEmpty && !literals.contain(lineStart) {
			out.WriteString(*c.indent)
			for c.unit != "" && strings.HasPrefix(line, c.unit) {
				out.WriteString(f.Unit)
				line = line[len(c.unit):]
			}
		}
		out.WriteString(line)
		lineStart += len(lines[i]) + len("\n")
	}
	return out.String()
}

// literalNodes are the nodes of a tree, in order, in which indentation would become part of a value.
type literalNodes []ast.Node

func literalsOf(tree *ast.SourceFile) literalNodes {
	var found literalNodes
	for n := range ast.All[ast.Node](tree) {
		if isQuoted(n) {
			found = append(found, n)
		}
	}
	return found
}

func (l literalNodes) contain(offset int) bool {
	i := sort.Search(len(l), func(i int) bool { return l[i].End() > offset })
	return i < len(l) && l[i].Start() < offset
}
