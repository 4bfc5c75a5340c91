package lint

// Fixing goes in passes. A pass lints all the files, each with the text that the passes before have given it, and
// applies those of a file's fixes that do not touch each other. The others are found again by the next pass, in the
// new text. The last pass is the one that changes nothing, so its results describe the final texts.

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
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/parser"
)

// Fixes inside each other take a pass each. Two rules that undo each other would take them all.
const maxPasses = 20

// A fix that repeats its own match doubles its work in each pass, and would need hours for all of them. So fixing
// also ends after this many passes that have each added at least half again as much as the one before.
const maxSurges = 6

// A growth watches how the text of one file grows from pass to pass.
type growth struct {
	lastAdded int // bytes
	surges    int
}

func (g growth) after(added int) growth {
	if g.lastAdded > 0 && added >= g.lastAdded+g.lastAdded/2 {
		g.surges++
	}
	g.lastAdded = added
	return g
}

// Fix applies fixes in memory, and lints again, until none is left. It returns the changes for [edit.Write], and
// the results for the changed texts. Both are valid beside an error, which joins those that [Linter.Files]
// would yield; a file whose fixes never settle, or break its syntax, is left as it was.
func (l *Linter) Fix(ctx context.Context, paths []string) (changes []edit.Change, results []Result, err error) {
	all := settings.Carried(l)
	f := &fixer{
		linter:   l,
		splicing: splice.OptionsOf(all),
		fromFS:   settings.Get[workspace.Options](all).FS != nil,
		changed:  map[string]edit.Change{},
		refused:  map[string]error{},
		growths:  map[string]growth{},
	}
	for !f.settled {
		results, err = f.nextPass(ctx, paths)
		if ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
	}

	for _, name := range slices.Sorted(maps.Keys(f.refused)) {
		err = errors.Join(err, f.refused[name])
	}
	for _, name := range slices.Sorted(maps.Keys(f.changed)) {
		changes = append(changes, f.changed[name])
	}
	return changes, results, err
}

// A fixer holds what lasts from one pass to the next.
type fixer struct {
	linter   *Linter
	splicing splice.Options
	fromFS   bool

	passes  int                    // how many have begun
	settled bool                   // the latest pass has left each text as it found it
	changed map[string]edit.Change // by file
	refused map[string]error       // why a file is left as it was
	growths map[string]growth      // by file
}

// nextPass lints and fixes each file once. The error joins those of the linting.
func (f *fixer) nextPass(ctx context.Context, paths []string) (results []Result, failures error) {
	f.passes++
	f.settled = true

	texts := map[string]charset.Text{}
	for name, change := range f.changed {
		texts[name] = charset.Text{UTF8: change.New, Encoding: change.Encoding}
	}
	options := slices.Concat(f.linter.options, []parser.Option{workspace.WithDecoded(texts)})

	r := &run{linter: f.linter, options: options, fixing: true}
	r.lintFiles(ctx, paths, func(result Result, err error) bool {
		if err != nil {
			failures = errors.Join(failures, err)
			return true
		}
		results = append(results, result)
		if f.refused[result.File] == nil {
			f.fixFile(ctx, result)
			dropFixes(result.Problems)
		}
		return true
	})
	return results, failures
}

// fixFile notes the next text of a file, or else why the file goes back to its first one.
func (f *fixer) fixFile(ctx context.Context, result Result) {
	text, err := f.fixedText(ctx, result)
	if err != nil {
		f.refused[result.File] = err
		delete(f.changed, result.File)
		f.settled = false
		return
	}
	if text == result.Text {
		return
	}

	change, ok := f.changed[result.File]
	if !ok {
		change = edit.Change{File: result.File, Old: result.Text, Encoding: result.encoding, FromFS: f.fromFS}
	}
	change.New = text
	f.changed[result.File] = change
	f.settled = false
}

// fixedText returns a file's text with all the fixes that can be applied together.
func (f *fixer) fixedText(ctx context.Context, result Result) (string, error) {
	chosen := fixableTogether(result.Problems)
	if len(chosen) == 0 {
		return result.Text, nil
	}

	text, err := f.apply(ctx, chosen)
	// Deletions reach beyond their range, so two fixes may collide after all.
	for errors.Is(err, splice.ErrOverlap) && len(chosen) > 1 {
		chosen = chosen[:len(chosen)/2]
		text, err = f.apply(ctx, chosen)
	}
	if err != nil {
		return "", leftUnfixed(err, chosen)
	}

	grown := f.growths[result.File].after(len(text) - len(result.Text))
	f.growths[result.File] = grown
	isEndless := f.passes > maxPasses || grown.surges > maxSurges
	if isEndless && text != result.Text {
		const advice = "look for one that undoes another, or that matches its own result"
		return "", leftUnfixed(fmt.Errorf("%s: the fixes do not settle; %s", result.File, advice), chosen)
	}
	return text, nil
}

// fixableTogether returns the problems whose fixes touch no earlier one. Of two that start at the same place, the
// longer counts as the earlier.
func fixableTogether(problems []Problem) []Problem {
	fixable := slices.DeleteFunc(slices.Clone(problems), func(p Problem) bool { return p.fix == nil })
	if len(fixable) == 0 {
		return nil
	}
	slices.SortStableFunc(fixable, func(a, b Problem) int {
		return cmp.Or(a.fix.start-b.fix.start, b.fix.end-a.fix.end)
	})

	chosen := []Problem{fixable[0]}
	for _, problem := range fixable[1:] {
		last := chosen[len(chosen)-1].fix
		// Rules in Go with types have a tree of their own, and wait for a later pass.
		inSameTree := problem.fix.file == last.file
		if inSameTree && problem.fix.start > last.end {
			chosen = append(chosen, problem)
		}
	}
	return chosen
}

// apply returns the text with the fixes of some problems, which are all in one tree.
func (f *fixer) apply(ctx context.Context, problems []Problem) (string, error) {
	plan := &splice.Plan{File: splice.NewFile(problems[0].fix.file)}
	for _, problem := range problems {
		problem.fix.addTo(plan)
	}
	edits, err := plan.Finish()
	if err != nil {
		return "", err
	}
	text, _, err := plan.Apply(ctx, edits, f.splicing)
	return text, err
}

// leftUnfixed adds to an error the rules whose fixes may have caused it.
func leftUnfixed(err error, problems []Problem) error {
	var rules []string
	for _, problem := range problems {
		rules = append(rules, problem.Rule)
	}
	slices.Sort(rules)
	names := strings.Join(slices.Compact(rules), ", ")
	return fmt.Errorf("%w (the file was left unfixed; the fixes are from %s)", err, names)
}
