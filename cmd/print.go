package cmd

import (
	"cmp"
	"os"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/files"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/printer"
)

func newPrint(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "print [JSON]",
		Short: "Print source from the JSON of parse",
		Long: `Print source from trees as parse --format json writes them, read from a file or
from standard input. Other tools may have changed or made the trees.`,
		Example: `  tsast parse --format json a.ts | jq 'del(.root.statements[0])' | tsast print`,
		Args:    cobra.MaximumNArgs(1),
	}
	var engine engineFlags
	engine.register(command)
	format := addChoice(command, "format", "the output", "text", "json")

	command.RunE = func(command *cobra.Command, args []string) (err error) {
		name, input := "standard input", os.Stdin
		if len(args) == 1 && args[0] != files.Stdin {
			if input, err = os.Open(args[0]); err != nil {
				return fault.In(args[0], err)
			}
			name = args[0]
			defer input.Close()
		}
		for file, err := range ast.ReadJSON(charset.Unmarked(input)) {
			if err != nil {
				return fault.In(name, err)
			}
			switch text, err := printer.Print(command.Context(), file, engine.options()...); {
			case err != nil:
				c.trouble(fault.In(cmp.Or(file.FileName, name), err))
			case *format == "json":
				c.json(map[string]string{"file": file.FileName, "text": text})
			default:
				c.code(text)
			}
		}
		return nil
	}
	return command
}
