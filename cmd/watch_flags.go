package cmd

import (
	"context"
	"iter"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// preserveFlag is tsc's name for the option that keeps a watch from clearing the screen.
const preserveFlag = "preserveWatchOutput"

// watchFlags are those of the commands that can run again after each change.
type watchFlags struct {
	on       bool
	preserve bool
	format   *string // of the command's report
}

func (f *watchFlags) register(command *cobra.Command, format *string) {
	command.Flags().BoolVarP(&f.on, "watch", "w", false, "run again after each change, until Ctrl-C")
	f.format = format
}

// refusal returns why the rest of a command line does not go with --watch, or nil.
func (f *watchFlags) refusal(args []string) error {
	switch {
	case !f.on:
		return nil
	case slices.Contains(args, workspace.Stdin):
		return usagef("standard input cannot be watched; name a file, or leave out --watch")
	case *f.format == "sarif":
		return usagef("a SARIF log is the report of one run; use --format json, or leave out --watch")
	}
	return nil
}

// A watchCall is a function such as types.Watch.
type watchCall[T any] func(context.Context, ...parser.Option) iter.Seq2[T, error]

// watchRuns shows each run of a watch between its status lines. It returns when ctx ends or the output fails.
func watchRuns[T any](
	ctx context.Context, status *watchStatus, call watchCall[T], options []parser.Option, show func(T, error),
) error {
	hooks := types.WithWatchHooks(types.WatchHooks{
		OnRun:     status.begin,
		OnWarning: func(warning error) { status.console.warn("%v", warning) },
	})
	for result, err := range call(ctx, append(options, hooks)...) {
		wasRun := status.stopWaiting()
		if !wasRun || ctx.Err() != nil {
			return err
		}

		show(result, err)
		if ctx.Err() != nil {
			break
		}
		status.end()
		if status.console.outputFailed() {
			break
		}
	}
	return nil
}

// orTrouble shows the result of a run, or else its error. Neither ends a watch.
func orTrouble[T any](c *console, show func(T) error) func(T, error) {
	return func(result T, err error) {
		if err == nil {
			err = show(result)
		}
		c.troubles(err)
	}
}
