package cmd

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

type reference struct {
	types.Reference
	Definition bool `json:"definition"`
}

func newRefs(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "refs FILE:LINE:COL",
		Short: "List the definition and the references of the name at a place",
		Long: `List where the name at a place is defined, and then every other mention of it in
the solution, through imports and re-exports under any name.`,
		Example: "  tsast refs src/app.ts:12:7",
	}
	var f atFlags
	f.register(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		program, node, err := f.load(ctx, c, args[0])
		if err != nil {
			return err
		}
		found, err := definitionsFirst(ctx, program, node)
		if err != nil {
			return err
		}
		if len(found) == 0 {
			c.warn("nothing at %s has a definition; point at a name", args[0])
			c.raise(exitNegative)
		}
		if *f.format != "json" {
			return c.references(ctx, program, found)
		}
		for _, r := range found {
			c.json(r)
		}
		return nil
	}
	return command
}

func definitionsFirst(ctx context.Context, program *types.Program, node ast.Node) (found []reference, err error) {
	symbol, err := program.SymbolOf(ctx, node)
	if symbol == nil || node.Kind() == ast.KindSourceFile {
		return nil, err
	}
	mentions, err := program.References(ctx, node)
	if err != nil {
		return nil, err
	}
	for _, definition := range symbol.Declarations {
		write := slices.Contains(mentions, types.Reference{Location: definition, Write: true})
		found = append(found, reference{types.Reference{Location: definition, Write: write}, true})
	}
	for _, mention := range mentions {
		if !slices.Contains(symbol.Declarations, mention.Location) {
			found = append(found, reference{Reference: mention})
		}
	}
	return found, nil
}

// references prints all of them, or with an error none.
func (c *console) references(ctx context.Context, program *types.Program, found []reference) error {
	var out strings.Builder
	var file *ast.SourceFile
	var lines *position.Lines
	for _, r := range found {
		if file == nil || file.FileName != r.File {
			var err error
			if file, err = program.File(ctx, r.File); err != nil {
				return err
			}
			lines = position.NewLines(file.Text)
		}
		role := "reference"
		if r.Definition {
			role = "definition"
		}
		e := report.ExcerptOf(file.Text, lines, r.Start, r.End)
		fmt.Fprintf(&out, "%s: %s: %s%s%s\n", c.outStyle.Place(file.Position(r.Start)), role, strings.TrimLeft(e.Before, " \t"), c.outStyle.Paint(report.Red, e.Range), e.After)
	}
	fmt.Fprint(c.out, out.String())
	return nil
}
