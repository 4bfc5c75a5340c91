package cmd

import (
	"fmt"
	"slices"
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

func (c *console) unusedNames(scopes *types.Scopes, asJSON bool) {
	var unused []types.Binding
	for _, scope := range scopes.Scopes {
		for _, b := range scope.Bindings {
			if b.Unused {
				unused = append(unused, b)
			}
		}
	}
	slices.SortFunc(unused, func(a, b types.Binding) int { return a.Start - b.Start })
	for _, b := range unused {
		if c.raise(exitNegative); asJSON {
			c.json(struct {
				File string `json:"file"`
				types.Binding
			}{scopes.File, b})
		} else {
			fmt.Fprintf(c.out, "%s: unused %s %s\n", c.outStyle.Place(ast.Position{File: scopes.File, Line: b.Line, Column: b.Column}), b.Kind, inert.Line(b.Name))
		}
	}
}

func (c *console) scopes(scopes *types.Scopes) {
	fmt.Fprintln(c.out, c.outStyle.Paint(report.Cyan, report.FileName(scopes.File)))
	depths := make([]int, len(scopes.Scopes))
	for i, scope := range scopes.Scopes {
		if scope.Parent >= 0 {
			depths[i] = min(depths[scope.Parent]+1, 40)
		}
		indent := strings.Repeat("  ", depths[i]+1)
		fmt.Fprintf(c.out, "%s%s scope%s %s\n", indent, scope.Kind, strings.TrimRight(" "+inert.Line(scope.Name), " "), lineAndColumn(scope.Range))
		for _, b := range scope.Bindings {
			remarks := usesOf(b.Uses)
			if b.Shadows != nil {
				remarks = append(remarks, "shadows "+lineAndColumn(*b.Shadows))
			}
			if b.Unused {
				remarks = append(remarks, c.outStyle.Paint(report.Yellow, "unused"))
			}
			fmt.Fprintf(c.out, "%s  %s\n", indent, strings.Join(append([]string{inert.Line(b.Name) + ": " + b.Kind + " " + lineAndColumn(b.Range)}, remarks...), ", "))
		}
	}
	if len(scopes.Globals) > 0 {
		fmt.Fprintln(c.out, "  globals")
	}
	for _, global := range scopes.Globals {
		fmt.Fprintf(c.out, "    %s: %s\n", inert.Line(global.Name), strings.Join(usesOf(global.Uses), ", "))
	}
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
