package ast

import (
	"sort"
	"strings"
	"unicode"

	"github.com/tsast/tsast/internal/text/position"
)

// LeadingComments returns the comments before n, as the compiler divides them: one on the line of
// the token before n trails that token instead. [SourceFile.Comments] lists all comments.
func LeadingComments(n Node) []Token {
	file := FileOf(n)
	if file == nil {
		return nil
	}
	from, to := firstComment(file, n.Pos()), firstComment(file, n.Start())
	if n.Pos() > len(file.Text)-len(position.Body(file.Text)) {
		from += len(commentsOnLine(file, n.Pos()))
	}
	return file.Comments[min(from, to):to:to]
}

// TrailingComments returns the comments that follow n on its last line.
func TrailingComments(n Node) []Token {
	if file := FileOf(n); file != nil {
		return commentsOnLine(file, n.End())
	}
	return nil
}

func firstComment(file *SourceFile, offset int) int {
	return sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].Start >= offset })
}

func commentsOnLine(file *SourceFile, offset int) []Token {
	from := firstComment(file, offset)
	to := from
	for ; to < len(file.Comments) && strings.TrimLeftFunc(file.Text[offset:file.Comments[to].Start], isBlank) == ""; to++ {
		offset = file.Comments[to].End
	}
	return file.Comments[from:to:to]
}

func isBlank(r rune) bool {
	return r != '\n' && r != '\r' && (unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF')
}

// Docs returns the doc comments of n; the last one is the nearest. Where n has none itself, those
// of the statement or member that declares it count: in
//
//	/** Adds. */ const add = (a, b) => a + b
//
// the statement, the declaration and the arrow function all have the comment.
func Docs(n Node) []*JSDoc {
	for n.docs() == nil {
		switch parent := n.Parent().(type) {
		case *VariableDeclarationList:
			if parent.Declarations[0] != n {
				return nil
			}
		case *VariableStatement:
			if !is[*VariableDeclarationList](n) {
				return nil
			}
		default:
			if namedBy(n) == nil {
				return nil
			}
		}
		n = n.Parent()
	}
	return n.docs()
}
