package lint

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

// A fix changes nothing outside its range, apart from commas and white space.
type fix struct {
	start, end int
	file       *ast.SourceFile
	plan       func(context.Context, *splice.Plan)
}

func fixOf(file *ast.SourceFile, edits []Edit) *fix {
	if len(edits) == 0 {
		return nil
	}
	f := &fix{start: len(file.Text), file: file}
	for _, e := range edits {
		if e.Node != nil {
			e.Start, e.End = e.Node.Start(), e.Node.End()
		}
		f.start, f.end = min(f.start, e.Start), max(f.end, e.End)
	}
	f.plan = func(_ context.Context, p *splice.Plan) {
		for _, e := range edits {
			switch {
			case e.Node == nil:
				p.ReplaceRange(e.Start, e.End, strings.NewReplacer("\r\n", p.LineEnd, "\n", p.LineEnd).Replace(e.Text))
			case e.Text == "":
				p.Delete(e.Node)
			default:
				code := p.New(p.WithLostComments(e.Node, e.Text), e.Node.Start())
				p.Edits = append(p.Edits, p.Replace(e.Node, e.Node.End(), code)...)
			}
		}
	}
	return f
}

// Fixes inside each other take a pass each. Two rules that undo each other would take them all.
const maxPasses = 20

// Fix applies fixes in memory, and lints again, until none is left. It returns the changes for [edit.Write], and
// the results for the changed texts. Both are valid beside an error, which joins those that [Linter.Files]
// would yield; a file whose fixes never settle, or break its syntax, is left as it was.
func (l *Linter) Fix(ctx context.Context, paths []string) (changes []edit.Change, results []Result, err error) {
	s := settings.Carried(l)
	splicing := splice.OptionsOf(s)
	fromFS := settings.Get[workspace.Options](s).FS != nil
	changed, refused := map[string]edit.Change{}, map[string]error{}
	for pass, again := 1, true; again; pass++ {
		texts := map[string]charset.Text{}
		for name, change := range changed {
			texts[name] = charset.Text{UTF8: change.New, Encoding: change.Encoding}
		}
		results, err, again = nil, nil, false
		l.pass(ctx, paths, []parser.Option{workspace.WithDecoded(texts)}, true, func(result Result, failure error) bool {
			if failure != nil {
				err = errors.Join(err, failure)
				return true
			}
			results = append(results, result)
			if refused[result.File] != nil {
				return true
			}
			text, failure := applyFixes(ctx, result, pass, splicing)
			change, ok := changed[result.File]
			if !ok {
				change = edit.Change{File: result.File, Old: result.Text, Encoding: result.encoding, FromFS: fromFS}
			}
			if change.New = text; failure != nil {
				refused[result.File], again = failure, true
				delete(changed, result.File)
			} else if text != result.Text {
				changed[result.File], again = change, true
			}
			for i := range result.Problems {
				result.Problems[i].fix = nil // frees the tree
			}
			return true
		})
		if ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
	}
	for _, name := range slices.Sorted(maps.Keys(refused)) {
		err = errors.Join(err, refused[name])
	}
	for _, name := range slices.Sorted(maps.Keys(changed)) {
		changes = append(changes, changed[name])
	}
	return changes, results, err
}

// applyFixes returns the text with all the fixes that do not touch an earlier one.
func applyFixes(ctx context.Context, result Result, pass int, splicing splice.Options) (string, error) {
	problems := slices.DeleteFunc(slices.Clone(result.Problems), func(p Problem) bool { return p.fix == nil })
	if len(problems) == 0 {
		return result.Text, nil
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return cmp.Or(a.fix.start-b.fix.start, b.fix.end-a.fix.end) })
	var chosen []Problem
	for _, p := range problems {
		// Rules in Go with types have a tree of their own, and wait for a later pass.
		if last := len(chosen) - 1; last < 0 || p.fix.start > chosen[last].fix.end && p.fix.file == chosen[0].fix.file {
			chosen = append(chosen, p)
		}
	}
	text, err := apply(ctx, chosen, splicing)
	// Deletions reach beyond their range, so two fixes may collide after all.
	for errors.Is(err, splice.ErrOverlap) && len(chosen) > 1 {
		chosen = chosen[:len(chosen)/2]
		text, err = apply(ctx, chosen, splicing)
	}
	var rules []string
	for _, p := range chosen {
		rules = append(rules, p.Rule)
	}
	slices.Sort(rules)
	if err == nil && pass > maxPasses && text != result.Text {
		err = fmt.Errorf("%s: the fixes do not settle; look for one that undoes another, or that matches its own result", result.File)
	}
	if err != nil {
		return "", fmt.Errorf("%w (the file was left unfixed; the fixes are from %s)", err, strings.Join(slices.Compact(rules), ", "))
	}
	return text, nil
}

func apply(ctx context.Context, problems []Problem, splicing splice.Options) (string, error) {
	plan := &splice.Plan{File: splice.NewFile(problems[0].fix.file)}
	for _, p := range problems {
		p.fix.plan(ctx, plan)
	}
	edits, err := plan.Finish()
	if err != nil {
		return "", err
	}
	text, _, err := plan.Apply(ctx, edits, splicing)
	return text, err
}
