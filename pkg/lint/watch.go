package lint

import (
	"context"
	"errors"
	"iter"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/watch"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// A Setup makes the linter for one pass of [Watch]. It has to give its options to [New], and to [LoadConfig] and
// [LoadRules] if it calls them, because that is how the watch learns which files they read.
type Setup func(ctx context.Context, opts ...parser.Option) (*Linter, error)

var errOptionsDropped = errors.New("the linter of a watch lacks the options that its Setup got; pass them to New")

// Watch yields all the results of [Linter.Files], with all its errors joined: at once, and again after each change,
// also to the configuration or to a rule's script. A pass may have both results and an error. It goes on and ends
// as types.Watch does.
//
// A nil setup stands for the built-in rules under the nearest tsast.json.
func Watch(ctx context.Context, setup Setup, paths []string, opts ...parser.Option) iter.Seq2[[]Result, error] {
	if setup == nil {
		setup = standardSetup
	}
	pass := func(ctx context.Context, opts ...parser.Option) ([]Result, error) {
		linter, err := setup(ctx, opts...)
		if err != nil {
			return nil, err
		}
		if linter == nil || settings.Get[workspace.Options](settings.Carried(linter)).Disk == nil {
			return nil, errOptionsDropped
		}
		return collect(linter.Files(ctx, paths))
	}
	return watch.Runs(ctx, watch.Job[[]Result]{Run: pass, Paths: paths}, opts)
}

func standardSetup(ctx context.Context, opts ...parser.Option) (*Linter, error) {
	config, err := LoadConfig(ctx, "", opts...)
	if err != nil {
		return nil, err
	}
	return New(ctx, config, BuiltIn(), opts...)
}

func collect(results iter.Seq2[Result, error]) ([]Result, error) {
	var all []Result
	var errs []error
	for result, err := range results {
		if err != nil {
			errs = append(errs, err)
			continue
		}
		all = append(all, result)
	}
	return all, errors.Join(errs...)
}
