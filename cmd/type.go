package cmd

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func newType(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "type FILE:LINE:COL",
		Short: "Print the type at a place",
		Long: `Print the whole type of the innermost node at a place. To ask about a call, point
at one of its brackets. --format json adds the symbol, with its declarations and
its documentation.`,
		Example: "  tsast type src/app.ts:12:7",
	}
	var f placeFlags
	f.register(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		program, node, err := f.load(ctx, c, args[0])
		if err != nil {
			return err
		}
		hasType, err := program.HasType(ctx, node)
		if err != nil {
			return err
		}
		if !hasType {
			c.warn("%s is in a node of kind %s, which has no type; point at a name or an expression", args[0], node.Kind())
			c.raise(exitNegative)
			return nil
		}

		found, err := program.TypeOf(ctx, node)
		if err != nil {
			return err
		}
		if strings.HasSuffix(found.Text, project.TooLong) {
			return fmt.Errorf("%s: the type has over a million characters; ask about a part of it", args[0])
		}
		if *f.format != "json" {
			fmt.Fprintln(c.out, inert.Line(found.Text))
			return nil
		}

		symbol, err := program.SymbolOf(ctx, node)
		if err != nil {
			return err
		}
		code := codeIn(ast.FileOf(node), node.Kind(), node.Start(), node.End())
		c.json(typeJSON{codeJSON: code, Type: found, Symbol: symbol})
		return nil
	}
	return command
}

type typeJSON struct {
	codeJSON
	Type   *types.Type   `json:"type"`
	Symbol *types.Symbol `json:"symbol,omitempty"`
}
