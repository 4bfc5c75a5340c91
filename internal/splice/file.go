package splice

import (
	"fmt"
	"strconv"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/layout"
	"github.com/tsast/tsast/pkg/ast"
)

// A File is a tree whose text is to be changed.
type File struct {
	*ast.SourceFile
	layout.Layout
}

// NewFile studies the layout of a file.
func NewFile(file *ast.SourceFile) *File {
	return &File{SourceFile: file, Layout: layout.Of(file.Text)}
}

// errorAt returns an error that starts with the position of an offset.
func (f *File) errorAt(offset int, format string, args ...any) error {
	return fmt.Errorf("%s: %s", f.Position(offset), fmt.Sprintf(format, args...))
}

// longestQuote is the most code that a message quotes.
const longestQuote = 60

// quote returns code for a message.
func quote(code string) string { return strconv.Quote(report.Shorten(code, longestQuote)) }

// A span is a range of a text, or of a list of tokens. Its end is not part of it.
type span struct{ start, end int }

func spanOf(n ast.Node) span { return span{n.Start(), n.End()} }

func (s span) of(text string) string { return text[s.start:s.end] }

func (s span) length() int { return s.end - s.start }

func (s span) isEmpty() bool { return s.end <= s.start }

func (s span) contains(inner span) bool { return s.start <= inner.start && inner.end <= s.end }

func (s span) overlaps(other span) bool { return s.start < other.end && other.start < s.end }

func (s span) shifted(by int) span { return span{s.start + by, s.end + by} }
