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
		Use:   "rewrite (--pattern CODE | --selector SELECTOR) --to CODE [PATH...]",
		Short: "Replace the matches of a pattern or a selector",
		Long: `Replace each match by a template with the same metavariables. $MATCH is the whole
match, and an empty --to deletes. Brackets and semicolons are added where they
are needed.

--let computes a text with a TypeScript expression, in which a capture is its
source text, and a $$$ capture an array of texts. It is trusted code.` + changeHelp,
		Example: `  tsast rewrite --pattern '$A && $A()' --to '$A?.()' src
  tsast rewrite --pattern 'console.log($$$)' --to '' --write src
  tsast rewrite --pattern '+$D' --where 'D: Date' --to '$D.getTime()'
  tsast rewrite --selector 'MethodDeclaration :code("log($A)")' --to 'this.log($A)'
  tsast rewrite --pattern '$O.$M()' --where 'M is [text=/^get[A-Z]/]' \
    --let 'P = M[3].toLowerCase() + M.slice(4)' --to '$O.$P'`,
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
	command.Flags().StringVar(&rewrite.Selector, "selector", "", "find the nodes of a `selector` in place of code")
	command.Flags().StringArrayVar(&rewrite.Let, "let", nil,
		"compute a text for --to by a `definition` such as 'P = M.slice(3)'; may repeat")
	command.MarkFlagsMutuallyExclusive("pattern", "selector")
	addWhereFlag(command, &rewrite.Where)
	role := addRoleFlag(command)

	command.RunE = func(command *cobra.Command, args []string) error {
		hasQuery := command.Flags().Changed("pattern") || rewrite.Selector != ""
		if !hasQuery || !command.Flags().Changed("to") {
			return usagef("give both --pattern and --to, or both --selector and --to")
		}
		paths, options, err := inputs.prepare(command.Context(), args,
			types.WithProject(project), query.WithRole(*role), codemod.WithConsole(scriptConsole{}))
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
		"require a `condition` of a capture, such as 'A: Date' or 'A is Identifier'; may repeat")
}

func addRoleFlag(command *cobra.Command) *string {
	return addChoice(command, "as", "read the pattern in one way only", append([]string{""}, match.Roles...)...)
}
