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
	"strings"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/lint"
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
	if err != nil {
		t.Error(err)
		return
	}
	if err := Check(t.Context(), linter, paths); err != nil {
		t.Error(err)
	}
}

// Check tests all the rules of a linter together, and returns an error that joins the failures.
func Check(ctx context.Context, linter *lint.Linter, paths []string) error {
	all := settings.Carried(linter)
	files, err := workspace.New(all)
	if err != nil {
		return err
	}

	var results []lint.Result
	var failures []error
	for result, err := range linter.Files(ctx, paths) {
		if err != nil {
			return err
		}
		results = append(results, result)
		failures = append(failures, compareProblems(ctx, result, syntax.OptionsOf(all))...)
	}
	if len(results) == 0 {
		return errors.New("there is no file to test")
	}

	changes, _, fixErr := linter.Fix(ctx, paths)
	for _, result := range results {
		failures = append(failures, compareWithGolden(ctx, files, result, fixedText(result, changes)))
	}
	failures = append(failures, fixErr)
	return errors.Join(failures...)
}

// fixedText returns the text of a file after the changes, none of which need concern it.
func fixedText(result lint.Result, changes []edit.Change) string {
	for _, change := range changes {
		if change.File == result.File {
			return change.New
		}
	}
	return result.Text
}

// compareWithGolden returns an error unless the fixed text is that of the golden file. Without such a file, the
// text has to be as it was.
func compareWithGolden(ctx context.Context, files *workspace.Workspace, result lint.Result, fixed string) error {
	name := result.File + ".golden"
	golden, err := files.Read(ctx, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		golden.UTF8 = result.Text
	case err != nil:
		return err
	}

	diff := edit.Change{File: name, Old: normalised(golden.UTF8), New: normalised(fixed)}.Diff()
	if diff == "" {
		return nil
	}
	return fmt.Errorf("%s: the fixes give another text than this file has; mend one or the other:\n%s",
		name, strings.TrimSuffix(diff, "\n"))
}

// normalised returns a text without what an editor or git may change unasked: a byte order mark, and CRLF.
func normalised(text string) string {
	return strings.ReplaceAll(position.Body(text), "\r\n", "\n")
}
