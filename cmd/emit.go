package cmd

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/parser"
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
  tsast emit --isolated src/app.ts
  tsast emit --before tools/strip-asserts.ts
  echo 'let a: number = 1' | tsast emit -`,
	}
	var inputs inputFlags
	var project string
	inputs.registerPaths(command)
	addProjectFlag(command, &project)
	flags := command.Flags()
	outDir := flags.String("out-dir", "", "the `folder` for the outputs (default that of the tsconfig)")
	isolated := flags.Bool("isolated", false, "compile each file alone and check only its syntax, which is fast")
	before := flags.StringArray("before", nil, "run a transformer `script` on the TypeScript; may repeat")
	after := flags.StringArray("after", nil, "run a transformer `script` on the JavaScript; may repeat")
	declarations := flags.StringArray("after-declarations", nil, "run a transformer `script` on the declarations; may repeat")
	scriptOptions := addScriptOptions(command)
	format := addReportFormat(command)

	withCompilerFlags(command, func(args []string, compilerOptions map[string]any) error {
		if *outDir != "" {
			compilerOptions["outDir"] = *outDir
		}
		more := []parser.Option{
			emit.WithTransformers(emit.Before, *before...), emit.WithTransformers(emit.After, *after...), emit.WithTransformers(emit.AfterDeclarations, *declarations...),
			codemod.WithScriptOptions(scriptOptions), codemod.WithConsole(scriptConsole{}),
		}
		if *isolated {
			more = append(more, emit.WithIsolation())
		}
		options, ok, err := inputs.forProject(command.Context(), args, project, compilerOptions)
		if !ok {
			return err
		}
		stop := c.showWaiting("compiling")
		result, err := emit.Project(command.Context(), append(options, more...)...)
		if stop(); err != nil {
			return err
		}
		if result.NoEmit {
			c.warn("the project sets noEmit, so it has no outputs; override that with --noEmit false")
		}
		if !slices.Contains(args, workspace.Stdin) {
			c.diagnostics(result.Diagnostics, result.EncodingGuessed, result.Source, *format)
			c.writing.Lock()
			defer c.writing.Unlock()
			return result.Write(command.Context())
		}
		c.errorsAside(result.Diagnostics, result.Source)
		for _, output := range result.Outputs {
			c.code(output.Text)
		}
		return nil
	})
	return command
}
