package deps

// GNU make reads a name in two steps. First it expands variables and splits the line, where a backslash protects a sign
// and only those before a sign are halved. Then it takes a word with *, ? or [ for a glob, where each backslash
// protects the next character. A glob that matches nothing stays as it is, and so still meets its empty rule.

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/fault"
)

// Depfile returns a rule for GNU make, by which some targets depend on the graph's files and configs. Each of those
// gets an empty rule, so that make goes on once it is deleted. That is what gcc -MMD -MP writes.
//
// Make cannot hold a name with a line feed, or one that ends in a round bracket. Those are errors.
func (g *Graph) Depfile(targets ...string) (string, error) {
	if len(targets) == 0 || slices.Contains(targets, "") {
		return "", errors.New("a depfile needs a target with a name")
	}

	names := slices.Clone(g.Configs)
	for _, file := range g.Files {
		names = append(names, file.Name)
	}
	slices.Sort(names)
	names = slices.Compact(names)

	for _, name := range slices.Concat(targets, names) {
		if strings.Contains(name, "\n") || strings.HasSuffix(name, ")") {
			return "", fault.In(name, errors.New("make cannot hold this name; rename the file"))
		}
	}

	// A target need not exist, so it cannot be spelt as a glob.
	var words []string
	for _, target := range targets {
		words = append(words, asTarget(target))
	}
	var rule, emptyRules strings.Builder
	rule.WriteString(strings.Join(words, " ") + ":")
	for _, name := range names {
		glob := asGlob(name)
		fmt.Fprintf(&rule, " \\\n %s", escaped(glob, signsInPrerequisite))
		fmt.Fprintf(&emptyRules, "\n%s:\n", asTarget(glob))
	}
	return rule.String() + "\n" + emptyRules.String(), nil
}

// These signs need a backslash on one side of the colon.
const (
	signsInPrerequisite = " \t#:;|"
	signsInTarget       = " \t#:;%"
)

func asTarget(name string) string {
	// &: would make a group of targets.
	if strings.HasSuffix(name, "&") {
		return escaped(name, signsInTarget) + " "
	}
	return escaped(name, signsInTarget)
}

// escaped returns a word that make's first step turns into a name.
func escaped(name, signs string) string {
	var word strings.Builder
	backslashes := 0 // just before the present byte
	for _, b := range []byte(name) {
		isSign := strings.IndexByte(signs, b) >= 0
		if isSign {
			word.WriteString(strings.Repeat(`\`, backslashes))
		}

		// Make looks for these three before it expands variables, where a backslash does not protect them.
		switch {
		case b == '=':
			word.WriteString("$(strip =)")
		case b == ';':
			word.WriteString(`$(strip \;)`)
		case b == '\t':
			word.WriteString("$(subst x,\\\t,x)")
		case b == '$':
			word.WriteString("$$")
		case isSign:
			word.Write([]byte{'\\', b})
		default:
			word.WriteByte(b)
		}

		backslashes++
		if b != '\\' {
			backslashes = 0
		}
	}
	return word.String()
}

// directives are the words that make does not take for a name at the start of a rule or of its prerequisites.
var directives = []string{
	"define", "undefine", "endef", "export", "unexport", "override", "private", "vpath", "load", "-load",
	"include", "-include", "sinclude", "ifdef", "ifndef", "ifeq", "ifneq", "else", "endif",
}

// asGlob returns a word that make's second step turns into the name of a file that exists. A character that would mean
// something at an end of the word goes in square brackets, as a ~ would mean a home folder.
func asGlob(name string) string {
	startMatters := name[0] == '~' || slices.Contains(directives, name)
	endMatters := strings.ContainsAny(name[len(name)-1:], "\\ \t\r")
	if !startMatters && !endMatters && !strings.ContainsAny(name, "*?[") {
		return name
	}

	var glob strings.Builder
	for i, b := range []byte(name) {
		character := string([]byte{b})
		if strings.ContainsAny(character, `*?[\`) {
			character = `\` + character
		}
		if i == 0 && startMatters || i == len(name)-1 && endMatters {
			character = "[" + character + "]"
		}
		glob.WriteString(character)
	}
	return glob.String()
}
