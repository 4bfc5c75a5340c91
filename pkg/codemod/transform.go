package codemod

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/layout"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

// Transform runs a transformer on files, folders and globs, and yields the change to each file that has
// one. Nodes that the transformer leaves alone keep their text, also inside new nodes.
//
// The transformer is the path of a TypeScript file whose default export is a ts.TransformerFactory, or
// "add-logging" or "add-import". A script is trusted code; see docs/scripts.md. An error for one file
// does not stop the others, unless it is the time limit: then there are only errors, and no changes.
func Transform(
	ctx context.Context, transformer string, paths []string, opts ...parser.Option,
) iter.Seq2[edit.Change, error] {
	return func(yield func(edit.Change, error) bool) {
		for _, outcome := range transformAll(ctx, transformer, paths, opts) {
			if !yield(outcome.change, outcome.err) {
				return
			}
		}
	}
}

// An outcome is a change, or else an error.
type outcome struct {
	change edit.Change
	err    error
}

func failures(errs ...error) []outcome {
	var outcomes []outcome
	for _, err := range errs {
		outcomes = append(outcomes, outcome{err: err})
	}
	return outcomes
}

// transformAll does all the files before any is yielded, because a timeout takes back the changes before it.
func transformAll(ctx context.Context, transformer string, paths []string, opts []parser.Option) []outcome {
	all := settings.Of(opts...)
	host, request, err := project.Open(ctx, all)
	if err != nil {
		return failures(err)
	}
	readable, unreadable := host.Readable(ctx, paths)
	request.Files = readable

	scripting := settings.Get[script.Options](all)
	runner := script.NewRunner(host, script.New(ctx, host.Workspace.Workspace, scripting.Console), nil)
	defer runner.Close()
	runner.Start = func(ctx context.Context) error {
		job := map[string]any{"request": request, "script": transformer, "options": scripting.Values}
		return runner.Call(ctx, "startTransform", job, nil)
	}
	if err := runner.Ready(ctx); err != nil {
		return failures(err)
	}

	outcomes := failures(unreadable...)
	for _, path := range readable {
		text, err := transformFile(ctx, host, runner, path)
		outcomes = append(outcomes, failures(host.TakeBroken()...)...)
		switch {
		case ctx.Err() != nil:
			return failures(ctx.Err())
		case errors.Is(err, fault.ErrTimeout):
			onlyFailures := slices.DeleteFunc(outcomes, func(o outcome) bool { return o.err == nil })
			return append(onlyFailures, outcome{err: err})
		case err != nil:
			outcomes = append(outcomes, outcome{err: err})
		case text != nil:
			outcomes = append(outcomes, outcome{change: changeTo(host, path, *text)})
		}
	}
	return outcomes
}

// transformFile returns the new text of a file, or nil if it does not change.
func transformFile(ctx context.Context, host *project.Host, runner *script.Runner, path string) (*string, error) {
	host.Focus = path
	source, _ := host.Source(path) // It has been read.
	job := map[string]any{"path": path, "layout": layout.Of(source.UTF8)}
	var text *string
	err := runner.Call(ctx, "transform", job, &text)
	return text, fault.In(host.Name(path), err)
}
