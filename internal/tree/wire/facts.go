package wire

import (
	"encoding/json"
	"slices"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// plainFile is a SourceFile without its methods, for encoding/json to fill in the tagged fields.
type plainFile ast.SourceFile

func (d *decoder) facts(file *ast.SourceFile, data string) error {
	facts := struct {
		*plainFile
		Diagnostics *[]ast.Diagnostic `json:"diagnostics"`
	}{(*plainFile)(file), &file.Diagnostics}
	if json.Unmarshal([]byte(data), &facts) != nil || file.Text != d.source {
		return ErrDamaged
	}
	for _, references := range [...][]ast.FileReference{file.ReferencedFiles, file.TypeReferenceDirectives, file.LibReferenceDirectives} {
		for i := range references {
			d.toBytes(&references[i].Start, &references[i].End)
		}
	}
	for _, directives := range [...][]ast.Directive{file.Pragmas, file.CommentDirectives} {
		for i := range directives {
			d.toBytes(&directives[i].Start, &directives[i].End)
		}
	}
	Place(file.Diagnostics, file.FileName, file.Text)
	Place(file.JSDocDiagnostics, file.FileName, file.Text)
	return nil
}

func (d *decoder) toBytes(start, end *int) {
	*start = int(d.offsets.Byte(int32(*start)))
	*end = max(*start, int(d.offsets.Byte(int32(*end))))
}

// Place completes diagnostics about one text, which come from V8 with only a range in UTF-16 units.
func Place(diagnostics []ast.Diagnostic, name, text string) {
	if len(diagnostics) == 0 {
		return
	}
	index := position.NewIndex(text)
	var place func([]ast.Diagnostic)
	place = func(diagnostics []ast.Diagnostic) {
		for i := range diagnostics {
			d := &diagnostics[i]
			d.File = name
			d.Start, d.End, d.Line, d.Column = index.Range(d.Start, d.End)
			place(d.RelatedInformation)
		}
	}
	place(diagnostics)
}

// ranges reads the tokens or the comments.
func (d *decoder) ranges(file *ast.SourceFile) {
	allTokens := d.number() != 0
	var tokens []ast.Token
	if allTokens && position.Body(d.source) != d.source {
		tokens = append(tokens, ast.Token{Kind: ast.KindWhitespaceTrivia, End: len(position.BOM), Text: position.BOM})
	}
	unit := 0
	for kind := d.number(); kind != 0; kind = d.number() {
		token := ast.Token{Kind: ast.Kind(kind - 1), Start: unit + int(d.number())}
		token.End = token.Start + int(d.number())
		unit = token.End
		d.toBytes(&token.Start, &token.End)
		token.Text = d.source[token.Start:token.End]
		tokens = append(tokens, token)
	}
	if !allTokens {
		file.Comments = slices.Clip(tokens)
		return
	}
	file.Tokens = tokens
	for _, token := range tokens {
		if token.Kind == ast.KindSingleLineCommentTrivia || token.Kind == ast.KindMultiLineCommentTrivia {
			file.Comments = append(file.Comments, token)
		}
	}
}
