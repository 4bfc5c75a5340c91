package types

import (
	"context"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/files"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/syntax"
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
	compiled, err := syntax.Pattern(ctx, code, settings.With(settings.Settings{}, opts))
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
	return exclusively(ctx, p, func(ctx context.Context) ([]query.Match, error) {
		return q.compiled.Resolve(root, func(nodes []ast.Node, condition match.Condition) ([]bool, error) {
			return p.meet(ctx, nodes, condition)
		})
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

// Files searches files, folders and globs as [query.Query.Files] does, each under its own project. It loads
// a project only for a file in which the query gets as far as a question about a type.
func (q *Query) Files(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[query.Result, error] {
	return func(yield func(query.Result, error) bool) {
		s := settings.With(settings.Settings{}, opts)
		s.SkipJSDoc = !q.compiled.NeedsJSDoc
		programs := &programs{options: opts}
		defer programs.close()
		type candidate struct {
			query.Result
			needsTypes bool
		}
		for c, err := range files.Each(ctx, paths, s, func(ctx context.Context, source files.Source) (c candidate, err error) {
			if c.File, err = syntax.ParseFor(ctx, q.compiled, source, s); err == nil {
				c.Matches = slices.Collect(q.compiled.All(c.File, func(ast.Node, int) bool { c.needsTypes = true; return false }))
			}
			return c, err
		}) {
			if c.needsTypes {
				c.Result, err = programs.search(ctx, q, c.File)
			}
			if !yield(c.Result, err) || ctx.Err() != nil {
				return
			}
		}
	}
}

// maxPrograms bounds how many stay open in a search. Projects can lie inside each other, so it takes a few.
const maxPrograms = 3

// programs holds those of a search, the most recently used last.
type programs struct {
	options []parser.Option
	open    []*Program
}

func (ps *programs) close() {
	for _, p := range ps.open {
		_ = p.Close() // always nil
	}
}

func (ps *programs) search(ctx context.Context, q *Query, file *ast.SourceFile) (result query.Result, err error) {
	p, err := ps.programOf(ctx, file)
	if err == nil {
		result.File, err = p.File(ctx, file.FileName)
	}
	if err != nil {
		return query.Result{}, err
	}
	result.Matches, err = p.Search(ctx, q, result.File)
	// The tree is the caller's now, under the name that the caller gave.
	delete(p.trees, p.host.Absolute(file.FileName))
	result.File.FileName = file.FileName
	return result, err
}

// programOf returns a program of the file's own project that has the file, as the search has read it.
func (ps *programs) programOf(ctx context.Context, file *ast.SourceFile) (*Program, error) {
	for i, p := range ps.open {
		path := p.host.Absolute(file.FileName)
		added, err := exclusively(ctx, p, func(ctx context.Context) (bool, error) { return p.adopt(ctx, path, file.Text) })
		if added || err != nil {
			ps.open = append(slices.Delete(ps.open, i, i+1), p)
			return p, err
		}
	}
	if len(ps.open) == maxPrograms {
		_ = ps.open[0].Close() // always nil
		ps.open = ps.open[1:]
	}
	p, err := Load(ctx, append(slices.Clip(ps.options), WithFiles(file.FileName), WithOverlay(map[string][]byte{file.FileName: []byte(file.Text)}))...)
	if err == nil {
		ps.open = append(ps.open, p)
	}
	return p, err
}

// adopt adds a file to the program if it belongs to the same project, and reports whether it does.
func (p *Program) adopt(ctx context.Context, path, text string) (same bool, err error) {
	if source, err := p.host.Source(path); err != nil || source.UTF8 != text {
		return false, nil //nolint:nilerr // standard input, or a file that has changed, gets a program of its own
	}
	if err := p.call(ctx, "sharesProject", path, &same); err != nil || !same || slices.Contains(*p.names.Load(), p.host.Name(path)) {
		return same, err
	}
	p.request.Files = append(p.request.Files, path)
	return true, p.rebuild(ctx, "include", path)
}
