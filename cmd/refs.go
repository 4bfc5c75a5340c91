package cmd

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func newRefs(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "refs FILE:LINE:COL",
		Short: "List the definition and the references of the name at a place",
		Long: `List where the name at a place is defined, and then every other mention of it in
the solution, through imports and re-exports under any name.`,
		Example: "  tsast refs src/app.ts:12:7",
	}
	var f placeFlags
	f.register(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		program, node, err := f.load(ctx, c, args[0])
		if err != nil {
			return err
		}
		mentions, err := program.Mentions(ctx, node)
		if err != nil {
			return err
		}
		if len(mentions) == 0 {
			c.warn("nothing at %s has a definition; point at a name", args[0])
			c.raise(exitNegative)
		}
		if *f.format != "json" {
			return c.mentions(ctx, program, mentions)
		}
		for _, mention := range mentions {
			c.json(mention)
		}
		return nil
	}
	return command
}

// mentions prints all of them, each with its line of code, or with an error none.
func (c *console) mentions(ctx context.Context, program *types.Program, mentions []types.Mention) error {
	var out strings.Builder
	var file *ast.SourceFile
	var lines *position.Lines
	for _, mention := range mentions {
		if file == nil || file.FileName != mention.File {
			var err error
			file, err = program.File(ctx, mention.File)
			if err != nil {
				return err
			}
			lines = position.NewLines(file.Text)
		}

		role := "reference"
		if mention.Definition {
			role = "definition"
		}
		excerpt := report.ExcerptOf(file.Text, lines, mention.Start, mention.End)
		code := strings.TrimLeft(excerpt.Before, " \t") + c.outStyle.Paint(report.Red, excerpt.Range) + excerpt.After
		fmt.Fprintf(&out, "%s: %s: %s\n", c.outStyle.Place(file.Position(mention.Start)), role, code)
	}
	fmt.Fprint(c.out, out.String())
	return nil
}
