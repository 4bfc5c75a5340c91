package wire

import (
	"slices"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// endOfRanges stands in the place of a kind, which is why each kind is sent with one added.
const endOfRanges = 0

// readRanges reads what follows the nodes: either all tokens, or only the comments.
func (d *decoder) readRanges(file *ast.SourceFile) {
	hasAllTokens := d.number() != 0
	if !hasAllTokens {
		file.Comments = slices.Clip(d.appendTokens(nil))
		return
	}

	// V8 never sees a byte order mark, but the tokens have to cover the whole source.
	var tokens []ast.Token
	if position.Body(d.source) != d.source {
		mark := ast.Token{Kind: ast.KindWhitespaceTrivia, End: len(position.BOM), Text: position.BOM}
		tokens = append(tokens, mark)
	}
	file.Tokens = d.appendTokens(tokens)

	for _, token := range file.Tokens {
		if token.Kind == ast.KindSingleLineCommentTrivia || token.Kind == ast.KindMultiLineCommentTrivia {
			file.Comments = append(file.Comments, token)
		}
	}
}

// appendTokens appends a token for each range.
func (d *decoder) appendTokens(tokens []ast.Token) []ast.Token {
	previousEnd := 0
	for {
		code := d.number()
		if code == endOfRanges {
			return tokens
		}
		from := previousEnd + int(d.number())
		to := from + int(d.number())
		previousEnd = to

		start, end := d.byteRange(from, to)
		tokens = append(tokens, ast.Token{Kind: ast.Kind(code - 1), Start: start, End: end, Text: d.source[start:end]})
	}
}
