package cmd

import (
	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

func newRewrite(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "rewrite --pattern CODE --to CODE [PATH...]",
		Short: "Replace the matches of a pattern",
		Long: `Replace each match of a pattern by a template with the same metavariables. An
empty --to deletes. Brackets and semicolons are added where they are needed.` + changeHelp,
		Example: `  tsast rewrite --pattern '$A && $A()' --to '$A?.()' src
  tsast rewrite --pattern 'console.log($$$)' --to '' --write src
  tsast rewrite --pattern '+$D' --where 'D: Date' --to '$D.getTime()'`,
	}
	var inputs inputFlags
	var output changeFlags
	var rewrite codemod.Rewrite
	var project string
	inputs.register(command)
	output.register(command)
	addProjectFlag(command, &project)
	command.Flags().StringVar(&rewrite.Pattern, "pattern", "", "the `code` to find")
	command.Flags().StringVar(&rewrite.To, "to", "", "the `code` to put in its place")
	addWhereFlag(command, &rewrite.Where)
	role := addRoleFlag(command)

	command.RunE = func(command *cobra.Command, args []string) error {
		if !command.Flags().Changed("pattern") || !command.Flags().Changed("to") {
			return usagef("give both --pattern and --to")
		}
		paths, options, err := inputs.prepare(command.Context(), args, types.WithProject(project), query.WithRole(*role))
		if err != nil {
			return err
		}
		changes := rewrite.Files(command.Context(), paths, options...)
		return output.deliver(command.Context(), c, paths, changes)
	}
	return command
}

func addWhereFlag(command *cobra.Command, where *[]string) {
	command.Flags().StringArrayVar(where, "where", nil,
		"require a `condition` such as 'A: Date' of a capture's type; may repeat")
}

func addRoleFlag(command *cobra.Command) *string {
	return addChoice(command, "as", "read the pattern in one way only", append([]string{""}, match.Roles...)...)
}
