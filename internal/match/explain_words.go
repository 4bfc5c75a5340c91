package match

// How explanations spell code and kinds.

import (
	"strings"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
)

const (
	// maxShown is the length to which code is cut.
	maxShown = 80
	// maxRead is how much of it is put on one line before that, since it may be most of a file.
	maxRead = 400
)

// OnOneLine returns the start of some code, on one short line.
func OnOneLine(code string) string {
	words := strings.Fields(report.Shorten(code, maxRead))
	return report.Shorten(strings.Join(words, " "), maxShown)
}

func quoted(code string) string { return "`" + OnOneLine(code) + "`" }

// codeOf returns that of a run of nodes, or a word for none.
func codeOf(nodes ...ast.Node) string {
	if len(nodes) == 0 {
		return "nothing"
	}
	whole := binding{hole: &hole{}, nodes: nodes}
	return quoted(whole.capture(ast.FileOf(nodes[0])).Text)
}

func withArticle(noun string) string {
	if strings.ContainsAny(noun[:1], "aeiouAEIO") {
		return "an " + noun
	}
	return "a " + noun
}
