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
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
)

// A Query is a selector or a pattern of package query that may also ask about types.
// It is safe for concurrent use.
type Query struct{ compiled *match.Query }

// Selector compiles a selector, in which two more pseudo-classes work:
//
//	:type(Date)           the node's type is assignable to this one
//	:refers("rxjs", map)  the node refers to this export of that module, under whatever name
func Selector(selector string) (*Query, error) {
	compiled, err := match.Selector(selector)
	if err != nil {
		return nil, err
	}
	return &Query{compiled}, nil
}

// Pattern compiles a pattern as [query.Pattern] does. Each condition, such as "A: Date", requires the
// type of a capture to be assignable to a type.
func Pattern(ctx context.Context, code string, conditions []string, opts ...parser.Option) (*Query, error) {
	compiled, err := syntax.Pattern(ctx, code, settings.Of(opts...))
	if err == nil {
		compiled, err = compiled.WhereAll(conditions)
	}
	if err != nil {
		return nil, err
	}
	return &Query{compiled}, nil
}

// Search returns the matches of a query in root, which is a node from [Program.File].
func (p *Program) Search(ctx context.Context, q *Query, root ast.Node) ([]query.Match, error) {
	if !printing.IsNode(root) {
		return nil, ErrStale
	}
	return exclusively(ctx, p, func(ctx context.Context) ([]query.Match, error) {
		meet := func(nodes []ast.Node, condition match.Condition) ([]bool, error) {
			return p.meet(ctx, nodes, condition)
		}
		return syntax.Search(ctx, q.compiled, root, meet, p.host.Limits)
	})
}

// meet reports for each of the nodes, which are in one file, whether it meets a condition.
func (p *Program) meet(ctx context.Context, nodes []ast.Node, condition match.Condition) (met []bool, err error) {
	batches, err := p.batches(nodes)
	if err != nil {
		return nil, err
	}
	err = p.call(ctx, "meets", map[string]any{"nodes": batches[0], "condition": condition}, &met)
	return met, fault.In(ast.FileOf(nodes[0]).FileName, err)
}

// errNeedsTypes ends a search without the checker at its first question.
var errNeedsTypes = errors.New("the search needs the checker")

// Files searches files, folders and globs as [query.Query.Files] does, each under its own project. It loads
// a project only for a file in which the query gets as far as a question about a type. A tsconfig with
// errors gives an error, and the search goes on.
func (q *Query) Files(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[query.Result, error] {
	return func(yield func(query.Result, error) bool) {
		s := settings.Of(opts...)
		parsing := syntax.OptionsOf(s)
		parsing.Language.SkipJSDoc = !q.compiled.NeedsJSDoc
		w := &walk{paths: paths, options: opts}
		defer w.close()

		withoutTypes := func(ctx context.Context, source workspace.Source) (query.Result, error) {
			file, err := syntax.ParseFor(ctx, q.compiled, source, parsing)
			if err != nil {
				return query.Result{}, err
			}
			stop := func([]ast.Node, match.Condition) ([]bool, error) { return nil, errNeedsTypes }
			matches, err := syntax.Search(ctx, q.compiled, file, stop, parsing.Limits)
			return query.Result{File: file, Matches: matches}, fault.In(source.Name, err)
		}
		for result, err := range workspace.Each(ctx, paths, s, withoutTypes) {
			if errors.Is(err, errNeedsTypes) {
				result, err = w.search(ctx, q, result.File)
			}
			for _, broken := range w.takeBroken() {
				if !yield(query.Result{}, broken) {
					return
				}
			}
			if err != nil {
				result = query.Result{}
			}
			if !yield(result, err) || ctx.Err() != nil && err != nil {
				return
			}
		}
	}
}

// A walk has the program of a search through files. It is loaded on first use.
type walk struct {
	paths   []string
	options []parser.Option
	program *Program
	named   map[string]bool // the paths of the files that it was loaded for
	broken  []error
}

func (w *walk) close() {
	if w.program != nil {
		_ = w.program.Close() // always nil
	}
}

func (w *walk) takeBroken() []error {
	broken := w.broken
	w.broken = nil
	return broken
}

func (w *walk) search(ctx context.Context, q *Query, file *ast.SourceFile) (result query.Result, err error) {
	if err := w.include(ctx, file); err != nil {
		return query.Result{}, fault.In(file.FileName, err)
	}
	p := w.program
	if result.File, err = p.File(ctx, file.FileName); err != nil {
		return query.Result{}, err
	}
	result.Matches, err = p.Search(ctx, q, result.File)

	// The tree is the caller's now, under the name that the caller gave.
	delete(p.trees, p.host.Absolute(file.FileName))
	result.File.FileName = file.FileName
	return result, fault.In(file.FileName, err)
}

// include makes the program have a file as the search has read it, be that standard input or one that has changed since.
func (w *walk) include(ctx context.Context, file *ast.SourceFile) (err error) {
	if w.program == nil {
		files := append(slices.DeleteFunc(slices.Clone(w.paths), isStdin), file.FileName)
		noteBroken := func(broken error) { w.broken = append(w.broken, broken) }
		texts := map[string]charset.Text{file.FileName: syntax.TextOf(file)}
		options := append(slices.Clip(w.options), project.WithWalk(files, noteBroken), workspace.WithDecoded(texts))
		if w.program, err = Load(ctx, options...); err != nil {
			return err
		}
		w.named = map[string]bool{}
		for _, path := range w.program.request.Files {
			w.named[path] = true
		}
	}

	p := w.program
	path := p.host.Absolute(file.FileName)
	if source, known := p.host.Workspace.Known(path); known && source.UTF8 == file.Text && w.named[path] {
		return nil
	}
	_, err = exclusively(ctx, p, func(ctx context.Context) (any, error) {
		p.host.Adopt(workspace.Source{Name: file.FileName, Text: syntax.TextOf(file)})
		p.request.Files = append(p.request.Files, path)
		return nil, p.rebuild(ctx, "include", path)
	})
	return err
}

func isStdin(path string) bool { return path == workspace.Stdin }
