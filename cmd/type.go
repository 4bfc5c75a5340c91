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
	var f atFlags
	f.register(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		program, node, err := f.load(ctx, c, args[0])
		if err != nil {
			return err
		}
		t, err := program.TypeOf(ctx, node)
		if err != nil {
			return err
		}
		symbol, err := program.SymbolOf(ctx, node)
		_, isExpression := node.(ast.Expression)
		_, isType := node.(ast.TypeNode)
		switch {
		case err != nil:
			return err
		case node.Kind() == ast.KindSourceFile || t.Kind == "any" && symbol == nil && !isExpression && !isType:
			c.warn("%s is in a node of kind %s, which has no type; point at a name or an expression", args[0], node.Kind())
			c.raise(exitNegative)
		case strings.HasSuffix(t.Text, project.TooLong):
			return fmt.Errorf("%s: the type has over a million characters; ask about a part of it", args[0])
		case *f.format == "json":
			c.json(struct {
				finding
				Type   *types.Type   `json:"type"`
				Symbol *types.Symbol `json:"symbol,omitempty"`
			}{finding{placeIn(ast.FileOf(node), node.Start(), node.End()), node.Kind(), ast.SourceText(node)}, t, symbol})
		default:
			fmt.Fprintln(c.out, inert.Line(t.Text))
		}
		return nil
	}
	return command
}
