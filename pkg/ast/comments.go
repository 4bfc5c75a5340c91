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
	from := firstCommentFrom(file, n.Pos())
	to := firstCommentFrom(file, n.Start())

	byteOrderMark := len(file.Text) - len(position.Body(file.Text))
	followsToken := n.Pos() > byteOrderMark
	if followsToken {
		trailing := commentsOnLine(file, n.Pos())
		from += len(trailing)
	}
	return file.Comments[min(from, to):to:to]
}

// TrailingComments returns the comments that follow n on its last line.
func TrailingComments(n Node) []Token {
	file := FileOf(n)
	if file == nil {
		return nil
	}
	return commentsOnLine(file, n.End())
}

// firstCommentFrom returns the index of the first comment that starts at an offset or after it.
func firstCommentFrom(file *SourceFile, offset int) int {
	return sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].Start >= offset })
}

// commentsOnLine returns the comments that follow an offset with only blanks before and between them.
func commentsOnLine(file *SourceFile, offset int) []Token {
	from := firstCommentFrom(file, offset)
	to := from
	for _, comment := range file.Comments[from:] {
		gap := file.Text[offset:comment.Start]
		if strings.TrimLeftFunc(gap, isBlank) != "" {
			break
		}
		offset = comment.End
		to++
	}
	return file.Comments[from:to:to]
}

// isBlank reports whether a character is white space to the compiler, and no line feed or carriage return.
func isBlank(r rune) bool {
	const zeroWidthSpace, byteOrderMark = '\u200B', '\uFEFF'
	switch r {
	case '\n', '\r':
		return false
	case zeroWidthSpace, byteOrderMark:
		return true
	}
	return unicode.IsSpace(r)
}

// Docs returns the doc comments of n; the last one is the nearest. Where n has none itself, those
// of the statement or member that declares it count: in
//
//	/** Adds. */ const add = (a, b) => a + b
//
// the statement, the declaration and the arrow function all have the comment.
func Docs(n Node) []*JSDoc {
	for n.docs() == nil {
		if !sharesDocsOfParent(n) {
			return nil
		}
		n = n.Parent()
	}
	return n.docs()
}

// sharesDocsOfParent reports whether a doc comment on n's parent is about n too.
func sharesDocsOfParent(n Node) bool {
	switch parent := n.Parent().(type) {
	case *VariableDeclarationList:
		return parent.Declarations[0] == n
	case *VariableStatement:
		return is[*VariableDeclarationList](n)
	}
	return namedBy(n) != nil
}
