package cmd

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

func newScopes(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "scopes [PATH...]",
		Short: "Show each file's scopes, bindings, uses and unused names",
		Long: `Show each file's scopes, the names that they bind, each use as a read or a write,
what shadows what, and the globals. Each file stands alone, without a project.`,
		Example: `  tsast scopes src/app.ts
  tsast scopes --unused src`,
	}
	var inputs inputFlags
	inputs.register(command)
	format := addChoice(command, "format", "the output", "text", "json")
	unused := command.Flags().Bool("unused", false, "list only the unused names, and exit with 1 if there are any")

	command.RunE = func(command *cobra.Command, args []string) error {
		paths, options, err := inputs.prepare(command.Context(), args)
		if err != nil {
			return err
		}
		each(c, types.ScopesOfFiles(command.Context(), paths, options...), func(scopes *types.Scopes) {
			c.warnIfGuessed(scopes.File, scopes.EncodingGuessed)
			switch {
			case *unused:
				c.unusedNames(scopes, *format == "json")
			case *format == "json":
				c.json(scopes)
			default:
				c.scopes(scopes)
			}
			c.syntaxErrors(scopes.Diagnostics, scopes.Text)
		})
		return nil
	}
	return command
}

type unusedJSON struct {
	File string `json:"file"`
	types.Binding
}

func (c *console) unusedNames(scopes *types.Scopes, asJSON bool) {
	for _, binding := range scopes.Unused() {
		c.raise(exitNegative)
		if asJSON {
			c.json(unusedJSON{File: scopes.File, Binding: binding})
			continue
		}
		place := c.outStyle.Place(ast.Position{File: scopes.File, Line: binding.Line, Column: binding.Column})
		fmt.Fprintf(c.out, "%s: unused %s %s\n", place, binding.Kind, inert.Line(binding.Name))
	}
}

// maxScopeIndent keeps the output for deeply nested code from growing with the square of its depth.
const maxScopeIndent = 40

func (c *console) scopes(scopes *types.Scopes) {
	fmt.Fprintln(c.out, c.outStyle.Paint(report.Cyan, report.FileName(scopes.File)))
	depths := make([]int, len(scopes.Scopes))
	for i, scope := range scopes.Scopes {
		if scope.Parent >= 0 {
			depths[i] = min(depths[scope.Parent]+1, maxScopeIndent)
		}
		indent := strings.Repeat("  ", depths[i]+1)
		title := strings.TrimRight(scope.Kind+" scope "+inert.Line(scope.Name), " ")
		fmt.Fprintf(c.out, "%s%s %s\n", indent, title, lineAndColumn(scope.Range))
		for _, binding := range scope.Bindings {
			fmt.Fprintf(c.out, "%s  %s\n", indent, c.describeBinding(binding))
		}
	}

	if len(scopes.Globals) > 0 {
		fmt.Fprintln(c.out, "  globals")
	}
	for _, global := range scopes.Globals {
		fmt.Fprintf(c.out, "    %s: %s\n", inert.Line(global.Name), strings.Join(usesOf(global.Uses), ", "))
	}
}

// describeBinding returns the likes of "sum: variable 2:7, read 3:10, shadows 1:5".
func (c *console) describeBinding(binding types.Binding) string {
	declaration := fmt.Sprintf("%s: %s %s", inert.Line(binding.Name), binding.Kind, lineAndColumn(binding.Range))
	parts := append([]string{declaration}, usesOf(binding.Uses)...)
	if binding.Shadows != nil {
		parts = append(parts, "shadows "+lineAndColumn(*binding.Shadows))
	}
	if binding.Unused {
		parts = append(parts, c.outStyle.Paint(report.Yellow, "unused"))
	}
	return strings.Join(parts, ", ")
}

func lineAndColumn(r types.Range) string { return fmt.Sprintf("%d:%d", r.Line, r.Column) }

func usesOf(uses []types.Use) (texts []string) {
	for _, use := range uses {
		how := "read "
		if use.Write && use.Read {
			how = "read and write "
		} else if use.Write {
			how = "write "
		}
		texts = append(texts, how+lineAndColumn(use.Range))
	}
	return texts
}
