package outline

import (
	"regexp"
	"sort"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// code returns a node, which may be nil, on one line and without comments.
func code(n ast.Node) string {
	if n == nil {
		return ""
	}
	file := ast.FileOf(n)
	if file == nil || n.End() > len(file.Text) {
		return ast.NameOf(n) // a built node has no source
	}
	var b strings.Builder
	at := n.Start()
	// Between the literals, white space and comments become one space.
	plain := func(end int) {
		var text strings.Builder
		first := sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].Start >= at })
		for _, comment := range file.Comments[first:] {
			if comment.End > end {
				break
			}
			text.WriteString(file.Text[at:comment.Start] + " ")
			at = comment.End
		}
		text.WriteString(file.Text[at:end])
		b.WriteString(spaces.ReplaceAllString(text.String(), " "))
		at = end
	}
	for literal := range ast.All[ast.Node](n) {
		if kind := literal.Kind(); kind >= ast.KindStringLiteral && kind <= ast.KindTemplateTail && literal.Start() >= at && literal.End() <= n.End() {
			plain(literal.Start())
			b.WriteString(ast.SourceText(literal))
			at = literal.End()
		}
	}
	plain(n.End())
	return b.String()
}

var spaces = regexp.MustCompile(`\s+`)

func codeOfEach[T ast.Node](nodes []T) (texts []string) {
	for _, n := range nodes {
		texts = append(texts, code(n))
	}
	return texts
}

// field returns one of a node's fields, or the zero value if its kind has none of that name and type.
func field[T any](n ast.Node, name string) (value T) {
	if n == nil {
		return value
	}
	if f := schema.Kinds[n.Kind()].Field(name); f != nil && !f.Of(n).IsZero() {
		value, _ = f.Of(n).Interface().(T)
	}
	return value
}
