package soak

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// A work is a request beyond parsing, on the file a.ts. Its answer has the request's name in it.
type work func(context.Context, []parser.Option) (string, error)

var works = []work{check, compile, rewrite, lintFile}

var theFile = []string{"a.ts"}

func check(ctx context.Context, options []parser.Option) (string, error) {
	result, err := types.Check(ctx, options...)
	if err != nil {
		return "", err
	}
	return fmt.Sprint(result.Diagnostics), nil
}

func compile(ctx context.Context, options []parser.Option) (string, error) {
	result, err := emit.Project(ctx, options...)
	if err != nil {
		return "", err
	}
	return fmt.Sprint(result.Outputs), nil
}

func rewrite(ctx context.Context, options []parser.Option) (string, error) {
	fToG := codemod.Rewrite{Pattern: "f($A)", To: "g($A)"}
	for change, err := range fToG.Files(ctx, theFile, options...) {
		return change.New, err
	}
	return "", nil
}

func lintFile(ctx context.Context, options []parser.Option) (string, error) {
	linter, err := lint.New(ctx, lint.Config{}, lint.BuiltIn(), options...)
	if err != nil {
		return "", err
	}
	for result, err := range linter.Files(ctx, theFile) {
		return fmt.Sprint(result.Problems), err
	}
	return "", nil
}

// sendWork returns what is wrong with the answer, or "". A hostile request has to hit a limit.
func sendWork(ctx context.Context, do work, number int, hostile bool) string {
	name := nameFor(number)
	// Each work finds something to say about the name: a type error, an unused variable, or just the text.
	source := fmt.Sprintf("export {}; const %[1]s: 0 = '%[1]s'; f(1);", name)
	if hostile {
		source += fixture.Nested(1_000_000)
	}
	files := fixture.Memory(map[string]string{
		"a.ts":          source,
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"], "skipLibCheck": true}}`,
	})

	answer, err := do(ctx, []parser.Option{types.WithFS(files)})
	isRight := err == nil && strings.Contains(answer, name)
	if hostile {
		isRight = errors.Is(err, parser.ErrTooDeep)
	}
	if isRight {
		return ""
	}
	return fmt.Sprintf("got %.200q and %v", answer, err)
}
