package codemod

import (
	"context"
	"errors"
	"iter"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// A Rewrite replaces the matches of a pattern or a selector by a template.
type Rewrite struct {
	// Pattern, Where and Selector are as for [types.NewQuery].
	Pattern string
	Where   []string
	// To is code with the query's metavariables, those of Let, and $MATCH for the whole match. An empty one deletes.
	To       string
	Selector string
	// Let has definitions such as "P = M.slice(3)". Each is a TypeScript expression over the texts of the captures,
	// and is trusted code, as a script is.
	Let []string
}

// Files yields the change to each file that has a match. A match inside a capture is replaced too.
// An error for one file does not stop the others, unless an expression of Let has hit the time limit.
func (r Rewrite) Files(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[edit.Change, error] {
	return func(yield func(edit.Change, error) bool) {
		compiled, err := r.compile(ctx, opts)
		if err != nil {
			yield(edit.Change{}, err)
			return
		}
		defer compiled.runner.Close()

		for result, err := range compiled.query.Files(ctx, paths, opts...) {
			var change edit.Change
			if err == nil {
				change, err = compiled.rewrite(ctx, result)
			}
			if err == nil && change.New == change.Old {
				continue
			}
			if !yield(change, err) || compiled.hasHung {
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

	lets    *let.Set
	runner  *script.Runner // It starts V8 only if there are lets.
	hasHung bool           // an expression has, and would in each further file
}

func (r Rewrite) compile(ctx context.Context, opts []parser.Option) (*rewriter, error) {
	// The template needs the query's metavariables, which a types.Query does not show.
	all := settings.Of(opts...)
	source, err := match.SourceOf(r.Selector, r.Pattern, r.Where)
	if err != nil {
		return nil, err
	}
	compiled, err := syntax.Compile(ctx, source, all)
	if err != nil {
		return nil, err
	}
	lets, err := r.compileLets(ctx, compiled, all)
	if err != nil {
		return nil, err
	}
	template, err := splice.NewTemplate(ctx, r.To, compiled, lets, syntax.OptionsOf(all))
	if err != nil {
		return nil, err
	}

	typed, err := types.NewQuery(ctx, query.Spec{Selector: r.Selector, Pattern: r.Pattern, Where: r.Where}, opts...)
	if err != nil {
		return nil, err
	}
	host, err := project.NewHost(all)
	if err != nil {
		return nil, err
	}
	scripts := script.New(ctx, host.Workspace.Workspace, settings.Get[script.Options](all).Console)
	return &rewriter{
		query:    typed,
		template: template,
		splicing: splice.OptionsOf(all),
		lets:     lets,
		runner:   script.NewRunner(host, scripts, nil),
	}, nil
}

func (r Rewrite) compileLets(ctx context.Context, q *match.Query, all *settings.Settings) (*let.Set, error) {
	var definitions []let.Definition
	for _, text := range r.Let {
		definition, err := let.Parse(text)
		if err != nil {
			return nil, err
		}
		definitions = append(definitions, definition)
	}
	return let.Compile(definitions, q, syntax.PatternParser(ctx, syntax.OptionsOf(all)))
}

// rewrite returns the change that replaces the matches in one file.
func (r *rewriter) rewrite(ctx context.Context, result query.Result) (edit.Change, error) {
	file := splice.NewFile(result.File)
	values, err := r.lets.Compute(ctx, r.runner, result.File, result.Matches)
	if err != nil {
		r.hasHung = errors.Is(err, fault.ErrTimeout)
		return edit.Change{}, fault.In(file.FileName, err)
	}

	limit := r.splicing.Parsing.Limits.TimeInGo(len(file.Text))
	var edits []splice.Edit
	err = engine.Limit(ctx, limit, "the rewrite", func(ctx context.Context) (err error) {
		edits, err = file.Rewrite(ctx, result.Matches, values, r.template)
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
