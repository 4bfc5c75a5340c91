package cmd

import (
	"github.com/spf13/cobra"

	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/types"
)

func newTransform(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "transform SCRIPT [PATH...]",
		Short: "Run a TypeScript transformer as a codemod",
		Long: `Run a transformer, and keep the text of all that it leaves alone. SCRIPT is a
TypeScript file whose default export is a ts.TransformerFactory, or one of the
built-in add-logging and add-import. A script is trusted code.` + changeHelp,
		Example: `  tsast transform codemods/await-calls.ts src --write
  tsast transform add-logging src/app.ts
  tsast transform add-import --option module=node:fs --option name=readFile src`,
		Args: cobra.MinimumNArgs(1),
	}
	var inputs inputFlags
	var output changeFlags
	var project string
	inputs.registerPaths(command)
	output.register(command)
	addProjectFlag(command, &project)
	scriptOptions := addScriptOptions(command)

	command.RunE = func(command *cobra.Command, args []string) error {
		paths, options, err := inputs.prepare(command.Context(), args[1:],
			types.WithProject(project), codemod.WithScriptOptions(scriptOptions), codemod.WithConsole(scriptConsole{}))
		if err != nil {
			return err
		}
		changes := codemod.Transform(command.Context(), args[0], paths, options...)
		return output.deliver(command.Context(), c, paths, changes)
	}
	return command
}
