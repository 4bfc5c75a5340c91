package cmd

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/deps"
	"github.com/tsast/tsast/pkg/types"
)

type depsFlags struct {
	inputFlags
	project            string
	format             *string
	targets            []string
	cycles, unresolved bool
	why                string
	affected           changedFiles
}

func newDeps(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "deps [-p TSCONFIG] [PATH...]",
		Short: "Show which files import which, for people, make and CI",
		Long: `Print the imports of each file, resolved as the compiler resolves them. Without
paths, the graph is that of the project and those that it refers to. With paths,
it is all that they reach. The scripts of .vue, .svelte and .astro files count.

The files after --affected are the changed ones, and may have been deleted; - reads
their names from standard input. A folder or a glob there is still a PATH.

The exit status is 1 if --cycles or --unresolved finds any, or --why finds no chain.`,
		Example: `  tsast deps src/main.ts
  tsast deps --format make --target dist/app.js src/main.ts > app.d
  tsast deps --cycles
  tsast deps --why lodash src/main.ts
  git diff --name-only main | tsast deps --affected - | grep '\.test\.ts$'`,
	}
	var f depsFlags
	f.registerPaths(command)
	addProjectFlag(command, &f.project)
	f.format = addChoice(command, "format", "the output", "text", "json", "dot", "mermaid", "make")
	flags := command.Flags()
	flags.StringArrayVar(&f.targets, "target", nil, "the `name` of the target in the depfile of --format make; may repeat")
	flags.BoolVar(&f.cycles, "cycles", false, "print the cycles of imports that exist at run time")
	flags.BoolVar(&f.unresolved, "unresolved", false, "print the imports that lead nowhere")
	flags.StringVar(&f.why, "why", "", "print the shortest chain of imports to a `file` or a package")
	f.affected.register(command)
	command.MarkFlagsMutuallyExclusive("cycles", "unresolved", "why", "affected")

	command.RunE = func(command *cobra.Command, args []string) error {
		if err := f.refusal(flags.Changed("why")); err != nil {
			return err
		}
		return f.run(command.Context(), c, args)
	}
	return command
}

func (f *depsFlags) run(ctx context.Context, c *console, args []string) error {
	var changed []string
	var err error
	if f.affected.isSet {
		args, changed, err = f.affected.split(ctx, args, f.filesFrom)
		if err != nil {
			return err
		}
		f.filesFrom = ""
	}

	withWarnings := settings.Change(func(o *project.Options) {
		o.OnGuess = func(name string) { c.warnIfGuessed(name, true) }
	})
	options, hasWork, err := f.forProject(ctx, args, types.WithProject(f.project), withWarnings)
	if err != nil {
		return err
	}

	output := depsOutput{console: c, asJSON: *f.format == "json"}
	switch {
	case f.affected.isSet:
		output.files(resolving(c, func() ([]string, error) { return deps.Affected(ctx, changed, options...) }))
		return nil
	case f.cycles && hasWork:
		output.cycles(resolving(c, func() ([][]string, error) { return deps.Cycles(ctx, options...) }))
		return nil
	case f.cycles:
		return nil
	}

	// The graph of an empty list of files is empty.
	graph := &deps.Graph{}
	if hasWork {
		graph = resolving(c, func() (*deps.Graph, error) { return deps.Load(ctx, options...) })
	}
	if graph == nil {
		return nil
	}

	switch {
	case f.unresolved:
		output.unresolved(graph)
	case f.why != "":
		output.chain(graph.Why(f.why), f.why)
	default:
		return writeGraph(c, graph, *f.format, f.targets)
	}
	return nil
}

// resolving does some work on a graph, and reports its errors, beside which there may be a result.
func resolving[T any](c *console, work func() (T, error)) T {
	stop := c.showWaiting("resolving")
	result, err := work()
	stop()
	c.troubles(err)
	return result
}

// refusal returns the error for flags that do not go together.
func (f *depsFlags) refusal(asksWhy bool) error {
	isQuestion := f.cycles || f.unresolved || asksWhy || f.affected.isSet
	switch {
	case isQuestion && *f.format != "text" && *f.format != "json":
		return usagef("--format %s is for the whole graph; use text or json for a question", *f.format)
	case (*f.format == "make") != (len(f.targets) > 0):
		return usagef("give both --format make and --target")
	case asksWhy && f.why == "":
		return usagef("give --why a file or a package")
	}
	return nil
}
