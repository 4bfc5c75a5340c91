// Package cmd is the command line of tsast. Each command is flags, a call into pkg/, and output.
// It is not part of tsast's API.
//
// A command has the file of its name. Flags that several share are in the files *_flags.go, and all output
// goes through the console.
package cmd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/report"
)

// The exit statuses. The worst one of a run counts.
const (
	exitOK          = 0
	exitNegative    = 1 // errors found, no match, not assignable
	exitTrouble     = 2 // tsast could not do its job for some input
	exitInterrupted = 130
)

// Main runs the command line, and returns the exit status.
func Main() int {
	tuneCollector()
	engine.OwnProcess()
	if args := os.Args[1:]; len(args) >= 2 && args[0] == makerMark {
		return runMaker(args[1], args[2:])
	}
	var lacked lacks
	engine.OnLack(lacked.add)
	defer lacked.startMaker()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once

	c := newConsole()
	context.AfterFunc(ctx, c.exitSoon)
	engine.OnAbort(exitForAbort)
	command, err := newRoot(c).ExecuteContextC(ctx)
	if ctx.Err() != nil {
		c.finish()
		return exitInterrupted
	}
	if err != nil {
		c.trouble(c.withHelpHint(err, command))
	}
	return c.finish()
}

// withHelpHint points to a command's help if the fault is in the command line. Cobra finds its own
// faults before the command starts.
func (c *console) withHelpHint(err error, command *cobra.Command) error {
	if usage, ok := errors.AsType[usageError](err); ok {
		err = usage.error
	} else if c.started {
		return err
	}
	return fmt.Errorf("%w; see %s --help", err, command.CommandPath())
}

// lastWait is how long an interrupted command has to end by itself.
const lastWait = 2 * time.Second

// exitSoon ends a command that is stuck where no context reaches, as in a write to a pipe that nobody reads.
func (c *console) exitSoon() {
	time.Sleep(lastWait)
	c.writing.Lock()
	os.Exit(exitInterrupted)
}

func exitForAbort(files []string) {
	names := cmp.Or(strings.Join(files, ", "), "the input")
	const message = "tsast: %s: V8 gave up, which ends the run; leave that out, or give fewer files at once\n"
	fmt.Fprintf(os.Stderr, message, report.FileName(names))
	os.Exit(exitTrouble)
}

// A usageError is a fault in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Root returns the tree of commands, for man pages and for the record of the API.
func Root() *cobra.Command { return newRoot(newConsole()) }

func newRoot(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "tsast",
		Short: "The TypeScript compiler in one binary, with no Node",
		Long: `tsast runs the real TypeScript compiler, with no Node.

A PATH is a file, a folder, a glob, or - for standard input; without one, it is
the working folder. Folders skip node_modules and what git ignores.

The exit status is 0 for success, 1 for a negative answer such as errors found,
and 2 if tsast could not do its job for some input.`,
		Example: `  tsast parse src/app.ts
  tsast parse --format none src
  tsast query --pattern 'console.log($$$ARGS)' src`,
		Version:            version(),
		SilenceErrors:      true,
		SilenceUsage:       true,
		DisableSuggestions: true,
		Args:               noSuchCommand,
		RunE:               func(command *cobra.Command, _ []string) error { return command.Help() },
		PersistentPreRun:   func(*cobra.Command, []string) { c.started = true },
	}
	root.AddCommand(
		newParse(c), newTokens(c), newOutline(c), newQuery(c), newDeps(c),
		newCheck(c), newType(c), newRefs(c), newScopes(c), newMatch(c), newSchema(c),
		newPrint(c), newRewrite(c), newRename(c), newTransform(c), newEmit(c),
		newLint(c), newRule(c), newScriptTypes(c),
		newExplore(c), newCache(c), newVersion(c),
	)
	return root
}

func noSuchCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	root.SuggestionsMinimumDistance = 2
	if near := root.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q (did you mean %s?)", args[0], near[0])
	}
	return fmt.Errorf("unknown command %q", args[0])
}
