package outline

import (
	"sort"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// code returns a node, which may be nil, on one line and without comments. Its literals stay as they are.
func code(n ast.Node) string {
	if n == nil {
		return ""
	}
	file := ast.FileOf(n)
	if file == nil || n.End() > len(file.Text) {
		return ast.NameOf(n) // a built node has no source
	}

	var line strings.Builder
	copied := n.Start()
	for inner := range ast.All[ast.Node](n) {
		isAhead := inner.Start() >= copied && inner.End() <= n.End()
		if isAhead && hasLiteralSpace(inner.Kind()) {
			line.WriteString(condensed(file, copied, inner.Start()))
			line.WriteString(ast.SourceText(inner))
			copied = inner.End()
		}
	}
	line.WriteString(condensed(file, copied, n.End()))
	return line.String()
}

func codeOfEach[T ast.Node](nodes []T) []string {
	var texts []string
	for _, n := range nodes {
		texts = append(texts, code(n))
	}
	return texts
}

// hasLiteralSpace reports whether white space in a node of some kind is part of its value.
func hasLiteralSpace(kind ast.Kind) bool {
	switch kind {
	case ast.KindStringLiteral, ast.KindJsxText, ast.KindRegularExpressionLiteral,
		ast.KindNoSubstitutionTemplateLiteral, ast.KindTemplateHead, ast.KindTemplateMiddle, ast.KindTemplateTail:
		return true
	}
	return false
}

var spaces = lazy.Regexp(`\s+`)

// condensed returns a range of a file with one space for each run of white space and comments.
func condensed(file *ast.SourceFile, start, end int) string {
	first := sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].Start >= start })

	var text strings.Builder
	copied := start
	for _, comment := range file.Comments[first:] {
		if comment.End > end {
			break
		}
		text.WriteString(file.Text[copied:comment.Start])
		text.WriteString(" ")
		copied = comment.End
	}
	text.WriteString(file.Text[copied:end])
	return spaces().ReplaceAllString(text.String(), " ")
}
