package layout

import (
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
)

// firstComment matches the white space and the comment at the start of a text, and captures the comment.
var firstComment = lazy.Regexp(`^\s*(` + anyOf(
	`#![^\r\n]*`,     // a shebang
	`//[^\r\n]*`,     // a line comment
	`/\*(?s:.*?)\*/`, // a block comment
) + `)`)

// aboutTheFile matches a comment that concerns the whole file, and not the statement after it.
var aboutTheFile = lazy.Regexp(anyOf(
	`^#!`,   // #!/usr/bin/env node
	`^///`,  // /// <reference types="node" />
	`^/\*!`, // /*! kept by minifiers */
	`@ts-(no)?check`,
	`@jsx`,
	`@license`,
	`@preserve`,
	`@file`,
	`@flow`,
	`@(jest|vitest)-environment`,
	`Copyright`,
	`SPDX`,
	`eslint-disable[\s*]`,                   // but not eslint-disable-next-line
	`^/\*\s*(eslint|eslint-env|globals?)\s`, // /* global window */
))

// standsApart matches what follows a comment that has no statement right after it.
var standsApart = lazy.Regexp(anyOf(
	`^[ \t]*\r?\n[ \t]*\r?\n`, // a blank line
	`^\s*$`,                   // the end of the file
))

// restOfLines matches the white space at the start of a text, up to its last line break.
var restOfLines = lazy.Regexp(`^\s*[\r\n]`)

func anyOf(patterns ...string) string { return strings.Join(patterns, "|") }

// header returns the comments at the start of a text, up to the last that belongs to no statement, and
// the line breaks after that one.
func header(body string) string {
	end := 0 // of the header so far
	at := 0
	for {
		match := firstComment().FindStringSubmatch(body[at:])
		if match == nil {
			break
		}
		at += len(match[0])
		comment := match[1]
		if aboutTheFile().MatchString(comment) || standsApart().MatchString(body[at:]) {
			end = at
		}
	}
	if end == 0 {
		return ""
	}

	end += len(restOfLines().FindString(body[end:]))
	return body[:end]
}
