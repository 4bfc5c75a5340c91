package linttest

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
)

// compareProblems returns a failure for each expectation that no problem meets, and for each problem left over.
func compareProblems(ctx context.Context, result lint.Result, parsing syntax.Options) []error {
	source := workspace.Source{Name: result.File, Text: charset.Text{UTF8: result.Text}}
	file, err := syntax.Parse(ctx, nil, source, parsing)
	if err != nil {
		return []error{err}
	}
	if len(file.Diagnostics) > 0 {
		return []error{&parser.SyntaxError{Diagnostics: file.Diagnostics}}
	}

	var failures []error
	unclaimed := slices.Clone(result.Problems)
	for _, comment := range file.Comments {
		at := file.Position(comment.Start)
		patterns, err := expectations(comment)
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", at, err))
		}
		for _, pattern := range patterns {
			i := slices.IndexFunc(unclaimed, func(problem lint.Problem) bool {
				return problem.Line == at.Line && pattern.MatchString(problem.Message)
			})
			if i < 0 {
				failures = append(failures, fmt.Errorf("%s: no problem on this line matches %q", at, pattern))
				continue
			}
			unclaimed = slices.Delete(unclaimed, i, i+1)
		}
	}

	for _, problem := range unclaimed {
		failures = append(failures, fmt.Errorf("%s:%d:%d: unexpected problem: %s",
			problem.File, problem.Line, problem.Column, problem.Message))
	}
	return failures
}

// wantComment matches a whole comment such as /* want "one" `two` */, and captures all its strings.
var wantComment = lazy.Regexp(`^/[/*]\s*want\s+` +
	"([\"`].*?)" + // from the first quote on
	`\s*(?:\*/)?$`)

// expectations returns the patterns of a want comment, and none for any other comment.
func expectations(comment ast.Token) ([]*regexp.Regexp, error) {
	parts := wantComment().FindStringSubmatch(comment.Text)
	if parts == nil {
		return nil, nil
	}

	var patterns []*regexp.Regexp
	rest := parts[1]
	for rest != "" {
		quoted, err := strconv.QuotedPrefix(rest)
		if err != nil {
			return nil, fmt.Errorf("%s is not a quoted string; use back quotes around a backslash", rest)
		}
		text, _ := strconv.Unquote(quoted) // QuotedPrefix has checked it.
		pattern, err := regexp.Compile(text)
		if err != nil {
			return nil, err
		}
		patterns = append(patterns, pattern)
		rest = strings.TrimSpace(rest[len(quoted):])
	}
	return patterns, nil
}
