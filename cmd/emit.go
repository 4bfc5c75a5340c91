package cmd

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func newEmit(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "emit [-p TSCONFIG] [--out-dir DIR] [FILE...]",
		Short: "Write JavaScript, declarations and source maps",
		Long: `Check and compile a project and those that it refers to, as tsc does, or only
some files under their tsconfig. The result for standard input goes to standard
output. The compiler's options work as flags: --declaration, --sourceMap.

This command runs the transformers in the tsconfig's compilerOptions.plugins.`,
		Example: `  tsast emit --out-dir dist --declaration
  tsast emit --out-dir dist --watch
  tsast emit --isolated src/app.ts
  tsast emit --before tools/strip-asserts.ts
  echo 'let a: number = 1' | tsast emit -`,
	}
	var f emitFlags
	f.register(command)

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		if err := f.watch.refusal(args); err != nil {
			return err
		}
		ctx := command.Context()
		options, hasWork, err := f.inputs.forProject(ctx, args, f.options(compilerOptions)...)
		if err != nil || !hasWork {
			return err
		}

		deliver := func(result *emit.Result) error { return f.deliver(ctx, c, args, result) }
		if f.watch.on {
			status := f.watch.compilerStatus(c, "compiling", compilerOptions)
			return watchRuns(ctx, status, emit.Watch, options, orTrouble(c, deliver))
		}

		stop := c.showWaiting("compiling")
		result, err := emit.Project(ctx, options...)
		stop()
		if err != nil {
			return err
		}
		return deliver(result)
	})
	return command
}

// deliver reports the diagnostics, and writes the outputs: to their files, or those of standard input to the console.
func (f *emitFlags) deliver(ctx context.Context, c *console, args []string, result *emit.Result) error {
	if result.NoEmit {
		c.warn("the project sets noEmit, so it has no outputs; override that with --noEmit false")
	}
	if slices.Contains(args, workspace.Stdin) {
		c.errorsAside(result.Diagnostics, result.Source)
		for _, output := range result.Outputs {
			c.code(output.Text)
		}
		return nil
	}
	c.diagnostics(result.Diagnostics, result.EncodingGuessed, result.Source, *f.format)
	c.writing.Lock()
	defer c.writing.Unlock()
	return result.Write(ctx)
}

type emitFlags struct {
	inputs                           inputFlags
	watch                            watchFlags
	project, outDir                  string
	isolated                         bool
	before, after, afterDeclarations []string
	scriptOptions                    scriptOptions
	format                           *string
}

func (f *emitFlags) register(command *cobra.Command) {
	f.inputs.registerPaths(command)
	addProjectFlag(command, &f.project)
	flags := command.Flags()
	flags.StringVar(&f.outDir, "out-dir", "", "the `folder` for the outputs (default that of the tsconfig)")
	flags.BoolVar(&f.isolated, "isolated", false, "compile each file alone and check only its syntax, which is fast")
	flags.StringArrayVar(&f.before, "before", nil, "run a transformer `script` on the TypeScript; may repeat")
	flags.StringArrayVar(&f.after, "after", nil, "run a transformer `script` on the JavaScript; may repeat")
	flags.StringArrayVar(&f.afterDeclarations, "after-declarations", nil,
		"run a transformer `script` on the declarations; may repeat")
	f.scriptOptions = addScriptOptions(command)
	f.format = addReportFormat(command)
	f.watch.register(command, f.format)
}

func (f *emitFlags) options(compilerOptions map[string]any) []parser.Option {
	options := []parser.Option{
		types.WithProject(f.project),
		types.WithCompilerOptions(compilerOptions),
		emit.WithTransformers(emit.Before, f.before...),
		emit.WithTransformers(emit.After, f.after...),
		emit.WithTransformers(emit.AfterDeclarations, f.afterDeclarations...),
		codemod.WithScriptOptions(f.scriptOptions),
		codemod.WithConsole(scriptConsole{}),
	}
	if f.outDir != "" {
		options = append(options, types.WithCompilerOptions(map[string]any{"outDir": f.outDir}))
	}
	if f.isolated {
		options = append(options, emit.WithIsolation())
	}
	return options
}
