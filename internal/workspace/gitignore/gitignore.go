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
	lines      []rule
}

type rule struct {
	folder   string // where the pattern starts, with a final slash
	pattern  pattern
	anchored bool // it has a slash, so it matches a path and not just a name
	negated  bool
	dirOnly  bool
}

// With returns the rules followed by those of an ignore file, whose patterns start from a folder.
func (r Rules) With(folder, text string) Rules {
	r.lines = slices.Clip(r.lines)
	for line := range strings.Lines(text) {
		line = strings.TrimSuffix(line, "\n")
		line = strings.TrimSuffix(line, "\r")
		line = trimSpaces(line)
		if line == "" || line[0] == '#' {
			continue
		}

		next := rule{folder: strings.TrimSuffix(folder, "/") + "/"}
		line, next.negated = strings.CutPrefix(line, "!")
		line, next.dirOnly = strings.CutSuffix(line, "/")
		next.anchored = strings.Contains(line, "/")
		var valid bool
		next.pattern, valid = compile(strings.TrimPrefix(line, "/"), r.IgnoreCase)
		if valid {
			r.lines = append(r.lines, next)
		}
	}
	return r
}

// trimSpaces removes those at the end of a line, unless a backslash keeps them.
func trimSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	if backslashes%2 == 1 && trimmed != line {
		return trimmed + " "
	}
	return trimmed
}

// Ignores reports whether the rules name a path, which lies below all their folders. As in git, the
// caller does not look into an ignored folder.
func (r Rules) Ignores(path string, isDir bool) bool {
	name := []string{path[strings.LastIndexByte(path, '/')+1:]}
	for _, line := range slices.Backward(r.lines) {
		if line.dirOnly && !isDir {
			continue
		}
		names := name
		if line.anchored {
			names = strings.Split(strings.TrimPrefix(path, line.folder), "/")
		}
		if line.pattern.matches(names) {
			return !line.negated
		}
	}
	return false
}
