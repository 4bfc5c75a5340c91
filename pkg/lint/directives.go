package lint

import (
	"regexp"
	"sort"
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

// directives has those of a file by the rules that they name, with "" for those that name none.
type directives struct {
	lines  map[ruleOnLine]bool
	ranges map[string][]directive // in order
}

type ruleOnLine struct {
	rule string
	line int
}

func (all directives) add(d directive) {
	rules := d.rules
	if len(rules) == 0 {
		rules = []string{""}
	}
	for _, rule := range rules {
		if d.line > 0 {
			all.lines[ruleOnLine{rule, d.line}] = true
		} else {
			all.ranges[rule] = append(all.ranges[rule], d)
		}
	}
}

var directivePattern = regexp.MustCompile(`(?s)^/[/*]\s*(tsast|eslint)-(disable-next-line|disable-line|disable|enable)(\s.*?)??(?:\s--+\s.*?)?(?:\*/)?$`)

func directivesOf(file *ast.SourceFile) directives {
	all := directives{map[ruleOnLine]bool{}, map[string][]directive{}}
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
			unquoted := strings.Trim(name, `"'`)
			d.rules = append(d.rules, strings.TrimPrefix(unquoted, "@typescript-eslint/"))
		}
		switch parts[2] {
		case "disable-line":
			d.line = file.Position(comment.Start).Line
		case "disable-next-line":
			d.line = file.Position(comment.End).Line + 1
		}
		all.add(d)
	}
	return all
}

func (all directives) cover(p Problem) bool {
	latest := directive{enable: true, start: -1}
	for _, rule := range []string{"", p.Rule} {
		if all.lines[ruleOnLine{rule, p.Line}] {
			return true
		}
		ranges := all.ranges[rule]
		before := sort.Search(len(ranges), func(i int) bool { return ranges[i].start > p.Start })
		if before > 0 && ranges[before-1].start > latest.start {
			latest = ranges[before-1]
		}
	}
	return !latest.enable
}
