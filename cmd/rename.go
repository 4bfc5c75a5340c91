package cmd

import (
	"github.com/spf13/cobra"

	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/types"
)

func newRename(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "rename FILE:LINE:COL NAME",
		Short: "Rename something across its solution",
		Long: `Rename what is at a place, in its project and the others of its solution. A name
is refused if it is not valid, if it collides, or if any name would then mean
something else.` + changeHelp,
		Example: `  tsast rename src/cart.ts:4:7 total --write`,
		Args:    cobra.ExactArgs(2),
	}
	var engine engineFlags
	var output changeFlags
	var project string
	engine.register(command)
	output.register(command)
	addProjectFlag(command, &project)

	command.RunE = func(command *cobra.Command, args []string) error {
		at, err := parsePlace(args[0])
		if err != nil {
			return err
		}
		options := append(engine.options(), types.WithProject(project), codemod.WithWarnings(c.warnLater))

		stop := c.showWaiting("renaming")
		changes, err := codemod.Rename(command.Context(), at, args[1], options...)
		stop()
		if err != nil {
			return err
		}
		return output.deliver(command.Context(), c, nil, withoutErrors(changes))
	}
	return command
}
