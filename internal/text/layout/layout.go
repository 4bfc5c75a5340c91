// Package layout works out how a file is laid out, so that new code can look like it. Edits in Go and
// transformers in V8 both go by it.
package layout

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
)

// A Layout is that of one file.
type Layout struct {
	LineEnd string `json:"lineEnd"`
	Unit    string `json:"unit"` // the step of indentation
	// Header is the start of the file that belongs to no statement, without a byte order mark: a shebang,
	// references, a licence, pragmas, and comments that stand apart.
	Header string `json:"header"`
}

// Of returns the layout of a text.
func Of(text string) Layout {
	return Layout{LineEnd: lineEnd(text), Unit: cmp.Or(IndentUnit(text), "    "), Header: header(position.Body(text))}
}

func lineEnd(text string) string {
	lines := strings.Count(text, "\n")
	switch {
	case strings.Count(text, "\r\n")*2 > lines:
		return "\r\n"
	case lines == 0 && strings.Contains(text, "\r"):
		return "\r"
	}
	return "\n"
}

// IndentUnit returns the most common step by which a text's lines go in, or "".
func IndentUnit(text string) (unit string) {
	steps, previous := map[string]int{}, ""
	for line := range strings.Lines(text[:min(len(text), 64<<10)]) {
		code := strings.TrimLeft(line, " \t")
		if strings.TrimSpace(code) == "" || code[0] == '*' {
			continue
		}
		indent := line[:len(line)-len(code)]
		if step, ok := strings.CutPrefix(indent, previous); ok && step != "" {
			steps[step]++
			if steps[step] > steps[unit] {
				unit = step
			}
		}
		previous = indent
	}
	return unit
}

var (
	firstComment = regexp.MustCompile(`^\s*(#![^\r\n]*|//[^\r\n]*|/\*(?s:.*?)\*/)`)
	forTheFile   = regexp.MustCompile(`^#!|^///|^/\*!|@ts-(no)?check|@jsx|@license|@preserve|@file|@flow|@(jest|vitest)-environment|Copyright|SPDX|eslint-disable[\s*]|^/\*\s*(eslint|eslint-env|globals?)\s`)
	standsApart  = regexp.MustCompile(`^[ \t]*\r?\n[ \t]*\r?\n|^\s*$`)
	restOfLines  = regexp.MustCompile(`^\s*[\r\n]`)
)

func header(body string) string {
	end := 0
	for at := 0; ; {
		found := firstComment.FindStringSubmatch(body[at:])
		if found == nil {
			break
		}
		at += len(found[0])
		if forTheFile.MatchString(found[1]) || standsApart.MatchString(body[at:]) {
			end = at
		}
	}
	if end == 0 {
		return ""
	}
	return body[:end+len(restOfLines.FindString(body[end:]))]
}
