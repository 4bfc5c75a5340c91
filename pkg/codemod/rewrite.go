package codemod

import (
	"context"
	"iter"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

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
		compiled, err := r.compile(ctx, opts)
		if err != nil {
			yield(edit.Change{}, err)
			return
		}
		for result, err := range compiled.query.Files(ctx, paths, opts...) {
			var change edit.Change
			if err == nil {
				change, err = compiled.rewrite(ctx, result)
			}
			if err == nil && change.New == change.Old {
				continue
			}
			if !yield(change, err) {
				return
			}
		}
	}
}

// A rewriter is a Rewrite that is ready for use.
type rewriter struct {
	query    *types.Query
	template *splice.Template
	splicing splice.Options
}

func (r Rewrite) compile(ctx context.Context, opts []parser.Option) (*rewriter, error) {
	// The template needs the pattern's metavariables, which a types.Query does not show.
	all := settings.Of(opts...)
	pattern, err := syntax.Pattern(ctx, r.Pattern, all)
	if err != nil {
		return nil, err
	}
	template, err := splice.NewTemplate(ctx, r.To, pattern, syntax.OptionsOf(all))
	if err != nil {
		return nil, err
	}

	typed, err := types.Pattern(ctx, r.Pattern, r.Where, opts...)
	if err != nil {
		return nil, err
	}
	return &rewriter{query: typed, template: template, splicing: splice.OptionsOf(all)}, nil
}

// rewrite returns the change that replaces the matches in one file.
func (r *rewriter) rewrite(ctx context.Context, result query.Result) (edit.Change, error) {
	file := splice.NewFile(result.File)
	limit := r.splicing.Parsing.Limits.TimeInGo(len(file.Text))
	var edits []splice.Edit
	err := engine.Limit(ctx, limit, "the rewrite", func(ctx context.Context) (err error) {
		edits, err = file.Rewrite(ctx, result.Matches, r.template)
		return err
	})
	// The other errors name their place themselves.
	if fault.IsLimit(err) {
		return edit.Change{}, fault.In(file.FileName, err)
	}
	if err != nil {
		return edit.Change{}, err
	}

	text, _, err := file.Apply(ctx, edits, r.splicing)
	if err != nil {
		return edit.Change{}, err
	}
	return edit.Change{
		File:     file.FileName,
		Old:      file.Text,
		New:      text,
		Encoding: file.Encoding,
		FromFS:   syntax.FromFS(result.File),
	}, nil
}
