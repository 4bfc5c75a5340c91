package lint

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A directive is a comment that turns rules off or on.
type directive struct {
	rules  []string // none stands for all
	enable bool
	line   int // the one line that it concerns; or else 0, and it holds from start on
	start  int
}

type directives []directive

var directivePattern = regexp.MustCompile(`(?s)^/[/*]\s*(tsast|eslint)-(disable-next-line|disable-line|disable|enable)(\s.*?)??(?:\s--+\s.*?)?(?:\*/)?$`)

func directivesOf(file *ast.SourceFile) (all directives) {
	for _, comment := range file.Comments {
		if !strings.Contains(comment.Text, "t-disable") && !strings.Contains(comment.Text, "t-enable") {
			continue
		}
		parts := directivePattern.FindStringSubmatch(comment.Text)
		// ESLint ignores // eslint-disable.
		if parts == nil || parts[1] == "eslint" && !strings.HasSuffix(parts[2], "line") && comment.Text[1] == '/' {
			continue
		}
		d := directive{enable: parts[2] == "enable", start: comment.Start}
		for name := range strings.FieldsSeq(strings.ReplaceAll(parts[3], ",", " ")) {
			d.rules = append(d.rules, strings.TrimPrefix(name, "@typescript-eslint/"))
		}
		switch parts[2] {
		case "disable-line":
			d.line = file.Position(comment.Start).Line
		case "disable-next-line":
			d.line = file.Position(comment.End).Line + 1
		}
		all = append(all, d)
	}
	return all
}

func (all directives) cover(p Problem) (off bool) {
	for _, d := range all {
		switch {
		case len(d.rules) > 0 && !slices.Contains(d.rules, p.Rule):
		case d.line == p.Line:
			return true
		case d.line == 0 && d.start <= p.Start:
			off = !d.enable
		}
	}
	return off
}
