package types

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

// A search through files tries each of them twice at most. The first try has no checker, so it is cheap and runs on
// many files at once; it gives up at the query's first question about a type. Only then is the file searched again
// in a program, which the whole walk shares.

// errNeedsTypes ends a search without the checker at its first question.
var errNeedsTypes = errors.New("the search needs the checker")

// Files searches files, folders and globs as [query.Query.Files] does, each under its own project. It loads
// a project only for a file in which the query gets as far as a question about a type. A tsconfig with
// errors gives an error, and the search goes on.
func (q *Query) Files(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[query.Result, error] {
	return func(yield func(query.Result, error) bool) {
		all := settings.Of(opts...)
		w := &walk{searcher: syntax.SearcherOf(q.compiled, all), paths: paths, options: opts}
		w.searcher.Parsing.Language.SkipJSDoc = !q.compiled.NeedsJSDoc
		defer w.close()

		for result, err := range workspace.Each(ctx, paths, all, w.searchWithoutTypes) {
			if errors.Is(err, errNeedsTypes) {
				result, err = w.searchWithTypes(ctx, result.File)
			}
			for _, broken := range w.takeBroken() {
				if !yield(query.Result{}, broken) {
					return
				}
			}

			if err != nil {
				result = query.Result{}
			}
			if !yield(result, err) {
				return
			}
			if err != nil && ctx.Err() != nil {
				return
			}
		}
	}
}

// A walk is one search through files.
type walk struct {
	searcher syntax.Searcher
	paths    []string
	options  []parser.Option

	program   *Program        // loaded on first use
	loadedFor map[string]bool // the paths of the files that the program was loaded for
	broken    []error         // of tsconfigs, still to be yielded
}

func (w *walk) close() {
	if w.program != nil {
		_ = w.program.Close() // The error is always nil.
	}
}

func (w *walk) noteBroken(err error) { w.broken = append(w.broken, err) }

func (w *walk) takeBroken() []error {
	broken := w.broken
	w.broken = nil
	return broken
}

// searchWithoutTypes is safe for concurrent use. With errNeedsTypes, the result still has the file.
func (w *walk) searchWithoutTypes(ctx context.Context, source workspace.Source) (query.Result, error) {
	file, err := w.searcher.Parse(ctx, source)
	if err != nil {
		return query.Result{}, err
	}
	giveUp := func([]ast.Node, match.Condition) ([]bool, error) { return nil, errNeedsTypes }
	matches, misses, err := w.searcher.Search(ctx, file, giveUp)
	return query.Result{File: file, Matches: matches, Misses: misses}, fault.In(source.Name, err)
}

func (w *walk) searchWithTypes(ctx context.Context, parsed *ast.SourceFile) (query.Result, error) {
	name := parsed.FileName
	if err := w.include(ctx, parsed); err != nil {
		return query.Result{}, fault.In(name, err)
	}
	file, err := w.program.File(ctx, name)
	if err != nil {
		return query.Result{}, err
	}
	result, err := w.program.search(ctx, w.searcher, file)

	// The tree is the caller's now, under the name that the caller gave.
	delete(w.program.trees, w.program.host.Absolute(name))
	file.FileName = name
	result.File = file
	return result, fault.In(name, err)
}

// include makes the program have a file as the search has read it, be that standard input or a file that has
// changed since.
func (w *walk) include(ctx context.Context, file *ast.SourceFile) error {
	if w.program == nil {
		if err := w.load(ctx, file); err != nil {
			return err
		}
	}

	p := w.program
	path := p.host.Absolute(file.FileName)
	source, known := p.host.Workspace.Known(path)
	if known && source.UTF8 == file.Text && w.loadedFor[path] {
		return nil
	}
	_, err := exclusively(ctx, p, func(ctx context.Context) (any, error) {
		p.host.Adopt(workspace.Source{Name: file.FileName, Text: syntax.TextOf(file)})
		p.request.Files = append(p.request.Files, path)
		return nil, p.rebuild(ctx, "include", path)
	})
	return err
}

// load makes the program for all of the walk's paths, and for the first file that needs it.
func (w *walk) load(ctx context.Context, first *ast.SourceFile) error {
	// Standard input can be read only once.
	paths := slices.DeleteFunc(slices.Clone(w.paths), func(path string) bool { return path == workspace.Stdin })
	paths = append(paths, first.FileName)
	texts := map[string]charset.Text{first.FileName: syntax.TextOf(first)}
	options := append(slices.Clip(w.options), project.WithWalk(paths, w.noteBroken), workspace.WithDecoded(texts))
	program, err := Load(ctx, options...)
	if err != nil {
		return err
	}

	w.program = program
	w.loadedFor = map[string]bool{}
	for _, path := range program.request.Files {
		w.loadedFor[path] = true
	}
	return nil
}
