// Package codemod changes many files at once: by a pattern, by renaming, or with a transformer.
//
// Nothing here writes. Each function returns values of [edit.Change], for [edit.Write] or for a diff.
// The options are those of packages parser and types.
package codemod

import (
	"context"
	"io"
	"iter"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// WithScriptOptions gives options to a transformer, which has them in the tools of defineTransformer.
func WithScriptOptions(options map[string]any) parser.Option {
	return settings.Change(func(o *script.Options) { o.Values = options })
}

// WithConsole names where scripts' console writes. By default that is nowhere.
func WithConsole(w io.Writer) parser.Option {
	return settings.Change(func(o *script.Options) { o.Console = w })
}

// A Rewrite replaces the matches of a pattern by a template.
type Rewrite struct {
	// Pattern is as for [query.Pattern], and Where as for [types.Pattern].
	Pattern string
	Where   []string
	// To is code with the pattern's metavariables. An empty one deletes.
	To string
}

// Files yields the change to each file that has a match. A match inside a capture is replaced too.
// An error for one file does not stop the others.
func (r Rewrite) Files(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[edit.Change, error] {
	return func(yield func(edit.Change, error) bool) {
		s := settings.Of(opts...)
		template, q, err := r.compile(ctx, s, opts)
		if err != nil {
			yield(edit.Change{}, err)
			return
		}
		splicing := splice.OptionsOf(s)
		for result, err := range q.Files(ctx, paths, opts...) {
			var change edit.Change
			if err == nil {
				change, err = rewrite(ctx, result, template, splicing)
			}
			if (err != nil || change.New != change.Old) && !yield(change, err) {
				return
			}
		}
	}
}

func (r Rewrite) compile(ctx context.Context, s *settings.Settings, opts []parser.Option) (*splice.Template, *types.Query, error) {
	pattern, err := syntax.Pattern(ctx, r.Pattern, s)
	if err != nil {
		return nil, nil, err
	}
	template, err := splice.NewTemplate(ctx, r.To, pattern, syntax.OptionsOf(s))
	if err != nil {
		return nil, nil, err
	}
	q, err := types.Pattern(ctx, r.Pattern, r.Where, opts...)
	return template, q, err
}

func rewrite(ctx context.Context, result query.Result, template *splice.Template, options splice.Options) (edit.Change, error) {
	file := splice.NewFile(result.File)
	var edits []splice.Edit
	err := engine.Limit(ctx, options.Parsing.Limits.TimeInGo(len(file.Text)), "the rewrite", func(ctx context.Context) (err error) {
		edits, err = file.Rewrite(ctx, result.Matches, template)
		return err
	})
	if fault.IsLimit(err) {
		err = fault.In(file.FileName, err)
	}
	if err != nil {
		return edit.Change{}, err
	}

	text, _, err := file.Apply(ctx, edits, options)
	if err != nil {
		return edit.Change{}, err
	}
	return edit.Change{File: file.FileName, Old: file.Text, New: text, Encoding: file.Encoding, FromFS: syntax.FromFS(result.File)}, nil
}
