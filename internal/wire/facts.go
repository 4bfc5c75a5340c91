package wire

import (
	"encoding/json"
	"slices"

	"github.com/tsast/tsast/internal/position"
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
	d.place(file, file.Diagnostics)
	d.place(file, file.JSDocDiagnostics)
	return nil
}

func (d *decoder) toBytes(start, end *int) {
	*start = int(d.offsets.Byte(int32(*start)))
	*end = max(*start, int(d.offsets.Byte(int32(*end))))
}

func (d *decoder) place(file *ast.SourceFile, diagnostics []ast.Diagnostic) {
	for i := range diagnostics {
		diagnostic := &diagnostics[i]
		d.toBytes(&diagnostic.Start, &diagnostic.End)
		at := file.Position(diagnostic.Start)
		diagnostic.File, diagnostic.Line, diagnostic.Column = at.File, at.Line, at.Column
		d.place(file, diagnostic.RelatedInformation)
	}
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
