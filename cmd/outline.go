package cmd

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/outline"
)

func newOutline(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "outline [PATH...]",
		Short: "Summarise each file's imports, exports and declarations",
		Long: `Summarise each file: its imports, its exports, and its declarations with their
members, signatures and doc comments. Types are as written, not inferred.`,
		Example: `  tsast outline src/app.ts
  tsast outline --format json src | jq -r '.imports[].module' | sort -u`,
	}
	var inputs inputFlags
	inputs.register(command)
	format := addChoice(command, "format", "the output", "text", "json")

	command.RunE = func(command *cobra.Command, args []string) error {
		return inputs.eachTree(command.Context(), c, args, func(file *ast.SourceFile) {
			if summary := outline.Of(file); *format == "json" {
				c.json(summary)
			} else {
				c.outline(summary)
			}
		})
	}
	return command
}

func (c *console) outline(o *outline.Outline) {
	fmt.Fprintln(c.out, c.outStyle.Paint(report.Cyan, report.FileName(o.File)))
	for _, i := range o.Imports {
		var names []string
		for _, name := range i.Names {
			names = append(names, strings.TrimSuffix(name.Name+" as "+name.As, " as "))
		}
		module := cmp.Or(i.Expression, `"`+i.Module+`"`)
		c.outlineEntry(i.Range, 0, strings.TrimSuffix("import "+typeWord(i.TypeOnly)+module+" ("+i.Kind+"): "+strings.Join(names, ", "), ": "), "")
	}
	for _, e := range o.Exports {
		text := "export " + typeWord(e.TypeOnly) + e.Name
		if e.Local != "" && e.Local != e.Name {
			text += " = " + e.Local
		}
		if e.From != "" {
			text += ` from "` + e.From + `"`
		}
		c.outlineEntry(e.Range, 0, text, "")
	}
	c.outlineDeclarations(o.Declarations, 0)
}

func typeWord(typeOnly bool) string {
	if typeOnly {
		return "type "
	}
	return ""
}

func (c *console) outlineDeclarations(declarations []outline.Declaration, depth int) {
	for _, d := range declarations {
		summary := ""
		if d.Doc != nil {
			summary, _, _ = strings.Cut(d.Doc.Text, "\n")
		}
		c.outlineEntry(d.Range, depth, d.Signature, summary)
		c.outlineDeclarations(d.Members, depth+1)
	}
}

func (c *console) outlineEntry(at outline.Range, depth int, text, remark string) {
	if remark != "" {
		remark = c.outStyle.Paint(report.Faint, "  // "+inert.Line(remark))
	}
	fmt.Fprintf(c.out, "%s  %*s%s%s\n", c.outStyle.Paint(report.Faint, fmt.Sprintf("%5d", at.Line)), 2*min(depth, 20), "", inert.Line(text), remark)
}
