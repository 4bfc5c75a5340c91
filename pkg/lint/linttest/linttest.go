// Package linttest tests a rule on source files.
//
// A comment // want "regexp" expects a problem on its line whose message matches; several strings expect
// several problems. If FILE.golden exists, it is the text after all fixes. Without it there must be none.
package linttest

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
)

// T is the part of [testing.T] that Run uses.
type T interface {
	Context() context.Context
	Error(...any)
	Helper()
}

// Run tests a rule, with its default options, on files, folders and globs.
func Run(t T, rule lint.Rule, paths ...string) {
	t.Helper()
	linter, err := lint.New(t.Context(), lint.Config{}, []lint.Rule{rule})
	if err == nil {
		err = Check(t.Context(), linter, paths)
	}
	if err != nil {
		t.Error(err)
	}
}

// Check tests all the rules of a linter together, and returns an error that joins the failures.
func Check(ctx context.Context, linter *lint.Linter, paths []string) error {
	s := settings.Carried(linter)
	files, err := workspace.New(s)
	if err != nil {
		return err
	}
	var results []lint.Result
	var failures []error
	for result, err := range linter.Files(ctx, paths) {
		if err != nil {
			return err
		}
		results, failures = append(results, result), append(failures, compare(ctx, result, syntax.OptionsOf(s))...)
	}
	if len(results) == 0 {
		return errors.New("there is no file to test")
	}
	changes, _, err := linter.Fix(ctx, paths)
	for _, result := range results {
		fixed := result.Text
		if i := slices.IndexFunc(changes, func(c edit.Change) bool { return c.File == result.File }); i >= 0 {
			fixed = changes[i].New
		}
		failures = append(failures, compareFixed(ctx, files, result, fixed))
	}
	return errors.Join(append(failures, err)...)
}

var wantComment = regexp.MustCompile("^/[/*]\\s*want\\s+([\"`].*?)\\s*(?:\\*/)?$")

func compare(ctx context.Context, result lint.Result, parsing syntax.Options) (failures []error) {
	source := workspace.Source{Name: result.File, Text: charset.Text{UTF8: result.Text}}
	file, err := syntax.Parse(ctx, nil, source, parsing)
	if err != nil {
		return []error{err}
	}
	if len(file.Diagnostics) > 0 {
		return []error{&parser.SyntaxError{Diagnostics: file.Diagnostics}}
	}
	left := slices.Clone(result.Problems)
	for _, comment := range file.Comments {
		at := file.Position(comment.Start)
		patterns, err := expectations(comment)
		if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", at, err))
		}
		for _, pattern := range patterns {
			if i := slices.IndexFunc(left, func(p lint.Problem) bool { return p.Line == at.Line && pattern.MatchString(p.Message) }); i >= 0 {
				left = slices.Delete(left, i, i+1)
			} else {
				failures = append(failures, fmt.Errorf("%s: no problem on this line matches %q", at, pattern))
			}
		}
	}
	for _, p := range left {
		failures = append(failures, fmt.Errorf("%s:%d:%d: unexpected problem: %s", p.File, p.Line, p.Column, p.Message))
	}
	return failures
}

func expectations(comment ast.Token) (patterns []*regexp.Regexp, err error) {
	parts := wantComment.FindStringSubmatch(comment.Text)
	if parts == nil {
		return nil, nil
	}
	for rest := parts[1]; rest != ""; {
		quoted, err := strconv.QuotedPrefix(rest)
		if err != nil {
			return nil, fmt.Errorf("%s is not a quoted string; use back quotes around a backslash", rest)
		}
		text, _ := strconv.Unquote(quoted)
		pattern, err := regexp.Compile(text)
		if err != nil {
			return nil, err
		}
		patterns, rest = append(patterns, pattern), strings.TrimSpace(rest[len(quoted):])
	}
	return patterns, nil
}

func compareFixed(ctx context.Context, files *workspace.Workspace, result lint.Result, fixed string) error {
	name := result.File + ".golden"
	golden, err := files.Read(ctx, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		golden.UTF8 = result.Text
	case err != nil:
		return err
	}
	plain := func(text string) string { return strings.ReplaceAll(position.Body(text), "\r\n", "\n") }
	if diff := (edit.Change{File: name, Old: plain(golden.UTF8), New: plain(fixed)}).Diff(); diff != "" {
		return fmt.Errorf("%s: the fixes give another text than this file has; mend one or the other:\n%s", name, strings.TrimSuffix(diff, "\n"))
	}
	return nil
}
