package cmd

import (
	"encoding/json"

	"github.com/tsast/tsast/pkg/ast"
)

// json writes a value as one line.
func (c *console) json(value any) {
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // finish reports a failed write
}

// A codeJSON is a node or a token, as the JSON of several commands shows it.
type codeJSON struct {
	File   string   `json:"file"`
	Start  int      `json:"start"`
	End    int      `json:"end"`
	Line   int      `json:"line"`
	Column int      `json:"column"`
	Kind   ast.Kind `json:"kind"`
	Text   string   `json:"text"`
}

func codeIn(file *ast.SourceFile, kind ast.Kind, start, end int) codeJSON {
	at := file.Position(start)
	return codeJSON{
		File:   at.File,
		Start:  start,
		End:    end,
		Line:   at.Line,
		Column: at.Column,
		Kind:   kind,
		Text:   file.Text[start:end],
	}
}
