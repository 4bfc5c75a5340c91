package explorer

import (
	"context"
	"iter"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// maxMatches bounds how many the page has to draw.
const maxMatches = 20_000

// smallestShare is the number of nodes that are worth a core of their own.
const smallestShare = 10_000

// absent is the start and the end of a capture that only another alternative has.
const absent = -1

// A queryAnswer has the number of a query's matches, and the first maxMatches of them.
type queryAnswer struct {
	Count  int      `json:"count"`
	Ranges [][2]int `json:"ranges"`
	Names  []string `json:"names"` // of the captures
	// Captures has, for each match and each of the names, a start and an end. Plain numbers are quick to send.
	Captures []int `json:"captures"`
}

func (d *Document) query(ctx context.Context, asked request) (any, error) {
	parsed, err := d.parse(ctx, asked)
	if err != nil {
		return nil, err
	}

	all := settings.Of(d.options...)
	source := match.Source{Text: asked.Query, IsPattern: asked.Pattern, Where: asked.Where}
	// As in parseAnew, stopping the parse of a pattern would cost a warm isolate.
	compiled, err := syntax.Compile(context.WithoutCancel(ctx), source, all)
	if err != nil {
		return nil, err
	}
	if len(compiled.Conditions) == 0 {
		return parsed.search(ctx, compiled, settings.Get[engine.Limits](all))
	}

	matches, err := d.searchWithTypes(ctx, parsed, asked)
	return parsed.answerWith(compiled.Names(), slices.Values(matches)), err
}

// search gives each core a share of the nodes, because someone waits for this one file.
func (v *version) search(ctx context.Context, q *match.Query, limits engine.Limits) (queryAnswer, error) {
	nodes := v.nodes
	if !q.NeedsJSDoc {
		nodes = v.codeNodes()
	}
	shareSize := max(len(nodes)/runtime.GOMAXPROCS(0)+1, smallestShare)
	shares := slices.Collect(slices.Chunk(nodes, shareSize))

	answers := make([]queryAnswer, len(shares))
	group, ctx := errgroup.WithContext(ctx)
	for i, share := range shares {
		searchShare := func(ctx context.Context) error {
			answers[i] = v.answerWith(q.Names(), q.Among(ctx, share))
			return ctx.Err()
		}
		group.Go(func() error { return engine.Limit(ctx, limits.TimeInGo(len(v.Text)), "the search", searchShare) })
	}
	err := group.Wait()
	return joined(answers), err
}

func (d *Document) searchWithTypes(ctx context.Context, parsed *version, asked request) ([]query.Match, error) {
	// It is compiled again, because a program takes a types.Query.
	spec := query.Spec{Selector: asked.Query, Where: asked.Where}
	if asked.Pattern {
		spec = query.Spec{Pattern: asked.Query, Where: asked.Where}
	}
	typed, err := types.NewQuery(ctx, spec, d.options...)
	if err != nil {
		return nil, err
	}

	var matches []query.Match
	err = d.withChecker(ctx, parsed, func(ctx context.Context, program *types.Program, file *ast.SourceFile) (err error) {
		matches, err = program.Search(ctx, typed, file)
		return err
	})
	return matches, err
}

func (v *version) answerWith(names []string, matches iter.Seq[match.Match]) queryAnswer {
	// The page takes no null for a list.
	answer := queryAnswer{Ranges: [][2]int{}, Names: append([]string{}, names...), Captures: []int{}}
	for m := range matches {
		answer.Count++
		if answer.Count > maxMatches {
			continue
		}

		answer.Ranges = append(answer.Ranges, [2]int{v.lines.Unit(m.Start), v.lines.Unit(m.End)})
		for _, name := range names {
			start, end := absent, absent
			if capture, ok := m.Captures[name]; ok {
				start, end = v.lines.Unit(capture.Start), v.lines.Unit(capture.End)
			}
			answer.Captures = append(answer.Captures, start, end)
		}
	}
	return answer
}

// joined makes one answer of those for the shares, of which there is at least one.
func joined(answers []queryAnswer) queryAnswer {
	whole := answers[0]
	for _, next := range answers[1:] {
		taken := min(len(next.Ranges), maxMatches-len(whole.Ranges))
		whole.Count += next.Count
		whole.Ranges = append(whole.Ranges, next.Ranges[:taken]...)
		whole.Captures = append(whole.Captures, next.Captures[:2*taken*len(next.Names)]...)
	}
	return whole
}
