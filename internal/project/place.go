package project

import (
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// Place turns the compiler's path and range into the user's name and range, with a line and a column.
func (h *Host) Place(absolute string, from, to int) (name string, start, end, line, column int) {
	if absolute == "" {
		return "", 0, 0, 0, 0
	}
	start, end, line, column = h.Index(absolute).Range(from, to)
	return h.Name(absolute), start, end, line, column
}

// Index returns the index of a file that the compiler has read.
func (h *Host) Index(absolute string) *position.Index {
	if h.indexes[absolute] == nil {
		source, _ := h.Source(absolute)
		h.indexes[absolute] = position.NewIndex(source.UTF8)
	}
	return h.indexes[absolute]
}

// PlaceDiagnostics completes diagnostics that come from V8.
func (h *Host) PlaceDiagnostics(diagnostics []ast.Diagnostic) {
	for i := range diagnostics {
		d := &diagnostics[i]
		d.File, d.Start, d.End, d.Line, d.Column = h.Place(d.File, d.Start, d.End)
		h.PlaceDiagnostics(d.RelatedInformation)
	}
}
