package codemod

import (
	"context"
	"errors"
	"iter"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

// Transform runs a transformer on files, folders and globs, and yields the change to each file that has
// one. Nodes that the transformer leaves alone keep their text, also inside new nodes.
//
// The transformer is the path of a TypeScript file whose default export is a ts.TransformerFactory, or
// "add-logging" or "add-import". A script is trusted code; see docs/scripts.md. An error for one file
// does not stop the others, unless it is the time limit.
func Transform(ctx context.Context, transformer string, paths []string, opts ...parser.Option) iter.Seq2[edit.Change, error] {
	return func(yield func(edit.Change, error) bool) {
		host, request, err := project.Open(ctx, opts)
		if err != nil {
			yield(edit.Change{}, err)
			return
		}
		var unreadable []error
		request.Files, unreadable = host.Readable(ctx, paths)
		runner := script.NewRunner(host, nil)
		defer runner.Close()
		runner.Start = func(ctx context.Context) error {
			return runner.Call(ctx, "startTransform", map[string]any{"request": request, "script": transformer, "options": host.ScriptOptions}, nil)
		}
		if err := runner.Ready(ctx); err != nil {
			unreadable, request.Files = []error{err}, nil
		}
		for _, err := range unreadable {
			if !yield(edit.Change{}, err) {
				return
			}
		}
		for _, path := range request.Files {
			host.Focus = path
			var text *string
			var change edit.Change
			err := runner.Call(ctx, "transform", path, &text)
			if text != nil {
				change = changeTo(host, path, *text)
			}
			if (err != nil || text != nil) && !yield(change, fault.In(host.Name(path), err)) || ctx.Err() != nil || errors.Is(err, fault.ErrTimeout) {
				return
			}
		}
	}
}
