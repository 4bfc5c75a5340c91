package match

// The syntax of a metavariable, for patterns, templates and the messages of rules.

import (
	"regexp"
	"slices"
	"strings"
)

// MetavariableName is the regular expression for the name after the dollar signs.
const MetavariableName = `[A-Z_][A-Z0-9_]*`

var metavariablePattern = regexp.MustCompile(`\$(\$\$)?(` + MetavariableName + `)(\w)?`)

// A Metavariable is $NAME or $$$NAME in a text.
type Metavariable struct {
	Name       string // without the dollar signs
	Start, End int    // with them
	Many       bool   // $$$
	// RunsOn says that the word goes on in lower case. In code, $Foo is then an ordinary name. In a message,
	// $As is the capture A and an s.
	RunsOn bool
}

// MetavariablesInProse returns all that a text has, in order.
func MetavariablesInProse(text string) []Metavariable {
	var found []Metavariable
	for _, groups := range metavariablePattern.FindAllStringSubmatchIndex(text, -1) {
		nameStart, nameEnd := groups[4], groups[5]
		found = append(found, Metavariable{
			Name:   text[nameStart:nameEnd],
			Start:  groups[0],
			End:    nameEnd,
			Many:   groups[2] >= 0,
			RunsOn: groups[6] >= 0,
		})
	}
	return found
}

// MetavariablesInCode returns those that are not just the start of a longer name.
func MetavariablesInCode(code string) []Metavariable {
	return slices.DeleteFunc(MetavariablesInProse(code), func(m Metavariable) bool { return m.RunsOn })
}

// Substitute returns a text with the given metavariables of it replaced.
func Substitute(text string, metavariables []Metavariable, replacement func(Metavariable) string) string {
	var result strings.Builder
	copied := 0
	for _, m := range metavariables {
		result.WriteString(text[copied:m.Start])
		result.WriteString(replacement(m))
		copied = m.End
	}
	result.WriteString(text[copied:])
	return result.String()
}
