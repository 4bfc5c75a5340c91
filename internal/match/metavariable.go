package match

// The syntax of a metavariable, for patterns, templates and the messages of rules.

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
)

// MetavariableName is the regular expression for the name after the dollar signs.
const MetavariableName = `[A-Z_][A-Z0-9_]*`

// metavariablePattern has three groups: the other two signs of a $$$, the name, and any character by
// which the word runs on.
var metavariablePattern = lazy.Regexp(`\$(\$\$)?(` + MetavariableName + `)(\w)?`)

// IsName reports whether a text can be the name of a capture.
func IsName(text string) bool {
	h := holeNamed("$" + text)
	return h != nil && h.name == text && text != ""
}

// A Metavariable is $NAME or $$$NAME in a text.
type Metavariable struct {
	Name       string // without the dollar signs
	Start, End int    // with them
	Many       bool   // $$$
	// RunsOn says that the word goes on in lower case. In code, $Foo is then an ordinary name. In a message,
	// $As is the capture A and an s.
	RunsOn bool
}

// MetavariablesInProse returns all the metavariables of a text, in order.
func MetavariablesInProse(text string) []Metavariable {
	var found []Metavariable
	for _, groups := range metavariablePattern().FindAllStringSubmatchIndex(text, -1) {
		// Each group has a start and an end, which are -1 if it is absent. The first pair is the whole match.
		whole, moreSigns, name, runOn := groups[0:2], groups[2:4], groups[4:6], groups[6:8]
		found = append(found, Metavariable{
			Name:   text[name[0]:name[1]],
			Start:  whole[0],
			End:    name[1],
			Many:   moreSigns[0] >= 0,
			RunsOn: runOn[0] >= 0,
		})
	}
	return found
}

// MetavariablesInCode returns the metavariables that are not just the start of a longer name.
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
