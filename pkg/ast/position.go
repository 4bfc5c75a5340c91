package ast

import (
	"fmt"

	"github.com/tsast/tsast/internal/text/position"
)

// A Position is a place in a file, as tsc prints it.
type Position struct {
	File   string
	Line   int // from 1
	Column int // from 1, in UTF-16 units
}

// String returns "file:line:column".
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// PositionOf returns where n starts. It is zero if n was not parsed.
func PositionOf(n Node) Position {
	file := FileOf(n)
	if file == nil {
		return Position{}
	}
	return file.Position(n.Start())
}

type linesKey struct{}

func (f *SourceFile) lines() *position.Lines {
	return cached(f.h.File, linesKey{}, func() *position.Lines { return position.NewLines(f.Text) })
}

// Position returns the line and column of a byte offset. One outside the text gives the nearer end.
func (f *SourceFile) Position(offset int) Position {
	line, column := f.lines().Position(offset)
	return Position{File: f.FileName, Line: line, Column: column}
}

// Offset returns the byte offset of a line and column, and whether the file has that place.
func (f *SourceFile) Offset(line, column int) (offset int, ok bool) {
	return f.lines().Offset(line, column)
}
