// Package gitignore reads git's ignore syntax. The libraries for it stand on globs or on regular
// expressions, and differ from git on classes such as [[:digit:]] and [!a], or on single bytes.
package gitignore

import (
	"slices"
	"strings"
)

// Rules are the lines of some ignore files. Of those that match a path, the last decides.
type Rules struct {
	// IgnoreCase is git's core.ignoreCase. It applies to the lines that are added after it is set.
	IgnoreCase bool
	list       []rule
}

// A rule is one line of an ignore file.
type rule struct {
	folder   string // where the pattern starts, with a final slash
	pattern  pattern
	anchored bool // it has a slash before its end, so it matches a path and not just a name
	negated  bool // it starts with !, so it takes back what an earlier rule ignores
	dirOnly  bool // it ends with a slash
}

// With returns the rules followed by those of an ignore file, whose patterns start from a folder.
func (r Rules) With(folder, text string) Rules {
	// Sibling folders add to the same rules, so they must not share spare capacity.
	r.list = slices.Clip(r.list)
	for line := range strings.Lines(text) {
		if rule, ok := parseRule(folder, line, r.IgnoreCase); ok {
			r.list = append(r.list, rule)
		}
	}
	return r
}

// parseRule reports false for a blank line, a comment, and a pattern that can match nothing.
func parseRule(folder, line string, ignoreCase bool) (rule, bool) {
	line = strings.TrimSuffix(line, "\n")
	line = strings.TrimSuffix(line, "\r")
	line = trimSpaces(line)
	if line == "" || line[0] == '#' {
		return rule{}, false
	}

	line, negated := strings.CutPrefix(line, "!")
	line, dirOnly := strings.CutSuffix(line, "/")
	compiled, valid := compile(strings.TrimPrefix(line, "/"), ignoreCase)
	if !valid {
		return rule{}, false
	}
	return rule{
		folder:   strings.TrimSuffix(folder, "/") + "/",
		pattern:  compiled,
		anchored: strings.Contains(line, "/"),
		negated:  negated,
		dirOnly:  dirOnly,
	}, true
}

// trimSpaces removes those at the end of a line, unless a backslash keeps them.
func trimSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	endsInEscape := backslashes%2 == 1
	if endsInEscape && trimmed != line {
		return trimmed + " "
	}
	return trimmed
}

// Ignores reports whether the rules name a path, which lies below all their folders. As in git, the
// caller does not look into an ignored folder.
func (r Rules) Ignores(path string, isDir bool) bool {
	lastName := path[strings.LastIndexByte(path, '/')+1:]
	for _, rule := range slices.Backward(r.list) {
		if rule.dirOnly && !isDir {
			continue
		}

		names := []string{lastName}
		if rule.anchored {
			names = strings.Split(strings.TrimPrefix(path, rule.folder), "/")
		}
		if rule.pattern.matches(names) {
			return !rule.negated
		}
	}
	return false
}
