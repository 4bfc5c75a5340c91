// Package splice changes parts of a file's text and keeps all other bytes. It is the work behind
// packages edit and codemod.
//
// It holds no second grammar. Each new piece of code says what it has to parse as; the result is
// parsed, and a piece that came out as something else gets brackets or a semicolon.
package splice

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/layout"
	"github.com/tsast/tsast/pkg/ast"
)

// ErrOverlap is the error for two edits of the same text.
var ErrOverlap = errors.New("two edits overlap")

// Code is a piece of the result: a text, or a row of pieces.
type Code struct {
	text  string
	parts []*Code
	// kept says that the text is the file's own, from this offset.
	kept bool
	from int
	// indent, if not nil, says that the text is new, and that its further lines take this indentation.
	indent *string
	unit   string // the step by which the new text itself is indented

	guard   *guard
	mended  bool // by what its guard prescribes
	endLine bool // it ends in a line comment, and code follows
	// start and end are its range in the last rendering, without what mends it.
	start, end int
}

func raw(text string) *Code { return &Code{text: text} }

// Row joins pieces.
func Row(parts ...*Code) *Code { return &Code{parts: parts} }

// length returns about that of the code's text.
func (c *Code) length() (bytes int64) {
	for open := []*Code{c}; len(open) > 0; {
		last := open[len(open)-1]
		open = append(open[:len(open)-1], last.parts...)
		bytes += int64(len(last.text))
	}
	return bytes
}

// forgetMending takes back all brackets, semicolons and line ends that trials have given to the code.
func (c *Code) forgetMending() {
	c.mended = false
	c.endLine = false
	for _, part := range c.parts {
		part.forgetMending()
	}
}

// An Edit puts code, or nothing, in the place of a range.
type Edit struct {
	Start, End int
	Code       *Code
	// optional says that the edit only guards a place, and lapses if another edit takes the place away.
	optional bool
	order    order
	// isRaw says that the edit is of bytes, and makes no claim about the tree.
	isRaw bool
}

// An order sorts the insertions at one offset as the grammar has them.
type order int

const (
	typesOrder    order = iota - 2 // type arguments and type parameters
	trailingOrder                  // arguments and heritage clauses
	siblingOrder                   // the end of one node, and all that stands between it and the next
	docOrder
	modifierOrder
)

// Compose returns a range of the file with the edits applied. Insertions at one place keep their order.
func (f *File) Compose(start, end int, edits []Edit) (*Code, error) {
	slices.SortStableFunc(edits, func(a, b Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End, int(a.order-b.order)) })
	row, at := Row(), start
	for i, edit := range edits {
		switch {
		case edit.optional && (edit.Start < at || edit.End > end):
			continue
		case edit.Start < at || edit.End > end:
			return nil, fmt.Errorf("%s: %w, here and at %s; make them one edit", f.Position(edit.Start), ErrOverlap, f.Position(edits[max(i-1, 0)].Start))
		}
		if row.parts = append(row.parts, f.Kept(at, edit.Start)); edit.Code != nil {
			row.parts = append(row.parts, edit.Code)
		}
		at = edit.End
	}
	row.parts = append(row.parts, f.Kept(at, end))
	return row, nil
}

// Kept returns a range of the file as it is.
func (f *File) Kept(start, end int) *Code {
	return &Code{text: f.Text[start:end], kept: true, from: start}
}

// New returns new code for a place. It takes the file's line ends and indentation.
func (f *File) New(text string, at int) *Code { return f.newPart(text, layout.IndentUnit(text), at) }

// Printed is like [File.New] for the printer's text, whose step is known even if it holds text with another.
func (f *File) Printed(text string, at int) *Code { return f.newPart(text, "    ", at) }

func (f *File) newPart(text, unit string, at int) *Code {
	row, indent := Row(), f.indentAt(at)
	for text != "" {
		var fresh, exact string
		fresh, text, _ = strings.Cut(text, exactStart)
		exact, text, _ = strings.Cut(text, exactEnd)
		row.parts = append(row.parts, &Code{text: strings.ReplaceAll(fresh, "\r\n", "\n"), indent: &indent, unit: unit}, raw(exact))
	}
	return row
}

// A Span is a part of the result that is the file's own text.
type Span struct{ From, To, Length int }

// A rendering is the text of some code.
type rendering struct {
	strings.Builder
	guarded []placed
	spans   []Span
	atEdge  bool // of guarded code
	// finish, if not nil, gives the final form of new text.
	finish func(*Code) string
}

// placed is guarded code, with the index of the guarded code around it, or -1.
type placed struct {
	*Code
	outer, depth int
}

func (r *rendering) write(c *Code, outer, depth int) {
	if c.guard != nil {
		r.guarded = append(r.guarded, placed{c, outer, depth})
		outer, depth = len(r.guarded)-1, depth+1
	}
	if c.mended {
		r.WriteString(c.guard.open)
	}
	r.atEdge = r.atEdge || c.guard != nil
	text := c.text
	if r.finish != nil && c.indent != nil {
		text = r.finish(c)
	}
	r.separate(text)
	if c.start = r.Len(); c.kept && text != "" {
		r.spans = append(r.spans, Span{c.from, r.Len(), len(text)})
	}
	r.WriteString(text)
	for _, part := range c.parts {
		r.write(part, outer, depth)
	}
	if c.end = r.Len(); c.endLine {
		r.WriteString(c.guard.lineEnd)
	}
	if c.mended {
		r.WriteString(c.guard.close)
	}
	r.atEdge = r.atEdge || c.guard != nil
}

// separate keeps two words from becoming one, as return(x) would without its brackets.
func (r *rendering) separate(next string) {
	if next == "" {
		return
	}
	defer func() { r.atEdge = false }()
	if r.atEdge && r.Len() > 0 && isWordByte(r.String()[r.Len()-1]) && isWordByte(next[0]) {
		r.WriteByte(' ')
	}
}

func isWordByte(b byte) bool {
	return b == '_' || b == '$' || b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z'
}

// A File is a tree whose text is to be changed.
type File struct {
	*ast.SourceFile
	layout.Layout
}

// NewFile studies the layout of a file.
func NewFile(file *ast.SourceFile) *File { return &File{file, layout.Of(file.Text)} }
