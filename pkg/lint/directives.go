package lint

import (
	"sort"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// everyRule stands for the name of a rule in a directive that names none.
const everyRule = ""

// directives has the comments of a file that turn rules off or on.
type directives struct {
	disabledLines map[ruleOnLine]bool
	toggles       map[string][]toggle // by rule, in the order of the source
}

type ruleOnLine struct {
	rule string
	line int
}

// A toggle turns a rule off or on from an offset onwards.
type toggle struct {
	start   int
	enables bool
}

// directivePattern matches a whole comment, such as "// tsast-disable-line no-var, eqeqeq -- the reason".
var directivePattern = lazy.Regexp(`(?s)^/[/*]\s*` +
	`(tsast|eslint)-` + // the tool
	`(disable-next-line|disable-line|disable|enable)` + // the action
	`(\s.*?)??` + // the rules
	`(?:\s--+\s.*?)?` + // the reason
	`(?:\*/)?$`)

// mayHaveDirective reports whether a text has the word of a directive. The names of both tools end in a t.
func mayHaveDirective(text string) bool {
	return strings.Contains(text, "t-disable") || strings.Contains(text, "t-enable")
}

func directivesOf(file *ast.SourceFile) directives {
	all := directives{
		disabledLines: map[ruleOnLine]bool{},
		toggles:       map[string][]toggle{},
	}
	for _, comment := range file.Comments {
		action, rules := parseDirective(comment.Text)
		switch action {
		case "disable-line":
			all.disableLine(rules, file.Position(comment.Start).Line)
		case "disable-next-line":
			all.disableLine(rules, file.Position(comment.End).Line+1)
		case "disable", "enable":
			all.addToggle(rules, toggle{start: comment.Start, enables: action == "enable"})
		}
	}
	return all
}

// parseDirective returns what a comment does, and to which rules. The action is "" if it is no directive.
func parseDirective(comment string) (action string, rules []string) {
	// This spares most comments the regular expression.
	if !mayHaveDirective(comment) {
		return "", nil
	}
	parts := directivePattern().FindStringSubmatch(comment)
	if parts == nil {
		return "", nil
	}
	tool, action, list := parts[1], parts[2], parts[3]

	// ESLint takes eslint-disable and eslint-enable only from a block comment.
	isToggle := action == "disable" || action == "enable"
	if tool == "eslint" && isToggle && strings.HasPrefix(comment, "//") {
		return "", nil
	}
	return action, ruleNames(list)
}

// ruleNames splits a list at commas and spaces. A rule of typescript-eslint stands for ours of the same name.
func ruleNames(list string) []string {
	var names []string
	for name := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		unquoted := strings.Trim(name, `"'`)
		names = append(names, strings.TrimPrefix(unquoted, "@typescript-eslint/"))
	}
	if len(names) == 0 {
		return []string{everyRule}
	}
	return names
}

func (d directives) disableLine(rules []string, line int) {
	for _, rule := range rules {
		d.disabledLines[ruleOnLine{rule: rule, line: line}] = true
	}
}

func (d directives) addToggle(rules []string, t toggle) {
	for _, rule := range rules {
		d.toggles[rule] = append(d.toggles[rule], t)
	}
}

// silence reports whether the rule of a problem is off at the problem's start.
func (d directives) silence(problem Problem) bool {
	latest := toggle{start: -1, enables: true}
	for _, rule := range []string{everyRule, problem.Rule} {
		if d.disabledLines[ruleOnLine{rule: rule, line: problem.Line}] {
			return true
		}
		toggles := d.toggles[rule]
		passed := sort.Search(len(toggles), func(i int) bool { return toggles[i].start > problem.Start })
		if passed > 0 && toggles[passed-1].start > latest.start {
			latest = toggles[passed-1]
		}
	}
	return !latest.enables
}
